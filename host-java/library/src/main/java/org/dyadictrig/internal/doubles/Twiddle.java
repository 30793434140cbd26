package org.dyadictrig.internal.doubles;

import static org.dyadictrig.internal.doubles.ExactProducts.productError;

import org.dyadictrig.internal.exact.AngleMeasure;
import org.dyadictrig.internal.exact.BinaryRounding;
import org.dyadictrig.internal.exact.Forward;
import org.dyadictrig.internal.exact.GridRounding;
import org.dyadictrig.internal.exact.Rational;
import org.dyadictrig.internal.exact.Rounding;

/**
 * One correctly rounded number of a twiddle table: the cosine of {@code step/steps} turn, an angle
 * that no double need hold.
 *
 * @param step of either sign
 * @param steps from 1 to 2^40
 */
public record Twiddle(long step, long steps) {

  /** Returns the cosine of j/n turn. */
  public static Twiddle cosine(int j, int n) {
    return new Twiddle(j, n);
  }

  /** Returns the sine of j/n turn, which is the cosine a quarter turn earlier. */
  public static Twiddle sine(int j, int n) {
    return new Twiddle(4L * j - n, 4L * n);
  }

  /** Returns the nearest double; a zero is +0. */
  public double toDouble() {
    // The cosine is the sine of rise/run half turn, from -1/2 to 1/2.
    long folded = Math.min(Math.floorMod(step, steps), Math.floorMod(-step, steps));
    double rise = (double) (steps - 4 * folded);
    double run = 2.0 * steps;
    double angle = Math.abs(rise) / run;
    double lost = (Math.abs(rise) - angle * run - productError(angle, run)) / run;
    // What was lost is below 2^-53 of the angle, so adding it costs a relative 2^-104.
    double rounded =
        NodeOffset.of(
            AngleScale.HALF_TURNS,
            angle,
            (node, head, tail, error) -> roundedSine(node, head, tail + Math.PI * lost));
    return Double.isNaN(rounded) ? exactly(BinaryRounding.DOUBLE) : Math.copySign(rounded, rise);
  }

  /** Returns the nearest word that fits an int. */
  public int toWord(int fractionBits) {
    return toWord(toDouble(), fractionBits);
  }

  /** Rounding the nearest double again can go wrong only if it landed on a tie. */
  public int toWord(double nearestDouble, int fractionBits) {
    double scaled = Math.min(Math.scalb(nearestDouble, fractionBits), Integer.MAX_VALUE);
    double nearest = Math.rint(scaled);
    return Math.abs(scaled - nearest) == 0.5
        ? exactly(new GridRounding(fractionBits)).intValue()
        : (int) nearest;
  }

  private static double roundedSine(int node, double head, double tail) {
    double rounded = SineEstimate.quick(node, head, tail, 0, Estimate.ROUND);
    return Double.isNaN(rounded) ? SineEstimate.fine(node, head, tail, 0).rounded() : rounded;
  }

  private <T> T exactly(Rounding<T> rounding) {
    return AngleMeasure.partsOfTurn(steps).apply(Forward.COS, Rational.of(step), rounding);
  }
}
