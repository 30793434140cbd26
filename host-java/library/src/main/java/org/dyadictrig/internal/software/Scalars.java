package org.dyadictrig.internal.software;

import static org.dyadictrig.internal.software.BiasedEstimates.BIAS;

import org.dyadictrig.FixedFormat;
import org.dyadictrig.TrigFunction;

/**
 * Estimates one word at a time, for single calls and for batches too short to vectorise. The
 * formulas are those of {@link Passes}, in the fewest scalar instructions. Angles are in turns.
 */
final class Scalars {
  // Words are left-aligned here, so that angles wrap as an int does.
  static final int QUARTER_TURN = 1 << 30;
  private static final double ANGLE_STEP = 0x1p-32;

  private Scalars() {}

  /** The result in steps, plus the bias. C2 inlines this only up to 325 bytes of bytecode. */
  static double biasedEstimate(TrigFunction f, FixedFormat format, int a, int b) {
    int bits = format.bits();
    int aligned = a << -bits;
    return switch (f) {
      case SIN -> cosine(aligned - QUARTER_TURN, Steps.perValue(format)) + BIAS;
      case COS -> cosine(aligned, Steps.perValue(format)) + BIAS;
      case SINSQ -> squaredCosine(aligned - QUARTER_TURN, format);
      case COSSQ -> squaredCosine(aligned, format);
      case TAN -> ratio(aligned - QUARTER_TURN, aligned, bits);
      case COT -> ratio(aligned, aligned - QUARTER_TURN, bits);
      case TANSQ -> squaredRatio(aligned - QUARTER_TURN, aligned, bits);
      case COTSQ -> squaredRatio(aligned, aligned - QUARTER_TURN, bits);
      case ASIN -> arcSine(a, sign(a), 0, format);
      case ACOS -> arcSine(a, -sign(a), 1, format);
      case ATAN -> angle(a, 1 << (bits >> 1), bits);
      case ACOT -> angle(1 << (bits >> 1), a, bits);
      case ATAN2 -> angle(a, b, bits);
      case HYPOT -> length(a, b, bits);
      case SQRT -> Math.sqrt(a * Steps.perValue(format)) + BIAS;
      case SINCOS -> throw new IllegalArgumentException("sincos has two results, not one");
    };
  }

  static double cosine(int angle, double scale) {
    double x = fold(angle);
    return x * scale * Polynomials.sineByEstrin(x * x);
  }

  private static double squaredCosine(int angle, FixedFormat format) {
    double cosine = cosine(angle, 1);
    return cosine * Steps.perValue(format) * cosine + BIAS;
  }

  private static double ratio(int above, int below, int bits) {
    return saturate(quotient(above, below, Steps.perRatio(bits)), bits);
  }

  private static double squaredRatio(int above, int below, int bits) {
    double quotient = quotient(above, below, 1);
    return saturate(quotient * Steps.perRatio(bits) * quotient, bits);
  }

  /** The quotient of the cosines of two angles that are a quarter turn apart. */
  private static double quotient(int above, int below, double scale) {
    double x = fold(above);
    double distance = fold(below);
    return x * scale / (distance * (0.5 - Math.abs(distance))) * Polynomials.tangentByEstrin(x * x);
  }

  /** The arcsine of the value with this sign, plus some quarter turns. */
  private static double arcSine(int value, long sign, int quarters, FixedFormat format) {
    int bits = format.bits();
    double z = 1 - Math.abs((double) value) * Steps.ofValue(format);
    double end = (double) ((quarters + sign) << (bits - 2)) + BIAS;
    double scale = (double) (sign << bits);
    return end - Math.sqrt(z) * scale * Polynomials.arcCosineByEstrin(z);
  }

  private static double angle(int y, int x, int bits) {
    if ((y | x) == 0) {
      return BIAS;
    }
    double rise = Math.abs((double) y);
    double run = Math.abs((double) x);
    double slope = (rise - run) / (rise + run);
    double diagonal = (double) ((2 * sign(y) - sign(y ^ x)) << (bits - 3)) + BIAS;
    double scale = (double) (sign(y ^ x) << bits);
    return diagonal + slope * scale * Polynomials.arcTangentByEstrin(slope * slope);
  }

  private static double length(double y, double x, int bits) {
    return saturate(Math.sqrt(x * x + y * y), bits);
  }

  /** The angle in [-1/4, 1/4] whose sine is the cosine of the given one. */
  private static double fold(int angle) {
    return (QUARTER_TURN - Math.abs(angle)) * ANGLE_STEP;
  }

  private static double saturate(double steps, int bits) {
    double max = Steps.max(bits);
    return (Math.abs(steps) > max ? Math.copySign(max, steps) : steps) + BIAS;
  }

  private static long sign(int word) {
    return word >> 31 | 1;
  }
}
