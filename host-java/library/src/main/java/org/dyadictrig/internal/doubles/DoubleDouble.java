package org.dyadictrig.internal.doubles;

import static org.dyadictrig.internal.doubles.ExactProducts.head;

/**
 * A number that is not negative, as the sum of two doubles. An operation has a relative error below
 * 2^-102, so long as nothing overflows or underflows.
 *
 * @param high the sum, rounded
 * @param low what the rounding took
 */
record DoubleDouble(double high, double low) {

  /** Returns the exact sum; the second term must not be the larger. */
  static DoubleDouble sum(double larger, double smaller) {
    double high = larger + smaller;
    return new DoubleDouble(high, larger - high + smaller);
  }

  /** A rounded root, corrected by its exact remainder. The number must not be 0. */
  DoubleDouble sqrt() {
    double root = Math.sqrt(high);
    double rootHead = head(root);
    double rootTail = root - rootHead;
    double remainder = (high - rootHead * rootHead) - 2 * rootHead * rootTail - rootTail * rootTail;
    return sum(root, (remainder + low) / (2 * root));
  }
}
