package org.dyadictrig.internal.doubles;

import static org.dyadictrig.internal.doubles.AngleScale.PI_LOW;
import static org.dyadictrig.internal.doubles.ExactProducts.lessProduct;
import static org.dyadictrig.internal.doubles.ExactProducts.shortened;
import static org.dyadictrig.internal.software.MultiplyAdd.mulAdd;

import java.math.BigInteger;

/**
 * The angle of a point, in radians. Folded so that y is at most x, and with c a multiple of 1/256
 * beside y/x,
 *
 * <pre>  atan(y/x) = atan(c) + atan(t),   t = (y - cx) / (x + cy)</pre>
 *
 * <p>A table gives the base, which is atan(c) unfolded, and a short series gives the rest, as |t|
 * is at most 2^-8.7. The numerator is exact, because c has 8 bits and the difference is at most y
 * and at most x/256. The high part is the base plus t, rounded, and the division's remainder gives
 * what that lacks. With u = 2^-53 and w = atan(t) - t, the estimate errs by:
 *
 * <pre>
 *   the base's low part, under 2^-50.6: 5 roundings         2^-94 |base|
 *   what the high part lacks: 9 roundings                   2^-75.8 |t| + 2^-101 |base|
 *   w, from a t with 4 roundings (so 12), and 8 more        20u |w|
 *   terms left out of the series                            0.6u |w|
 *   the bound used                                          24u |w| + 2^-74 |t| + 2^-92 |base|
 * </pre>
 *
 * <p>That leaves 1 in a million open, or 1 in 25,000 for slopes just under 1/512.
 */
final class AngleEstimate {
  private static final int STEPS = 256;

  /** Adding this rounds a slope to a multiple of 1/256, and leaves the count in the low bits. */
  private static final double TO_NODE = NodeOffset.WHOLE / STEPS;

  /**
   * Lowers a slope by up to half a step. So the last node is 255, and y - cx is smaller than y also
   * if x is rounded to a head.
   */
  static final double NEARLY_ONE = 1 - 0x1.001p-9;

  /** Angles have high parts of so many fraction bits, which add to an axis exactly. */
  private static final int HIGH_BITS = 51;

  private static final int TABLE_BITS = 120;
  private static final int OCTANTS = 8;

  // By octant (1 if steep, plus 2 if x is negative, plus 4 if y is): the nearest axis in half
  // turns, and the way from it.
  private static final double[] AXES = {0, 0.5, 1, 0.5, 0, -0.5, -1, -0.5};
  private static final double[] SENSES = {1, -1, -1, 1, -1, 1, 1, -1};

  /** For each octant and each of its nodes, the angle's high and low parts. */
  private static final double[] ANGLES = angles();

  private AngleEstimate() {}

  /** Estimates atan2(y, x). Where something may overflow or underflow, it decides nothing. */
  static double of(double y, double x, Estimate.Finish finish) {
    // Masks fold the point, because a branch here is mispredicted half the time.
    long bitsY = Double.doubleToRawLongBits(y) & Long.MAX_VALUE;
    long bitsX = Double.doubleToRawLongBits(x) & Long.MAX_VALUE;
    long exchange = (bitsX ^ bitsY) & ((bitsX - bitsY) >> 63);
    double rise = Double.longBitsToDouble(bitsY ^ exchange);
    double run = Double.longBitsToDouble(bitsX ^ exchange);
    int octant = octant(y, x);
    double shifted = shiftedSlope(rise, run);
    double slope = slope(shifted);
    double top = sense(octant) * lessProduct(rise, slope, run);
    double bottom = mulAdd(slope, rise, run);
    double excess = lessProduct(bottom - run, slope, rise);
    double reciprocal = 1 / bottom;
    double t = top * reciprocal;
    double base = baseHigh(octant, shifted);
    double high = base + shortened(t);
    double low = plusCurve(baseLow(octant, shifted), t);
    return finish.take(
        high,
        mulAdd(remainder(top, high - base, bottom, excess), reciprocal, low),
        error(t, baseError(base, run)));
  }

  static int octant(double y, double x) {
    long bitsY = Double.doubleToRawLongBits(y);
    long bitsX = Double.doubleToRawLongBits(x);
    long steep = ((bitsX & Long.MAX_VALUE) - (bitsY & Long.MAX_VALUE)) >>> 63;
    return (int) (steep + 2 * (bitsX >>> 63) + 4 * (bitsY >>> 63)) & 7;
  }

  static double sense(int octant) {
    return SENSES[octant];
  }

  static double shiftedSlope(double rise, double run) {
    return mulAdd(rise / run, NEARLY_ONE, TO_NODE);
  }

  static double slope(double shiftedSlope) {
    return shiftedSlope - TO_NODE;
  }

  /** Returns the high part of the node's angle, unfolded. */
  static double baseHigh(int octant, double shiftedSlope) {
    return ANGLES[index(octant, (int) Double.doubleToRawLongBits(shiftedSlope))];
  }

  static double baseLow(int octant, double shiftedSlope) {
    return ANGLES[index(octant, (int) Double.doubleToRawLongBits(shiftedSlope)) + 1];
  }

  /** Returns what is left of the numerator, given by how much the denominator was rounded up. */
  static double remainder(double top, double quotient, double bottom, double excess) {
    return mulAdd(quotient, excess, lessProduct(top, quotient, bottom));
  }

  /** Adds atan(t) - t. */
  static double plusCurve(double low, double t) {
    double square = t * t;
    return mulAdd(t * square, mulAdd(square, mulAdd(square, -1.0 / 7, 1.0 / 5), -1.0 / 3), low);
  }

  /**
   * Returns the bound's term in the base, and one that covers every underflow. That also leaves a
   * zero in doubt, and any point so large that it might overflow.
   */
  static double baseError(double base, double run) {
    return mulAdd(Math.abs(base), 0x1p-92, (run + 1 / run) * 0x1p-500);
  }

  static double error(double t, double baseError) {
    return mulAdd(Math.abs(t), mulAdd(t * t, 0x1p-50, 0x1p-74), baseError);
  }

  /** The mask keeps the node of a NaN in bounds, and spares the check of them. */
  private static int index(int octant, int node) {
    return (2 * (octant * STEPS + node)) & (2 * OCTANTS * STEPS - 2);
  }

  /** From node k to the next, the angle grows by the arctangent of 256 / (256^2 + k (k + 1)). */
  private static double[] angles() {
    double[] angles = new double[2 * OCTANTS * STEPS];
    BigInteger angle = BigInteger.ZERO;
    for (int node = 0; node < STEPS; node++) {
      BigInteger head = angle.shiftRight(TABLE_BITS - HIGH_BITS);
      double high = Math.scalb(head.doubleValue(), -HIGH_BITS);
      double low =
          Math.scalb(
              angle.subtract(head.shiftLeft(TABLE_BITS - HIGH_BITS)).doubleValue(), -TABLE_BITS);
      for (int octant = 0; octant < OCTANTS; octant++) {
        angles[index(octant, node)] = AXES[octant] * Math.PI + SENSES[octant] * high;
        angles[index(octant, node) + 1] = AXES[octant] * PI_LOW + SENSES[octant] * low;
      }
      angle = angle.add(arctangent(STEPS, STEPS * STEPS + node * (node + 1)));
    }
    return angles;
  }

  /** Sums the series for a small slope, in fixed point. */
  private static BigInteger arctangent(long rise, long run) {
    BigInteger sum = BigInteger.ZERO;
    BigInteger power =
        BigInteger.valueOf(rise).shiftLeft(TABLE_BITS).divide(BigInteger.valueOf(run));
    for (int odd = 1; power.signum() != 0; odd += 2) {
      sum = sum.add(power.divide(BigInteger.valueOf(odd)));
      power =
          power.multiply(BigInteger.valueOf(-rise * rise)).divide(BigInteger.valueOf(run * run));
    }
    return sum;
  }
}
