package org.dyadictrig.internal.software;

import static org.dyadictrig.internal.software.MultiplyAdd.mulAdd;
import static org.dyadictrig.internal.software.WideWords.WHOLE;
import static org.dyadictrig.internal.software.WideWords.fraction;

/**
 * Rounds radians or degrees to {@link WideWords} within half a turn of zero, in vector loops.
 *
 * @param head the turns in one unit, to 26 bits
 * @param middle the next 26 bits of that
 * @param tail the rest
 */
public record WideAngles(double head, double middle, double tail) {
  public static final WideAngles RADIANS =
      new WideAngles(0x1.45f307p-3, -0x1.1b1bbe8p-30, -0x1.6b01ec5417056p-57);

  public static final WideAngles DEGREES =
      new WideAngles(0x1.6c16c18p-9, -0x1.3e93e9p-37, -0x1.f49f49f49f49fp-64);

  /** Makes infinity of an angle of 2^52 or more, whose turns {@code WHOLE} cannot round. */
  private static final double TOO_LARGE = 0x1p972;

  /** In steps. Four sums, the largest below 2, and the tail err by under 2^-51 turn. */
  private static final double ERROR_BOUND = 0x1p-19;

  /**
   * Rounds all but the angles that are not finite, huge or too near a tie.
   *
   * @return the first of those, as {@link WideWords#nextDoubt} does
   */
  public int round(double[] angles, int bits, double[] words, double[] doubts, int n) {
    double turn = Steps.perTurn(bits);
    roundSmall(angles, (head + (middle + tail)) * turn, WHOLE * turn, words, doubts, n);
    if (WideWords.nextDoubt(doubts, 0, n) < 0) {
      return -1;
    }
    turnsOfHighHalf(angles, head, middle, words, n);
    addTheRest(angles, head, middle, tail, words, n);
    toSteps(angles, turn, words, n);
    WideWords.doubt(words, words, ERROR_BOUND, doubts, n);
    WideWords.round(words, 1, words, n);
    return WideWords.nextDoubt(doubts, 0, n);
  }

  /** One product errs by at most 2^-52 of itself, which nearly always decides a usual angle. */
  private static void roundSmall(
      double[] angles, double factor, double wholeTurns, double[] words, double[] doubts, int n) {
    for (int i = 0; i < n; i++) {
      double steps = angles[i] * factor;
      double word = (steps + WHOLE) - WHOLE;
      words[i] = word - ((word + wholeTurns) - wholeTurns);
      doubts[i] = mulAdd(Math.abs(steps), 0x1p-51, Math.abs(steps - word)) + WHOLE;
    }
  }

  /** Half of an angle's bits times 26 more are exact, so whole turns come off without loss. */
  private static void turnsOfHighHalf(
      double[] angles, double head, double middle, double[] turns, int n) {
    for (int i = 0; i < n; i++) {
      double high = highHalf(angles[i]);
      turns[i] = fraction(high * head) + fraction(high * middle);
    }
  }

  private static void addTheRest(
      double[] angles, double head, double middle, double tail, double[] turns, int n) {
    for (int i = 0; i < n; i++) {
      double x = angles[i];
      double low = x - highHalf(x);
      turns[i] += fraction(low * head) + mulAdd(low, middle, x * tail);
    }
  }

  private static void toSteps(double[] angles, double turn, double[] turns, int n) {
    for (int i = 0; i < n; i++) {
      turns[i] = mulAdd(angles[i] * TOO_LARGE, 0, fraction(turns[i]) * turn);
    }
  }

  /** Rounds to 26 bits, and what is left fits 26 too (Veltkamp). */
  private static double highHalf(double x) {
    double spread = x * (0x1p27 + 1);
    return spread - (spread - x);
  }
}
