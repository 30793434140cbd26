package org.dyadictrig.internal.software;

import static org.dyadictrig.internal.software.BiasedEstimates.BIAS;
import static org.dyadictrig.internal.software.Passes.SINE_LAG;

/**
 * Turns points about the origin: y cos a + x sin a, and x cos a - y sin a, each rounded once and
 * saturated. Neither has a tie, since 1, cos a and sin a have no rational relation at a dyadic
 * angle unless it is a multiple of 45 degrees, and there the result is whole or irrational.
 */
public final class Rotation {
  private Rotation() {}

  /** Rotates the first {@code n} points in place. */
  public static void rotate(int bits, int[] ys, int[] xs, int[] angles, int n) {
    Workspace work = Workspace.OWN.get();
    double[] sines = work.a;
    double[] cosines = work.b;
    for (int from = 0; from < n; from += Workspace.SIZE) {
      int count = Math.min(Workspace.SIZE, n - from);
      for (int i = 0; i < count; i++) {
        work.spare[i] = angles[from + i];
      }
      Passes.cosine(work.spare, Steps.ofAngle(bits), SINE_LAG, 1, 0, sines, count);
      Passes.cosine(work.spare, Steps.ofAngle(bits), 0, 1, 0, cosines, count);
      for (int i = 0; i < count; i++) {
        long y = ys[from + i];
        long x = xs[from + i];
        ys[from + i] = combine(bits, angles[from + i], y, cosines[i], x, sines[i]);
        xs[from + i] = combine(bits, angles[from + i], x, cosines[i], -y, sines[i]);
      }
    }
  }

  /** Returns the word of p cos a + q sin a. */
  public static int combine(int bits, int angle, long p, long q) {
    int aligned = angle << -bits;
    double sine = Scalars.cosine(aligned - Scalars.QUARTER_TURN, 1);
    return combine(bits, angle, p, Scalars.cosine(aligned, 1), q, sine);
  }

  private static int combine(int bits, long angle, long p, double cosine, long q, double sine) {
    double estimate = (double) p * cosine + (double) q * sine;
    double max = Steps.max(bits);
    if (Math.abs(estimate) >= max) {
      return (int) Math.copySign(max, estimate);
    }
    long biased = Double.doubleToRawLongBits(estimate + BIAS);
    int upper = BiasedEstimates.word(biased);
    boolean below =
        BiasedEstimates.isNearTie(biased)
            && !RadicalSign.isPositive(angle << -bits, 2 * p, 2 * q, 1 - 2L * upper);
    return below ? upper - 1 : upper;
  }
}
