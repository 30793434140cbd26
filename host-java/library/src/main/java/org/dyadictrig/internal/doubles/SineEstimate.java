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
 *   S, C and r, each as a head of 26 bits and a tail                2^-76.6
 *   the heads of S + Cr, as a sum and its rounding error            0
 *   the tails' terms, under 2^-24 together: 6 roundings             2^-74.4
 *   the cosine term, at most 2^-16.68: 9 roundings                  2^-66.5
 *   the sine term, at most 2^-19.25: 14 roundings                   2^-68.4
 *   terms left out of the series                                    2^-81
 *   the bound used, which leaves 1 in 4,500 open                    1.25 2^-66
 * </pre>
 *
 * <p>A tangent is (S + C tan r) / (C - S tan r). Its two lines have no cosine term, a sine term
 * that is twice as large, and 2^-72 left out of the series, so the same bound holds for each.
 *
 * <p>The fine estimate sums the sine's series by Horner's rule, in heads and tails throughout. In
 * units of 2^-79 |v|, the last step's roundings cost 17, the earlier steps pass on 7, S and r cost
 * 4 and the last division 3. The bound used is 48, which leaves 1 in a million open. Every bound
 * adds the offset's error, as the sine's slope is at most 1.
 */
final class SineEstimate {
  /** The nodes from a sine's to its cosine's. */
  static final int QUADRANT = NODES / 4;

  /** The next term is below 2^-85 of the result. */
  private static final int FINE_DEGREE = 8;

  /** For each node of a turn and a quarter, its sine's head and then the tail. */
  private static final double[] SINES = sines();

  private SineEstimate() {}

  /** Estimates the sine at an offset from a node. */
  static double quick(int node, double head, double tail, double error, Estimate.Finish finish) {
    double high = high(node, head);
    double low = low(node, head, plusOdd(tail, head + tail), even(head + tail));
    return finish.take(high, low, error(high, error));
  }

  /** Estimates the ratio of the sines at one offset from two nodes, a quadrant apart. */
  static double ratio(
      int top, int bottom, double head, double tail, double error, Estimate.Finish finish) {
    double rest = head + tail;
    double square = rest * rest;
    double series = mulAdd(square, mulAdd(square, 17.0 / 315, 2.0 / 15), 1.0 / 3);
    double tangentTail = mulAdd(rest * square, series, tail);
    double topHigh = high(top, head);
    double bottomHigh = high(bottom, head);
    return Estimate.quotient(
        topHigh,
        lineLow(top, head, tangentTail),
        error(topHigh, error),
        bottomHigh,
        lineLow(bottom, head, tangentTail),
        error(bottomHigh, error),
        finish);
  }

  /** As {@link #quick}, in ten times the time. */
  static Estimate fine(int node, double restHead, double restTail, double error) {
    double rest = restHead + restTail;
    double head = 0;
    double tail = 0;
    // Times 8!, each coefficient is a node's sine and a whole number of at most 16 bits.
    double factor = 1;
    for (int degree = FINE_DEGREE; degree >= 0; degree--) {
      int derivative = node + degree * QUADRANT;
      double constant = factor * sineHead(derivative);
      double linear = head * restHead;
      double tails = factor * sineTail(derivative) + (head * restTail + tail * rest);
      head = head(constant + linear + tails);
      tail = (constant - head + linear) + tails;
      factor *= Math.max(1, degree);
    }
    double high = head((head + tail) / factor);
    double low = (head - high * factor + tail) / factor;
    return new Estimate(high, low, Math.abs(high) * 0x1.8p-74 + error);
  }

  static double sineHead(int node) {
    return SINES[index(node)];
  }

  static double sineTail(int node) {
    return SINES[index(node) + 1];
  }

  static double cosineHead(int node) {
    return SINES[index(node) + 2 * QUADRANT];
  }

  static double cosineTail(int node) {
    return SINES[index(node) + 2 * QUADRANT + 1];
  }

  /** Returns cos r - 1. */
  static double even(double rest) {
    double square = rest * rest;
    return square * mulAdd(square, mulAdd(square, -1.0 / 720, 1.0 / 24), -0.5);
  }

  /** Adds sin r - r. */
  static double plusOdd(double tail, double rest) {
    double square = rest * rest;
    double series = mulAdd(square, mulAdd(square, -1.0 / 5040, 1.0 / 120), -1.0 / 6);
    return mulAdd(rest * square, series, tail);
  }

  /** Returns S + Cr from the heads, whose product is exact. */
  static double high(int node, double head) {
    return mulAdd(cosineHead(node), head, sineHead(node));
  }

  /** Returns what {@link #high} lacks of S (1 + even) + C (head + tail). */
  static double low(int node, double head, double tail, double even) {
    return mulAdd(sineHead(node) + sineTail(node), even, lineLow(node, head, tail));
  }

  static double error(double high, double offsetError) {
    return mulAdd(Math.abs(high), 0x1.4p-66, offsetError);
  }

  private static double lineLow(int node, double head, double tail) {
    double lost = mulAdd(cosineHead(node), head, sineHead(node) - high(node, head));
    double tails = mulAdd(cosineTail(node), head + tail, sineTail(node));
    return mulAdd(cosineHead(node), tail, tails) + lost;
  }

  private static int index(int node) {
    return (2 * node) & (2 * NODES - 2);
  }

  private static double[] sines() {
    double[] high = new double[QUADRANT + 1];
    double[] low = new double[QUADRANT + 1];
    RadicalTree.walk(QUADRANT, high, low);
    double[] sines = new double[2 * (NODES + QUADRANT)];
    for (int node = 0; node < NODES + QUADRANT; node++) {
      int fromTop = Math.abs(node % (2 * QUADRANT) - QUADRANT);
      double sign = node % NODES < 2 * QUADRANT ? 1 : -1;
      sines[2 * node] = sign * head(high[fromTop]);
      sines[2 * node + 1] = sign * (high[fromTop] - head(high[fromTop]) + low[fromTop]);
    }
    return sines;
  }
}
