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
  static final double WHOLE = 0x1.8p52;

  private static final double[] SURE = new double[BLOCK];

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
    if (pair) {
      Estimates.cosine(format, a, Passes.SINE_LAG, 0, first, n);
      Estimates.cosine(format, a, 0, 0, second, n);
      doubt(first, second, Estimates.errorBound(part), doubts, n);
      round(first, scale, first, n);
      round(second, scale, second, n);
    } else {
      Estimates.compute(f, format, a, b, 0, work, n);
      doubt(work.estimates, work.estimates, Estimates.errorBound(f), doubts, n);
      round(work.estimates, scale, first, n);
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
   * Multiplies angle words by the size of a step, once they are wrapped so that half a turn is
   * positive.
   */
  public static void toAngles(double[] words, int bits, double step, int n) {
    double wholeTurns = WHOLE * Steps.perTurn(bits);
    for (int i = 0; i < n; i++) {
      double word = words[i];
      words[i] = (word - ((word - 0.5 + wholeTurns) - wholeTurns)) * step;
    }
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
  static void doubt(double[] steps, double[] more, double errorBound, double[] doubts, int n) {
    double stretch = 2 * (1 + 5 * errorBound);
    for (int i = 0; i < n; i++) {
      double lost = fraction(steps[i]);
      double also = fraction(more[i]);
      doubts[i] = mulAdd(lost * lost, stretch, mulAdd(also * also, stretch, WHOLE));
    }
  }

  static void round(double[] steps, double scale, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = mulAdd(steps[i] + WHOLE, scale, -WHOLE * scale);
    }
  }

  /** Returns a number less the nearest whole one. */
  static double fraction(double x) {
    return x - ((x + WHOLE) - WHOLE);
  }
}
