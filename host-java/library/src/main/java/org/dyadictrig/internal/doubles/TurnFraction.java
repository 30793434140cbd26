package org.dyadictrig.internal.doubles;

import java.math.BigInteger;
import org.dyadictrig.internal.exact.Radians;
import org.dyadictrig.internal.exact.Rational;

/**
 * Takes the whole turns off any finite angle in radians, in a few integer products (Payne and
 * Hanek). The angle is m 2^(8k - 1075), with an integer m below 2^60. The digits of 1/(2 pi) that
 * would only give whole turns are skipped, and the next ones are read as signed words of 64 bits.
 */
public final class TurnFraction {
  private static final int FRACTION_BITS = 52;
  private static final int BIAS = Double.MAX_EXPONENT + FRACTION_BITS;

  /** Entry k is the integer nearest to 2^(8k - 1075 + 64) / (2 pi), modulo 2^64. */
  private static final long[] WORDS = words();

  private TurnFraction() {}

  /**
   * Returns the angle in units of 2^-64 turn, modulo a turn. The exact value is less than 1/32 unit
   * below that, and less than 33/32 above: the second product's low word is cut off, and the third
   * word would add at most m 2^-65.
   */
  public static long of(double radians) {
    long multiplier = multiplier(radians);
    int k = firstWord(radians);
    return multiplier * WORDS[k] + Math.multiplyHigh(multiplier, WORDS[k + Long.BYTES]);
  }

  /** Returns what {@link #of} lacks, in units of 2^-126 turn, to within 3 of them. */
  static long beyond(double radians) {
    long multiplier = multiplier(radians);
    int k = firstWord(radians) + Long.BYTES;
    return ((multiplier * WORDS[k]) >>> 2)
        + (Math.multiplyHigh(multiplier, WORDS[k + Long.BYTES]) >> 2);
  }

  /** A subnormal is misread, but all its words are 0. */
  private static long multiplier(double radians) {
    long bits = Double.doubleToRawLongBits(radians);
    long significand = (bits & ((1L << FRACTION_BITS) - 1)) | (1L << FRACTION_BITS);
    long sign = bits >> 63;
    return ((significand ^ sign) - sign) << ((bits >> FRACTION_BITS) & 7);
  }

  private static int firstWord(double radians) {
    return (int) (Double.doubleToRawLongBits(radians) >> (FRACTION_BITS + 3)) & 0xff;
  }

  private static long[] words() {
    long[] words = new long[256 + 2 * Long.BYTES];
    int bits = Byte.SIZE * words.length;
    BigInteger turns = Radians.toSteps(Rational.of(1), bits - BIAS + 2 * Long.SIZE);
    for (int k = 0; k < words.length; k++) {
      BigInteger halves = turns.shiftRight(bits - Byte.SIZE * k + Long.SIZE - 1);
      words[k] = halves.add(BigInteger.ONE).shiftRight(1).longValue();
    }
    return words;
  }
}
