package org.dyadictrig.internal.doubles;

import static org.dyadictrig.TrigFunction.ACOT;
import static org.dyadictrig.TrigFunction.ATAN;
import static org.dyadictrig.TrigFunction.ATAN2;
import static org.dyadictrig.TrigFunction.COS;
import static org.dyadictrig.TrigFunction.SIN;
import static org.dyadictrig.TrigFunction.SINCOS;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Objects;
import org.dyadictrig.TrigFunction;
import org.dyadictrig.internal.exact.BinaryRounding;
import org.dyadictrig.internal.exact.Direction;
import org.dyadictrig.internal.exact.Dyadic;
import org.dyadictrig.internal.exact.Inverse;
import org.dyadictrig.internal.software.PerThread;

/**
 * The correctly rounded functions on arrays, all of doubles or all of floats. A block of operands
 * is copied before any of its results is stored, so a result may go to an operand's array.
 */
public final class RealArrays {
  /** Fewer operands than this are quicker one by one. */
  private static final int SHORTEST_PASS = 48;

  private static final PerThread<EstimateBlock> BLOCKS = new PerThread<>(EstimateBlock::new);

  private RealArrays() {}

  /** Computes a function of one operand, for whole arrays of one length. */
  public static <A> void compute(TrigFunction function, AngleScale scale, A in, A out) {
    compute(function, scale, in, in, out);
  }

  /** Computes a function of one operand, for a range of indices. */
  public static <A> void compute(
      TrigFunction function, AngleScale scale, A in, A out, int from, int to) {
    compute(function, scale, in, in, out, from, to);
  }

  /** Computes a function of two operands or of two results, for whole arrays of one length. */
  public static <A> void compute(TrigFunction function, AngleScale scale, A a, A b, A c) {
    int length = Array.getLength(a);
    int other = Array.getLength(Array.getLength(b) == length ? c : b);
    if (other != length) {
      throw new IllegalArgumentException(
          "the arrays differ in length: " + length + " and " + other);
    }
    compute(function, scale, a, b, c, 0, length);
  }

  /** Computes a function of two operands or of two results, for a range of indices. */
  public static <A> void compute(
      TrigFunction function, AngleScale scale, A a, A b, A c, int from, int to) {
    int shortest = Math.min(Array.getLength(a), Math.min(Array.getLength(b), Array.getLength(c)));
    Objects.checkFromToIndex(from, to, shortest);
    if (function == SINCOS && b == c && from < to) {
      throw new IllegalArgumentException("sines and cosines need an array each");
    }
    EstimateBlock block = BLOCKS.get();
    for (int start = from, n; start < to; start += n) {
      n = Math.min(EstimateBlock.SIZE, to - start);
      // An arctangent is the angle of (1, a), and an arccotangent that of (a, 1).
      load(a, start, function == ACOT ? block.secondOperands : block.firstOperands, n);
      if (function.operandCount() == 2) {
        load(b, start, block.secondOperands, n);
      } else if (function == ATAN || function == ACOT) {
        Arrays.fill(function == ATAN ? block.secondOperands : block.firstOperands, 0, n, 1);
      }
      if (n >= SHORTEST_PASS && (function == SIN || function == COS || function == SINCOS)) {
        SinePasses.reduce(scale, block, n);
      }
      if (function == SINCOS) {
        finish(SIN, scale, block, b, start, n);
      }
      finish(function == SINCOS ? COS : function, scale, block, c, start, n);
    }
  }

  private static void load(Object array, int from, double[] operands, int n) {
    if (array instanceof float[] floats) {
      for (int i = 0; i < n; i++) {
        operands[i] = floats[from + i];
      }
    } else {
      System.arraycopy(array, from, operands, 0, n);
    }
  }

  private static void finish(
      TrigFunction function, AngleScale scale, EstimateBlock block, Object out, int from, int n) {
    if (n >= SHORTEST_PASS && estimate(function, scale, block, n)) {
      block.round(n);
      for (int i = block.nextDoubt(0, n), end; i < n; i = block.nextDoubt(end, n)) {
        end = block.endOfDoubts(i, n);
        oneByOne(function, scale, block, i, end);
      }
    } else {
      oneByOne(function, scale, block, 0, n);
    }
    if (out instanceof float[] floats) {
      narrow(function, scale, block, floats, from, n);
    } else {
      System.arraycopy(block.highs, 0, out, from, n);
    }
  }

  /** Returns false if the function has no passes. */
  private static boolean estimate(
      TrigFunction function, AngleScale scale, EstimateBlock block, int n) {
    if (function == SIN || function == COS) {
      SinePasses.estimate(block, function == COS ? SineEstimate.QUADRANT : 0, n);
    } else if (function == ATAN || function == ACOT || function == ATAN2) {
      AnglePasses.estimate(scale, block, n);
    } else {
      return false;
    }
    return true;
  }

  /** A switch inside one loop would make these slower than a caller's own loop. */
  private static void oneByOne(
      TrigFunction function, AngleScale scale, EstimateBlock block, int from, int to) {
    double[] as = block.firstOperands;
    double[] bs = block.secondOperands;
    double[] results = block.highs;
    switch (function) {
      case ASIN -> {
        for (int i = from; i < to; i++) {
          results[i] = RoundedAngles.asin(scale, as[i]);
        }
      }
      case ACOS -> {
        for (int i = from; i < to; i++) {
          results[i] = RoundedAngles.acos(scale, as[i]);
        }
      }
      case ATAN, ACOT, ATAN2 -> {
        for (int i = from; i < to; i++) {
          results[i] = RoundedAngles.atan2(scale, as[i], bs[i]);
        }
      }
      case HYPOT -> {
        for (int i = from; i < to; i++) {
          results[i] = Hypotenuse.of(as[i], bs[i]);
        }
      }
      default -> {
        RoundedSines forward = forward(function);
        for (int i = from; i < to; i++) {
          results[i] = forward.of(scale, as[i]);
        }
      }
    }
  }

  private static RoundedSines forward(TrigFunction function) {
    return switch (function) {
      case SIN -> RoundedSines.SIN;
      case COS -> RoundedSines.COS;
      case TAN -> RoundedSines.TAN;
      case COT -> RoundedSines.COT;
      default -> throw new IllegalArgumentException(function + " has no form for doubles");
    };
  }

  /** The exact value lies between the double's neighbours. If they round alike, so does it. */
  private static void narrow(
      TrigFunction function, AngleScale scale, EstimateBlock block, float[] out, int from, int n) {
    for (int i = 0; i < n; i++) {
      double result = block.highs[i];
      float outer = (float) (result * (1 + 0x1p-52));
      out[from + i] = outer;
      if (outer != (float) (result * (1 - 0x1p-52)) && !Double.isNaN(result)) {
        out[from + i] =
            (float) exactFloat(function, scale, block.firstOperands[i], block.secondOperands[i]);
      }
    }
  }

  /** No special case lies beside a tie, so the operands are finite. */
  private static double exactFloat(TrigFunction function, AngleScale scale, double a, double b) {
    BinaryRounding rounding = BinaryRounding.FLOAT;
    return switch (function) {
      case HYPOT -> Hypotenuse.exactly(a, b, rounding);
      case ATAN, ACOT, ATAN2 ->
          scale.measure().angleOf(Direction.of(Dyadic.of(a), Dyadic.of(b)), rounding);
      case ASIN, ACOS -> scale.measure().angleOf(Inverse.valueOf(function.name()).of(a), rounding);
      default -> forward(function).exactly(scale, a, rounding);
    };
  }
}
