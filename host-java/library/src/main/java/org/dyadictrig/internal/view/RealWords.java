package org.dyadictrig.internal.view;

import org.dyadictrig.FixedFormat;
import org.dyadictrig.TrigFunction;
import org.dyadictrig.WordKind;
import org.dyadictrig.internal.backend.Backend;
import org.dyadictrig.internal.software.Software;
import org.dyadictrig.internal.software.WideWords;

/** How the real-number views turn numbers into the words of a format, and back. */
public record RealWords(FixedFormat format, boolean radians) {
  /** Two numbers as words, at a scale of 2^fractionBits. */
  record Point(int y, int x, int fractionBits) {}

  /** Computes one call of a function of one operand. */
  public double evaluate(Backend backend, TrigFunction function, double x) {
    if (!hasWords(function, x, x)) {
      return withoutWord(function, x, x);
    }
    int word = toWord(function, x);
    return toReal(function.resultKind(), backend.evaluate(function, word, word));
  }

  /** Computes one call of atan2 or hypot. */
  public double evaluate(Backend backend, TrigFunction function, double y, double x) {
    if (!hasWords(function, y, x)) {
      return withoutWord(function, y, x);
    }
    Point point = toPoint(y, x, function == TrigFunction.HYPOT);
    int word = backend.evaluate(function, point.y(), point.x());
    return function == TrigFunction.HYPOT
        ? Math.scalb((double) word, -point.fractionBits())
        : toReal(WordKind.ANGLE, word);
  }

  /** Computes one call of hypot in software. */
  double hypot(double y, double x) {
    if (!hasWords(TrigFunction.HYPOT, y, x)) {
      return withoutWord(TrigFunction.HYPOT, y, x);
    }
    Point point = toPoint(y, x, true);
    double word = Software.evaluate(TrigFunction.HYPOT, format, point.y(), point.x());
    return Math.scalb(word, -point.fractionBits());
  }

  /** Returns whether a call's operands have words. Only atan2 and hypot have the other one. */
  boolean hasWords(TrigFunction function, double x, double other) {
    if (function.operandKind() == WordKind.ANGLE || function.operandKind() == WordKind.COORDINATE) {
      return Double.isFinite(x) && (function.operandCount() == 1 || Double.isFinite(other));
    }
    return switch (function) {
      case ASIN, ACOS -> Math.abs(x) <= 1;
      case SQRT -> x >= 0 && (x <= 1 || fits(function, x));
      default -> fits(function, x);
    };
  }

  /** Returns the word of the only operand of a function. */
  int toWord(TrigFunction function, double x) {
    return switch (function.operandKind()) {
      case ANGLE -> radians ? format.fromRadians(x) : format.fromDegrees(x);
      case VALUE -> format.fromValue(x);
      default -> format.fromRatio(x);
    };
  }

  /**
   * Gives a point the finest scale at which it fits the words, and if asked, so does its length.
   */
  Point toPoint(double y, double x, boolean lengthFits) {
    double larger = Math.max(Math.abs(y), Math.abs(x));
    int exponent =
        larger < Double.MIN_NORMAL
            ? Math.getExponent(larger * 0x1p64) - 64
            : Math.getExponent(larger);
    int fractionBits = format.bits() - 1 - exponent;
    long max = format.maxOperand(TrigFunction.HYPOT);
    double scaledY = Math.scalb(y, fractionBits);
    double scaledX = Math.scalb(x, fractionBits);
    for (; ; fractionBits--, scaledY /= 2, scaledX /= 2) {
      long a = (long) Math.rint(scaledY);
      long b = (long) Math.rint(scaledX);
      if (Math.min(a, b) >= ~max
          && Math.max(a, b) <= max
          && (!lengthFits || Long.compareUnsigned(a * a + b * b, max * max) <= 0)) {
        return new Point((int) a, (int) b, fractionBits);
      }
    }
  }

  /** Returns the double nearest to a result of any kind but a coordinate. */
  double toReal(WordKind kind, int word) {
    if (kind != WordKind.ANGLE) {
      return kind == WordKind.VALUE ? format.toValue(word) : format.toRatio(word);
    }
    return radians ? format.toRadians(word) : format.toDegrees(word);
  }

  /**
   * Turns wide angle words into the nearest doubles, or into doubles that cast to the nearest
   * floats. One product is exact in degrees. In radians it is not, but no word's product falls on
   * the wrong side of a tie between floats: RealTrigTest tries all that come near one.
   */
  void toAngles(double[] words, boolean forFloats, int count) {
    if (forFloats || !radians) {
      WideWords.toAngles(words, format.bits(), toReal(WordKind.ANGLE, 1), count);
      return;
    }
    for (int i = 0; i < count; i++) {
      words[i] = format.toRadians((int) (long) words[i]);
    }
  }

  /** Returns what {@code Math} gives for operands that have no word, the same on every platform. */
  double withoutWord(TrigFunction function, double a, double b) {
    return switch (function) {
      case ATAN -> inUnit(StrictMath.atan(a));
      case ACOT -> inUnit(StrictMath.atan2(1, a));
      case ATAN2 -> inUnit(StrictMath.atan2(a, b));
      case HYPOT -> StrictMath.hypot(a, b);
      case SQRT -> Math.sqrt(a);
      default -> Double.NaN;
    };
  }

  private double inUnit(double angle) {
    return radians ? angle : Math.toDegrees(angle);
  }

  private boolean fits(TrigFunction function, double x) {
    double word = Math.rint(Math.scalb(x, format.fractionBits(function.operandKind())));
    return word >= format.minOperand(function) && word <= format.maxOperand(function);
  }
}
