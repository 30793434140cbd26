package org.dyadictrig.internal.software;

import static org.dyadictrig.internal.software.MultiplyAdd.mulAdd;
import static org.dyadictrig.internal.software.Passes.SINE_LAG;
import static org.dyadictrig.internal.software.WideWords.WHOLE;

/**
 * Vector loops for points of floats. They are held in doubles, where nothing here overflows or
 * underflows. A point's step is the least power of two at which it fits the words, and its grid is
 * {@code WHOLE} steps: adding that and taking it off again rounds a number to whole steps.
 *
 * <p>Each method leaves for {@link WideWords#nextDoubt} the few points that it cannot decide, and
 * those that are not finite.
 */
public final class FloatPoints {
  /** Far below any float and its square. It gives the origin a step. */
  private static final double TINY = 0x1p-400;

  /** Moves a limit by more than doubles err, and by less than its distance from another float. */
  private static final double HAIR = 0x1p-40;

  /** Rounding both coordinates changes a length by less than this many steps. */
  private static final double SLACK = 0.71;

  /** Estimates err by under 2^-16 step. This takes a loss so near half a step up to the half. */
  private static final double STRETCH = 1 / (1 - 2 * 0x1p-16);

  private FloatPoints() {}

  /**
   * Rounds points to the {@link WideWords} of atan2. Ties go to even, so a coordinate fits from
   * 2^(B-1) + 1/2 steps below zero, inclusive, to 2^(B-1) - 1/2 above, exclusive.
   */
  public static void toWords(
      int bits,
      double[] ys,
      double[] xs,
      double[] wideYs,
      double[] wideXs,
      double[] doubts,
      int n) {
    double[] steps = Workspace.OWN.get().a;
    double above = (1 + HAIR) / (Steps.max(bits) + 0.5);
    double below = (1 - HAIR) / (Steps.max(bits) + 1.5);
    fitCoordinates(ys, xs, (above + below) / 2, (above - below) / 2, steps, n);
    divide(ys, xs, steps, wideYs, wideXs, doubts, n);
  }

  /** Gives the views' hypot. */
  public static void lengths(
      int bits, double[] ys, double[] xs, double[] lengths, double[] doubts, int n) {
    double[] grids = Workspace.OWN.get().a;
    fitLengths(bits, ys, xs, grids, doubts, n);
    estimateLengths(ys, xs, grids, lengths, n);
    round(lengths, grids, doubts, n);
    finish(grids, doubts, n);
  }

  /** Gives the views' rotation, by angles that are {@link WideWords}. */
  public static void rotate(
      int bits,
      double[] ys,
      double[] xs,
      double[] angles,
      double[] newYs,
      double[] newXs,
      double[] doubts,
      int n) {
    Workspace work = Workspace.OWN.get();
    double[] grids = work.a;
    double[] sines = work.b;
    double[] cosines = work.estimates;
    fitLengths(bits, ys, xs, grids, doubts, n);
    Passes.cosine(angles, Steps.ofAngle(bits), SINE_LAG, 1, 0, sines, n);
    Passes.cosine(angles, Steps.ofAngle(bits), 0, 1, 0, cosines, n);
    combine(ys, cosines, 1, xs, sines, grids, newYs, n);
    combine(xs, cosines, -1, ys, sines, grids, newXs, n);
    round(newYs, grids, doubts, n);
    round(newXs, grids, doubts, n);
    finish(grids, doubts, n);
  }

  /** Divides each coordinate by the limit for its sign. The sum is twice the larger quotient. */
  private static void fitCoordinates(
      double[] ys, double[] xs, double even, double odd, double[] steps, int n) {
    for (int i = 0; i < n; i++) {
      double y = mulAdd(Math.abs(ys[i]), even, ys[i] * odd);
      double x = mulAdd(Math.abs(xs[i]), even, xs[i] * odd);
      steps[i] = leadingBit(y + x + Math.abs(y - x) + TINY);
    }
  }

  private static void divide(
      double[] ys,
      double[] xs,
      double[] steps,
      double[] wideYs,
      double[] wideXs,
      double[] doubts,
      int n) {
    for (int i = 0; i < n; i++) {
      double scale = 1 / steps[i];
      double y = mulAdd(ys[i], scale, WHOLE) - WHOLE;
      double x = mulAdd(xs[i], scale, WHOLE) - WHOLE;
      wideYs[i] = y;
      wideXs[i] = x;
      doubts[i] = mulAdd(scale, 0, WHOLE);
    }
  }

  /**
   * Gives the finest grid on which a length surely fits, and the finest on which it may. From here
   * to {@link #finish}, a point is in doubt if those two differ.
   */
  private static void fitLengths(
      int bits, double[] ys, double[] xs, double[] grids, double[] doubts, int n) {
    double surely = 2 / (Steps.max(bits) - SLACK);
    double perhaps = 2 / (Steps.max(bits) + SLACK);
    for (int i = 0; i < n; i++) {
      double length = Math.sqrt(mulAdd(ys[i], ys[i], mulAdd(xs[i], xs[i], TINY)));
      grids[i] = leadingBit(length * surely) * WHOLE;
      doubts[i] = leadingBit(length * perhaps) * WHOLE;
    }
  }

  private static void estimateLengths(
      double[] ys, double[] xs, double[] grids, double[] lengths, int n) {
    for (int i = 0; i < n; i++) {
      double y = (ys[i] + grids[i]) - grids[i];
      double x = (xs[i] + grids[i]) - grids[i];
      lengths[i] = Math.sqrt(mulAdd(y, y, x * x));
    }
  }

  /** Estimates p cos a + q sin a, or with a sign of -1 their difference. */
  private static void combine(
      double[] ps,
      double[] cosines,
      double sign,
      double[] qs,
      double[] sines,
      double[] grids,
      double[] out,
      int n) {
    for (int i = 0; i < n; i++) {
      double p = (ps[i] + grids[i]) - grids[i];
      double q = (qs[i] + grids[i]) - grids[i];
      out[i] = mulAdd(p, cosines[i], sign * q * sines[i]);
    }
  }

  /** What rounding loses, stretched a little, moves a doubt only if it is near half a step. */
  private static void round(double[] estimates, double[] grids, double[] doubts, int n) {
    for (int i = 0; i < n; i++) {
      double estimate = estimates[i];
      double rounded = (estimate + grids[i]) - grids[i];
      double doubt = mulAdd(Math.abs(estimate - rounded), STRETCH, doubts[i]);
      estimates[i] = rounded;
      doubts[i] = doubt;
    }
  }

  private static void finish(double[] grids, double[] doubts, int n) {
    for (int i = 0; i < n; i++) {
      doubts[i] = mulAdd(doubts[i] - grids[i], 1 / TINY, WHOLE);
    }
  }

  /** The greatest power of two that a positive number reaches (Rump's unit in the first place). */
  private static double leadingBit(double x) {
    double spread = x * (0x1p52 + 1);
    return spread - spread * (1 - 0x1p-53);
  }
}
