package org.dyadictrig.internal.doubles;

import static org.dyadictrig.internal.doubles.NodeOffset.WHOLE;
import static org.dyadictrig.internal.software.MultiplyAdd.mulAdd;

/**
 * Takes the whole turns off an angle below 2^50 radians, in arithmetic that vectorises.
 *
 * <p>The number of turns has two halves of 24 bits, and 2 pi has parts of 26, so five of their
 * products come off exactly: each difference is below 2^26 and on a grid of 2^-27, or below 4 and
 * on a grid of 2^-51. The other two products make a tail below 2^-26.5.
 */
final class WholeTurns {
  /** In radians: the tail is rounded at most 13 times on the way to a sine or a tangent. */
  static final double ERROR = 0x1p-75;

  // 2 pi, as multiples of 2^-23, of 2^-49 and of 2^-75, and the rest.
  private static final double TURN_1 = 0x1.921fb58p2;
  private static final double TURN_2 = -0x1.dde974p-25;
  private static final double TURN_3 = 0x1.1a6264p-52;
  private static final double TURN_4 = -0x1.9d747f23e32edp-77;

  /** Adding this rounds to a multiple of 2^24. */
  private static final double UPPER_HALF = WHOLE * 0x1p24;

  private WholeTurns() {}

  /** Returns what is left of the angle, but for the tail. */
  static double off(double angle) {
    double upper = upper(turnsBack(angle));
    double lower = turnsBack(angle) - upper;
    double partly = mulAdd(upper, TURN_2, mulAdd(upper, TURN_1, angle));
    return mulAdd(upper, TURN_3, mulAdd(lower, TURN_2, mulAdd(lower, TURN_1, partly)));
  }

  /** Returns the tail, or NaN if the angle is too large. */
  static double tail(double angle) {
    double turns = turnsBack(angle);
    return mulAdd(turns - upper(turns), TURN_3, mulAdd(turns, TURN_4, zeroUnlessTooLarge(angle)));
  }

  /** The first product overflows from 2^50 on, and the second then gives NaN. */
  static double zeroUnlessTooLarge(double angle) {
    return angle * 0x1p974 * 0;
  }

  private static double turnsBack(double angle) {
    return mulAdd(angle, -0.5 / Math.PI, WHOLE) - WHOLE;
  }

  private static double upper(double turns) {
    return (turns + UPPER_HALF) - UPPER_HALF;
  }
}
