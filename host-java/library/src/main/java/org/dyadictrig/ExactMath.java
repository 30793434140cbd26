package org.dyadictrig;

import static org.dyadictrig.TrigFunction.ACOS;
import static org.dyadictrig.TrigFunction.ASIN;
import static org.dyadictrig.TrigFunction.ATAN;
import static org.dyadictrig.TrigFunction.ATAN2;
import static org.dyadictrig.TrigFunction.COS;
import static org.dyadictrig.TrigFunction.HYPOT;
import static org.dyadictrig.TrigFunction.SIN;
import static org.dyadictrig.TrigFunction.SINCOS;
import static org.dyadictrig.TrigFunction.TAN;
import static org.dyadictrig.internal.doubles.AngleScale.DEGREES;
import static org.dyadictrig.internal.doubles.AngleScale.RADIANS;
import static org.dyadictrig.internal.doubles.RealArrays.compute;

import org.dyadictrig.internal.doubles.Hypotenuse;
import org.dyadictrig.internal.doubles.RoundedAngles;
import org.dyadictrig.internal.doubles.RoundedSines;

/**
 * {@link Math}'s trigonometry, correctly rounded. Write {@code ExactMath.sin(x)} for {@code
 * Math.sin(x)}, and the result is the double nearest to the exact sine, on every JVM and processor.
 *
 * <p>That holds for every operand, huge and subnormal ones included, and a tie goes to the even
 * result. Zeros, infinities and NaN act as they do in {@code Math}. Names that end in {@code Deg}
 * work in degrees, and {@link DyadicMath} works in half turns.
 *
 * <p>Each function also takes arrays of doubles or of floats: whole arrays of one length, or the
 * indices {@code from} (inclusive) to {@code to} (exclusive) of each. A result may go to an
 * operand's array. A float result is the exact value, rounded once. Whole arrays that differ in
 * length are an {@link IllegalArgumentException}, and a range outside an array is an {@link
 * IndexOutOfBoundsException}; either leaves the results untouched.
 */
public final class ExactMath {
  private ExactMath() {}

  /** Returns the sine of an angle in radians. */
  public static double sin(double angle) {
    return RoundedSines.SIN.of(RADIANS, angle);
  }

  /** Computes {@link #sin(double)} for whole arrays of doubles. */
  public static void sin(double[] angles, double[] sines) {
    compute(SIN, RADIANS, angles, sines);
  }

  /** Computes {@link #sin(double)} for a range of doubles. */
  public static void sin(double[] angles, double[] sines, int from, int to) {
    compute(SIN, RADIANS, angles, sines, from, to);
  }

  /** Computes {@link #sin(double)} for whole arrays of floats. */
  public static void sin(float[] angles, float[] sines) {
    compute(SIN, RADIANS, angles, sines);
  }

  /** Computes {@link #sin(double)} for a range of floats. */
  public static void sin(float[] angles, float[] sines, int from, int to) {
    compute(SIN, RADIANS, angles, sines, from, to);
  }

  /** Returns the cosine of an angle in radians. */
  public static double cos(double angle) {
    return RoundedSines.COS.of(RADIANS, angle);
  }

  /** Computes {@link #cos(double)} for whole arrays of doubles. */
  public static void cos(double[] angles, double[] cosines) {
    compute(COS, RADIANS, angles, cosines);
  }

  /** Computes {@link #cos(double)} for a range of doubles. */
  public static void cos(double[] angles, double[] cosines, int from, int to) {
    compute(COS, RADIANS, angles, cosines, from, to);
  }

  /** Computes {@link #cos(double)} for whole arrays of floats. */
  public static void cos(float[] angles, float[] cosines) {
    compute(COS, RADIANS, angles, cosines);
  }

  /** Computes {@link #cos(double)} for a range of floats. */
  public static void cos(float[] angles, float[] cosines, int from, int to) {
    compute(COS, RADIANS, angles, cosines, from, to);
  }

  /** Computes {@link #sin(double)} and {@link #cos(double)} for whole arrays of doubles. */
  public static void sinCos(double[] angles, double[] sines, double[] cosines) {
    compute(SINCOS, RADIANS, angles, sines, cosines);
  }

  /** Computes {@link #sin(double)} and {@link #cos(double)} for a range of doubles. */
  public static void sinCos(double[] angles, double[] sines, double[] cosines, int from, int to) {
    compute(SINCOS, RADIANS, angles, sines, cosines, from, to);
  }

  /** Computes {@link #sin(double)} and {@link #cos(double)} for whole arrays of floats. */
  public static void sinCos(float[] angles, float[] sines, float[] cosines) {
    compute(SINCOS, RADIANS, angles, sines, cosines);
  }

  /** Computes {@link #sin(double)} and {@link #cos(double)} for a range of floats. */
  public static void sinCos(float[] angles, float[] sines, float[] cosines, int from, int to) {
    compute(SINCOS, RADIANS, angles, sines, cosines, from, to);
  }

  /** Returns the tangent of an angle in radians. */
  public static double tan(double angle) {
    return RoundedSines.TAN.of(RADIANS, angle);
  }

  /** Computes {@link #tan(double)} for whole arrays of doubles. */
  public static void tan(double[] angles, double[] tangents) {
    compute(TAN, RADIANS, angles, tangents);
  }

  /** Computes {@link #tan(double)} for a range of doubles. */
  public static void tan(double[] angles, double[] tangents, int from, int to) {
    compute(TAN, RADIANS, angles, tangents, from, to);
  }

  /** Computes {@link #tan(double)} for whole arrays of floats. */
  public static void tan(float[] angles, float[] tangents) {
    compute(TAN, RADIANS, angles, tangents);
  }

  /** Computes {@link #tan(double)} for a range of floats. */
  public static void tan(float[] angles, float[] tangents, int from, int to) {
    compute(TAN, RADIANS, angles, tangents, from, to);
  }

  /** Returns the arcsine, from -π/2 to π/2, or NaN outside [-1, 1]. */
  public static double asin(double value) {
    return RoundedAngles.asin(RADIANS, value);
  }

  /** Computes {@link #asin(double)} for whole arrays of doubles. */
  public static void asin(double[] values, double[] angles) {
    compute(ASIN, RADIANS, values, angles);
  }

  /** Computes {@link #asin(double)} for a range of doubles. */
  public static void asin(double[] values, double[] angles, int from, int to) {
    compute(ASIN, RADIANS, values, angles, from, to);
  }

  /** Computes {@link #asin(double)} for whole arrays of floats. */
  public static void asin(float[] values, float[] angles) {
    compute(ASIN, RADIANS, values, angles);
  }

  /** Computes {@link #asin(double)} for a range of floats. */
  public static void asin(float[] values, float[] angles, int from, int to) {
    compute(ASIN, RADIANS, values, angles, from, to);
  }

  /** Returns the arccosine, from 0 to π, or NaN outside [-1, 1]. */
  public static double acos(double value) {
    return RoundedAngles.acos(RADIANS, value);
  }

  /** Computes {@link #acos(double)} for whole arrays of doubles. */
  public static void acos(double[] values, double[] angles) {
    compute(ACOS, RADIANS, values, angles);
  }

  /** Computes {@link #acos(double)} for a range of doubles. */
  public static void acos(double[] values, double[] angles, int from, int to) {
    compute(ACOS, RADIANS, values, angles, from, to);
  }

  /** Computes {@link #acos(double)} for whole arrays of floats. */
  public static void acos(float[] values, float[] angles) {
    compute(ACOS, RADIANS, values, angles);
  }

  /** Computes {@link #acos(double)} for a range of floats. */
  public static void acos(float[] values, float[] angles, int from, int to) {
    compute(ACOS, RADIANS, values, angles, from, to);
  }

  /** Returns the arctangent, from -π/2 to π/2. */
  public static double atan(double value) {
    return atan2(value, 1);
  }

  /** Computes {@link #atan(double)} for whole arrays of doubles. */
  public static void atan(double[] values, double[] angles) {
    compute(ATAN, RADIANS, values, angles);
  }

  /** Computes {@link #atan(double)} for a range of doubles. */
  public static void atan(double[] values, double[] angles, int from, int to) {
    compute(ATAN, RADIANS, values, angles, from, to);
  }

  /** Computes {@link #atan(double)} for whole arrays of floats. */
  public static void atan(float[] values, float[] angles) {
    compute(ATAN, RADIANS, values, angles);
  }

  /** Computes {@link #atan(double)} for a range of floats. */
  public static void atan(float[] values, float[] angles, int from, int to) {
    compute(ATAN, RADIANS, values, angles, from, to);
  }

  /** Returns the angle of the point (x, y), from -π to π, with the sign of y. */
  public static double atan2(double y, double x) {
    return RoundedAngles.atan2(RADIANS, y, x);
  }

  /** Computes {@link #atan2(double, double)} for whole arrays of doubles. */
  public static void atan2(double[] ys, double[] xs, double[] angles) {
    compute(ATAN2, RADIANS, ys, xs, angles);
  }

  /** Computes {@link #atan2(double, double)} for a range of doubles. */
  public static void atan2(double[] ys, double[] xs, double[] angles, int from, int to) {
    compute(ATAN2, RADIANS, ys, xs, angles, from, to);
  }

  /** Computes {@link #atan2(double, double)} for whole arrays of floats. */
  public static void atan2(float[] ys, float[] xs, float[] angles) {
    compute(ATAN2, RADIANS, ys, xs, angles);
  }

  /** Computes {@link #atan2(double, double)} for a range of floats. */
  public static void atan2(float[] ys, float[] xs, float[] angles, int from, int to) {
    compute(ATAN2, RADIANS, ys, xs, angles, from, to);
  }

  /** Returns sqrt(x² + y²), with no overflow or underflow on the way. */
  public static double hypot(double x, double y) {
    return Hypotenuse.of(x, y);
  }

  /** Computes {@link #hypot(double, double)} for whole arrays of doubles. */
  public static void hypot(double[] xs, double[] ys, double[] lengths) {
    compute(HYPOT, RADIANS, xs, ys, lengths);
  }

  /** Computes {@link #hypot(double, double)} for a range of doubles. */
  public static void hypot(double[] xs, double[] ys, double[] lengths, int from, int to) {
    compute(HYPOT, RADIANS, xs, ys, lengths, from, to);
  }

  /** Computes {@link #hypot(double, double)} for whole arrays of floats. */
  public static void hypot(float[] xs, float[] ys, float[] lengths) {
    compute(HYPOT, RADIANS, xs, ys, lengths);
  }

  /** Computes {@link #hypot(double, double)} for a range of floats. */
  public static void hypot(float[] xs, float[] ys, float[] lengths, int from, int to) {
    compute(HYPOT, RADIANS, xs, ys, lengths, from, to);
  }

  /** Returns the sine of an angle in degrees. At a multiple of 180, it is 0 with that sign. */
  public static double sinDeg(double angle) {
    return RoundedSines.SIN.of(DEGREES, angle);
  }

  /** Computes {@link #sinDeg(double)} for whole arrays of doubles. */
  public static void sinDeg(double[] angles, double[] sines) {
    compute(SIN, DEGREES, angles, sines);
  }

  /** Computes {@link #sinDeg(double)} for a range of doubles. */
  public static void sinDeg(double[] angles, double[] sines, int from, int to) {
    compute(SIN, DEGREES, angles, sines, from, to);
  }

  /** Computes {@link #sinDeg(double)} for whole arrays of floats. */
  public static void sinDeg(float[] angles, float[] sines) {
    compute(SIN, DEGREES, angles, sines);
  }

  /** Computes {@link #sinDeg(double)} for a range of floats. */
  public static void sinDeg(float[] angles, float[] sines, int from, int to) {
    compute(SIN, DEGREES, angles, sines, from, to);
  }

  /** Returns the cosine of an angle in degrees. At an odd multiple of 90, it is +0. */
  public static double cosDeg(double angle) {
    return RoundedSines.COS.of(DEGREES, angle);
  }

  /** Computes {@link #cosDeg(double)} for whole arrays of doubles. */
  public static void cosDeg(double[] angles, double[] cosines) {
    compute(COS, DEGREES, angles, cosines);
  }

  /** Computes {@link #cosDeg(double)} for a range of doubles. */
  public static void cosDeg(double[] angles, double[] cosines, int from, int to) {
    compute(COS, DEGREES, angles, cosines, from, to);
  }

  /** Computes {@link #cosDeg(double)} for whole arrays of floats. */
  public static void cosDeg(float[] angles, float[] cosines) {
    compute(COS, DEGREES, angles, cosines);
  }

  /** Computes {@link #cosDeg(double)} for a range of floats. */
  public static void cosDeg(float[] angles, float[] cosines, int from, int to) {
    compute(COS, DEGREES, angles, cosines, from, to);
  }

  /** Computes {@link #sinDeg(double)} and {@link #cosDeg(double)} for whole arrays of doubles. */
  public static void sinCosDeg(double[] angles, double[] sines, double[] cosines) {
    compute(SINCOS, DEGREES, angles, sines, cosines);
  }

  /** Computes {@link #sinDeg(double)} and {@link #cosDeg(double)} for a range of doubles. */
  public static void sinCosDeg(
      double[] angles, double[] sines, double[] cosines, int from, int to) {
    compute(SINCOS, DEGREES, angles, sines, cosines, from, to);
  }

  /** Computes {@link #sinDeg(double)} and {@link #cosDeg(double)} for whole arrays of floats. */
  public static void sinCosDeg(float[] angles, float[] sines, float[] cosines) {
    compute(SINCOS, DEGREES, angles, sines, cosines);
  }

  /** Computes {@link #sinDeg(double)} and {@link #cosDeg(double)} for a range of floats. */
  public static void sinCosDeg(float[] angles, float[] sines, float[] cosines, int from, int to) {
    compute(SINCOS, DEGREES, angles, sines, cosines, from, to);
  }

  /**
   * Returns the tangent of an angle in degrees. Its zeros and infinities have the signs of {@code
   * sinDeg(angle) / cosDeg(angle)}, so {@code tanDeg(90)} is +∞ and {@code tanDeg(180)} is -0.
   */
  public static double tanDeg(double angle) {
    return RoundedSines.TAN.of(DEGREES, angle);
  }

  /** Computes {@link #tanDeg(double)} for whole arrays of doubles. */
  public static void tanDeg(double[] angles, double[] tangents) {
    compute(TAN, DEGREES, angles, tangents);
  }

  /** Computes {@link #tanDeg(double)} for a range of doubles. */
  public static void tanDeg(double[] angles, double[] tangents, int from, int to) {
    compute(TAN, DEGREES, angles, tangents, from, to);
  }

  /** Computes {@link #tanDeg(double)} for whole arrays of floats. */
  public static void tanDeg(float[] angles, float[] tangents) {
    compute(TAN, DEGREES, angles, tangents);
  }

  /** Computes {@link #tanDeg(double)} for a range of floats. */
  public static void tanDeg(float[] angles, float[] tangents, int from, int to) {
    compute(TAN, DEGREES, angles, tangents, from, to);
  }

  /** Returns the arcsine, from -90 to 90 degrees, or NaN outside [-1, 1]. */
  public static double asinDeg(double value) {
    return RoundedAngles.asin(DEGREES, value);
  }

  /** Computes {@link #asinDeg(double)} for whole arrays of doubles. */
  public static void asinDeg(double[] values, double[] angles) {
    compute(ASIN, DEGREES, values, angles);
  }

  /** Computes {@link #asinDeg(double)} for a range of doubles. */
  public static void asinDeg(double[] values, double[] angles, int from, int to) {
    compute(ASIN, DEGREES, values, angles, from, to);
  }

  /** Computes {@link #asinDeg(double)} for whole arrays of floats. */
  public static void asinDeg(float[] values, float[] angles) {
    compute(ASIN, DEGREES, values, angles);
  }

  /** Computes {@link #asinDeg(double)} for a range of floats. */
  public static void asinDeg(float[] values, float[] angles, int from, int to) {
    compute(ASIN, DEGREES, values, angles, from, to);
  }

  /** Returns the arccosine, from 0 to 180 degrees, or NaN outside [-1, 1]. */
  public static double acosDeg(double value) {
    return RoundedAngles.acos(DEGREES, value);
  }

  /** Computes {@link #acosDeg(double)} for whole arrays of doubles. */
  public static void acosDeg(double[] values, double[] angles) {
    compute(ACOS, DEGREES, values, angles);
  }

  /** Computes {@link #acosDeg(double)} for a range of doubles. */
  public static void acosDeg(double[] values, double[] angles, int from, int to) {
    compute(ACOS, DEGREES, values, angles, from, to);
  }

  /** Computes {@link #acosDeg(double)} for whole arrays of floats. */
  public static void acosDeg(float[] values, float[] angles) {
    compute(ACOS, DEGREES, values, angles);
  }

  /** Computes {@link #acosDeg(double)} for a range of floats. */
  public static void acosDeg(float[] values, float[] angles, int from, int to) {
    compute(ACOS, DEGREES, values, angles, from, to);
  }

  /** Returns the arctangent, from -90 to 90 degrees. */
  public static double atanDeg(double value) {
    return atan2Deg(value, 1);
  }

  /** Computes {@link #atanDeg(double)} for whole arrays of doubles. */
  public static void atanDeg(double[] values, double[] angles) {
    compute(ATAN, DEGREES, values, angles);
  }

  /** Computes {@link #atanDeg(double)} for a range of doubles. */
  public static void atanDeg(double[] values, double[] angles, int from, int to) {
    compute(ATAN, DEGREES, values, angles, from, to);
  }

  /** Computes {@link #atanDeg(double)} for whole arrays of floats. */
  public static void atanDeg(float[] values, float[] angles) {
    compute(ATAN, DEGREES, values, angles);
  }

  /** Computes {@link #atanDeg(double)} for a range of floats. */
  public static void atanDeg(float[] values, float[] angles, int from, int to) {
    compute(ATAN, DEGREES, values, angles, from, to);
  }

  /** Returns the angle of the point (x, y), from -180 to 180 degrees, with the sign of y. */
  public static double atan2Deg(double y, double x) {
    return RoundedAngles.atan2(DEGREES, y, x);
  }

  /** Computes {@link #atan2Deg(double, double)} for whole arrays of doubles. */
  public static void atan2Deg(double[] ys, double[] xs, double[] angles) {
    compute(ATAN2, DEGREES, ys, xs, angles);
  }

  /** Computes {@link #atan2Deg(double, double)} for a range of doubles. */
  public static void atan2Deg(double[] ys, double[] xs, double[] angles, int from, int to) {
    compute(ATAN2, DEGREES, ys, xs, angles, from, to);
  }

  /** Computes {@link #atan2Deg(double, double)} for whole arrays of floats. */
  public static void atan2Deg(float[] ys, float[] xs, float[] angles) {
    compute(ATAN2, DEGREES, ys, xs, angles);
  }

  /** Computes {@link #atan2Deg(double, double)} for a range of floats. */
  public static void atan2Deg(float[] ys, float[] xs, float[] angles, int from, int to) {
    compute(ATAN2, DEGREES, ys, xs, angles, from, to);
  }
}
