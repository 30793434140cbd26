package org.dyadictrig.internal.software;

import static org.dyadictrig.TrigFunction.ACOS;
import static org.dyadictrig.TrigFunction.ACOT;
import static org.dyadictrig.TrigFunction.ASIN;
import static org.dyadictrig.TrigFunction.ATAN;
import static org.dyadictrig.TrigFunction.ATAN2;
import static org.dyadictrig.TrigFunction.COS;
import static org.dyadictrig.TrigFunction.COSSQ;
import static org.dyadictrig.TrigFunction.COT;
import static org.dyadictrig.TrigFunction.COTSQ;
import static org.dyadictrig.TrigFunction.SIN;
import static org.dyadictrig.TrigFunction.SINCOS;
import static org.dyadictrig.TrigFunction.SINSQ;
import static org.dyadictrig.TrigFunction.SQRT;
import static org.dyadictrig.TrigFunction.TAN;
import static org.dyadictrig.TrigFunction.TANSQ;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.dyadictrig.FixedFormat;
import org.dyadictrig.TrigFunction;
import org.dyadictrig.reference.FixedReference;
import org.junit.jupiter.api.Test;

/**
 * Checks every 32-bit operand of every function of one operand, and 16-bit atan2. Its name keeps it
 * out of ordinary test runs; tests/java/every-operand runs it.
 *
 * <p>The batch path computes every operand. Symmetry cuts the work of the reference, to an octant
 * or to positive operands, and of the scalar path, to a quadrant or to positive operands.
 */
class ExhaustiveCheck {
  private static final FixedFormat PLAIN = FixedFormat.of(32);
  private static final FixedFormat Q31 = FixedFormat.fullScale(32);
  private static final int CHUNK = 2048;
  private static final int QUARTER = 1 << 30;
  private static final int EIGHTH = 1 << 29;
  private static final double RADIANS_A_STEP = 2 * Math.PI / 0x1p32;

  /**
   * MPFR decides a reference within this many steps of a tie. The specification of {@link Math}
   * keeps the worst of them, a square of a quotient, within 16 * 2^-53 of 2^31 steps: half of this.
   */
  private static final double DOUBT = 0x1p-17;

  private final Map<TrigFunction, LongAdder> checked = new EnumMap<>(TrigFunction.class);
  private final LongAdder decidedByMpfr = new LongAdder();

  @Test
  void everyOperandIsCorrectlyRounded() {
    for (TrigFunction f : TrigFunction.values()) {
      if (f.operandCount() == 1) {
        checked.put(f, new LongAdder());
        checkCentresOfSymmetry(f);
      }
    }
    inChunks(EIGHTH - 1, this::checkCircularFunctions);
    inChunks(QUARTER, this::checkArcSines);
    inChunks(Integer.MAX_VALUE, this::checkArcTangentsAndRoots);

    FixedFormat format = FixedFormat.of(32);
    checked.forEach(
        (f, count) -> {
          assertEquals(1L + format.maxOperand(f) - format.minOperand(f), count.sum(), f.toString());
          System.out.printf("%-6s %,d operands, no mismatch%n", f, count.sum());
        });
    System.out.printf("MPFR decided %,d references%n", decidedByMpfr.sum());
  }

  /** A quadrant stands for all, since the signs are put back exactly. */
  @Test
  void everyPairOf16BitsHasItsAngle() {
    FixedFormat format = FixedFormat.of(16);
    int[] xs = IntStream.rangeClosed(-32768, 1).toArray();
    IntStream.rangeClosed(-32768, 0)
        .parallel()
        .forEach(
            y -> {
              int[] angles = new int[xs.length];
              Arrays.fill(angles, y);
              Software.evaluate(ATAN2, format, angles, xs, angles, angles, 0, xs.length);
              for (int i = 0; i < xs.length; i++) {
                double steps = Math.atan2(y == 0 && xs[i] < 0 ? -0.0 : y, xs[i]) / RADIANS_A_STEP;
                if (Math.abs(steps * 0x1p-16 - angles[i]) > 0.5 - DOUBT) {
                  assertEquals(
                      FixedReference.word("atan2", 16, y, xs[i]), angles[i], y + " " + xs[i]);
                }
              }
            });
  }

  /** Hands out the words from 1 to {@code last}. */
  private static void inChunks(int last, Consumer<int[]> check) {
    IntStream.rangeClosed(0, (last - 1) / CHUNK)
        .parallel()
        .forEach(
            chunk -> {
              int[] words = new int[Math.min(CHUNK, last - chunk * CHUNK)];
              Arrays.setAll(words, i -> chunk * CHUNK + 1 + i);
              check.accept(words);
            });
  }

  private void checkCentresOfSymmetry(TrigFunction f) {
    int[] operands =
        switch (f) {
          case ASIN, ACOS, SQRT -> new int[] {0};
          case ATAN, ACOT -> new int[] {0, Integer.MIN_VALUE};
          default -> IntStream.range(0, 8).map(n -> n * EIGHTH).toArray();
        };
    // Repeated, so that the batch is long enough for the vector path.
    int[] batch =
        IntStream.range(0, Workspace.SIZE).map(i -> operands[i % operands.length]).toArray();
    check(f, batch, true, FixedReference.results(f.toString(), 32, batch));
    checked.get(f).add(operands.length - batch.length);
  }

  private void checkCircularFunctions(int[] octant) {
    double[] s = new double[octant.length];
    double[] c = new double[octant.length];
    Arrays.setAll(s, i -> Math.sin(octant[i] * RADIANS_A_STEP));
    Arrays.setAll(c, i -> Math.cos(octant[i] * RADIANS_A_STEP));
    int[] sin = reference(SIN, octant, i -> s[i] * 0x1p30);
    int[] cos = reference(COS, octant, i -> c[i] * 0x1p30);
    checkQ31(SIN, octant, s);
    checkQ31(COS, octant, c);
    int[] tan = reference(TAN, octant, i -> s[i] / c[i] * 0x1p16);
    int[] cot = reference(COT, octant, i -> c[i] / s[i] * 0x1p16);
    int[][] squares = {
      reference(SINSQ, octant, i -> s[i] * s[i] * 0x1p30),
      reference(COSSQ, octant, i -> c[i] * c[i] * 0x1p30),
      reference(TANSQ, octant, i -> s[i] * s[i] / (c[i] * c[i]) * 0x1p16),
      reference(COTSQ, octant, i -> c[i] * c[i] / (s[i] * s[i]) * 0x1p16)
    };
    for (int sign = -1; sign <= 1; sign += 2) {
      // The sines and tangents of 0, 1, 2 and 3 quarter turns plus sign times the octant's angle.
      int[][] sines = {line(sign, sin, 0), cos, line(-sign, sin, 0), line(-1, cos, 0)};
      int[][] tangents = {line(sign, tan, 0), line(-sign, cot, 0)};
      int[][] cotangents = {line(sign, cot, 0), line(-sign, tan, 0)};
      for (int quarters = 0; quarters < 4; quarters++) {
        int[] angles = line(sign, octant, quarters * QUARTER);
        boolean scalarToo = angles[0] > 0 && angles[0] < QUARTER;
        int odd = quarters % 2;
        int[] cosines = sines[(quarters + 1) % 4];
        check(SIN, angles, scalarToo, sines[quarters]);
        check(COS, angles, scalarToo, cosines);
        check(SINCOS, angles, false, sines[quarters], cosines);
        check(TAN, angles, scalarToo, tangents[odd]);
        check(COT, angles, scalarToo, cotangents[odd]);
        check(SINSQ, angles, scalarToo, squares[odd]);
        check(COSSQ, angles, scalarToo, squares[1 - odd]);
        check(TANSQ, angles, scalarToo, squares[2 + odd]);
        check(COTSQ, angles, scalarToo, squares[3 - odd]);
      }
    }
  }

  /** Of all the estimates, these come nearest to their bound. The octant meets all of it. */
  private static void checkQ31(TrigFunction f, int[] octant, double[] values) {
    int[] words = new int[octant.length];
    Software.evaluate(f, Q31, octant, octant, words, words, 0, words.length);
    for (int i = 0; i < words.length; i++) {
      if (Math.abs(Math.min(values[i] * 0x1p31, Integer.MAX_VALUE) - words[i]) > 0.5 - DOUBT) {
        int right = FixedReference.results(f.toString(), 32, true, new int[] {octant[i]})[0][0];
        assertEquals(right, words[i], "Q31 " + f + " of " + octant[i]);
      }
    }
  }

  private void checkArcSines(int[] values) {
    // Math.asin is ten times slower on JDK 17.
    IntToDoubleFunction arcSine =
        i -> {
          double x = values[i] * 0x1p-30;
          return Math.atan2(x, Math.sqrt((1 - x) * (1 + x))) / RADIANS_A_STEP;
        };
    checkOddAndComplement(ASIN, ACOS, values, reference(ASIN, values, arcSine));
  }

  private void checkArcTangentsAndRoots(int[] words) {
    int[] angles = reference(ATAN, words, i -> Math.atan(words[i] * 0x1p-16) / RADIANS_A_STEP);
    checkOddAndComplement(ATAN, ACOT, words, angles);
    check(SQRT, words, true, reference(SQRT, words, i -> Math.sqrt(words[i] * 0x1p30)));
  }

  private void checkOddAndComplement(
      TrigFunction odd, TrigFunction complement, int[] positives, int[] angles) {
    for (int sign = -1; sign <= 1; sign += 2) {
      int[] operands = line(sign, positives, 0);
      check(odd, operands, sign > 0, line(sign, angles, 0));
      check(complement, operands, sign > 0, line(-sign, angles, QUARTER));
    }
  }

  /** Rounds and saturates a positive reference in doubles, and asks MPFR where that is in doubt. */
  private int[] reference(TrigFunction f, int[] operands, IntToDoubleFunction stepsAtIndex) {
    int[] words = new int[operands.length];
    for (int i = 0; i < words.length; i++) {
      double steps = Math.min(stepsAtIndex.applyAsDouble(i), Integer.MAX_VALUE);
      double nearest = Math.rint(steps);
      words[i] = (int) nearest;
      if (Math.abs(steps - nearest) > 0.5 - DOUBT) {
        words[i] = FixedReference.word(f.toString(), 32, operands[i], 0);
        decidedByMpfr.increment();
      }
    }
    return words;
  }

  private void check(TrigFunction f, int[] operands, boolean scalarToo, int[]... expected) {
    int[][] results = new int[expected.length][operands.length];
    SoftwareTest.evaluate(f, 32, new int[][] {operands}, results, 0, operands.length);
    for (int n = 0; n < results.length; n++) {
      compare(f + " in a batch", operands, expected[n], results[n]);
    }
    if (scalarToo && f != SINCOS) {
      for (int i = 0; i < operands.length; i++) {
        results[0][i] = Software.evaluate(f, PLAIN, operands[i], 0);
      }
      compare(f + " alone", operands, expected[0], results[0]);
    }
    checked.get(f).add(operands.length);
  }

  private static void compare(String what, int[] operands, int[] expected, int[] results) {
    int i = Arrays.mismatch(expected, results);
    if (i >= 0) {
      assertEquals(expected[i], results[i], what + " of " + operands[i]);
    }
  }

  private static int[] line(int slope, int[] words, int offset) {
    int[] results = new int[words.length];
    for (int i = 0; i < words.length; i++) {
      results[i] = slope * words[i] + offset;
    }
    return results;
  }
}
