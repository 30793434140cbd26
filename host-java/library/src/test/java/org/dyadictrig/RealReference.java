package org.dyadictrig;

import static java.math.RoundingMode.HALF_EVEN;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.dyadictrig.reference.FixedReference;

/** The definition of the real-number views, step by step, in exact decimals and MPFR. */
record RealReference(int bits, boolean fullScale, boolean radians) {
  /** Returns y, x and their fraction bits. */
  int[] point(double y, double x, boolean lengthFits) {
    BigInteger max = BigInteger.TWO.pow(bits - 1).subtract(BigInteger.ONE);
    double larger = Math.max(Math.abs(y), Math.abs(x));
    for (int scale = bits + 2 - (larger == 0 ? 0 : (int) (Math.log(larger) / Math.log(2)));
        ;
        scale--) {
      BigInteger a = nearest(y, scale, 1);
      BigInteger b = nearest(x, scale, 1);
      if (lengthFits
          ? a.pow(2).add(b.pow(2)).compareTo(max.pow(2)) <= 0
          : Math.max(a.bitLength(), b.bitLength()) < bits) {
        return new int[] {a.intValue(), b.intValue(), scale};
      }
    }
  }

  /** Returns the x and the y of a point of floats, turned by an angle word. */
  float[] rotated(float y, float x, int angle) {
    int[] point = point(y, x, true);
    int[] words = FixedReference.rotated(bits, point[0], point[1], angle);
    double step = Math.scalb(1.0, -point[2]);
    return new float[] {(float) (words[1] * step), (float) (words[0] * step)};
  }

  int angle(double x) {
    return radians
        ? FixedReference.angleOfRadians(x, bits)
        : nearest(x, bits, 360).intValue() << -bits >> -bits;
  }

  /** For operands that have words, and any function but sincos. */
  double of(TrigFunction f, double a, double b, boolean asFloat) {
    int[] words = {0, 0, 0};
    switch (f.operandKind()) {
      case ANGLE -> words[0] = angle(a);
      case COORDINATE -> words = point(a, b, f == TrigFunction.HYPOT);
      default ->
          words[0] =
              (int)
                  Math.min(
                      nearest(a, point(f.operandKind()), 1).longValue(), (1L << (bits - 1)) - 1);
    }
    int word =
        FixedReference.results(
            f.toString(), bits, fullScale, new int[] {words[0]}, new int[] {words[1]})[0][0];
    double result =
        switch (f.resultKind()) {
          case ANGLE -> {
            double turns = word == -1 << (bits - 1) ? 0.5 : Math.scalb((double) word, -bits);
            yield radians ? FixedReference.radiansOfTurns(turns, asFloat ? 24 : 53) : turns * 360;
          }
          case COORDINATE -> Math.scalb((double) word, -words[2]);
          default -> Math.scalb((double) word, -point(f.resultKind()));
        };
    return asFloat ? (float) result : result;
  }

  private int point(WordKind kind) {
    return kind == WordKind.RATIO ? bits / 2 : bits - (fullScale ? 1 : 2);
  }

  private static BigInteger nearest(double x, int scale, int divisor) {
    BigDecimal power = new BigDecimal(BigInteger.TWO.pow(Math.abs(scale)));
    BigDecimal above = scale > 0 ? new BigDecimal(x).multiply(power) : new BigDecimal(x);
    BigDecimal below = BigDecimal.valueOf(divisor).multiply(scale > 0 ? BigDecimal.ONE : power);
    return above.divide(below, 0, HALF_EVEN).toBigInteger();
  }
}
