package org.dyadictrig.internal.doubles;

import static org.dyadictrig.internal.doubles.Estimate.TINY;
import static org.dyadictrig.internal.doubles.SineEstimate.QUADRANT;
import static org.dyadictrig.internal.exact.Forward.COS;
import static org.dyadictrig.internal.exact.Forward.COT;
import static org.dyadictrig.internal.exact.Forward.SIN;
import static org.dyadictrig.internal.exact.Forward.TAN;

import org.dyadictrig.internal.exact.BinaryRounding;
import org.dyadictrig.internal.exact.Dyadic;
import org.dyadictrig.internal.exact.Forward;

/**
 * The sine, cosine, tangent and cotangent of a double, correctly rounded. Each way is tried in
 * turn, from the quickest to the exact one, and gives NaN if it cannot decide.
 */
public final class RoundedSines {
  private RoundedSines() {}

  /** Returns one of the four functions that are not squares. */
  public static double of(Forward function, AngleScale scale, double angle) {
    double rounded = Math.abs(angle) >= TINY ? quick(function, scale, angle, true) : Double.NaN;
    return Double.isNaN(rounded) ? carefully(function, scale, angle) : rounded;
  }

  /** Takes a finite angle that is not a pole's. */
  static double exactly(Forward function, AngleScale scale, double angle, BinaryRounding rounding) {
    return scale.measure().apply(function, Dyadic.of(angle).toRational(), rounding);
  }

  private static double carefully(Forward function, AngleScale scale, double angle) {
    double reduced = scale.isRadian() ? angle : scale.lessTurns(angle);
    double quadrants = Math.rint(reduced / scale.halfTurn() * 2);
    double rounded = Double.NaN;
    if (!Double.isFinite(angle)) {
      return rounded;
    } else if (scale.isRadian() ? angle == 0 : reduced == quadrants * scale.halfTurn() / 2) {
      return onAxis(function, QUADRANT * (int) quadrants, angle);
    } else if (Math.abs(angle) < TINY) {
      rounded = function == COS ? 1 : Math.copySign(tiny(function, scale, Math.abs(angle)), angle);
    } else if (scale.isRadian()) {
      rounded = quick(function, scale, angle, false);
    }
    return Double.isNaN(rounded) ? finely(function, scale, angle) : rounded;
  }

  private static double quick(Forward function, AngleScale scale, double angle, boolean quickly) {
    return function == SIN || function == COS
        ? quickSine(scale, angle, nodesToTop(function), quickly)
        : quickRatio(scale, angle, nodesToTop(function), quickly);
  }

  private static double quickSine(AngleScale scale, double angle, int further, boolean quickly) {
    return SineEstimate.quick(NodeOffset.of(scale, angle, quickly), further).rounded();
  }

  private static double quickRatio(AngleScale scale, double angle, int further, boolean quickly) {
    NodeOffset offset = NodeOffset.of(scale, angle, quickly);
    Estimate top = SineEstimate.quick(offset, further);
    return top.dividedBy(SineEstimate.quick(offset, QUADRANT - further)).rounded();
  }

  private static double finely(Forward function, AngleScale scale, double angle) {
    NodeOffset offset = NodeOffset.of(scale, angle, false);
    Estimate value = SineEstimate.fine(offset, nodesToTop(function));
    if (function == TAN || function == COT) {
      value = value.dividedBy(SineEstimate.fine(offset, QUADRANT - nodesToTop(function)));
    }
    double rounded = value.rounded();
    return Double.isNaN(rounded) ? exactly(function, scale, angle, BinaryRounding.DOUBLE) : rounded;
  }

  /** The function, or its numerator, is the sine so many nodes further on. */
  private static int nodesToTop(Forward function) {
    return function == COS || function == COT ? QUADRANT : 0;
  }

  /** A sine that is zero has the angle's sign, and a cosine is +0. */
  private static double onAxis(Forward function, int node, double angle) {
    double height = SineEstimate.sineHead(node);
    double sine = height == 0 ? Math.copySign(0.0, angle) : height;
    double cosine = SineEstimate.sineHead(node + QUADRANT) + 0.0;
    return switch (function) {
      case SIN -> sine;
      case COS -> cosine;
      case TAN -> sine / cosine;
      default -> cosine / sine;
    };
  }

  private static double tiny(Forward function, AngleScale scale, double angle) {
    int shift = Estimate.TINY_EXPONENT - Estimate.exponent(angle);
    double scaled = Math.scalb(angle, shift);
    Estimate radians =
        new Estimate(scaled, 0, scaled * 0x1p-196).times(scale.inRadians(), scale.inRadiansLow());
    return function == COT
        ? new Estimate(1, 0, 0).dividedBy(radians).rounded(shift)
        : radians.rounded(-shift);
  }
}
