package org.dyadictrig.internal.cli.eval;

import java.math.BigInteger;
import java.util.List;
import org.dyadictrig.FixedFormat;
import org.dyadictrig.TrigFunction;
import org.dyadictrig.WordKind;
import org.dyadictrig.internal.exact.GridRounding;
import org.dyadictrig.internal.exact.Rational;
import org.dyadictrig.internal.text.Quantity;
import org.dyadictrig.internal.text.Quantity.Form;
import org.jspecify.annotations.Nullable;

/**
 * Turns exact operands into the words of a format, rounding once.
 *
 * @param operation what messages name
 * @param function whose rules the operands follow
 */
record Quantiser(Operation operation, TrigFunction function, FixedFormat format) {

  /**
   * The operand words of a call.
   *
   * @param a the operand, or y
   * @param b x, where there is one
   * @param fractionBits the scale of both
   * @param negative whether the first was written with a minus sign
   * @param second the angle of rotate, or the point of polar as atan2 scales it
   */
  record Call(int a, int b, int fractionBits, boolean negative, @Nullable Call second) {
    Call(int a, int b, int fractionBits, boolean negative) {
      this(a, b, fractionBits, negative, null);
    }

    Call with(Call other) {
      return new Call(a, b, fractionBits, negative, other);
    }

    Call last() {
      return second == null ? this : second;
    }
  }

  /** Takes operands that are words already. */
  Call ofWords(List<Quantity> operands) {
    int a = word(operands.get(0));
    int b = operands.size() == 1 ? 0 : word(operands.get(1));
    return new Call(a, b, format.fractionBits(function.operandKind()), operands.get(0).negative());
  }

  /** Takes the words of a point. */
  Call ofWords(int y, int x) {
    if (y != wrap(y) || x != wrap(x)) {
      throw new IllegalArgumentException(
          (y == wrap(y) ? x : y) + " does not fit a word of " + format + "; see --bits");
    }
    return new Call(y, x, 0, y < 0);
  }

  /** Takes operands as people write them. Hex digits are still a word. */
  Call ofNumbers(List<Quantity> operands) {
    Quantity first = operands.get(0);
    WordKind kind = function.operandKind();
    int fractionBits = format.fractionBits(kind);
    if (kind == WordKind.COORDINATE) {
      return ofPoint(coordinate(first), coordinate(operands.get(1)));
    } else if (first.isWord()) {
      return ofWords(operands);
    } else if (kind == WordKind.ANGLE) {
      return new Call(
          wrap(first.nearestSteps(fractionBits).intValue()), 0, fractionBits, first.negative());
    }
    BigInteger word = first.plain().nearestSteps(fractionBits);
    if (kind == WordKind.VALUE && word.equals(BigInteger.ONE.shiftLeft(fractionBits))) {
      word = BigInteger.valueOf(format.fromValue(1)); // It saturates at full scale.
    }
    if (!within(word, format.minOperand(function), format.maxOperand(function))) {
      throw first.refusal("is outside " + range(fractionBits));
    }
    return new Call(word.intValue(), 0, fractionBits, first.negative());
  }

  /** Takes an angle that has been rounded a few times, unless that may have moved it past a tie. */
  @Nullable Call ofEstimate(double turns) {
    double steps = Math.scalb(turns, format.bits());
    return GridRounding.decides(steps)
        ? new Call(
            wrap((int) (long) Math.rint(steps)), 0, format.bits(), Math.copySign(1, turns) < 0)
        : null;
  }

  /** Gives a point the finest scale at which it fits the words, and so does its distance. */
  private Call ofPoint(Rational y, Rational x) {
    int exponent =
        Math.max(
            (y.signum() == 0 ? x : y).roughExponent(), (x.signum() == 0 ? y : x).roughExponent());
    for (int fractionBits = format.bits() - exponent; ; fractionBits--) {
      long a = y.nearestSteps(fractionBits).longValue();
      long b = x.nearestSteps(fractionBits).longValue();
      if (fits(a, b)) {
        return new Call((int) a, (int) b, fractionBits, y.signum() < 0);
      }
    }
  }

  /** The same for doubles, which scale exactly. */
  Call ofPoint(double y, double x) {
    int exponent = Math.getExponent(Math.max(Math.abs(y), Math.abs(x)));
    if (exponent < Double.MIN_EXPONENT || exponent > Double.MAX_EXPONENT) {
      return ofPoint(Quantity.of(y).finite(), Quantity.of(x).finite());
    }
    for (int fractionBits = format.bits() - 1 - exponent; ; fractionBits--) {
      long a = (long) Math.rint(Math.scalb(y, fractionBits));
      long b = (long) Math.rint(Math.scalb(x, fractionBits));
      if (fits(a, b)) {
        return new Call((int) a, (int) b, fractionBits, y < 0);
      }
    }
  }

  private boolean fits(long a, long b) {
    long max = format.maxOperand(function);
    return Math.min(a, b) >= ~max
        && Math.max(a, b) <= max
        && (function != TrigFunction.HYPOT || a * a <= max * max - b * b);
  }

  private Rational coordinate(Quantity operand) {
    return operand.isWord() ? Rational.of(word(operand)) : operand.plain();
  }

  private int word(Quantity operand) {
    BigInteger word = operand.value().numerator();
    int bits = format.bits();
    if (operand.form() == Form.BIT_PATTERN && !operand.negative()) {
      // A bit pattern: of the format's width, or sign-extended to an int.
      if (word.bitLength() == bits || word.bitLength() == Integer.SIZE) {
        word = word.subtract(BigInteger.ONE.shiftLeft(word.bitLength()));
      }
    }
    long min = format.minOperand(function);
    long max =
        function.operandKind() == WordKind.ANGLE ? (1L << bits) - 1 : format.maxOperand(function);
    if (!within(word, min, max)) {
      throw operand.refusal(
          "is outside [%s, %s], the words that %s takes at %s"
              .formatted(min, max, operation, format));
    }
    return wrap(word.intValue());
  }

  private String range(int fractionBits) {
    long limit = 1L << (format.bits() - 1 - fractionBits);
    return switch (function) {
      case ASIN, ACOS -> "[-1, 1], the domain of " + function;
      case SQRT ->
          format.isFullScale()
              ? "[0, 1], the range that sqrt takes at full scale"
              : "[0, 2), the range that sqrt takes in fixed point";
      default ->
          "[-%s, %s), the range of a ratio at %s; atan2 takes a ratio of any size"
              .formatted(limit, limit, format);
    };
  }

  private int wrap(int word) {
    int unused = Integer.SIZE - format.bits();
    return word << unused >> unused;
  }

  private static boolean within(BigInteger word, long min, long max) {
    return word.bitLength() < Long.SIZE && word.longValue() >= min && word.longValue() <= max;
  }
}
