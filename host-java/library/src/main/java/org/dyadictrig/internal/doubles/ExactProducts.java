package org.dyadictrig.internal.doubles;

import static org.dyadictrig.internal.software.MultiplyAdd.mulAdd;

/**
 * Exact products. Without a fused multiply-add they come from the halves of their factors, and have
 * the same bits unless something overflows or underflows.
 */
final class ExactProducts {
  /** Veltkamp's constant, 2^27 + 1. */
  private static final double SPLITTER = 0x1p27 + 1;

  /** Only a fused multiply-add keeps the last bit of this square. */
  private static final boolean FUSED = mulAdd(1 + 0x1p-30, 1 + 0x1p-30, -1 - 0x1p-29) != 0;

  private ExactProducts() {}

  /** Rounds to 26 bits. What is left fits 26 bits too, so products of such parts are exact. */
  static double head(double value) {
    double spread = value * SPLITTER;
    return spread - (spread - value);
  }

  /** Returns exactly what rounding takes from {@code a * b} (Dekker). */
  static double productError(double a, double b) {
    if (FUSED) {
      return Math.fma(a, b, -(a * b));
    }
    double headA = head(a);
    double headB = head(b);
    double tailA = a - headA;
    double tailB = b - headB;
    return (headA * headB - a * b) + headA * tailB + tailA * headB + tailA * tailB;
  }

  /** Returns a double within a relative 2^-26, which can be the b of {@link #lessProduct}. */
  static double shortened(double value) {
    return FUSED ? value : head(value);
  }

  /** Returns a - bc, rounded once, where b is short enough, and bc is 0 or nearly cancels a. */
  static double lessProduct(double a, double b, double c) {
    return FUSED ? Math.fma(b, -c, a) : (a - b * head(c)) - b * (c - head(c));
  }
}
