package org.dyadictrig.internal.software;

import static org.dyadictrig.internal.software.MultiplyAdd.mulAdd;

import java.util.Arrays;
import org.dyadictrig.FixedFormat;
import org.dyadictrig.TrigFunction;

/**
 * Words that are held in doubles, for callers who have doubles and want doubles. Every loop
 * vectorises but the one that gives ints. Arrays are used from index 0, for at most {@link #BLOCK}
 * words.
 */
public final class WideWords {
  /** A view needs twice the arrays that words do, and they too must fit the level-1 cache. */
  public static final int BLOCK = Workspace.SIZE / 2;

  /** Adding this to a double below 2^51 rounds it to a whole number. */
  private static final double WHOLE = 0x1.8p52;

  private static final double[] SURE = new double[BLOCK];

  /** Makes infinity of an angle of 2^25 or more, whose whole part times a head is not exact. */
  private static final double TOO_LARGE = 0x1p999;

  /** In steps. The turns err by less than 2^-53, which is 2^-21 of the finest step. */
  private static final double ANGLE_ERROR_BOUND = 0x1p-19;

  /** Makes infinity of 2^34 steps or more. Below that, a product errs by under 2^-18 of one. */
  private static final double NOT_SMALL = 0x1p990;

  static {
    Arrays.fill(SURE, WHOLE);
  }

  private WideWords() {}

  /**
   * Computes calls exactly as {@link Software} does, except that half a turn may have either sign,
   * and multiplies the results by a power of two. An angle may lie anywhere within 3/4 of a turn of
   * zero.
   */
  public static void evaluate(
      TrigFunction f,
      FixedFormat format,
      double[] a,
      double[] b,
      double scale,
      double[] first,
      double[] second,
      int n) {
    Workspace work = Workspace.OWN.get();
    double[] doubts = work.spare;
    boolean pair = f == TrigFunction.SINCOS;
    TrigFunction part = pair ? TrigFunction.SIN : f;
    Estimates.compute(part, format, a, b, 0, work, n);
    round(work.estimates, Estimates.errorBound(part), scale, first, SURE, doubts, n);
    if (pair) {
      Estimates.compute(TrigFunction.COS, format, a, b, 0, work, n);
      round(work.estimates, Estimates.errorBound(part), scale, second, doubts, doubts, n);
    }
    for (int i = nextDoubt(doubts, 0, n); i >= 0; i = nextDoubt(doubts, i + 1, n)) {
      int word = (int) (long) a[i];
      first[i] = Software.evaluate(part, format, word, (int) b[i]) * scale;
      if (pair) {
        second[i] = Software.evaluate(TrigFunction.COS, format, word, word) * scale;
      }
    }
  }

  /**
   * Rounds angles to words within 3/4 of a turn of zero. Those that are not finite, huge or too
   * near a tie are left for {@link #nextDoubt} to find.
   *
   * @param head the turns in the angles' unit, to 28 bits
   * @param tail the rest of that
   */
  public static void roundAngles(
      double[] angles, double head, double tail, int bits, double[] words, double[] doubts, int n) {
    double turn = Steps.perTurn(bits);
    wholeUnits(angles, head * turn, WHOLE * turn, words, n);
    addTheRest(angles, tail * turn, (head + tail) * turn, words, n);
    round(words, ANGLE_ERROR_BOUND, 1, words, SURE, doubts, n);
  }

  /** Gives each angle's whole radians or degrees times the head, exactly, less whole turns. */
  private static void wholeUnits(
      double[] angles, double head, double wholeTurns, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      double x = angles[i];
      double exact = ((x + WHOLE) - WHOLE) * head;
      out[i] = mulAdd(x * TOO_LARGE, 0, exact - ((exact + wholeTurns) - wholeTurns));
    }
  }

  private static void addTheRest(double[] angles, double tail, double both, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      double x = angles[i];
      double whole = (x + WHOLE) - WHOLE;
      out[i] += mulAdd(x - whole, both, whole * tail);
    }
  }

  /**
   * Like {@link #roundAngles}, but with whole turns left in, and a doubt of NaN for any angle of
   * 2^34 steps or more.
   */
  public static void roundSmallAngles(
      double[] angles, double stepsInUnit, double[] words, double[] doubts, int n) {
    for (int i = 0; i < n; i++) {
      double steps = angles[i] * stepsInUnit;
      words[i] = mulAdd(steps * NOT_SMALL, 0, steps);
    }
    round(words, 0x1p-18, 1, words, SURE, doubts, n);
  }

  /** Turns wide words into ints, and spoils them. An angle is left to be wrapped. */
  public static void narrow(double[] wide, int[] words, int n) {
    Passes.add(wide, WHOLE, n);
    for (int i = 0; i < n; i++) {
      words[i] = (int) Double.doubleToRawLongBits(wide[i]);
    }
  }

  /** Returns the next index, from one on, whose rounding is in doubt; or -1. */
  public static int nextDoubt(double[] doubts, int from, int n) {
    int distance = Arrays.mismatch(doubts, from, n, SURE, from, n);
    return distance < 0 ? -1 : from + distance;
  }

  /**
   * Twice the square of what was lost, stretched a little, rounds to 0 unless that was near a half.
   */
  private static void round(
      double[] steps,
      double errorBound,
      double scale,
      double[] out,
      double[] earlier,
      double[] doubts,
      int n) {
    double stretch = 2 * (1 + 5 * errorBound);
    for (int i = 0; i < n; i++) {
      double x = steps[i];
      double lost = x - ((x + WHOLE) - WHOLE);
      doubts[i] = mulAdd(lost * lost, stretch, earlier[i]);
    }
    for (int i = 0; i < n; i++) {
      out[i] = mulAdd(steps[i] + WHOLE, scale, -WHOLE * scale);
    }
  }
}
