package org.dyadictrig.internal.doubles;

import static org.dyadictrig.internal.doubles.ExactProducts.head;
import static org.dyadictrig.internal.doubles.ExactProducts.productError;
import static org.dyadictrig.internal.doubles.NodeOffset.WHOLE;
import static org.dyadictrig.internal.doubles.SineEstimate.QUADRANT;
import static org.dyadictrig.internal.software.MultiplyAdd.mulAdd;

/**
 * {@link NodeOffset} and the quick {@link SineEstimate} for a block of angles below 2^50. Only the
 * reading of the table is not vectorised.
 *
 * <p>Radians first lose their q whole turns. The two halves of q have 24 bits, and the parts of 2
 * pi have 26, so five of their products come off exactly: each difference is below 2^26 and on a
 * grid of 2^-27, or below 4 and on a grid of 2^-51. The other two products are below 2^-26.5. Five
 * roundings at that size cost under 2^-77 radians. An angle below 1 has no whole turn to lose.
 */
final class SinePasses {
  // 2 pi, as multiples of 2^-23, of 2^-49 and of 2^-75, and the rest.
  private static final double TURN_1 = 0x1.921fb58p2;
  private static final double TURN_2 = -0x1.dde974p-25;
  private static final double TURN_3 = 0x1.1a6264p-52;
  private static final double TURN_4 = -0x1.9d747f23e32edp-77;

  /** Adding this rounds to a multiple of 2^24. */
  private static final double UPPER_HALF = WHOLE * 0x1p24;

  /** Makes infinity, and so NaN, of an angle of 2^50 or more. */
  private static final double TOO_LARGE = 0x1p974;

  private static final double REDUCTION_ERROR = 0x1p-77;

  private SinePasses() {}

  /** Finds the nodes and the offsets of the block's first operands. */
  static void reduce(AngleScale scale, EstimateBlock block, int n) {
    if (scale.isRadian()) {
      lessTurns(block.firstOperands, block.heads, block.tails, n);
      radiansFromNodes(block.nodes, block.heads, block.tails, n);
    } else {
      unitsFromNodes(2 * scale.halfTurn(), block.firstOperands, block.nodes, block.heads, n);
      toRadians(scale.inRadians(), scale.inRadiansLow(), block.heads, block.tails, n);
    }
  }

  /** Estimates the sines so many nodes further on. The nodes and the offsets stay. */
  static void estimate(EstimateBlock block, int further, int n) {
    double[] sines = block.errors;
    double[] cosines = block.spare;
    read(block.nodes, further, block.highs, sines, block.lows, cosines, n);
    line(block.heads, block.tails, block.highs, sines, block.lows, cosines, n);
    curve(block.heads, block.tails, sines, cosines, block.lows, n);
    bound(block.firstOperands, block.highs, block.errors, n);
  }

  private static void lessTurns(double[] angles, double[] heads, double[] tails, int n) {
    for (int i = 0; i < n; i++) {
      double angle = angles[i];
      double turns = mulAdd(angle, -0.5 / Math.PI, WHOLE) - WHOLE;
      double upper = (turns + UPPER_HALF) - UPPER_HALF;
      double lower = turns - upper;
      double partly = mulAdd(upper, TURN_2, mulAdd(upper, TURN_1, angle));
      heads[i] = mulAdd(upper, TURN_3, mulAdd(lower, TURN_2, mulAdd(lower, TURN_1, partly)));
      tails[i] = mulAdd(lower, TURN_3, mulAdd(turns, TURN_4, angle * TOO_LARGE * 0));
    }
  }

  private static void radiansFromNodes(double[] nodes, double[] heads, double[] tails, int n) {
    for (int i = 0; i < n; i++) {
      double shifted = mulAdd(heads[i], NodeOffset.NODES / (2 * Math.PI), WHOLE);
      double leading = mulAdd(shifted - WHOLE, -NodeOffset.STEP_HEAD, heads[i]);
      double rest = mulAdd(shifted - WHOLE, -NodeOffset.STEP_TAIL, tails[i]);
      double head = head(leading + rest);
      nodes[i] = shifted;
      heads[i] = head;
      tails[i] = leading - head + rest;
    }
  }

  private static void unitsFromNodes(
      double turn, double[] angles, double[] nodes, double[] distances, int n) {
    double perTurn = 1 / turn;
    double perStep = NodeOffset.NODES / turn;
    double step = turn / NodeOffset.NODES;
    for (int i = 0; i < n; i++) {
      double angle = angles[i];
      double turns = mulAdd(angle * TOO_LARGE, 0, mulAdd(angle, perTurn, WHOLE));
      double reduced = mulAdd(WHOLE - turns, turn, angle);
      double shifted = mulAdd(reduced, perStep, WHOLE);
      nodes[i] = shifted;
      distances[i] = mulAdd(WHOLE - shifted, step, reduced);
    }
  }

  private static void toRadians(
      double factor, double factorLow, double[] heads, double[] tails, int n) {
    for (int i = 0; i < n; i++) {
      double distance = heads[i];
      double head = head(distance * factor);
      heads[i] = head;
      tails[i] =
          distance * factor - head + mulAdd(distance, factorLow, productError(distance, factor));
    }
  }

  private static void read(
      double[] nodes,
      int further,
      double[] sineHeads,
      double[] sineTails,
      double[] cosineHeads,
      double[] cosineTails,
      int n) {
    for (int i = 0; i < n; i++) {
      int node = (int) Double.doubleToRawLongBits(nodes[i]) + further;
      sineHeads[i] = SineEstimate.sineHead(node);
      sineTails[i] = SineEstimate.sineTail(node);
      cosineHeads[i] = SineEstimate.sineHead(node + QUADRANT);
      cosineTails[i] = SineEstimate.sineTail(node + QUADRANT);
    }
  }

  /** Replaces the heads of S and C with the parts of S + Cr, and their tails with S and C. */
  private static void line(
      double[] heads,
      double[] tails,
      double[] highs,
      double[] sines,
      double[] lows,
      double[] cosines,
      int n) {
    for (int i = 0; i < n; i++) {
      double head = heads[i];
      double tail = tails[i];
      double sineHead = highs[i];
      double sineTail = sines[i];
      double cosineHead = lows[i];
      double cosineTail = cosines[i];
      double high = mulAdd(cosineHead, head, sineHead);
      highs[i] = high;
      lows[i] =
          mulAdd(cosineHead, head, sineHead - high)
              + SineEstimate.tails(sineTail, cosineHead, cosineTail, head + tail, tail);
      sines[i] = sineHead + sineTail;
      cosines[i] = cosineHead + cosineTail;
    }
  }

  private static void curve(
      double[] heads, double[] tails, double[] sines, double[] cosines, double[] lows, int n) {
    for (int i = 0; i < n; i++) {
      lows[i] = SineEstimate.plusCurve(lows[i], sines[i], cosines[i], heads[i] + tails[i]);
    }
  }

  private static void bound(double[] angles, double[] highs, double[] errors, int n) {
    for (int i = 0; i < n; i++) {
      double size = Math.min(Math.abs(angles[i]), 1);
      double reduction = mulAdd(size, REDUCTION_ERROR, NodeOffset.LEAST_ERROR);
      errors[i] = mulAdd(Math.abs(highs[i]), SineEstimate.QUICK_ERROR, reduction);
    }
  }
}
