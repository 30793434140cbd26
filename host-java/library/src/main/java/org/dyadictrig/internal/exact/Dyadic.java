package org.dyadictrig.internal.exact;

import java.math.BigInteger;

/**
 * The number {@code numerator / 2^depth}, kept in lowest terms.
 *
 * @param numerator odd unless the depth is 0
 * @param depth not negative
 */
public record Dyadic(BigInteger numerator, int depth) {
  /** The number 1. */
  public static final Dyadic ONE = new Dyadic(BigInteger.ONE, 0);

  static final int DOUBLE_BITS = 53;

  /** Reduces to lowest terms; a negative depth multiplies. */
  public Dyadic {
    int shift = numerator.signum() == 0 ? depth : Math.min(depth, numerator.getLowestSetBit());
    numerator = numerator.shiftRight(shift);
    depth -= shift;
  }

  /** Returns the exact value of a finite double. */
  public static Dyadic of(double value) {
    int depth = DOUBLE_BITS - 1 - Math.getExponent(value);
    return new Dyadic(BigInteger.valueOf((long) Math.scalb(value, depth)), depth);
  }

  /** Returns this times {@code 2^exponent}. */
  public Dyadic scalb(int exponent) {
    return new Dyadic(numerator, depth - exponent);
  }

  /** Returns this plus the other. */
  public Dyadic plus(Dyadic other) {
    int common = Math.max(depth, other.depth);
    return new Dyadic(numeratorAt(common).add(other.numeratorAt(common)), common);
  }

  /** Returns this minus the other. */
  public Dyadic minus(Dyadic other) {
    return plus(new Dyadic(other.numerator.negate(), other.depth));
  }

  /** Returns the square. */
  public Dyadic squared() {
    return new Dyadic(numerator.pow(2), 2 * depth);
  }

  /** Returns this times {@code 2^otherDepth}, rounded down. */
  public BigInteger numeratorAt(int otherDepth) {
    return numerator.shiftLeft(otherDepth - depth);
  }

  /** Returns 2 to the power of the depth. */
  public BigInteger denominator() {
    return BigInteger.ONE.shiftLeft(depth);
  }

  /** Returns the magnitude. */
  public Dyadic abs() {
    return new Dyadic(numerator.abs(), depth);
  }

  /** Returns -1, 0 or 1. */
  public int signum() {
    return numerator.signum();
  }

  /** Returns the same number as a fraction. */
  public Rational toRational() {
    return new Rational(numerator, denominator());
  }
}
