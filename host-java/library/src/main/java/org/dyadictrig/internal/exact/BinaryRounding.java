package org.dyadictrig.internal.exact;

import java.math.BigInteger;

/** Rounds to the nearest double or float, ties to even, with IEEE 754's subnormals. */
public enum BinaryRounding implements Rounding<Double> {
  /** Overflows to an infinity. */
  DOUBLE(Dyadic.DOUBLE_BITS, Double.MIN_EXPONENT),

  /** Gives a double whose cast to a float is exact, or overflows. */
  FLOAT(24, Float.MIN_EXPONENT);

  private final int bits;
  private final int leastExponent;

  BinaryRounding(int bits, int leastExponent) {
    this.bits = bits;
    this.leastExponent = leastExponent;
  }

  @Override
  public Double round(ExactValue value) {
    int below = value.exponentBelow();
    // The integer part is 1, 2 or 3 once the value is scaled down by 2^below.
    int exponent = below + value.scalb(-below).withStickyDigit(BigInteger.TWO).bitLength() - 2;
    int fractionBits = bits - 1 - Math.max(exponent, leastExponent);
    double significand = new GridRounding(fractionBits).round(value).abs().doubleValue();
    return Math.scalb(value.negative() ? -significand : significand, -fractionBits);
  }

  @Override
  public int bits() {
    return bits;
  }
}
