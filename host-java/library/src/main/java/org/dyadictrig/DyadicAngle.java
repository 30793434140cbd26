package org.dyadictrig;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import org.dyadictrig.internal.exact.Dyadic;
import org.dyadictrig.internal.exact.Rational;
import org.dyadictrig.internal.text.AngleText;
import org.dyadictrig.internal.text.Excerpt;
import org.dyadictrig.internal.text.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * The exact angle {@code numerator / 2^depth} of a unit. Immutable.
 *
 * <p>Angles compare by size whatever their units, so 1/4 turn equals 1 quarter turn. They do not
 * wrap: 5/4 turns is another angle than 1/4 turn. Every factory throws {@link
 * IllegalArgumentException} for an angle deeper than {@link #MAX_DEPTH}.
 */
public final class DyadicAngle implements Comparable<DyadicAngle> {
  /** The greatest depth in quarter turns, which is the number of roots in the angle's radical. */
  public static final int MAX_DEPTH = 10_000;

  /** How much deeper the finer of the two angles is that a refusal suggests. */
  private static final int SUGGESTED_EXTRA_DEPTH = 16;

  private final Dyadic value;
  private final AngleUnit unit;

  DyadicAngle(Dyadic value, AngleUnit unit) {
    checkDepth(value.depth(), unit);
    this.value = value;
    this.unit = unit;
  }

  /**
   * Returns {@code numerator / 2^depth} of a unit.
   *
   * @throws IllegalArgumentException if the depth is negative
   */
  public static DyadicAngle of(long numerator, int depth, AngleUnit unit) {
    return of(BigInteger.valueOf(numerator), depth, unit);
  }

  /**
   * Returns {@code numerator / 2^depth} of a unit.
   *
   * @throws IllegalArgumentException if the depth is negative
   */
  public static DyadicAngle of(BigInteger numerator, int depth, AngleUnit unit) {
    checkDepth(depth, unit);
    return new DyadicAngle(new Dyadic(numerator, depth), unit);
  }

  /**
   * Returns the exact value of a double as an angle: every finite double is dyadic.
   *
   * @throws IllegalArgumentException if it is not finite
   */
  public static DyadicAngle of(double angle, AngleUnit unit) {
    if (!Double.isFinite(angle)) {
      throw new IllegalArgumentException("an angle must be finite, not " + angle);
    }
    return new DyadicAngle(Dyadic.of(angle), unit);
  }

  /**
   * Returns a fraction of a unit, such as 45/360 turn.
   *
   * @throws IllegalArgumentException if the fraction is not dyadic, naming the nearest that is
   */
  public static DyadicAngle ofFraction(
      BigInteger numerator, BigInteger denominator, AngleUnit unit) {
    checkDenominator(denominator);
    int twos = denominator.getLowestSetBit();
    BigInteger[] division = numerator.divideAndRemainder(denominator.shiftRight(twos));
    if (division[1].signum() != 0) {
      throw notDyadic(numerator, denominator, unit);
    }
    return new DyadicAngle(new Dyadic(division[0], twos), unit);
  }

  /**
   * Returns the multiple of {@code 2^-depth} of a unit nearest to any fraction, ties to even.
   *
   * @throws IllegalArgumentException if the denominator is 0 or the depth is negative
   */
  public static DyadicAngle nearest(
      BigInteger numerator, BigInteger denominator, int depth, AngleUnit unit) {
    checkDenominator(denominator);
    checkDepth(depth, unit);
    return of(new Rational(numerator, denominator).nearestSteps(depth), depth, unit);
  }

  /** As {@link #parse(String, AngleUnit)}, with a bare number in turns. */
  public static DyadicAngle parse(String text) {
    return parse(text, AngleUnit.TURNS);
  }

  /**
   * Reads an angle such as {@code 3/64}, {@code -1/2^40}, {@code 0.375}, {@code 45deg}, {@code
   * 3pi/8}, {@code 1/2 half turn} or {@code 3/16 quarter turn}. Degrees become turns, and multiples
   * of pi half turns.
   *
   * @throws IllegalArgumentException if the text is not an angle, or the angle is not dyadic
   */
  public static DyadicAngle parse(String text, AngleUnit unitOfBareNumber) {
    Quantity angle = AngleText.parse(text, unitOfBareNumber);
    Rational turns = angle.exactTurns();
    if (turns == null) {
      throw AngleText.notExact(text);
    }
    AngleUnit unit = AngleText.unitOf(angle);
    Rational size = turns.scalb(halvingsOfTurn(unit));
    return ofFraction(size.numerator(), size.denominator(), unit);
  }

  /**
   * As {@link #parse(String, AngleUnit)}, but rounds to the nearest multiple of {@code 2^-depth} of
   * the given unit, so it takes {@code 1/3}, {@code 10deg} and {@code 1rad} too.
   */
  public static DyadicAngle parseNearest(String text, int depth, AngleUnit unit) {
    checkDepth(depth, unit);
    return of(AngleText.parse(text, unit).nearestSteps(depth + halvingsOfTurn(unit)), depth, unit);
  }

  /** Returns the numerator in lowest terms: odd, unless the depth is 0. */
  public BigInteger numerator() {
    return value.numerator();
  }

  /** Returns the exponent of the denominator in lowest terms, in this angle's unit. */
  public int depth() {
    return value.depth();
  }

  /** Returns the unit. */
  public AngleUnit unit() {
    return unit;
  }

  /** Returns the same angle in another unit. */
  public DyadicAngle to(AngleUnit otherUnit) {
    return new DyadicAngle(quarterTurns().scalb(-otherUnit.exponent()), otherUnit);
  }

  /** Returns the number of units, exactly. */
  public BigDecimal toBigDecimal() {
    return new BigDecimal(numerator().multiply(BigInteger.valueOf(5).pow(depth())), depth());
  }

  /** Returns the double nearest to the number of units. */
  public double doubleValue() {
    return value.toRational().toDouble();
  }

  @Override
  public int compareTo(DyadicAngle other) {
    return quarterTurns().minus(other.quarterTurns()).signum();
  }

  @Override
  @SuppressWarnings("exports") // Users need not have JSpecify.
  public boolean equals(@Nullable Object other) {
    return other instanceof DyadicAngle angle && quarterTurns().equals(angle.quarterTurns());
  }

  @Override
  public int hashCode() {
    return quarterTurns().hashCode();
  }

  /** Returns text that {@link #parse} reads back, such as {@code 3/64 turn}. */
  @Override
  public String toString() {
    return AngleText.format(value, unit);
  }

  Dyadic quarterTurns() {
    return value.scalb(unit.exponent());
  }

  static void checkDepth(int depth, AngleUnit unit) {
    int limit = MAX_DEPTH + Objects.requireNonNull(unit, "unit").exponent();
    if (depth < 0 || depth > limit) {
      throw new IllegalArgumentException(
          "a depth in " + AngleText.name(unit) + "s must be from 0 to " + limit + ", not " + depth);
    }
  }

  private static int halvingsOfTurn(AngleUnit unit) {
    return AngleUnit.TURNS.exponent() - unit.exponent();
  }

  private static void checkDenominator(BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new IllegalArgumentException("an angle's denominator cannot be 0");
    }
  }

  /** Dyadics are dense, so name the nearest as fine as the fraction, and a much finer one. */
  private static IllegalArgumentException notDyadic(
      BigInteger numerator, BigInteger denominator, AngleUnit unit) {
    BigInteger common = numerator.gcd(denominator);
    BigInteger top = numerator.divide(denominator.signum() < 0 ? common.negate() : common);
    BigInteger bottom = denominator.abs().divide(common);
    int depth = Math.min(bottom.bitLength(), MAX_DEPTH - SUGGESTED_EXTRA_DEPTH);
    int finer = depth + SUGGESTED_EXTRA_DEPTH;
    return new IllegalArgumentException(
        Excerpt.ends(top + "/" + bottom)
            + " "
            + AngleText.name(unit)
            + " is not dyadic; the nearest dyadic is "
            + Excerpt.ends(AngleText.format(nearest(top, bottom, depth, unit).value))
            + (" at depth " + depth + ", or ")
            + Excerpt.ends(AngleText.format(nearest(top, bottom, finer, unit).value))
            + (" at depth " + finer));
  }
}
