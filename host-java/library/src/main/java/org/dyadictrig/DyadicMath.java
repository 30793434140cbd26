package org.dyadictrig;

import static org.dyadictrig.internal.doubles.AngleScale.HALF_TURNS;

import org.dyadictrig.internal.doubles.RealArrays;
import org.dyadictrig.internal.doubles.RoundedAngles;
import org.dyadictrig.internal.doubles.RoundedSines;

/**
 * Circular functions in half turns, correctly rounded for every double: {@code sinPi(x)} is the
 * double nearest to the exact sin(πx). Results are the same on every platform. {@link ExactMath}
 * does the same for radians and degrees.
 *
 * <p>Zeros, infinities and NaN follow IEEE 754-2019, section 9.2. No operand is an error: a NaN, or
 * an operand outside the domain, gives NaN. A quick estimate with a known error decides nearly
 * every call; the paper's nested radicals decide the few that lie too near a tie.
 */
public final class DyadicMath {
  private DyadicMath() {}

  /**
   * Returns sin(πx). At an integer it is a zero with the sign of x.
   *
   * @param x an angle in half turns
   * @return the sine, or NaN for an infinite angle
   */
  public static double sinPi(double x) {
    return RoundedSines.SIN.of(HALF_TURNS, x);
  }

  /**
   * Returns cos(πx). Halfway between integers it is +0.
   *
   * @param x an angle in half turns
   * @return the cosine, or NaN for an infinite angle
   */
  public static double cosPi(double x) {
    return RoundedSines.COS.of(HALF_TURNS, x);
  }

  /**
   * Returns tan(πx). Its zeros and infinities have the signs of {@code sinPi(x) / cosPi(x)}, so
   * {@code tanPi(0.5)} is +∞, {@code tanPi(1)} is -0 and {@code tanPi(1.5)} is -∞.
   *
   * @param x an angle in half turns
   * @return the tangent, or NaN for an infinite angle
   */
  public static double tanPi(double x) {
    return RoundedSines.TAN.of(HALF_TURNS, x);
  }

  /**
   * Returns cot(πx). Its zeros and infinities have the signs of {@code cosPi(x) / sinPi(x)}, so
   * {@code cotPi(0)} is +∞, {@code cotPi(0.5)} is +0 and {@code cotPi(1)} is -∞.
   *
   * @param x an angle in half turns
   * @return the cotangent, or NaN for an infinite angle
   */
  public static double cotPi(double x) {
    return RoundedSines.COT.of(HALF_TURNS, x);
  }

  /**
   * Returns asin(x)/π.
   *
   * @param x a value in [-1, 1]
   * @return an angle in [-1/2, 1/2] with the sign of x, or NaN outside the domain
   */
  public static double asinPi(double x) {
    return RoundedAngles.asin(HALF_TURNS, x);
  }

  /**
   * Returns acos(x)/π.
   *
   * @param x a value in [-1, 1]
   * @return an angle in [0, 1], or NaN outside the domain
   */
  public static double acosPi(double x) {
    return RoundedAngles.acos(HALF_TURNS, x);
  }

  /**
   * Returns atan(x)/π.
   *
   * @param x any value, infinite or not
   * @return an angle in [-1/2, 1/2] with the sign of x
   */
  public static double atanPi(double x) {
    return atan2Pi(x, 1);
  }

  /**
   * Returns acot(x)/π, which falls from 1 at -∞ through 1/2 at either zero to 0 at +∞.
   *
   * @param x any value, infinite or not
   * @return an angle in [0, 1]
   */
  public static double acotPi(double x) {
    return atan2Pi(1, x);
  }

  /**
   * Returns atan2(y, x)/π, the angle of the point (x, y). Zeros and infinities act as they do in
   * {@link Math#atan2}.
   *
   * @param y the ordinate
   * @param x the abscissa
   * @return an angle in [-1, 1] with the sign of y
   */
  public static double atan2Pi(double y, double x) {
    return RoundedAngles.atan2(HALF_TURNS, y, x);
  }

  /** Computes {@link #sinPi(double)} for whole arrays of one length, which may be one array. */
  public static void sinPi(double[] in, double[] out) {
    RealArrays.compute(TrigFunction.SIN, HALF_TURNS, in, out);
  }

  /** Computes {@link #cosPi(double)} for whole arrays of one length, which may be one array. */
  public static void cosPi(double[] in, double[] out) {
    RealArrays.compute(TrigFunction.COS, HALF_TURNS, in, out);
  }

  /** Computes both {@link #sinPi(double[], double[])} and {@link #cosPi(double[], double[])}. */
  public static void sinCosPi(double[] in, double[] sines, double[] cosines) {
    RealArrays.compute(TrigFunction.SINCOS, HALF_TURNS, in, sines, cosines);
  }

  /** Computes {@link #tanPi(double)} for whole arrays of one length, which may be one array. */
  public static void tanPi(double[] in, double[] out) {
    RealArrays.compute(TrigFunction.TAN, HALF_TURNS, in, out);
  }

  /** Computes {@link #cotPi(double)} for whole arrays of one length, which may be one array. */
  public static void cotPi(double[] in, double[] out) {
    RealArrays.compute(TrigFunction.COT, HALF_TURNS, in, out);
  }

  /** Computes {@link #asinPi(double)} for whole arrays of one length, which may be one array. */
  public static void asinPi(double[] in, double[] out) {
    RealArrays.compute(TrigFunction.ASIN, HALF_TURNS, in, out);
  }

  /** Computes {@link #acosPi(double)} for whole arrays of one length, which may be one array. */
  public static void acosPi(double[] in, double[] out) {
    RealArrays.compute(TrigFunction.ACOS, HALF_TURNS, in, out);
  }

  /** Computes {@link #atanPi(double)} for whole arrays of one length, which may be one array. */
  public static void atanPi(double[] in, double[] out) {
    RealArrays.compute(TrigFunction.ATAN, HALF_TURNS, in, out);
  }

  /** Computes {@link #acotPi(double)} for whole arrays of one length, which may be one array. */
  public static void acotPi(double[] in, double[] out) {
    RealArrays.compute(TrigFunction.ACOT, HALF_TURNS, in, out);
  }

  /** Computes {@link #atan2Pi(double, double)} for whole arrays of one length. */
  public static void atan2Pi(double[] ys, double[] xs, double[] out) {
    RealArrays.compute(TrigFunction.ATAN2, HALF_TURNS, ys, xs, out);
  }
}
