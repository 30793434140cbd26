package org.dyadictrig.internal.doubles;

import org.dyadictrig.internal.exact.AngleMeasure;

/**
 * A unit of angles on doubles. It is a record because the JIT compiler takes a record's fields for
 * constants. Each low part is what the double before it lacks.
 *
 * @param halfTurn half a turn in this unit, which is exact unless that is the radian
 * @param inRadians this unit in radians
 * @param perRadian a radian in this unit
 * @param measure the same unit, for exact arithmetic
 */
public record AngleScale(
    double halfTurn,
    double inRadians,
    double inRadiansLow,
    double perRadian,
    double perRadianLow,
    AngleMeasure measure)
    implements Estimate.Finish {

  /** What {@link Math#PI} lacks. */
  static final double PI_LOW = 0x1.1a62633145c07p-53;

  /** The radian. */
  public static final AngleScale RADIANS =
      new AngleScale(Math.PI, 1, 0, 1, 0, AngleMeasure.RADIANS);

  /** The degree. */
  public static final AngleScale DEGREES =
      new AngleScale(
          180,
          0x1.1df46a2529d39p-6,
          0x1.5c1d8becdd291p-62,
          0x1.ca5dc1a63c1f8p5,
          -0x1.1e7ab456405f9p-49,
          AngleMeasure.partsOfTurn(360));

  /** Pi radians. */
  public static final AngleScale HALF_TURNS =
      new AngleScale(
          1,
          Math.PI,
          PI_LOW,
          0x1.45f306dc9c883p-2,
          -0x1.6b01ec5417056p-56,
          AngleMeasure.partsOfTurn(2));

  boolean isRadian() {
    return inRadians == 1;
  }

  /** Takes whole turns off an angle that is not in radians, exactly, until it is below 2^30. */
  double lessTurns(double angle) {
    double turn = 2 * halfTurn;
    if (Math.abs(angle) < 0x1p30) {
      return angle;
    }
    // The remainder operator is slow, and only needed where the product would be rounded.
    boolean exactProduct = Math.abs(angle) < 0x1p53 || halfTurn == 1;
    return exactProduct ? angle - turn * Math.rint(angle / turn) : angle % turn;
  }

  /** Rounds an estimate in radians to this unit, or gives NaN. */
  @Override
  public double take(double high, double low, double error) {
    return isRadian()
        ? Estimate.rounded(high, low, error)
        : Estimate.rounded(
            high * perRadian,
            Estimate.lowTimes(high, low, perRadian, perRadianLow),
            Estimate.errorTimes(high, low, error, perRadian));
  }
}
