package org.dyadictrig.internal.exact;

import java.math.BigInteger;
import java.util.function.Function;

/** Conversions between radians and turns that round once. */
public final class Radians {
  /** 2 pi = HEAD + MIDDLE + TAIL. The first two have 20 bits, so times an angle they are exact. */
  private static final double HEAD = 0x1.921fap2;

  private static final double MIDDLE = 0x1.54442p-18;
  private static final double TAIL = 0x1.a308d313198a3p-39;

  private Radians() {}

  /** Returns the integer nearest to radians / (2 pi) * 2^bits, modulo 2^64. */
  public static long toSteps(double radians, int bits) {
    double estimate = Math.scalb(radians / (2 * Math.PI), bits);
    if (GridRounding.decides(estimate)) {
      return (long) Math.rint(estimate);
    }
    return toSteps(Dyadic.of(radians).toRational(), bits).longValue();
  }

  /** Returns the integer nearest to radians / (2 pi) * 2^bits. */
  public static BigInteger toSteps(Rational radians, int bits) {
    double estimate = Math.scalb(radians.estimate() / (2 * Math.PI), bits);
    return GridRounding.decides(estimate)
        ? BigInteger.valueOf((long) Math.rint(estimate))
        : settle(new GridRounding(bits), radians.roughExponent(), radians::divide);
  }

  /** Returns radians / (2 pi), for an angle that is not 0. */
  public static <T> T toTurns(Rational radians, Rounding<T> rounding) {
    return settle(rounding, 0, radians::divide);
  }

  /** Returns the angle less so many quarter turns, within a relative {@code 2^-bits}. */
  static Rational beyond(Rational radians, BigInteger quarterTurns, int bits) {
    if (quarterTurns.signum() == 0) {
      return radians;
    }
    // The difference errs by less than 2^doubtful units, and is not 0, as pi is irrational.
    int doubtful = quarterTurns.bitLength() + 2;
    for (int kept = bits + Rounding.GUARD_BITS; ; kept *= 2) {
      int scale = doubtful + kept;
      BigInteger rest =
          radians.nearestSteps(scale).subtract(quarterTurns.multiply(Pi.scaled(scale - 1)));
      if (rest.bitLength() > doubtful + bits + 1) {
        return Rational.of(rest).scalb(-scale);
      }
    }
  }

  /** Returns the double nearest to 2 pi turns, for turns of at most 32 significant bits. */
  public static double fromTurns(double turns) {
    double head = turns * HEAD;
    double middle = turns * MIDDLE;
    double sum = head + middle;
    double rest = (head - sum + middle) + turns * TAIL;
    double slack = Math.abs(sum) * 0x1p-90;
    double below = sum + (rest - slack);
    if (below == sum + (rest + slack)) {
      return below;
    }
    return settle(BinaryRounding.DOUBLE, 0, Dyadic.of(turns).toRational()::multiply);
  }

  /** Rounds a monotonic function of 2 pi, whose whole part takes about so many bits more. */
  private static <T> T settle(
      Rounding<T> rounding, int wholeBits, Function<Rational, Rational> ofTwoPi) {
    return rounding.settle(
        wanted -> {
          int bits = wanted + Math.max(0, wholeBits);
          return Enclosure.around(
              Pi.scaled(bits + 1),
              bits,
              twoPi -> ExactValue.of(ofTwoPi.apply(Rational.of(twoPi).scalb(-bits))));
        });
  }
}
