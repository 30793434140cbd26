package org.dyadictrig.internal.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dyadictrig.internal.exact.Rational;
import org.dyadictrig.internal.text.Quantity.Form;
import org.jspecify.annotations.Nullable;

/**
 * The grammar of numbers and angles: 0.25, 1e-3, 1/16, 3/2^20, 45 deg, 3pi/4, 3/16 quarter turn,
 * 0x4000, 0x1.8p-3, nan.
 */
public final class Numerals {
  /** Room for the deepest exact angle written out as a decimal. */
  public static final int MAX_LENGTH = 30_000;

  /** Bounds the size of the exact value, and so the time that any operand can take. */
  public static final int MAX_EXPONENT = 30_000;

  /** Digits whose decimal mark, if any, may be a point. */
  public static final Pattern WITH_POINT =
      Pattern.compile("\\d++\\.?\\d*+|\\.\\d++|[1-9]\\d{0,2}(?:[,']\\d{3})++(?:\\.\\d++)?");

  /** Digits whose decimal mark, if any, may be a comma. */
  public static final Pattern WITH_COMMA =
      Pattern.compile("(?:[1-9]\\d{0,2}(?:[.']\\d{3})++|\\d++)(?:,\\d++)?");

  private static final int LONG_DIGITS = 18;
  private static final String DIGITS = "[\\d.][\\d.,']*+";
  private static final String PI = "(?:pi|π)";
  private static final Pattern DECIMAL =
      Pattern.compile(
          "(?=[\\d.pπ])(?:(?<digits>"
              + DIGITS
              + ")(?:e(?<exponent>[+-]?\\d++))?)?"
              + "(?<pi>\\s*+(?:[*·×]\\s*+)?"
              + PI
              + ")?"
              + "(?:\\s*+/\\s*+(?:2\\^(?<power>\\d++)|(?<divisor>"
              + DIGITS
              + "))(?<piLast>\\s*+[*·×]\\s*+"
              + PI
              + ")?)?"
              + "\\s*+(?<unit>(?:"
              + Unit.FIRST_WORD
              + ")?[a-z°º˚]++)?");
  private static final Pattern GROUPING_SPACE =
      Pattern.compile("(?<=\\d)[\\u00a0\\u2009\\u202f’](?=\\d{3})");

  private Numerals() {}

  /** Returns whether the text is spelled as an operand, whether or not it is within the limits. */
  public static boolean isNumber(String text) {
    String body = withoutSign(tidy(text));
    return scientificDigits(body) > 0
        || special(body) != null
        || hexDigits(body) > 0
        || matchDecimal(body) != null;
  }

  /** Returns whether this is digits with at most a decimal point, and no separators. */
  public static boolean isPlain(String digits) {
    return !digits.isEmpty() && plainEnd(digits, 0, 10) == digits.length();
  }

  /**
   * Returns plain digits, with or without a minus sign, after two roundings to a double. Returns
   * NaN for anything else, and if there are more than a long can hold.
   */
  public static double estimate(String text) {
    boolean negative = text.startsWith("-");
    long digits = 0;
    int count = 0;
    double divisor = 0;
    for (int i = negative ? 1 : 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9' && ++count <= LONG_DIGITS) {
        digits = 10 * digits + (c - '0');
        divisor *= 10;
      } else if (c == '.' && divisor == 0) {
        divisor = 1;
      } else {
        return Double.NaN;
      }
    }
    double magnitude = count == 0 ? Double.NaN : digits / Math.max(1, divisor);
    return negative ? -magnitude : magnitude;
  }

  /** Returns whether the text opens as a number does, so that it may be a mistyped one. */
  public static boolean startsLikeNumber(String text) {
    String body = withoutSign(tidy(text));
    int first = body.startsWith(".") || body.startsWith("(") ? 1 : 0;
    return first < body.length() && Character.isDigit(body.charAt(first));
  }

  /**
   * Reads an operand exactly, or throws IllegalArgumentException with the cause.
   *
   * @param marks makes digits {@linkplain #isPlain plain}, since only the caller knows what 1,234
   *     means
   */
  public static Quantity parse(String text, UnaryOperator<String> marks) {
    String signed = tidy(withinLength(text));
    boolean negative = signed.startsWith("-");
    String body = withoutSign(signed);
    int length = scientificDigits(body);
    if (length > 0) {
      String exponent = length < body.length() ? body.substring(length + 1) : null;
      Rational value = decimal(body.substring(0, length), exponent, marks, text);
      return quantity(text, Form.NUMBER, value, negative, null);
    }
    Form special = special(body);
    if (special != null) {
      return new Quantity(text, special, Rational.of(0), negative, null);
    }
    length = hexDigits(body);
    if (length > 0) {
      Form form = length == body.length() ? Form.BIT_PATTERN : Form.NUMBER;
      return quantity(text, form, hexValue(body, length, text), negative, null);
    }
    Matcher decimal = matchDecimal(body);
    if (decimal == null) {
      throw Excerpt.refusal(text, "is not a number");
    }
    Rational value = decimalValue(decimal, marks, text);
    Unit unit = decimal.group("unit") == null ? null : Unit.named(decimal.group("unit"));
    if (decimal.group("pi") == null && decimal.group("piLast") == null) {
      return quantity(text, Form.NUMBER, value, negative, unit);
    }
    if (unit != null && unit != Unit.RAD) {
      throw Excerpt.refusal(text, "has pi, which means radians, and another unit");
    }
    return quantity(text, Form.NUMBER, value, negative, Unit.HALF_TURN);
  }

  /** Joins each number to a unit that follows it, as in the three words 3/16 quarter turn. */
  public static List<String> withUnitsJoined(List<String> words) {
    List<String> joined = new ArrayList<>(words.size());
    for (String word : words) {
      joined.add(word);
      for (int last = joined.size() - 1; last > 0 && Unit.named(joined.get(last)) != null; last--) {
        String both = joined.get(last - 1) + " " + joined.get(last);
        if (!isNumber(joined.get(last - 1)) && Unit.named(both) == null) {
          break;
        }
        joined.remove(last);
        joined.set(last - 1, both);
      }
    }
    return joined;
  }

  /** Reads a whole number in a radix, or in hex after 0x. Returns null for anything else. */
  public static @Nullable Quantity word(String text, int radix) {
    String signed = tidy(text);
    String body = withoutSign(signed);
    boolean hex = body.startsWith("0x");
    String digits = hex ? body.substring(2) : body;
    int base = hex ? 16 : radix;
    if (digits.isEmpty()
        || text.length() > MAX_LENGTH
        || !digits.chars().allMatch(c -> Character.digit(c, base) >= 0)) {
      return null;
    }
    Rational value = Rational.of(new BigInteger(digits, base));
    return quantity(
        text, base == 10 ? Form.WORD : Form.BIT_PATTERN, value, signed.startsWith("-"), null);
  }

  private static Quantity quantity(
      String text, Form form, Rational magnitude, boolean negative, @Nullable Unit unit) {
    return new Quantity(text, form, negative ? magnitude.negate() : magnitude, negative, unit);
  }

  private static String withinLength(String text) {
    if (text.length() > MAX_LENGTH) {
      throw Excerpt.refusal(text, "is longer than the limit of " + MAX_LENGTH + " characters");
    }
    return text;
  }

  /**
   * Maps full-width and typographic characters to ASCII. Unicode's own compatibility mapping would
   * not do: it turns a squared 2 into 22.
   */
  public static String narrowed(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      int typographic = "−–‐‑【】〔〕".indexOf(chars[i]);
      if (chars[i] >= '！' && chars[i] <= '～') {
        chars[i] = (char) (chars[i] - '！' + '!');
      } else if (typographic >= 0) {
        chars[i] = "----[][]".charAt(typographic);
      } else if (Character.isSpaceChar(chars[i])) {
        chars[i] = ' ';
      }
    }
    return new String(chars);
  }

  static String tidy(String text) {
    String plain = isAscii(text) ? text : narrowed(GROUPING_SPACE.matcher(text).replaceAll("'"));
    plain = plain.strip().toLowerCase(Locale.ROOT);
    // A leading apostrophe is how spreadsheets, and this program's CSV, mark a cell as text.
    return plain.startsWith("'") ? plain.substring(1) : plain;
  }

  private static boolean isAscii(String text) {
    int all = 0;
    for (int i = 0; i < text.length(); i++) {
      all |= text.charAt(i);
    }
    return all < 0x80;
  }

  /**
   * Returns the length of the digits if the text is as simple as 1.5 or 1.5e-3, or else 0. Long
   * files hold little else, and {@link #DECIMAL} would take most of their time.
   */
  private static int scientificDigits(String body) {
    int length = plainEnd(body, 0, 10);
    return length == body.length() || hasExponent(body, length, 'e') ? length : 0;
  }

  /**
   * Returns where the digits end in a word such as 0x4000 or a float such as 0x1.8p-3, or else 0.
   */
  private static int hexDigits(String body) {
    int end = body.startsWith("0x") ? plainEnd(body, 2, 16) : 0;
    return (end == body.length() && body.indexOf('.') < 0) || hasExponent(body, end, 'p') ? end : 0;
  }

  private static boolean hasExponent(String body, int at, char letter) {
    int start = at + (body.startsWith("-", at + 1) || body.startsWith("+", at + 1) ? 2 : 1);
    return start < body.length()
        && body.charAt(at) == letter
        && digitsEnd(body, start, 10) == body.length();
  }

  /** Returns the end of digits that may have a point, or 0 if there is no digit. */
  private static int plainEnd(String text, int start, int radix) {
    int whole = digitsEnd(text, start, radix);
    int end = text.startsWith(".", whole) ? digitsEnd(text, whole + 1, radix) : whole;
    return whole == start && end <= start + 1 ? 0 : end;
  }

  private static int digitsEnd(String text, int start, int radix) {
    int end = start;
    while (end < text.length()
        && text.charAt(end) < 0x80
        && Character.digit(text.charAt(end), radix) >= 0) {
      end++;
    }
    return end;
  }

  private static String withoutSign(String text) {
    return text.startsWith("-") || text.startsWith("+") ? text.substring(1) : text;
  }

  private static @Nullable Form special(String body) {
    return switch (body) {
      case "nan" -> Form.NAN;
      case "inf", "infinity", "∞" -> Form.INFINITY;
      default -> null;
    };
  }

  private static @Nullable Matcher matchDecimal(String body) {
    Matcher match = DECIMAL.matcher(body);
    if (!match.matches()) {
      return null;
    }
    String digits = match.group("digits");
    String divisor = match.group("divisor");
    boolean pi = match.group("pi") != null;
    boolean wellFormed =
        (digits == null ? pi : isWellFormed(digits))
            && (divisor == null || isWellFormed(divisor))
            && !(pi && match.group("piLast") != null)
            && (match.group("unit") == null || Unit.named(match.group("unit")) != null);
    return wellFormed ? match : null;
  }

  private static boolean isWellFormed(String digits) {
    return WITH_POINT.matcher(digits).matches() || WITH_COMMA.matcher(digits).matches();
  }

  private static Rational decimalValue(Matcher match, UnaryOperator<String> marks, String text) {
    String digits = match.group("digits");
    Rational value =
        digits == null ? Rational.of(1) : decimal(digits, match.group("exponent"), marks, text);
    if (match.group("divisor") == null) {
      return value.scalb(-exponent(match.group("power"), text));
    }
    Rational divisor = Rational.of(new BigDecimal(marks.apply(match.group("divisor"))));
    if (divisor.signum() == 0) {
      throw Excerpt.refusal(text, "divides by zero");
    }
    return value.divide(divisor);
  }

  private static Rational decimal(
      String digits, @Nullable String exponent, UnaryOperator<String> marks, String text) {
    int power = exponent(exponent, text);
    return Rational.of(new BigDecimal(marks.apply(digits)).scaleByPowerOfTen(power));
  }

  private static Rational hexValue(String body, int end, String text) {
    int point = body.indexOf('.');
    int places = point < 0 ? 0 : end - point - 1;
    String digits =
        point < 0
            ? body.substring(2, end)
            : body.substring(2, point) + body.substring(point + 1, end);
    BigInteger whole =
        digits.length() < 16
            ? BigInteger.valueOf(HexFormat.fromHexDigitsToLong(digits))
            : new BigInteger(digits, 16);
    int exponent = exponent(end < body.length() ? body.substring(end + 1) : null, text);
    return Rational.of(whole).scalb(exponent - 4 * places);
  }

  private static int exponent(@Nullable String digits, String text) {
    if (digits == null) {
      return 0;
    }
    double exponent =
        digits.length() < LONG_DIGITS
            ? (double) Long.parseLong(digits)
            : Double.parseDouble(digits);
    if (Math.abs(exponent) > MAX_EXPONENT) {
      throw Excerpt.refusal(text, "has an exponent past the limit of " + MAX_EXPONENT);
    }
    return (int) exponent;
  }
}
