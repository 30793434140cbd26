package org.dyadictrig.internal.doubles;

import static org.dyadictrig.internal.doubles.ExactProducts.head;
import static org.dyadictrig.internal.doubles.NodeOffset.WHOLE;
import static org.dyadictrig.internal.software.MultiplyAdd.mulAdd;

/**
 * {@link NodeOffset} and the quick {@link SineEstimate} for a block of angles below 2^50. Only the
 * loop that reads the table is not vectorised.
 */
final class SinePasses {
  private SinePasses() {}

  /** Does the work that the sines and the cosines of the block's first operands share. */
  static void reduce(AngleScale scale, EstimateBlock block, int n) {
    if (scale.isRadian()) {
      lessTurns(block.firstOperands, block.heads, block.tails, n);
      radiansFromNodes(block.nodes, block.heads, block.tails, n);
    } else {
      unitsFromNodes(2 * scale.halfTurn(), block.firstOperands, block.nodes, block.heads, n);
      toRadians(scale.inRadians(), scale.inRadiansLow(), block.heads, block.tails, n);
    }
    series(block.heads, block.tails, block.spare, n);
  }

  /** Estimates the sines so many nodes further on. */
  static void estimate(EstimateBlock block, int further, int n) {
    combine(
        block.nodes, further, block.heads, block.tails, block.spare, block.highs, block.lows, n);
    bound(block.firstOperands, block.highs, block.errors, n);
  }

  private static void lessTurns(double[] angles, double[] heads, double[] tails, int n) {
    for (int i = 0; i < n; i++) {
      double angle = angles[i];
      heads[i] = WholeTurns.off(angle);
      tails[i] = WholeTurns.tail(angle);
    }
  }

  private static void radiansFromNodes(double[] nodes, double[] heads, double[] tails, int n) {
    for (int i = 0; i < n; i++) {
      double shifted = NodeOffset.shiftedNode(heads[i], 1);
      double leading = NodeOffset.leadingRadians(heads[i], shifted - WHOLE);
      double rest = NodeOffset.restOfRadians(heads[i], shifted - WHOLE, tails[i]);
      double head = head(leading);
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
      double turns = mulAdd(angle, perTurn, WHOLE) + WholeTurns.zeroUnlessTooLarge(angle);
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
      tails[i] = distance * factor - head + Estimate.productLow(distance, factor, factorLow);
    }
  }

  private static void series(double[] heads, double[] tails, double[] evens, int n) {
    for (int i = 0; i < n; i++) {
      double rest = heads[i] + tails[i];
      tails[i] = SineEstimate.plusOdd(tails[i], rest);
      evens[i] = SineEstimate.even(rest);
    }
  }

  private static void combine(
      double[] nodes,
      int further,
      double[] heads,
      double[] tails,
      double[] evens,
      double[] highs,
      double[] lows,
      int n) {
    for (int i = 0; i < n; i++) {
      int node = (int) Double.doubleToRawLongBits(nodes[i]) + further;
      double high = SineEstimate.high(node, heads[i]);
      lows[i] = SineEstimate.low(node, heads[i], tails[i], evens[i]);
      highs[i] = high;
    }
  }

  /** An angle below 1 has no whole turn to lose, so its offset errs by less than this allows. */
  private static void bound(double[] angles, double[] highs, double[] errors, int n) {
    for (int i = 0; i < n; i++) {
      double size = Math.min(Math.abs(angles[i]), 1);
      double reduction = mulAdd(size, WholeTurns.ERROR, NodeOffset.LEAST_ERROR);
      errors[i] = SineEstimate.error(highs[i], reduction);
    }
  }
}
