package org.dyadictrig.internal.doubles;

import static org.dyadictrig.internal.doubles.ExactProducts.lessProduct;
import static org.dyadictrig.internal.doubles.ExactProducts.productError;
import static org.dyadictrig.internal.doubles.ExactProducts.shortened;
import static org.dyadictrig.internal.software.MultiplyAdd.mulAdd;

/**
 * A number that lies within {@code error} of {@code high + low}. The error also covers the rounding
 * of {@code low ± error}.
 *
 * @param high the leading part
 * @param low a much smaller part
 * @param error the bound
 */
public record Estimate(double high, double low, double error) {
  /**
   * Below 2 to this power, sin, tan, asin and atan are proportional to their operands, within a
   * relative 2^-196. So the operand is scaled up to this size and the result back, and a subnormal
   * one is rounded once, at its own last place.
   */
  static final int TINY_EXPONENT = -100;

  static final double TINY = 0x1p-100;

  /** Rounds an estimate, or gives NaN. */
  static final Finish ROUND = Estimate::rounded;

  /**
   * Takes an estimate in its parts. The quick ways hand theirs on like this, because a record that
   * is returned goes on the heap whenever the compiler stops inlining.
   */
  interface Finish {
    double take(double high, double low, double error);
  }

  /** As {@link Math#getExponent(double)}, but also right for subnormals. */
  static int exponent(double value) {
    int exponent = Math.getExponent(value);
    return exponent >= Double.MIN_EXPONENT ? exponent : Math.getExponent(value * 0x1p64) - 64;
  }

  /** Returns the nearest double, or NaN if a tie lies within the error. */
  public double rounded() {
    return rounded(high, low, error);
  }

  static double rounded(double high, double low, double error) {
    double above = high + (low + error);
    return above == high + (low - error) ? above : Double.NaN;
  }

  /** Rounds a positive number times {@code 2^exponent}, which may be subnormal. */
  double rounded(int exponent) {
    double sum = high + low;
    if (Math.getExponent(sum) + exponent >= Double.MIN_EXPONENT) {
      return Math.scalb(rounded(), exponent);
    }
    // Above this offset, doubles are spaced as the subnormals are once scaled.
    double offset = Math.scalb(1.0, Double.MIN_EXPONENT - exponent);
    double shifted = offset + sum;
    double rest = (offset - shifted + sum) + (high - sum + low);
    double rounded = rounded(shifted, rest, error + offset * 0x1p-100);
    return Math.scalb(rounded - offset, exponent);
  }

  /**
   * Returns the product with a positive constant of two parts. The low part is rounded four times
   * more, and its product with the constant's is left out. The rest costs a relative 2^-103.
   */
  Estimate times(double factor, double factorLow) {
    return new Estimate(
        high * factor,
        lowTimes(high, low, factor, factorLow),
        errorTimes(high, low, error, factor));
  }

  static double lowTimes(double high, double low, double factor, double factorLow) {
    return mulAdd(low, factor, productLow(high, factor, factorLow));
  }

  /** Returns what the rounded product of a double and a constant of two parts lacks. */
  static double productLow(double value, double factor, double factorLow) {
    return mulAdd(value, factorLow, productError(value, factor));
  }

  static double errorTimes(double high, double low, double error, double factor) {
    return factor * mulAdd(Math.abs(low), 0x1p-51, mulAdd(Math.abs(high), 0x1p-102, error));
  }

  double dividedBy(Estimate divisor, Finish finish) {
    return quotient(high, low, error, divisor.high, divisor.low, divisor.error, finish);
  }

  /**
   * Divides one estimate by another. The quotient's low part, below 2^-26 of it, is rounded eight
   * times, which costs a relative 2^-76. Products of the two errors are left out: where they would
   * matter, the bound is too wide to decide anything.
   */
  static double quotient(
      double high,
      double low,
      double error,
      double byHigh,
      double byLow,
      double byError,
      Finish finish) {
    double top = high + low;
    double topLow = high - top + low;
    double bottom = byHigh + byLow;
    double bottomLow = byHigh - bottom + byLow;
    double reciprocal = 1 / bottom;
    double quotient = shortened(top * reciprocal);
    double remainder = lessProduct(top, quotient, bottom) + mulAdd(-quotient, bottomLow, topLow);
    double size = Math.abs(quotient);
    double bound = mulAdd(mulAdd(size, byError, error), Math.abs(reciprocal), size * 0x1p-75);
    return finish.take(quotient, remainder * reciprocal, bound);
  }
}
