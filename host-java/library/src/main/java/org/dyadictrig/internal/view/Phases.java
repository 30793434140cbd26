package org.dyadictrig.internal.view;

import org.dyadictrig.internal.driver.Batch;
import org.dyadictrig.internal.exact.Dyadic;
import org.dyadictrig.internal.exact.GridRounding;
import org.dyadictrig.internal.exact.Rational;

/**
 * An oscillator's angles: the top bits of a phase, of which 2^64 is a turn.
 *
 * @param start the phase at index 0
 */
public record Phases(long start, long step, int bits) implements Batch.Source {
  /** The sign, the exponent and the first 26 significant bits of a double. */
  private static final long HIGH_HALF = -1L << 27;

  /**
   * Returns the phase nearest to part / whole turns, ties to even. Both are finite, and the whole
   * is positive.
   *
   * <p>It is a long division in two digits. The first has 26 bits, so its products with the halves
   * of the divisor are exact. The second meets four roundings, and none if the divisor is a power
   * of two, which is when ties are common.
   */
  public static long nearest(double part, double whole) {
    double dividend = Math.abs(part) < whole ? part : part % whole;
    double reciprocal = 1 / whole;
    double first = Math.rint(dividend * reciprocal * 0x1p26);
    double high = Double.longBitsToDouble(Double.doubleToRawLongBits(whole) & HIGH_HALF);
    double rest = (dividend - first * 0x1p-26 * high) - first * 0x1p-26 * (whole - high);
    double second = rest * reciprocal * 0x1p64;
    boolean inRange = whole > 0x1p-900 && whole < 0x1p900;
    if (inRange && (GridRounding.decides(second) || isPowerOfTwo(whole))) {
      return ((long) first << (Long.SIZE - 26)) + (long) Math.rint(second);
    }
    Rational turns = Dyadic.of(part).toRational().divide(Dyadic.of(whole).toRational());
    return turns.nearestSteps(Long.SIZE).longValue();
  }

  private static boolean isPowerOfTwo(double normal) {
    return Double.doubleToRawLongBits(normal) << (Long.SIZE - 52) == 0;
  }

  @Override
  public void read(int from, int count, int[] angles, int[] none) {
    long phase = start + step * from;
    for (int i = 0; i < count; i++, phase += step) {
      angles[i] = (int) (phase >> -bits);
    }
  }

  /** Gives the words in doubles. */
  void read(int from, int count, double[] angles) {
    long phase = start + step * from;
    for (int i = 0; i < count; i++, phase += step) {
      angles[i] = (double) (phase >> -bits);
    }
  }
}
