package org.dyadictrig.internal.text;

import org.dyadictrig.AngleUnit;
import org.dyadictrig.internal.exact.Dyadic;

/** Reads and writes angles in the grammar of {@link Numerals}. */
public final class AngleText {
  private static final int MAX_DECIMAL_DENOMINATOR_DEPTH = 20;

  private AngleText() {}

  /** Returns the angle as it was written, which need not be dyadic. */
  public static Quantity parse(String text, AngleUnit unitOfBareNumber) {
    if (!Numerals.isNumber(text)) {
      throw notExact(text);
    }
    // Nothing here says what a comma means, or how wide a hex word is.
    Quantity angle =
        Numerals.parse(
            text,
            digits -> {
              if (!Numerals.isPlain(digits)) {
                throw notExact(text);
              }
              return digits;
            });
    if (angle.form() != Quantity.Form.NUMBER) {
      throw notExact(text);
    }
    return angle.orIn(written(unitOfBareNumber));
  }

  public static IllegalArgumentException notExact(String text) {
    return Excerpt.refusal(
        text,
        "is not an exact angle; write one as 3/64, 1/2^40, 0.375, 45deg, pi/4 or 3/16 quarter turn");
  }

  /** Returns the unit that an angle keeps: its own, or turns for degrees. */
  public static AngleUnit unitOf(Quantity angle) {
    if (angle.unit() == Unit.HALF_TURN) {
      return AngleUnit.HALF_TURNS;
    }
    return angle.unit() == Unit.QUARTER_TURN ? AngleUnit.QUARTER_TURNS : AngleUnit.TURNS;
  }

  public static String format(Dyadic value, AngleUnit unit) {
    return format(value) + " " + name(unit) + (value.toRational().exceedsOne() ? "s" : "");
  }

  public static String format(Dyadic value) {
    if (value.depth() == 0) {
      return value.numerator().toString();
    }
    return value.depth() <= MAX_DECIMAL_DENOMINATOR_DEPTH
        ? value.numerator() + "/" + value.denominator()
        : value.numerator() + "/2^" + value.depth();
  }

  public static String name(AngleUnit unit) {
    return written(unit).singular();
  }

  private static Unit written(AngleUnit unit) {
    return switch (unit) {
      case TURNS -> Unit.TURN;
      case HALF_TURNS -> Unit.HALF_TURN;
      case QUARTER_TURNS -> Unit.QUARTER_TURN;
    };
  }
}
