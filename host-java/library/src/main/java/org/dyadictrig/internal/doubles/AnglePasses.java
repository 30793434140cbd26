package org.dyadictrig.internal.doubles;

import static org.dyadictrig.internal.doubles.ExactProducts.lessProduct;
import static org.dyadictrig.internal.doubles.ExactProducts.shortened;
import static org.dyadictrig.internal.software.MultiplyAdd.mulAdd;

/** {@link AngleEstimate} for a block of points. Only the reading of the table is not vectorised. */
final class AnglePasses {
  private AnglePasses() {}

  /** Estimates the angles of the block's points, whose first operands are the ys. */
  static void estimate(AngleScale scale, EstimateBlock block, int n) {
    double[] tops = block.heads;
    double[] bottoms = block.tails;
    double[] senses = block.spare;
    double[] excesses = block.nodes;
    fold(block.firstOperands, block.secondOperands, tops, bottoms, block.nodes, n);
    read(
        block.firstOperands, block.secondOperands, block.nodes, senses, block.highs, block.lows, n);
    turn(senses, tops, bottoms, excesses, n);
    double[] quotients = block.spare;
    divide(tops, bottoms, excesses, quotients, block.highs, block.lows, n);
    curve(quotients, bottoms, block.highs, block.lows, block.errors, n);
    if (!scale.isRadian()) {
      convert(scale.perRadian(), scale.perRadianLow(), block.highs, block.lows, block.errors, n);
    }
  }

  private static void fold(
      double[] ys, double[] xs, double[] rises, double[] runs, double[] nodes, int n) {
    for (int i = 0; i < n; i++) {
      double rise = Math.min(Math.abs(ys[i]), Math.abs(xs[i]));
      double run = Math.max(Math.abs(ys[i]), Math.abs(xs[i]));
      rises[i] = rise;
      runs[i] = run;
      nodes[i] = AngleEstimate.shiftedSlope(rise, run);
    }
  }

  private static void read(
      double[] ys,
      double[] xs,
      double[] nodes,
      double[] senses,
      double[] highs,
      double[] lows,
      int n) {
    for (int i = 0; i < n; i++) {
      int octant = AngleEstimate.octant(ys[i], xs[i]);
      double sense = AngleEstimate.sense(octant);
      double high = AngleEstimate.baseHigh(octant, nodes[i]);
      double low = AngleEstimate.baseLow(octant, nodes[i]);
      senses[i] = sense;
      highs[i] = high;
      lows[i] = low;
    }
  }

  /** Turns each folded point back by its node's angle, and replaces the node with the excess. */
  private static void turn(double[] senses, double[] rises, double[] runs, double[] nodes, int n) {
    for (int i = 0; i < n; i++) {
      double slope = AngleEstimate.slope(nodes[i]);
      double rise = rises[i];
      double run = runs[i];
      double bottom = mulAdd(slope, rise, run);
      rises[i] = senses[i] * lessProduct(rise, slope, run);
      runs[i] = bottom;
      nodes[i] = lessProduct(bottom - run, slope, rise);
    }
  }

  /** Adds each quotient to its node's angle. */
  private static void divide(
      double[] tops,
      double[] bottoms,
      double[] excesses,
      double[] quotients,
      double[] highs,
      double[] lows,
      int n) {
    for (int i = 0; i < n; i++) {
      double top = tops[i];
      double bottom = bottoms[i];
      double base = highs[i];
      double reciprocal = 1 / bottom;
      double high = base + shortened(top * reciprocal);
      double remainder = AngleEstimate.remainder(top, high - base, bottom, excesses[i]);
      lows[i] = mulAdd(remainder, reciprocal, lows[i]);
      highs[i] = high;
      quotients[i] = top * reciprocal;
    }
  }

  private static void curve(
      double[] quotients, double[] bottoms, double[] highs, double[] lows, double[] errors, int n) {
    for (int i = 0; i < n; i++) {
      double t = quotients[i];
      lows[i] = AngleEstimate.plusCurve(lows[i], t);
      errors[i] = AngleEstimate.error(t, AngleEstimate.baseError(highs[i], bottoms[i]));
    }
  }

  private static void convert(
      double factor, double factorLow, double[] highs, double[] lows, double[] errors, int n) {
    for (int i = 0; i < n; i++) {
      double high = highs[i];
      double low = lows[i];
      highs[i] = high * factor;
      lows[i] = Estimate.lowTimes(high, low, factor, factorLow);
      errors[i] = Estimate.errorTimes(high, low, errors[i], factor);
    }
  }
}
