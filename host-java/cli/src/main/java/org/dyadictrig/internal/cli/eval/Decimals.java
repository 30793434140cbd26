package org.dyadictrig.internal.cli.eval;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.LongStream;

/** Numbers as text: without trailing zeros, and the same in every locale and Java version. */
final class Decimals {
  private static final int LONGEST_PLAIN_EXPONENT = 10;
  private static final long[] POWERS_OF_TEN =
      LongStream.iterate(1, n -> 10 * n).limit(11).toArray();

  private Decimals() {}

  /** Rounds to from 1 to 10 decimal places; the digits kept must be fewer than 2^49. */
  static void appendRounded(double value, int places, StringBuilder text) {
    long one = POWERS_OF_TEN[places];
    double scaled = value * one;
    long digits = (long) Math.rint(scaled);
    // Rounding the product is monotonic, so it can mislead only by landing on a tie.
    if (Math.abs(scaled - Math.rint(scaled)) == 0.5) {
      digits =
          new BigDecimal(value)
              .setScale(places, RoundingMode.HALF_EVEN)
              .unscaledValue()
              .longValue();
    }
    if (digits < 0) {
      text.append('-');
    }
    long whole = Math.abs(digits) / one;
    int point = text.append(whole).length();
    // The leading 1 keeps the fraction's zeros, and makes room for the point.
    text.append(Math.abs(digits) - whole * one + one).setCharAt(point, '.');
    int end = text.length();
    while (text.charAt(end - 1) == '0') {
      end--;
    }
    text.setLength(end == point + 1 ? point : end);
  }

  /** Writes what {@link Double#toHexString} does, which compiles a pattern at every call. */
  static void appendHex(double value, StringBuilder text) {
    int exponent = Math.getExponent(value);
    if (exponent < Double.MIN_EXPONENT || exponent > Double.MAX_EXPONENT) {
      text.append(Double.toHexString(value));
      return;
    }
    text.append(value < 0 ? "-0x1." : "0x1.");
    long fraction = Double.doubleToRawLongBits(value) << 12;
    do {
      text.append(Character.forDigit((int) (fraction >>> 60), 16));
      fraction <<= 4;
    } while (fraction != 0);
    text.append('p').append(exponent);
  }

  /** Writes a number of any size, with an exponent if it is very large or very small. */
  static String of(BigDecimal value) {
    BigDecimal digits = value.stripTrailingZeros();
    int exponent = digits.precision() - digits.scale();
    return Math.abs(exponent) <= LONGEST_PLAIN_EXPONENT
        ? digits.toPlainString()
        : digits.toString();
  }

  /** Writes a double in digits that read back as it: at most 15 where that is enough. */
  static String of(double value) {
    if (value == 0 || !Double.isFinite(value)) {
      return Double.toString(value).replace(".0", "");
    }
    for (int precision = 15; ; precision++) {
      String text = of(new BigDecimal(value, new MathContext(precision, RoundingMode.HALF_EVEN)));
      if (Double.parseDouble(text) == value) {
        return text;
      }
    }
  }
}
