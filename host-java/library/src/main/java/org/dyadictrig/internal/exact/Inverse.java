package org.dyadictrig.internal.exact;

import java.math.BigInteger;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;

/** The paper's four inverse functions. Angles are in quarter turns. */
public enum Inverse {
  ASIN(Forward.SIN),
  ACOS(Forward.COS),
  ATAN(Forward.TAN),
  ACOT(Forward.COT);

  /** Enough, at the first attempt, to tell apart the angles of depth 20. */
  private static final int FIRST_SEARCH_BITS = 24;

  private final Forward forward;

  Inverse(Forward forward) {
    this.forward = forward;
  }

  /** Whether the domain is [-1, 1] and not the whole line. */
  public boolean isBounded() {
    return this == ASIN || this == ACOS;
  }

  /** Whether a double is in the domain. */
  public boolean accepts(double value) {
    return Math.abs(value) <= (isBounded() ? 1 : Double.POSITIVE_INFINITY);
  }

  /** Returns the exception for an operand that is not in the domain. */
  public IllegalArgumentException outsideDomain(String operand) {
    String domain = isBounded() ? "a value in [-1, 1]" : "a number";
    return new IllegalArgumentException(
        name().toLowerCase(Locale.ROOT) + " needs " + domain + ", not " + operand);
  }

  /** Returns the direction for a fraction in the domain; a denominator of 0 makes it infinite. */
  public Direction of(BigInteger numerator, BigInteger denominator) {
    BigInteger signedSquare = numerator.multiply(numerator.abs());
    BigInteger other = denominator.pow(2);
    if (isBounded()) {
      other = other.subtract(signedSquare.abs());
    }
    return this == ASIN || this == ATAN
        ? new Direction(signedSquare, other)
        : new Direction(other, signedSquare);
  }

  /** Returns the direction for a double in the domain. */
  public Direction of(double value) {
    return Double.isInfinite(value)
        ? of(BigInteger.valueOf(value > 0 ? 1 : -1), BigInteger.ZERO)
        : of(Dyadic.of(value));
  }

  private Direction of(Dyadic value) {
    return of(value.numerator(), value.denominator());
  }

  /**
   * Returns the angle of least depth at which the forward function rounds to the value. The reals
   * that round to the value span an interval of angles, which holds dyadics, so the search ends.
   *
   * @param quickForward the correctly rounded forward function of half turns
   */
  public Dyadic shallowest(double value, DoubleUnaryOperator quickForward) {
    if (value == 0 || Double.isInfinite(value) || Math.abs(value) == 1) {
      return new Dyadic(of(value).angle(new GridRounding(1)), 1);
    }
    double magnitude = Math.abs(value);
    double outward = Math.copySign(Math.ulp(magnitude), value);
    double inward = Math.copySign(magnitude - Math.nextDown(magnitude), value);
    Direction outer = of(Dyadic.of(value).plus(Dyadic.of(outward).scalb(-1)));
    Direction inner = of(Dyadic.of(value).minus(Dyadic.of(inward).scalb(-1)));
    for (int bits = FIRST_SEARCH_BITS; ; bits *= 2) {
      // The enclosures span a little more than the interval, so the candidate needs checking.
      Dyadic candidate = shallowestWithin(outer.enclose(bits), inner.enclose(bits));
      double image =
          candidate.depth() < Dyadic.DOUBLE_BITS
              ? quickForward.applyAsDouble(
                  Math.scalb(candidate.numerator().doubleValue(), -candidate.depth() - 1))
              : forward.of(candidate, BinaryRounding.DOUBLE);
      if (image == value) {
        return candidate;
      }
    }
  }

  /** All four ends are dyadic and have one sign. */
  private static Dyadic shallowestWithin(Enclosure first, Enclosure second) {
    ExactValue[] ends = {first.oneEnd(), first.otherEnd(), second.oneEnd(), second.otherEnd()};
    int depth = Math.max(depthOf(ends[0]), depthOf(ends[2]));
    BigInteger low = BigInteger.TWO.shiftLeft(depth);
    BigInteger high = BigInteger.ZERO;
    for (ExactValue end : ends) {
      BigInteger numerator = end.fraction().numerator().abs().shiftLeft(depth - depthOf(end));
      low = low.min(numerator);
      high = high.max(numerator);
    }
    // Keep the bits that the ends share and the first in which they differ.
    int dropped = low.xor(high).bitLength() - 1;
    BigInteger magnitude = high.shiftRight(dropped);
    return new Dyadic(ends[0].negative() ? magnitude.negate() : magnitude, depth - dropped);
  }

  private static int depthOf(ExactValue dyadic) {
    return dyadic.fraction().denominator().getLowestSetBit();
  }
}
