package org.dyadictrig.internal.doubles;

import static org.dyadictrig.internal.doubles.ExactProducts.productError;
import static org.dyadictrig.internal.software.MultiplyAdd.mulAdd;

/**
 * An angle as the nearest of 1,024 nodes on the circle, and the radians from there. Those are the
 * sum of a head of 26 bits and a tail. Rounding the tail costs a relative 2^-78, and the error
 * bounds all else. With u = 2^-53:
 *
 * <ul>
 *   <li>In degrees and half turns the distance from the node is exact, and is converted to a
 *       relative 2^-103.
 *   <li>For x radians below 2^13, the node's number k has 21 bits and {@link #STEP_HEAD} has 32, so
 *       taking their product off is exact. The product with {@link #STEP_TAIL} is below 2^-33 |x|,
 *       and is rounded four times, which costs 2^-84 |x|.
 *   <li>Other radians go through {@link TurnFraction}, to within 3 2^-126 turn or 2^-121 radians,
 *       and are converted as degrees are.
 * </ul>
 *
 * @param node modulo 1,024
 * @param error in radians; NaN if the angle is not finite
 */
record NodeOffset(int node, double head, double tail, double error) {
  static final int NODE_BITS = 10;
  static final int NODES = 1 << NODE_BITS;

  /** The radians between two nodes, in two parts. */
  static final double STEP_HEAD = 0x1.921fb544p-8;

  static final double STEP_TAIL = 0x1.0b4611a626331p-42;

  /** Adding this rounds a double below 2^51 to a whole number, and leaves that in the low bits. */
  static final double WHOLE = 0x1.8p52;

  /** Leaves zeros, whose signs matter, and results that may have underflowed in doubt. */
  static final double LEAST_ERROR = 0x1p-900;

  private static final int CUT_BITS = Long.SIZE - NODE_BITS;
  private static final int LAST_BITS = 20;

  /**
   * Reduces any angle.
   *
   * @param quickly whether to give up accuracy beside the zeros of the sine and the cosine
   */
  static NodeOffset of(AngleScale scale, double angle, boolean quickly) {
    int node;
    double leading;
    double rest;
    double error;
    if (!scale.isRadian()) {
      double reduced = scale.lessTurns(angle);
      double shifted = shiftedNode(reduced, nodesPerUnit(scale));
      node = (int) Double.doubleToRawLongBits(shifted);
      double distance = mulAdd(shifted - WHOLE, -2 * scale.halfTurn() / NODES, reduced);
      leading = distance * scale.inRadians();
      rest = mulAdd(distance, scale.inRadiansLow(), productError(distance, scale.inRadians()));
      error = LEAST_ERROR;
    } else if (Math.abs(angle) < (quickly ? 0x1p13 : 1)) {
      double shifted = shiftedNode(angle, nodesPerUnit(scale));
      node = (int) Double.doubleToRawLongBits(shifted);
      leading = mulAdd(shifted - WHOLE, -STEP_HEAD, angle);
      rest = (shifted - WHOLE) * -STEP_TAIL;
      error = mulAdd(Math.abs(angle), 0x1p-83, LEAST_ERROR);
    } else {
      long turns = TurnFraction.of(angle);
      node = (int) ((turns + (1L << (CUT_BITS - 1))) >> CUT_BITS);
      long distance = turns << NODE_BITS >> NODE_BITS;
      long beyond = TurnFraction.beyond(angle);
      leading = 0x1p-63 * Math.PI * leadingUnits(distance, beyond);
      rest = 0x1p-63 * restOfUnits(distance, beyond);
      error = mulAdd(angle, 0, 0x1p-121);
    }
    double head = ExactProducts.head(leading + rest);
    return new NodeOffset(node, head, leading - head + rest, error);
  }

  static double nodesPerUnit(AngleScale scale) {
    return scale.inRadians() * (NODES / (2 * Math.PI));
  }

  /** Returns the nearest node's number plus {@link #WHOLE}. */
  static double shiftedNode(double angle, double nodesPerUnit) {
    return mulAdd(angle, nodesPerUnit, WHOLE);
  }

  /** Rounds a sum in units of 2^-64 turn. Each of its terms is exact. */
  private static double leadingUnits(long distance, long beyond) {
    return (double) distance + (double) (beyond >> LAST_BITS) * 0x1p-42;
  }

  /** Returns what {@code Math.PI} times that sum, rounded, lacks of pi times the whole. */
  private static double restOfUnits(long distance, long beyond) {
    double units = leadingUnits(distance, beyond);
    double lost = (double) distance - units + (double) (beyond >> LAST_BITS) * 0x1p-42;
    double last = (double) (beyond & ((1 << LAST_BITS) - 1)) * 0x1p-62;
    return Estimate.lowTimes(units, lost + last, Math.PI, AngleScale.HALF_TURNS.inRadiansLow());
  }
}
