package org.dyadictrig;

import org.dyadictrig.internal.doubles.TurnFraction;
import org.dyadictrig.internal.exact.Dyadic;
import org.dyadictrig.internal.exact.Radians;
import org.dyadictrig.internal.exact.Rational;
import org.jspecify.annotations.Nullable;

/**
 * A fixed-point format of 8 to 32 bits, and conversions between its words and doubles. Conversions
 * to a word take the double as exact and round once, to nearest with ties to even. Immutable.
 */
public final class FixedFormat {
  /** The narrowest format. */
  public static final int MIN_BITS = 8;

  /** The widest format, and the default. */
  public static final int MAX_BITS = 32;

  private final int bits;
  private final boolean fullScale;

  private FixedFormat(int bits, boolean fullScale) {
    if (bits < MIN_BITS || bits > MAX_BITS) {
      throw new IllegalArgumentException("a format has 8 to 32 bits, not " + bits);
    }
    this.bits = bits;
    this.fullScale = fullScale;
  }

  /**
   * Returns the format with this word length.
   *
   * @throws IllegalArgumentException unless 8 &le; bits &le; 32
   */
  public static FixedFormat of(int bits) {
    return new FixedFormat(bits, false);
  }

  /**
   * Returns the format whose values have B - 1 fraction bits, such as Q15 for 16 bits. -1 is exact,
   * and whatever rounds to +1 saturates at the greatest word. Other kinds of word are unchanged.
   *
   * @throws IllegalArgumentException unless 8 &le; bits &le; 32
   */
  public static FixedFormat fullScale(int bits) {
    return new FixedFormat(bits, true);
  }

  /** Returns whether this format is from {@link #fullScale}. */
  public boolean isFullScale() {
    return fullScale;
  }

  /** Returns the word length, B. */
  public int bits() {
    return bits;
  }

  /** Returns the bits after the binary point in a word of this kind; angles are in turns. */
  public int fractionBits(WordKind kind) {
    return switch (kind) {
      case ANGLE -> bits;
      case VALUE -> bits - (fullScale ? 1 : 2);
      case RATIO -> bits / 2;
      case COORDINATE -> 0;
    };
  }

  /** Returns the least word that a function accepts. */
  public int minOperand(TrigFunction function) {
    return switch (function) {
      case ASIN, ACOS -> minusOne();
      case SQRT -> 0;
      default -> minWord();
    };
  }

  /** Returns the greatest word that a function accepts, counting unsigned spellings of angles. */
  public int maxOperand(TrigFunction function) {
    if (function == TrigFunction.ASIN || function == TrigFunction.ACOS) {
      return one();
    }
    return function.operandKind() == WordKind.ANGLE && bits < 32 ? 2 * ~minWord() + 1 : ~minWord();
  }

  /**
   * Returns the angle word nearest to a number of turns, wrapped.
   *
   * @throws IllegalArgumentException if the angle is not finite
   */
  public int fromTurns(double turns) {
    return wrap((long) Math.rint(Math.scalb(finite(turns) % 1, bits)));
  }

  /**
   * Returns the angle word nearest to a number of degrees, wrapped.
   *
   * @throws IllegalArgumentException if the angle is not finite
   */
  public int fromDegrees(double degrees) {
    double scaled = Math.scalb(finite(degrees) % 360, bits);
    double quotient = scaled / 360;
    double nearest = Math.rint(quotient);
    // Division is monotonic, so it can mislead only by landing on a tie.
    if (Math.abs(quotient - nearest) == 0.5) {
      Rational steps = Dyadic.of(scaled).toRational().divide(Rational.of(360));
      return wrap(steps.nearestSteps(0).longValue());
    }
    return wrap((long) nearest);
  }

  /**
   * Returns the angle word nearest to a number of radians, wrapped; huge angles are exact too.
   *
   * @throws IllegalArgumentException if the angle is not finite
   */
  public int fromRadians(double radians) {
    // The fraction errs by less than two of its units, so it decides unless a tie is as near.
    long biased = TurnFraction.of(finite(radians)) + (1L << (Long.SIZE - 1 - bits));
    boolean nearTie = ((biased + 2) << bits >>> bits) < 4;
    return nearTie ? wrap(Radians.toSteps(radians, bits)) : (int) (biased >> (Long.SIZE - bits));
  }

  /**
   * Returns an angle word in turns, exactly, in (-1/2, 1/2]. Half a turn is positive, as the
   * results of {@link Math#acos} and {@link Math#atan2} are.
   */
  public double toTurns(int angle) {
    int wrapped = wrap(angle);
    return wrapped == minWord() ? 0.5 : Math.scalb((double) wrapped, -bits);
  }

  /** Returns an angle word in degrees, exactly, in (-180, 180]. */
  public double toDegrees(int angle) {
    return toTurns(angle) * 360;
  }

  /** Returns an angle word in radians, rounded to nearest, in (-&pi;, &pi;]. */
  public double toRadians(int angle) {
    return Radians.fromTurns(toTurns(angle));
  }

  /**
   * Returns the value word nearest to a number.
   *
   * @throws IllegalArgumentException if that lies outside [-2, 2), or [-1, 1] at full scale
   */
  public int fromValue(double value) {
    if (fullScale && Math.rint(Math.scalb(value, bits - 1)) == -(double) minWord()) {
      return one();
    }
    return quantise(value, WordKind.VALUE, "value");
  }

  /** Returns the number that a value word stands for, exactly. */
  public double toValue(int word) {
    return Math.scalb((double) word, -fractionBits(WordKind.VALUE));
  }

  /**
   * Returns the ratio word nearest to a number.
   *
   * @throws IllegalArgumentException if that does not fit the format
   */
  public int fromRatio(double ratio) {
    return quantise(ratio, WordKind.RATIO, "ratio");
  }

  /** Returns the number that a ratio word stands for, exactly. */
  public double toRatio(int word) {
    return Math.scalb((double) word, -fractionBits(WordKind.RATIO));
  }

  /** Limits a value word to [-1, 1], the domain of asin and acos. */
  public int clamp(int value) {
    return Math.max(minusOne(), Math.min(one(), value));
  }

  /** Limits value words to [-1, 1] in place: for dot products that come out a hair above 1. */
  public void clamp(int[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = clamp(values[i]);
    }
  }

  @Override
  @SuppressWarnings("exports") // Users need not have JSpecify.
  public boolean equals(@Nullable Object other) {
    return other instanceof FixedFormat format
        && format.bits == bits
        && format.fullScale == fullScale;
  }

  @Override
  public int hashCode() {
    return fullScale ? -bits : bits;
  }

  @Override
  public String toString() {
    return bits + (fullScale ? " bits, full scale" : " bits");
  }

  private int one() {
    return fullScale ? ~minWord() : -minusOne();
  }

  private int minusOne() {
    return -1 << fractionBits(WordKind.VALUE);
  }

  private int minWord() {
    return -1 << (bits - 1);
  }

  private int wrap(long steps) {
    return (int) steps << (32 - bits) >> (32 - bits);
  }

  private int quantise(double number, WordKind kind, String noun) {
    double word = Math.rint(Math.scalb(number, fractionBits(kind)));
    if (!(word >= minWord() && word <= ~minWord())) {
      long limit = 1L << (bits - 1 - fractionBits(kind));
      throw new IllegalArgumentException(
          number
              + " does not round to a "
              + noun
              + " of "
              + this
              + ": [-"
              + limit
              + ", "
              + limit
              + ")");
    }
    return (int) word;
  }

  private static double finite(double angle) {
    if (!Double.isFinite(angle)) {
      throw new IllegalArgumentException("an angle must be finite, not " + angle);
    }
    return angle;
  }
}
