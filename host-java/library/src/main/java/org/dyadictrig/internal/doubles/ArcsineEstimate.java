package org.dyadictrig.internal.doubles;

import static org.dyadictrig.internal.doubles.ExactProducts.head;
import static org.dyadictrig.internal.doubles.ExactProducts.productError;
import static org.dyadictrig.internal.doubles.NodeOffset.STEP_HEAD;
import static org.dyadictrig.internal.doubles.NodeOffset.STEP_TAIL;
import static org.dyadictrig.internal.doubles.SineEstimate.QUADRANT;
import static org.dyadictrig.internal.doubles.SineEstimate.sineHead;
import static org.dyadictrig.internal.doubles.SineEstimate.sineTail;
import static org.dyadictrig.internal.software.MultiplyAdd.mulAdd;

/**
 * The arcsine in radians, from the nodes of {@link SineEstimate}. With s = sqrt(1 - x^2), and the
 * sine S and cosine C of a node at the angle a,
 *
 * <pre>  asin(x) = a + asin(t),   t = xC - sS</pre>
 *
 * <p>The difference |x| - s grows at least as fast as the angle, so a table of it finds a node
 * within 0.59 step, and |t| is at most 2^-8.1. Then xC and sS are within a factor of 2.5, unless
 * one is 0, so the products of their heads have an exact difference. With u = 2^-53, v the arcsine
 * or the arccosine, |xC| + |sS| at most 3.5 |v|, and w = asin(t) - t:
 *
 * <pre>
 *   the tails of S and C; that of s, with 6 roundings              2^-74.7 |v|
 *   the tails' terms, under 2^-23.2 |v| together: 5 roundings      2^-73.9 |v|
 *   w, from a t with 1 rounding (so 3), and 9 more                 12u |w|
 *   terms left out of the series                                   4u |w|
 *   the bound used                                                 20u |w| + 2^-73 |v|
 * </pre>
 */
final class ArcsineEstimate {
  private static final int STEPS = 1024;

  /** The nearest node for each multiple of 1/1024 that |x| - s can be. */
  private static final short[] NEAREST = nearest();

  private ArcsineEstimate() {}

  /**
   * Estimates the arcsine plus so many nodes, for a magnitude from 2^-100 up to, but not including,
   * 1. The arccosine of x is a quadrant more than the arcsine of -x.
   */
  static Estimate of(double x, int further) {
    double root = Math.sqrt((1 - x) * (1 + x));
    double rootHead = head(root);
    double rootTail = rootTail(x, root, rootHead);
    int node = node(x, root);
    double head = head(x);
    double sine = sineHead(node);
    double cosine = sineHead(node + QUADRANT);
    double rest = mulAdd(head, cosine, -rootHead * sine);
    double restLow =
        mulAdd(x - head, cosine, x * sineTail(node + QUADRANT))
            - mulAdd(rootTail, sine, root * sineTail(node));
    double curve = curve(rest + restLow);
    double steps = node + further;
    double high = mulAdd(steps, STEP_HEAD, rest);
    double low = mulAdd(steps, STEP_HEAD, -high) + rest + mulAdd(steps, STEP_TAIL, restLow);
    return new Estimate(
        high, low + curve, mulAdd(Math.abs(curve), 0x1.4p-49, Math.abs(high) * 0x1p-73));
  }

  private static double rootTail(double x, double root, double rootHead) {
    double square = x * x;
    double radicand = 1 - square;
    double radicandLow = (1 - radicand - square) - productError(x, x);
    return (mulAdd(-rootHead, rootHead, radicand) + radicandLow) / (root + rootHead);
  }

  private static int node(double x, double root) {
    double shifted = mulAdd(Math.abs(x) - root, STEPS, NodeOffset.WHOLE + STEPS);
    int sign = (int) (Double.doubleToRawLongBits(x) >> 63);
    return (NEAREST[(int) Double.doubleToRawLongBits(shifted)] ^ sign) - sign;
  }

  /** Returns asin(t) - t. */
  private static double curve(double t) {
    double square = t * t;
    return t * square * mulAdd(square, mulAdd(square, 15.0 / 336, 3.0 / 40), 1.0 / 6);
  }

  private static short[] nearest() {
    short[] nearest = new short[2 * STEPS + 1];
    for (int i = 0; i < nearest.length; i++) {
      double angle = Math.PI / 4 + StrictMath.asin((i - STEPS) / (STEPS * Math.sqrt(2)));
      nearest[i] = (short) Math.round(angle / STEP_HEAD);
    }
    return nearest;
  }
}
