package org.dyadictrig.internal.doubles;

import static org.dyadictrig.internal.doubles.Estimate.TINY;
import static org.dyadictrig.internal.doubles.Estimate.TINY_EXPONENT;

import org.dyadictrig.internal.exact.BinaryRounding;
import org.dyadictrig.internal.exact.Direction;
import org.dyadictrig.internal.exact.Dyadic;
import org.dyadictrig.internal.exact.Inverse;

/** The inverse functions of doubles, correctly rounded: by an estimate, or else exactly. */
public final class RoundedAngles {
  private RoundedAngles() {}

  /** Returns the arcsine, or NaN outside the domain. */
  public static double asin(AngleScale scale, double x) {
    double magnitude = Math.abs(x);
    double angle;
    if (magnitude >= TINY && magnitude < 1) {
      angle = ArcsineEstimate.of(x, 0, scale);
    } else if (magnitude < TINY) {
      angle = anyPoint(scale, x, 1);
    } else {
      return magnitude == 1 ? x * scale.halfTurn() / 2 : Double.NaN;
    }
    return Double.isNaN(angle) ? exactly(scale, Inverse.ASIN.of(x)) : angle;
  }

  /** Returns the arccosine, or NaN outside the domain. */
  public static double acos(AngleScale scale, double x) {
    double magnitude = Math.abs(x);
    if (magnitude >= TINY && magnitude < 1) {
      double angle = ArcsineEstimate.of(-x, SineEstimate.QUADRANT, scale);
      return Double.isNaN(angle) ? exactly(scale, Inverse.ACOS.of(x)) : angle;
    }
    return magnitude <= 1 ? (1 - x) * scale.halfTurn() / 2 : Double.NaN;
  }

  /** Returns the angle of the point (x, y), with the special cases of {@link Math#atan2}. */
  public static double atan2(AngleScale scale, double y, double x) {
    double angle = Math.abs(y) >= TINY ? AngleEstimate.of(y, x, scale) : Double.NaN;
    return Double.isNaN(angle) ? carefully(scale, y, x) : angle;
  }

  private static double carefully(AngleScale scale, double y, double x) {
    if (Double.isNaN(y) || Double.isNaN(x)) {
      return Double.NaN;
    }
    double angle = anyPoint(scale, y, x);
    return Double.isNaN(angle) ? exactly(scale, Direction.of(Dyadic.of(y), Dyadic.of(x))) : angle;
  }

  /** Returns NaN if the estimate cannot decide. */
  private static double anyPoint(AngleScale scale, double y, double x) {
    if (y == 0 || x == 0 || Double.isInfinite(y) || Double.isInfinite(x)) {
      return eighths(scale, y, x);
    }
    int gap = Estimate.exponent(y) - Estimate.exponent(x);
    return gap > -TINY_EXPONENT || (gap < TINY_EXPONENT && x < 0)
        ? eighths(scale, y, x)
        : Math.copySign(rescaled(scale, Math.abs(y), x, Math.max(0, TINY_EXPONENT - gap)), y);
  }

  /** Returns the angle of an axis or a diagonal. In radians too, the product is the nearest. */
  private static double eighths(AngleScale scale, double y, double x) {
    double height = Math.abs(y);
    double acute = y == 0 || height < Math.abs(x) ? 0 : height > Math.abs(x) ? 0.5 : 0.25;
    double halfTurns = Double.doubleToRawLongBits(x) < 0 ? 1 - acute : acute;
    return Math.copySign(halfTurns * scale.halfTurn(), y);
  }

  /** Brings the point to where nothing overflows or underflows, and its slope up by a shift. */
  private static double rescaled(AngleScale scale, double height, double x, int shift) {
    int exponent = Estimate.exponent(x);
    return AngleEstimate.of(
        Math.scalb(height, shift - exponent),
        Math.scalb(x, -exponent),
        (high, low, error) ->
            new Estimate(high, low, error)
                .times(scale.perRadian(), scale.perRadianLow())
                .rounded(-shift));
  }

  private static double exactly(AngleScale scale, Direction direction) {
    return scale.measure().angleOf(direction, BinaryRounding.DOUBLE);
  }
}
