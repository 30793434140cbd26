package org.dyadictrig.internal.doubles;

import static org.dyadictrig.internal.software.PerThread.PADDING;

import java.util.Arrays;

/**
 * Work arrays for a block of operands and their {@link Estimate}s. Passes go over a block in loops
 * that are short enough for C2 to vectorise, and may use every array but the operands' for scratch.
 */
final class EstimateBlock {
  /** The arrays and a table of nodes fit a level-1 cache. */
  static final int SIZE = 512;

  private static final double[] ZEROS = new double[SIZE];

  final double[] firstOperands = new double[SIZE + PADDING];
  final double[] secondOperands = new double[SIZE + PADDING];
  final double[] highs = new double[SIZE + PADDING];
  final double[] lows = new double[SIZE + PADDING];
  final double[] errors = new double[SIZE + PADDING];
  final double[] spare = new double[SIZE + PADDING];
  final double[] nodes = new double[SIZE + PADDING];
  final double[] heads = new double[SIZE + PADDING];
  final double[] tails = new double[SIZE + PADDING];

  /** Rounds each estimate into its high part, and leaves zero in the low one unless in doubt. */
  void round(int n) {
    round(highs, lows, errors, n);
  }

  private static void round(double[] highs, double[] lows, double[] errors, int n) {
    for (int i = 0; i < n; i++) {
      double above = highs[i] + (lows[i] + errors[i]);
      lows[i] = above - (highs[i] + (lows[i] - errors[i]));
      highs[i] = above;
    }
  }

  /** Returns the next index whose rounding is in doubt, or n. */
  int nextDoubt(int from, int n) {
    int distance = Arrays.mismatch(lows, from, n, ZEROS, from, n);
    return distance < 0 ? n : from + distance;
  }

  /** Returns the next index whose rounding is not in doubt, or n. */
  int endOfDoubts(int from, int n) {
    int end = from;
    while (end < n && lows[end] != 0) {
      end++;
    }
    return end;
  }
}
