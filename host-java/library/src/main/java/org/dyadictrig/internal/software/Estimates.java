package org.dyadictrig.internal.software;

import static org.dyadictrig.internal.software.Passes.SINE_LAG;

import java.util.Arrays;
import org.dyadictrig.FixedFormat;
import org.dyadictrig.TrigFunction;

/** Strings the {@link Passes} of each function together. Operands are words, held in doubles. */
final class Estimates {
  private Estimates() {}

  /** Returns a bound on the error of a function's estimates, in steps, with the bias added. */
  static double errorBound(TrigFunction f) {
    return f == TrigFunction.SIN || f == TrigFunction.COS
        ? BiasedEstimates.SINE_ERROR_BOUND
        : BiasedEstimates.ERROR_BOUND;
  }

  /** Leaves each result, in steps and plus a bias, in the estimates of a workspace. */
  static void compute(
      TrigFunction f,
      FixedFormat format,
      double[] a,
      double[] b,
      double bias,
      Workspace work,
      int n) {
    double[] out = work.estimates;
    int bits = format.bits();
    double step = Steps.ofAngle(bits);
    double turn = Steps.perTurn(bits);
    double one = Steps.perValue(format);
    switch (f) {
      case SIN, COS -> cosine(format, a, f == TrigFunction.SIN ? SINE_LAG : 0, bias, out, n);
      case SINSQ, COSSQ -> {
        Passes.cosine(a, step, f == TrigFunction.SINSQ ? SINE_LAG : 0, 1, 0, out, n);
        Passes.square(out, n);
        Passes.scale(out, one, bias, n);
        saturateValues(format, bias, out, n);
      }
      case TAN, COT, TANSQ, COTSQ -> ratio(f, bits, a, bias, out, n);
      case ASIN, ACOS -> {
        Passes.arcCosineTail(a, 1 / one, out, n);
        Passes.arcCosine(a, 1 / one, out, n);
        Passes.arcSine(a, out, n);
        boolean sine = f == TrigFunction.ASIN;
        Passes.scale(out, sine ? turn : -turn, sine ? bias : turn / 4 + bias, n);
      }
      case ATAN, ACOT -> {
        Arrays.fill(work.b, 0, n, Steps.perRatio(bits));
        boolean tangent = f == TrigFunction.ATAN;
        angle(tangent ? a : work.b, tangent ? work.b : a, turn, bias, work, n);
      }
      case ATAN2 -> angle(a, b, turn, bias, work, n);
      case HYPOT -> {
        Passes.length(a, b, out, n);
        Passes.scaleSaturating(out, 1, Steps.max(bits), bias, n);
      }
      case SQRT -> {
        Passes.root(a, one, bias, out, n);
        saturateValues(format, bias, out, n);
      }
      case SINCOS -> throw new IllegalArgumentException("sincos has two results, not one");
    }
  }

  /** Gives the cosine, or with a lag the sine, in steps and plus a bias. */
  static void cosine(
      FixedFormat format, double[] angles, double lag, double bias, double[] out, int n) {
    Passes.cosine(angles, Steps.ofAngle(format.bits()), lag, Steps.perValue(format), bias, out, n);
    saturateValues(format, bias, out, n);
  }

  private static void saturateValues(FixedFormat format, double bias, double[] values, int n) {
    if (format.isFullScale()) {
      Passes.atMost(values, Steps.max(format.bits()) + bias, n);
    }
  }

  /** The sine over the cosine, or the reverse: the numerator is the one with the lag. */
  private static void ratio(
      TrigFunction f, int bits, double[] angles, double bias, double[] out, int n) {
    double lag = f == TrigFunction.TAN || f == TrigFunction.TANSQ ? SINE_LAG : 0;
    Passes.numerator(angles, Steps.ofAngle(bits), lag, out, n);
    Passes.divideByPole(angles, Steps.ofAngle(bits), SINE_LAG - lag, out, n);
    if (f == TrigFunction.TANSQ || f == TrigFunction.COTSQ) {
      Passes.square(out, n);
    }
    Passes.scaleSaturating(out, Steps.perRatio(bits), Steps.max(bits), bias, n);
  }

  private static void angle(
      double[] y, double[] x, double turn, double bias, Workspace work, int n) {
    Passes.fromDiagonal(y, x, turn, -turn / 8, work, n);
    Passes.unfold(y, x, turn / 4, bias, work.estimates, n);
  }
}
