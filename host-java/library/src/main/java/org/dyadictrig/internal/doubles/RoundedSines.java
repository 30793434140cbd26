package org.dyadictrig.internal.doubles;

import static org.dyadictrig.internal.doubles.Estimate.ROUND;
import static org.dyadictrig.internal.doubles.Estimate.TINY;
import static org.dyadictrig.internal.doubles.SineEstimate.QUADRANT;

import org.dyadictrig.internal.exact.BinaryRounding;
import org.dyadictrig.internal.exact.Dyadic;
import org.dyadictrig.internal.exact.Forward;

/**
 * The sine, cosine, tangent or cotangent of a double, correctly rounded. Each way is tried in turn,
 * from the quickest to the exact one, and gives NaN if it cannot decide.
 *
 * @param further the function, or its numerator, is the sine so many nodes further on
 * @param ratio whether it is a tangent or a cotangent
 */
public record RoundedSines(Forward function, int further, boolean ratio) implements NodeOffset.Use {
  public static final RoundedSines SIN = new RoundedSines(Forward.SIN, 0, false);
  public static final RoundedSines COS = new RoundedSines(Forward.COS, QUADRANT, false);
  public static final RoundedSines TAN = new RoundedSines(Forward.TAN, 0, true);
  public static final RoundedSines COT = new RoundedSines(Forward.COT, QUADRANT, true);

  /** Returns this function of any angle. */
  public double of(AngleScale scale, double angle) {
    double rounded = Math.abs(angle) >= TINY ? NodeOffset.of(scale, angle, this) : Double.NaN;
    return Double.isNaN(rounded) ? carefully(scale, angle) : rounded;
  }

  /** Rounds the quick estimate. */
  @Override
  public double at(int node, double head, double tail, double error) {
    return ratio
        ? SineEstimate.ratio(node + further, node + QUADRANT - further, head, tail, error, ROUND)
        : SineEstimate.quick(node + further, head, tail, error, ROUND);
  }

  /** Takes a finite angle that is not at a pole. */
  double exactly(AngleScale scale, double angle, BinaryRounding rounding) {
    return scale.measure().apply(function, Dyadic.of(angle).toRational(), rounding);
  }

  private double carefully(AngleScale scale, double angle) {
    if (angle == 0) {
      return onAxis(0, angle);
    } else if (!Double.isFinite(angle)) {
      return Double.NaN;
    }
    double rounded;
    if (Math.abs(angle) < TINY) {
      rounded = function == Forward.COS ? 1 : Math.copySign(tiny(scale, Math.abs(angle)), angle);
    } else if (scale.isRadian() && Math.abs(angle) >= NodeOffset.LARGE) {
      rounded = NodeOffset.ofLarge(angle, this);
      rounded = Double.isNaN(rounded) ? NodeOffset.ofLarge(angle, this::finelyAt) : rounded;
    } else {
      double reduced = scale.lessTurns(angle);
      double quadrants = Math.rint(reduced / scale.halfTurn() * 2);
      boolean axis = !scale.isRadian() && reduced == quadrants * scale.halfTurn() / 2;
      rounded =
          axis
              ? onAxis(QUADRANT * (int) quadrants, angle)
              : NodeOffset.of(scale, angle, this::finelyAt);
    }
    return Double.isNaN(rounded) ? exactly(scale, angle, BinaryRounding.DOUBLE) : rounded;
  }

  private double finelyAt(int node, double head, double tail, double error) {
    Estimate top = SineEstimate.fine(node + further, head, tail, error);
    return ratio
        ? top.dividedBy(SineEstimate.fine(node + QUADRANT - further, head, tail, error), ROUND)
        : top.rounded();
  }

  /** A sine that is zero has the angle's sign, and a cosine is +0. */
  private double onAxis(int node, double angle) {
    double height = SineEstimate.sineHead(node);
    double sine = height == 0 ? Math.copySign(0.0, angle) : height;
    double cosine = SineEstimate.cosineHead(node) + 0.0;
    double top = further == 0 ? sine : cosine;
    return ratio ? top / (further == 0 ? cosine : sine) : top;
  }

  private double tiny(AngleScale scale, double angle) {
    int shift = Estimate.TINY_EXPONENT - Estimate.exponent(angle);
    double scaled = Math.scalb(angle, shift);
    Estimate radians =
        new Estimate(scaled, 0, scaled * 0x1p-196).times(scale.inRadians(), scale.inRadiansLow());
    return function == Forward.COT
        ? new Estimate(1, 0, 0)
            .dividedBy(radians, (high, low, error) -> new Estimate(high, low, error).rounded(shift))
        : radians.rounded(-shift);
  }
}
