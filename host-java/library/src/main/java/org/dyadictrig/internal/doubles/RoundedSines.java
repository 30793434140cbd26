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
    double rounded = Math.abs(angle) >= TINY ? reduceQuickly(function, scale, angle) : Double.NaN;
    return Double.isNaN(rounded) ? carefully(function, scale, angle) : rounded;
  }

  /** Takes a finite angle that is not at a pole. */
  static double exactly(Forward function, AngleScale scale, double angle, BinaryRounding rounding) {
    return scale.measure().apply(function, Dyadic.of(angle).toRational(), rounding);
  }

  private static double carefully(Forward function, AngleScale scale, double angle) {
    if (angle == 0) {
      return onAxis(function, 0, angle);
    } else if (!Double.isFinite(angle)) {
      return Double.NaN;
    } else if (Math.abs(angle) < TINY) {
      return function == COS ? 1 : Math.copySign(tiny(function, scale, Math.abs(angle)), angle);
    } else if (scale.isRadian()) {
      double rounded = isLarge(scale, angle) ? reduceLarge(function, angle) : Double.NaN;
      return Double.isNaN(rounded) ? finely(function, scale, angle) : rounded;
    }
    double reduced = scale.lessTurns(angle);
    double quadrants = Math.rint(reduced / scale.halfTurn() * 2);
    return reduced == quadrants * scale.halfTurn() / 2
        ? onAxis(function, QUADRANT * (int) quadrants, angle)
        : finely(function, scale, angle);
  }

  private static boolean isLarge(AngleScale scale, double angle) {
    return scale.isRadian() && Math.abs(angle) >= NodeOffset.LARGE;
  }

  private static double reduceQuickly(Forward function, AngleScale scale, double angle) {
    NodeOffset offset = NodeOffset.of(scale, angle);
    return quick(function, offset.node(), offset.head(), offset.tail(), offset.error());
  }

  private static double reduceLarge(Forward function, double radians) {
    NodeOffset offset = NodeOffset.ofLarge(radians);
    return quick(function, offset.node(), offset.head(), offset.tail(), offset.error());
  }

  /** Takes an offset in its parts, which stay off the heap whatever the compiler inlines. */
  private static double quick(Forward function, int node, double head, double tail, double error) {
    return function == SIN || function == COS
        ? quickSine(nodesToTop(function), node, head, tail, error)
        : quickRatio(nodesToTop(function), node, head, tail, error);
  }

  private static double quickSine(int further, int node, double head, double tail, double error) {
    return SineEstimate.quick(new NodeOffset(node, head, tail, error), further).rounded();
  }

  private static double quickRatio(int further, int node, double head, double tail, double error) {
    return SineEstimate.ratio(new NodeOffset(node, head, tail, error), further).rounded();
  }

  private static double finely(Forward function, AngleScale scale, double angle) {
    NodeOffset offset =
        isLarge(scale, angle) ? NodeOffset.ofLarge(angle) : NodeOffset.of(scale, angle);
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
    double cosine = SineEstimate.cosineHead(node) + 0.0;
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
    double rounded =
        function == COT
            ? new Estimate(1, 0, 0).dividedBy(radians).rounded(shift)
            : radians.rounded(-shift);
    return Double.isNaN(rounded) ? exactly(function, scale, angle, BinaryRounding.DOUBLE) : rounded;
  }
}
