package org.dyadictrig.internal.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An exact fraction, not necessarily in lowest terms.
 *
 * @param numerator with the fraction's sign
 * @param denominator positive; a negative one gives its sign to the numerator
 */
public record Rational(BigInteger numerator, BigInteger denominator) {
  /** Bounds the work of writing a decimal out in full. */
  private static final int MAX_SCALE = 100_000;

  /** Those that most decimals need; BigInteger would compute each anew. */
  private static final List<BigInteger> POWERS_OF_TEN =
      IntStream.range(0, 32).mapToObj(BigInteger.TEN::pow).toList();

  /** Moves the sign to the numerator. */
  public Rational {
    numerator = denominator.signum() < 0 ? numerator.negate() : numerator;
    denominator = denominator.abs();
  }

  /** Returns an integer as a fraction. */
  public static Rational of(long integer) {
    return of(BigInteger.valueOf(integer));
  }

  /** Returns an integer as a fraction. */
  public static Rational of(BigInteger integer) {
    return new Rational(integer, BigInteger.ONE);
  }

  /** Converts exactly, but refuses an exponent too large to write out. */
  public static Rational of(BigDecimal decimal) {
    long scale = decimal.signum() == 0 ? 0 : decimal.scale();
    if (Math.abs(scale) > MAX_SCALE) {
      throw new IllegalArgumentException(
          "an operand's last digit must lie within "
              + MAX_SCALE
              + " places of the point, not "
              + Math.abs(scale));
    }
    return of(decimal.unscaledValue()).scaleByPowerOfTen((int) -scale);
  }

  /** Returns -1, 0 or 1. */
  public int signum() {
    return numerator.signum();
  }

  /** Returns minus this. */
  public Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  Rational add(Rational other) {
    return new Rational(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  /** Returns the same number in lowest terms. */
  public Rational reduced() {
    BigInteger common = numerator.gcd(denominator);
    return new Rational(numerator.divide(common), denominator.divide(common));
  }

  Rational multiply(Rational factor) {
    return new Rational(
        numerator.multiply(factor.numerator), denominator.multiply(factor.denominator));
  }

  /** Returns this over a divisor that is not zero. */
  public Rational divide(Rational divisor) {
    return new Rational(
        numerator.multiply(divisor.denominator), denominator.multiply(divisor.numerator));
  }

  /** Returns this times {@code 2^exponent}. */
  public Rational scalb(int exponent) {
    return exponent < 0
        ? new Rational(numerator, denominator.shiftLeft(-exponent))
        : new Rational(numerator.shiftLeft(exponent), denominator);
  }

  Rational scaleByPowerOfTen(int exponent) {
    int size = Math.abs(exponent);
    BigInteger factor =
        size < POWERS_OF_TEN.size() ? POWERS_OF_TEN.get(size) : BigInteger.TEN.pow(size);
    return exponent < 0
        ? new Rational(numerator, denominator.multiply(factor))
        : new Rational(numerator.multiply(factor), denominator);
  }

  /** Returns e such that 2^(e-1) &lt; |this| &lt; 2^(e+1), unless this is zero. */
  public int roughExponent() {
    return numerator.abs().bitLength() - denominator.bitLength();
  }

  /** Returns whether the magnitude is above one. */
  public boolean exceedsOne() {
    return numerator.abs().compareTo(denominator) > 0;
  }

  /** Returns the nearest whole number of steps of {@code 2^-bits}; a tie goes to the even one. */
  public BigInteger nearestSteps(int bits) {
    double steps = Math.scalb(estimate(), bits);
    return GridRounding.decides(steps)
        ? BigInteger.valueOf((long) Math.rint(steps))
        : new GridRounding(bits).round(ExactValue.of(this));
  }

  /** Returns this after three roundings to a double, or NaN if one might leave the normal range. */
  double estimate() {
    return Math.max(numerator.bitLength(), denominator.bitLength()) < Double.MAX_EXPONENT / 2
        ? numerator.doubleValue() / denominator.doubleValue()
        : Double.NaN;
  }

  /** Returns a decimal; with unlimited precision, one that has no end is an ArithmeticException. */
  public BigDecimal toDecimal(MathContext context) {
    return new BigDecimal(numerator).divide(new BigDecimal(denominator), context);
  }

  /** Returns the nearest double. */
  public double toDouble() {
    return isDouble(numerator) && isDouble(denominator)
        ? numerator.doubleValue() / denominator.doubleValue()
        : BinaryRounding.DOUBLE.round(ExactValue.of(this));
  }

  private static boolean isDouble(BigInteger integer) {
    int length = integer.bitLength();
    return length <= Double.MAX_EXPONENT
        && length - integer.getLowestSetBit() <= Dyadic.DOUBLE_BITS;
  }
}
