package org.dyadictrig.reference;

import static org.dyadictrig.reference.LibMpfr.NEAREST;

/**
 * Functions on doubles, by MPFR at 192 bits. A name such as sin is for radians, sindeg for degrees
 * and sinpi for half turns. Not thread-safe.
 */
public final class DoubleReference implements AutoCloseable {
  private static final int PRECISION = 192;

  private final Mpfr result = new Mpfr(PRECISION);
  private final Mpfr other = new Mpfr(PRECISION);
  private final Mpfr wider = new Mpfr(PRECISION + 1);

  /** Returns the nearest double to a function of a, or to atan2 or hypot of y = a and x = b. */
  public double of(String function, double a, double b) {
    return offTies(compute(function, a, b)).toDouble();
  }

  /** As {@link #of}, for the nearest float. */
  public float floatOf(String function, double a, double b) {
    return LibMpfrReals.mpfr_get_flt(offTies(compute(function, a, b)), NEAREST);
  }

  /** Returns what the function's exact value has beyond a sum of parts, to the nearest double. */
  public double excess(String function, double a, double b, double... parts) {
    compute(function, a, b);
    for (double part : parts) {
      LibMpfrReals.mpfr_sub(result, result, other.set(part), NEAREST);
    }
    return result.toDouble();
  }

  /** Returns the function's value times {@code 2^fractionBits}, to the nearest long. */
  public long word(String function, double a, int fractionBits) {
    compute(function, a, 0);
    return result.toWord(fractionBits);
  }

  /** Returns the nearest double to the cosine or the sine of j/n turn. A zero is +0. */
  public double twiddle(boolean sine, int j, int n) {
    return computeTwiddle(sine, j, n).toDouble() + 0.0;
  }

  /** Returns that cosine or sine times {@code 2^fractionBits}, to the nearest long. */
  public long twiddleWord(boolean sine, int j, int n, int fractionBits) {
    return computeTwiddle(sine, j, n).toWord(fractionBits);
  }

  @Override
  public void close() {
    result.close();
    other.close();
    wider.close();
  }

  private Mpfr computeTwiddle(boolean sine, int j, int n) {
    if (sine) {
      LibMpfr.mpfr_sinu(result, result.set(j), n, NEAREST);
    } else {
      LibMpfr.mpfr_cosu(result, result.set(j), n, NEAREST);
    }
    return result;
  }

  /** Moves an inexact result toward the exact value, so that rounding it again is harmless. */
  private Mpfr offTies(int excessSign) {
    LibMpfrReals.mpfr_set(wider, result, NEAREST);
    if (excessSign > 0) {
      LibMpfrReals.mpfr_nextbelow(wider);
    } else if (excessSign < 0) {
      LibMpfrReals.mpfr_nextabove(wider);
    }
    return wider;
  }

  /** Returns the sign of the result less the exact value. */
  private int compute(String function, double a, double b) {
    String name = function.replace("pi", "").replace("deg", "");
    int turn = function.endsWith("pi") ? 2 : 360;
    result.set(name.equals("acot") ? 1 : a);
    other.set(name.equals("acot") ? a : name.equals("atan") ? 1 : b);
    return switch (name.equals(function) ? name : name + "u") {
      case "sin" -> LibMpfrReals.mpfr_sin(result, result, NEAREST);
      case "cos" -> LibMpfrReals.mpfr_cos(result, result, NEAREST);
      case "tan" -> LibMpfrReals.mpfr_tan(result, result, NEAREST);
      case "asin" -> LibMpfrReals.mpfr_asin(result, result, NEAREST);
      case "acos" -> LibMpfrReals.mpfr_acos(result, result, NEAREST);
      case "atan", "atan2" -> LibMpfrReals.mpfr_atan2(result, result, other, NEAREST);
      case "hypot" -> LibMpfr.mpfr_hypot(result, result, other, NEAREST);
      case "sinu" -> LibMpfr.mpfr_sinu(result, result, turn, NEAREST);
      case "cosu" -> LibMpfr.mpfr_cosu(result, result, turn, NEAREST);
      case "tanu" -> LibMpfrReals.mpfr_tanu(result, result, turn, NEAREST);
      case "cotu" -> {
        LibMpfrReals.mpfr_tanu(result, result, turn, NEAREST);
        yield LibMpfrReals.mpfr_si_div(result, 1, result, NEAREST);
      }
      case "asinu" -> LibMpfr.mpfr_asinu(result, result, turn, NEAREST);
      case "acosu" -> LibMpfr.mpfr_acosu(result, result, turn, NEAREST);
      case "atanu", "acotu", "atan2u" -> LibMpfr.mpfr_atan2u(result, result, other, turn, NEAREST);
      default -> throw new IllegalArgumentException("unknown function " + function);
    };
  }
}
