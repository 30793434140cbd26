package org.dyadictrig.internal.doubles;

import static org.dyadictrig.internal.doubles.ExactProducts.head;
import static org.dyadictrig.internal.doubles.NodeOffset.NODES;
import static org.dyadictrig.internal.software.MultiplyAdd.mulAdd;

/**
 * The sine, in the way that the paper proposes: radicals for the angle's leading bits and a short
 * series for the rest. With a node's sine S and cosine C, and r radians from there,
 *
 * <pre>  v = S + Cr + S (cos r - 1) + C (sin r - r)</pre>
 *
 * <p>The radical tree gives the nodes when the class loads. As |r| is at most 2^-8.34, |S| is at
 * most 2.01 |v|, and |Cr| at most 1.01 |v|. Relative to v, the quick estimate errs by:
 *
 * <pre>
 *   S, C and r, each as a head of 26 bits and a tail                2^-76.5
 *   the heads of S + Cr, as a sum and its rounding error            0
 *   the tails' terms, under 2^-24 together: 4 roundings             2^-75
 *   the cosine term, at most 2^-16.68: 11 roundings                 2^-66.2
 *   the sine term, at most 2^-19.25: 15 roundings                   2^-68.3
 *   terms left out of the series                                    2^-81
 *   the bound used, which leaves 1 in 4,500 open                    1.25 2^-66
 * </pre>
 *
 * <p>The fine estimate sums the same series by Horner's rule, in heads and tails throughout. A step
 * rounds its tail, which is under 2^-24.4 |v|, at most four times, and passes on less than 2^-8 of
 * the error that it was given. With S, C and r that comes to 2^-74.6. The bound used is 2^-74, and
 * leaves 1 in 1,400,000 open. Both add the offset's error, as the sine's slope is at most 1.
 */
final class SineEstimate {
  /** The nodes from a sine's to its cosine's. */
  static final int QUADRANT = NODES / 4;

  static final double QUICK_ERROR = 0x1.4p-66;

  /** The next term is below 2^-92 of the result. */
  private static final int FINE_DEGREE = 8;

  /** For each node, its sine's head and then the tail. */
  private static final double[] SINES = sines();

  private SineEstimate() {}

  /** Estimates the sine of an angle so many nodes further on. */
  static Estimate quick(NodeOffset offset, int further) {
    int node = offset.node() + further;
    double sineHead = sineHead(node);
    double sineTail = sineTail(node);
    double cosineHead = sineHead(node + QUADRANT);
    double cosineTail = sineTail(node + QUADRANT);
    double rest = offset.head() + offset.tail();
    double high = mulAdd(cosineHead, offset.head(), sineHead);
    double low =
        mulAdd(cosineHead, offset.head(), sineHead - high)
            + tails(sineTail, cosineHead, cosineTail, rest, offset.tail());
    return new Estimate(
        high,
        plusCurve(low, sineHead + sineTail, cosineHead + cosineTail, rest),
        mulAdd(Math.abs(high), QUICK_ERROR, offset.error()));
  }

  /** As {@link #quick}, in ten times the time. */
  static Estimate fine(NodeOffset offset, int further) {
    double rest = offset.head() + offset.tail();
    double head = 0;
    double tail = 0;
    // Times 8!, each coefficient is a node's sine and a whole number of at most 16 bits.
    double factor = 1;
    for (int degree = FINE_DEGREE; degree >= 0; degree--) {
      int node = offset.node() + further + degree * QUADRANT;
      double constant = factor * sineHead(node);
      double linear = head * offset.head();
      double tails = factor * sineTail(node) + (head * offset.tail() + tail * rest);
      head = head(constant + linear + tails);
      tail = (constant - head + linear) + tails;
      factor *= Math.max(1, degree);
    }
    double high = head((head + tail) / factor);
    double low = (head - high * factor + tail) / factor;
    return new Estimate(high, low, Math.abs(high) * 0x1p-74 + offset.error());
  }

  static double sineHead(int node) {
    return SINES[(2 * node) & (2 * NODES - 2)];
  }

  static double sineTail(int node) {
    return SINES[((2 * node) & (2 * NODES - 2)) + 1];
  }

  /** Returns what the heads lack of S + Cr. */
  static double tails(
      double sineTail, double cosineHead, double cosineTail, double rest, double restTail) {
    return mulAdd(cosineHead, restTail, mulAdd(cosineTail, rest, sineTail));
  }

  /** Adds S (cos r - 1) + C (sin r - r). */
  static double plusCurve(double low, double sine, double cosine, double rest) {
    double square = rest * rest;
    double even = mulAdd(square, mulAdd(square, -1.0 / 720, 1.0 / 24), -0.5);
    double odd = mulAdd(square, mulAdd(square, -1.0 / 5040, 1.0 / 120), -1.0 / 6);
    return mulAdd(square, mulAdd(sine, even, cosine * rest * odd), low);
  }

  private static double[] sines() {
    double[] high = new double[QUADRANT + 1];
    double[] low = new double[QUADRANT + 1];
    RadicalTree.walk(QUADRANT, high, low);
    double[] sines = new double[2 * NODES];
    for (int node = 0; node < NODES; node++) {
      int fromTop = Math.abs(node % (2 * QUADRANT) - QUADRANT);
      double sign = node < 2 * QUADRANT ? 1 : -1;
      sines[2 * node] = sign * head(high[fromTop]);
      sines[2 * node + 1] = sign * (high[fromTop] - head(high[fromTop]) + low[fromTop]);
    }
    return sines;
  }
}
