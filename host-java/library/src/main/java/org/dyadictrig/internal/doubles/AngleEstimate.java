package org.dyadictrig.internal.doubles;

import static org.dyadictrig.internal.doubles.ExactProducts.head;
import static org.dyadictrig.internal.doubles.ExactProducts.lessProduct;
import static org.dyadictrig.internal.software.MultiplyAdd.mulAdd;

import java.math.BigInteger;

/**
 * The angle of a point, in radians. Folded so that y is at most x, and with c the multiple of 1/256
 * beside y/x,
 *
 * <pre>  atan(y/x) = atan(c) + atan(t),   t = (y - cx) / (x + cy)</pre>
 *
 * <p>A table gives atan(c), and a short series the rest, as |t| is at most 2^-8.99. The numerator
 * of t is exact, because c has 8 bits and the difference is smaller than y. The denominator is
 * exact in two parts. With u = 2^-53, v the result, |t| at most 1.01 |v|, and w = atan(t) - t:
 *
 * <pre>
 *   the table and the axis                                         2^-96 |v|
 *   t as a head and a tail, which is rounded 10 times in all       2^-75.6 |v|
 *   terms left out of the series                                   2^-75.1 |v|
 *   w, from a t with 4 roundings (so 12), and 9 more               21u |w|
 *   the bound used                                                 24u |w| + 2^-74 |v|
 * </pre>
 *
 * <p>That leaves 1 in a million open, or 1 in 25,000 for slopes just under 1/512.
 */
final class AngleEstimate {
  private static final int STEPS = 256;

  /** Adding this rounds a slope to a multiple of 1/256, and leaves the count in the low bits. */
  private static final double TO_NODE = NodeOffset.WHOLE / STEPS;

  /** Lowers a slope a little, so that y - cx is smaller than y also if x is rounded to a head. */
  private static final double NEARLY_ONE = 1 - 0x1p-20;

  /** Angles have high parts of so many fraction bits, which add up exactly below 4. */
  private static final int HIGH_BITS = 51;

  private static final int TABLE_BITS = 120;

  // By octant (1 if steep, plus 2 if x is negative, plus 4 if y is): the nearest axis in half
  // turns, and the way from it.
  private static final double[] AXES = {0, 0.5, 1, 0.5, 0, -0.5, -1, -0.5};
  private static final double[] SENSES = {1, -1, -1, 1, -1, 1, 1, -1};

  /** For each node, its angle's high and low parts. The length lets a mask keep NaN in bounds. */
  private static final double[] ANGLES = angles();

  private AngleEstimate() {}

  /** Estimates atan2(y, x). Where something may overflow or underflow, it decides nothing. */
  static Estimate of(double y, double x) {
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
    double head = head(top * reciprocal);
    double curve = curve(top * reciprocal);
    double base = baseHigh(octant, shifted);
    double high = base + head;
    double low = base - high + head + baseLow(octant, shifted) + curve;
    return new Estimate(
        high,
        mulAdd(remainder(top, head, bottom, excess), reciprocal, low),
        error(high, curve, bottom + reciprocal));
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
    return mulAdd(SENSES[octant], ANGLES[index(shiftedSlope)], AXES[octant] * Math.PI);
  }

  static double baseLow(int octant, double shiftedSlope) {
    double axisLow = AXES[octant] * AngleScale.HALF_TURNS.inRadiansLow();
    return mulAdd(SENSES[octant], ANGLES[index(shiftedSlope) + 1], axisLow);
  }

  /** Returns what is left of the numerator, given by how much the denominator was rounded up. */
  static double remainder(double top, double quotientHead, double bottom, double excess) {
    return mulAdd(quotientHead, excess, lessProduct(top, quotientHead, bottom));
  }

  /** Returns atan(t) - t. */
  static double curve(double t) {
    double square = t * t;
    return t * square * mulAdd(square, mulAdd(square, -1.0 / 7, 1.0 / 5), -1.0 / 3);
  }

  /**
   * Returns the bound. Its last term, in the denominator plus its reciprocal, covers every
   * underflow. It also leaves a zero in doubt, and any point so large that it might overflow.
   */
  static double error(double high, double curve, double extremity) {
    return mulAdd(
        Math.abs(curve), 0x1.8p-49, mulAdd(Math.abs(high), 0x1p-74, extremity * 0x1p-500));
  }

  private static int index(double shiftedSlope) {
    return (2 * (int) Double.doubleToRawLongBits(shiftedSlope)) & (4 * STEPS - 2);
  }

  /** From node k - 1 to node k, the angle grows by the arctangent of 256 / (256^2 + k (k - 1)). */
  private static double[] angles() {
    double[] angles = new double[4 * STEPS];
    BigInteger angle = BigInteger.ZERO;
    for (int node = 1; node <= STEPS; node++) {
      BigInteger run = BigInteger.valueOf(STEPS * STEPS + node * (node - 1L));
      BigInteger power = BigInteger.valueOf(STEPS).shiftLeft(TABLE_BITS).divide(run);
      for (int odd = 1; power.signum() != 0; odd += 2) {
        angle = angle.add(power.divide(BigInteger.valueOf(odd)));
        power = power.multiply(BigInteger.valueOf(-STEPS * STEPS)).divide(run.multiply(run));
      }
      BigInteger high = angle.shiftRight(TABLE_BITS - HIGH_BITS);
      BigInteger low = angle.subtract(high.shiftLeft(TABLE_BITS - HIGH_BITS));
      angles[2 * node] = Math.scalb(high.doubleValue(), -HIGH_BITS);
      angles[2 * node + 1] = Math.scalb(low.doubleValue(), -TABLE_BITS);
    }
    return angles;
  }
}
