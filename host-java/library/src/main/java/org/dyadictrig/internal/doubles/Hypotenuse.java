package org.dyadictrig.internal.doubles;

import static org.dyadictrig.internal.doubles.ExactProducts.productError;

import org.dyadictrig.internal.exact.BinaryRounding;
import org.dyadictrig.internal.exact.Dyadic;
import org.dyadictrig.internal.exact.ExactValue;

/**
 * sqrt(x^2 + y^2), correctly rounded: a rounded root r, corrected by its remainder over 2r. With u
 * = 2^-53, the remainder is a sum of five exact terms that come to under 5u r^2, so its roundings
 * cost 10u^2 r. The division and the term that it leaves out cost 7u^2 r. The bound used is 64u^2
 * r, which leaves little but exact ties open.
 */
public final class Hypotenuse {
  private Hypotenuse() {}

  /** Has the special cases of {@link Math#hypot}. */
  public static double of(double x, double y) {
    double size = Math.abs(x) + Math.abs(y);
    double length = size > 0x1p-400 && size < 0x1p400 ? estimate(x, y, Estimate.ROUND) : Double.NaN;
    return Double.isNaN(length) ? carefully(x, y) : length;
  }

  /** Takes a point within 2^400 of the origin, where an underflow costs under 2^-270 of r^2. */
  static double estimate(double x, double y, Estimate.Finish finish) {
    double squareX = x * x;
    double squareY = y * y;
    double sum = squareX + squareY;
    double root = Math.sqrt(sum);
    // Knuth's error of a sum needs no order of its terms.
    double partY = sum - squareX;
    double lost = (squareX - (sum - partY)) + (squareY - partY);
    double remainder = (sum - root * root) - productError(root, root);
    double low = remainder + (lost + (productError(x, x) + productError(y, y)));
    return finish.take(root, low / (2 * root), root * 0x1p-100);
  }

  static double exactly(double x, double y, BinaryRounding rounding) {
    return rounding.round(
        new ExactValue(Dyadic.of(x).squared().plus(Dyadic.of(y).squared()).toRational(), true));
  }

  private static double carefully(double x, double y) {
    double larger = Math.max(Math.abs(x), Math.abs(y));
    if (Double.isInfinite(x) || Double.isInfinite(y)) {
      return Double.POSITIVE_INFINITY;
    } else if (larger == 0 || Double.isNaN(larger)) {
      return larger;
    }
    int exponent = Estimate.exponent(larger);
    double length =
        estimate(
            Math.scalb(x, -exponent),
            Math.scalb(y, -exponent),
            (high, low, error) -> new Estimate(high, low, error).rounded(exponent));
    return Double.isNaN(length) ? exactly(x, y, BinaryRounding.DOUBLE) : length;
  }
}
