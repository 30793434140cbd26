package org.dyadictrig.internal.doubles;

import static org.dyadictrig.internal.software.MultiplyAdd.mulAdd;

/**
 * An angle as the nearest of 1,024 nodes on the circle, and the radians from there. Those are the
 * sum of a head of 26 bits and a tail. Rounding the tail costs a relative 2^-78, and the error
 * bounds all else:
 *
 * <ul>
 *   <li>In degrees and half turns the distance from the node is exact, and is converted to a
 *       relative 2^-103.
 *   <li>For x radians below 2^13, the node's number has 21 bits and the first two parts of the step
 *       have 32, so their products come off exactly. The third product is below 2^-68.4 |x|, and is
 *       rounded at most 12 times on the way to a result, which costs 2^-117 |x|.
 *   <li>Larger angles first lose their {@link WholeTurns}. Or they go through {@link TurnFraction},
 *       to within 3 2^-126 turn or 2^-121 radians, and are converted as degrees are.
 * </ul>
 */
final class NodeOffset {
  static final int NODE_BITS = 10;
  static final int NODES = 1 << NODE_BITS;

  // The radians between two nodes, in three parts.
  static final double STEP_1 = 0x1.921fb544p-8;
  static final double STEP_2 = 0x1.0b4611a6p-42;
  static final double STEP_3 = 0x1.3198a2e037073p-77;

  /** Adding this rounds a double below 2^51 to a whole number, and leaves that in the low bits. */
  static final double WHOLE = 0x1.8p52;

  /** Leaves zeros, whose signs matter, and results that may have underflowed in doubt. */
  static final double LEAST_ERROR = 0x1p-900;

  /** Radians from here on lose their whole turns first. */
  static final double LARGE = 0x1p13;

  /** Takes a node, modulo 1,024, and the radians from there with their error. */
  interface Use {
    double at(int node, double head, double tail, double error);
  }

  private NodeOffset() {}

  /** Reduces an angle. An infinity, or 2^50 radians or more, gives a tail of NaN. */
  static double of(AngleScale scale, double angle, Use use) {
    double reduced = angle;
    double rest = 0;
    double error = LEAST_ERROR;
    if (!scale.isRadian()) {
      reduced = scale.lessTurns(angle);
    } else if (Math.abs(angle) < LARGE) {
      error = mulAdd(Math.abs(angle), 0x1p-117, error);
    } else {
      reduced = WholeTurns.off(angle);
      rest = WholeTurns.tail(angle);
      error = WholeTurns.ERROR;
    }
    double shifted = shiftedNode(reduced, scale.inRadians());
    double leading;
    if (scale.isRadian()) {
      leading = leadingRadians(reduced, shifted - WHOLE);
      rest = restOfRadians(reduced, shifted - WHOLE, rest);
    } else {
      double distance = mulAdd(shifted - WHOLE, -2.0 / NODES * scale.halfTurn(), reduced);
      leading = distance * scale.inRadians();
      rest = Estimate.productLow(distance, scale.inRadians(), scale.inRadiansLow());
    }
    double head = ExactProducts.head(leading);
    int node = (int) Double.doubleToRawLongBits(shifted);
    return use.at(node, head, leading - head + rest, error);
  }

  /** Reduces any finite radians, more slowly, but with all the digits of a sine beside a zero. */
  static double ofLarge(double radians, Use use) {
    long turns = TurnFraction.of(radians);
    long beyond = TurnFraction.beyond(radians);
    long distance = turns << NODE_BITS >> NODE_BITS;
    // In half turns, each of these three is exact.
    double first = (double) distance * 0x1p-63;
    double second = (double) (beyond >> 32) * 0x1p-93;
    double third = (double) (beyond & 0xffff_ffffL) * 0x1p-125;
    double sum = first + second;
    double low = (first - sum + second + third) * Math.PI;
    double rest = low + Estimate.productLow(sum, Math.PI, AngleScale.PI_LOW);
    double head = ExactProducts.head(sum * Math.PI + rest);
    int node = (int) ((turns - distance) >> (Long.SIZE - NODE_BITS));
    return use.at(node, head, sum * Math.PI - head + rest, 0x1p-121);
  }

  /** Returns the nearest node's number plus {@link #WHOLE}. */
  static double shiftedNode(double angle, double unitInRadians) {
    return mulAdd(angle, unitInRadians * (NODES / (2 * Math.PI)), WHOLE);
  }

  static double leadingRadians(double angle, double node) {
    return mulAdd(node, -STEP_2, mulAdd(node, -STEP_1, angle));
  }

  /** Returns what {@link #leadingRadians} lacks, plus the angle's own tail. */
  static double restOfRadians(double angle, double node, double tail) {
    double lost = mulAdd(node, -STEP_2, mulAdd(node, -STEP_1, angle) - leadingRadians(angle, node));
    return lost + mulAdd(node, -STEP_3, tail);
  }
}
