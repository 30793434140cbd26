package org.dyadictrig.internal.doubles;

import static org.dyadictrig.internal.doubles.ExactProducts.head;
import static org.dyadictrig.internal.doubles.ExactProducts.productError;
import static org.dyadictrig.internal.doubles.NodeOffset.STEP_1;
import static org.dyadictrig.internal.doubles.NodeOffset.STEP_2;
import static org.dyadictrig.internal.doubles.NodeOffset.STEP_3;
import static org.dyadictrig.internal.doubles.NodeOffset.WHOLE;
import static org.dyadictrig.internal.doubles.SineEstimate.QUADRANT;
import static org.dyadictrig.internal.doubles.SineEstimate.cosineHead;
import static org.dyadictrig.internal.doubles.SineEstimate.cosineTail;
import static org.dyadictrig.internal.doubles.SineEstimate.sineHead;
import static org.dyadictrig.internal.doubles.SineEstimate.sineTail;
import static org.dyadictrig.internal.software.MultiplyAdd.mulAdd;

/**
 * The arcsine in radians, from the nodes of {@link SineEstimate}. With s = sqrt(1 - x^2), and the
 * sine S and cosine C of a node at the angle a,
 *
 * <pre>  asin(x) = a + asin(t),   t = xC - sS</pre>
 *
 * <p>The leading bits of 1 - |x| pick a node within 0.6 step of the angle, so |t| is at most
 * 2^-8.08. Then xC and sS are within a factor of 2.5, unless one is 0, and the products of their
 * heads have an exact difference. Let v be the arcsine or the arccosine, so that |xC| + |sS| is at
 * most 3.5 |v|. With u = 2^-53 and w = asin(t) - t, the estimate errs by:
 *
 * <pre>
 *   the tails of S, C and s: 9 roundings in all                    2^-74 |v|
 *   the tails' terms, under 2^-23.2 |v| together: 7 roundings      2^-73.4 |v|
 *   w, from a t with 1 rounding (so 3), and 7 more                 10u |w|
 *   terms left out of the series                                   4.1u |w|
 *   the bound used, which leaves 1 in 400,000 open                 16u |w| + 1.5 2^-73 |v|
 * </pre>
 */
final class ArcsineEstimate {
  /** Just above 1, so that |x| is at least 2^-20 below it. */
  private static final double CEILING = 1 + 0x1p-20;

  /** Leaves a key of a double's exponent and 9 bits more, which spans under 0.2 step. */
  private static final int DROPPED_BITS = 43;

  private static final int FIRST_KEY = key(1);

  /** For each key, the node from 0.4 step above its largest angle to 0.6 step below. */
  private static final short[] NEAREST = nearest();

  private ArcsineEstimate() {}

  /**
   * Estimates the arcsine plus so many nodes, for a magnitude from 2^-100 up to, but not including,
   * 1. The arccosine of x is a quadrant more than the arcsine of -x.
   */
  static double of(double x, int further, Estimate.Finish finish) {
    double square = x * x;
    double radicand = 1 - square;
    double radicandLow = (1 - radicand - square) - productError(x, x);
    double root = Math.sqrt((1 - x) * (1 + x));
    double rootHead = head(root);
    double rootTail = (mulAdd(rootHead, -rootHead, radicand) + radicandLow) / (root + rootHead);
    int sign = (int) (Double.doubleToRawLongBits(x) >> 63);
    int node = (NEAREST[key(Math.abs(x)) - FIRST_KEY] ^ sign) - sign;
    double head = head(x);
    double sine = sineHead(node);
    double cosine = cosineHead(node);
    double rest = mulAdd(head, cosine, -rootHead * sine);
    double restLow =
        mulAdd(x - head, cosine, x * cosineTail(node))
            - mulAdd(rootTail, sine, root * sineTail(node));
    double curve = curve(rest + restLow);
    // On JDK 17 a cast to double can make each call wait for the one before.
    double steps =
        Double.longBitsToDouble(Double.doubleToRawLongBits(WHOLE) + node + further) - WHOLE;
    double high = mulAdd(steps, STEP_1, rest);
    double low = mulAdd(steps, STEP_1, -high) + rest + mulAdd(steps, STEP_2 + STEP_3, restLow);
    return finish.take(
        high, low + curve, mulAdd(Math.abs(curve), 0x1p-49, Math.abs(high) * 0x1.8p-73));
  }

  private static int key(double magnitude) {
    return (int) (Double.doubleToRawLongBits(CEILING - magnitude) >> DROPPED_BITS);
  }

  /** Returns asin(t) - t. */
  private static double curve(double t) {
    double square = t * t;
    return t * square * mulAdd(square, mulAdd(square, 15.0 / 336, 3.0 / 40), 1.0 / 6);
  }

  private static short[] nearest() {
    short[] nearest = new short[key(0) - FIRST_KEY + 1];
    int node = QUADRANT;
    for (int i = 0; i < nearest.length; i++) {
      double largest = CEILING - Double.longBitsToDouble((long) (FIRST_KEY + i) << DROPPED_BITS);
      while (node > 0 && largest < StrictMath.sin((node - 0.4) * STEP_1)) {
        node--;
      }
      nearest[i] = (short) node;
    }
    return nearest;
  }
}
