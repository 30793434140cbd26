package org.dyadictrig;

import static org.dyadictrig.RoundedFunction.floats;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dyadictrig.reference.DoubleReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds {@link ExactMath} and {@link DyadicMath} to MPFR, in all their forms. */
class RoundedFunctionsTest {
  private static final String ALL = "org.dyadictrig.RoundedFunction#all";
  private static final String EXACT_MATH = "org.dyadictrig.RoundedFunction#ofExactMath";

  private static final double[] EDGES =
      DoubleStream.of(
              0,
              Double.MIN_VALUE,
              Double.MIN_NORMAL,
              0x1p-1021,
              1e-300,
              0x1p-100,
              0x1p-53,
              0x1p-11,
              0x1p-8,
              0.25,
              0.5,
              0.75,
              1,
              1.5,
              2,
              2.5,
              3,
              Math.PI / 2,
              Math.PI,
              30,
              45,
              90,
              180,
              270,
              360,
              0x1p13,
              0x1p30,
              0x1p50,
              0x1p51,
              0x1p52,
              0x1p53,
              0x1p63,
              0x1p100,
              0x1p400,
              0x1.6ac5b262ca1ffp849, // The nearest to a multiple of pi/2.
              1e300,
              Double.MAX_VALUE,
              Double.NaN)
          .flatMap(x -> DoubleStream.of(Math.nextDown(x), x, Math.nextUp(x)))
          .flatMap(x -> DoubleStream.of(x, -x))
          .toArray();

  private final DoubleReference reference = new DoubleReference();

  /** For each function, the operands and the right result of every call that a test has checked. */
  private final Map<RoundedFunction, List<double[]>> checked = new HashMap<>();

  @AfterEach
  void arraysGiveTheSame() {
    reference.close();
    checked.forEach(
        (function, calls) -> {
          // Short lists are repeated, so that they reach the vector loops.
          double[][] columns = new double[3][Math.max(100, calls.size())];
          for (int n = 0; n < columns.length; n++) {
            int column = n;
            Arrays.setAll(columns[n], i -> calls.get(i % calls.size())[column]);
          }
          assertArrayEquals(columns[2], function.inPlace(columns[0], columns[1]), function.name());
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "Deg", "Pi"})
  void sinCosMayOverwriteItsOperands(String unit) {
    double[][] expected = {
      results(new RoundedFunction("sin" + unit)), results(new RoundedFunction("cos" + unit))
    };
    for (int overwritten = 0; overwritten < 2; overwritten++) {
      double[][] out = {EDGES.clone(), EDGES.clone()};
      new RoundedFunction("sinCos" + unit).call(out[overwritten], out[0], out[1]);
      assertArrayEquals(expected, out);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "Deg"})
  void sinCosTakesFloatsAndRanges(String unit) {
    RoundedFunction both = new RoundedFunction("sinCos" + unit);
    for (Integer[] range : new Integer[][] {{}, {3, 100}}) {
      for (Supplier<Object> copy : List.<Supplier<Object>>of(EDGES::clone, () -> floats(EDGES))) {
        Object[] out = {copy.get(), copy.get()};
        both.call(Stream.concat(Stream.of(copy.get(), out[0], out[1]), Stream.of(range)).toArray());
        Object[] expected = {
          new RoundedFunction("sin" + unit).inPlace(copy.get(), EDGES, range),
          new RoundedFunction("cos" + unit).inPlace(copy.get(), EDGES, range)
        };
        assertArrayEquals(expected, out);
      }
    }
  }

  @ParameterizedTest
  @MethodSource(EXACT_MATH)
  void aRangeGetsItsResultsAndTheRestIsLeft(RoundedFunction function) {
    double[] as = new SplittableRandom(5).doubles(1200, -1, 1).map(x -> (float) x).toArray();
    double[] bs = new SplittableRandom(6).doubles(1300, -1, 1).map(x -> (float) x).toArray();
    for (int to : new int[] {7, 8, 530, as.length}) {
      double[] doubles = as.clone();
      float[] floats = floats(as);
      for (int i = 7; i < to; i++) {
        doubles[i] = reference.of(function.label(), as[i], bs[i]);
        floats[i] = reference.floatOf(function.label(), as[i], bs[i]);
      }
      assertArrayEquals(doubles, function.inPlace(as.clone(), bs, 7, to));
      assertArrayEquals(floats, function.inPlace(floats(as), floats(bs), 7, to));
    }
  }

  @Test
  void otherShapesAreRefusedBeforeAnythingIsWritten() {
    double[] out = {5, 5};
    assertThrows(IllegalArgumentException.class, () -> ExactMath.sinCos(new double[2], out, out));
    assertThrows(IllegalArgumentException.class, () -> DyadicMath.tanPi(EDGES, out));
    assertThrows(IllegalArgumentException.class, () -> ExactMath.hypot(out, EDGES, out));
    assertThrows(IllegalArgumentException.class, () -> ExactMath.hypot(EDGES, EDGES, out));
    assertThrows(IndexOutOfBoundsException.class, () -> ExactMath.sin(EDGES, out, 0, 3));
    assertThrows(IndexOutOfBoundsException.class, () -> ExactMath.sin(EDGES, out, 2, 1));
    assertArrayEquals(new double[] {5, 5}, out);
  }

  @ParameterizedTest
  @MethodSource(EXACT_MATH)
  void floatsMatchMpfr(RoundedFunction function) {
    SplittableRandom random = new SplittableRandom(7);
    double[] as = DoubleStream.generate(() -> draw(random, -150, 128)).limit(3000).toArray();
    double[] bs = Arrays.stream(as).map(a -> a * draw(random, -30, 30)).toArray();
    System.arraycopy(EDGES, 0, as, 0, EDGES.length);
    checkFloats(function, floats(as), floats(bs));
  }

  /** Each double result is halfway between two floats, so rounding it again may go either way. */
  @ParameterizedTest
  @CsvSource({
    "sin, 9830.398, 0",
    "cos, 0x1.3170fp63, 0",
    "acos, 0x1.110b46p-26, 0",
    "atan, 0x1.1ad646p-4, 0",
    "atan2, 0x3p-149, 2",
    "atan2Deg, 4042, 11501",
    "hypot, 16777215, 8192",
    "hypot, 10066335, 13421780",
  })
  void floatsAreRoundedOnce(String name, float a, float b) {
    RoundedFunction function = new RoundedFunction(name);
    double result = reference.of(function.label(), a, b);
    assertNotEquals((float) Math.nextDown(result), (float) Math.nextUp(result));
    checkFloats(function, new float[] {a, -a}, new float[] {b, b});
  }

  /** The hypotenuse of these Pythagorean triples is odd and has 54 bits. */
  @Test
  void lengthsThatAreTiesGoToTheEvenDouble() {
    for (long m = 88_000_001; m < 88_000_100; m += 2) {
      for (int exponent : new int[] {-1074, -600, 0, 970}) {
        long n = 36_450_794;
        double odd = Math.scalb((double) (m * m - n * n), exponent);
        check(new RoundedFunction("hypot"), odd, Math.scalb(2.0 * m * n, exponent));
      }
    }
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void wholeDegreesAndMultiplesOfHalfPiMatchMpfr(RoundedFunction function) {
    for (int k = -400; k <= 400; k++) {
      check(function, k, 15);
      check(function, k * (Math.PI / 2), 1);
      check(function, k * 0x1p40 * (Math.PI / 2), 1);
      check(function, k * 0x1p48 + 30, 1);
    }
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void edgesMatchMpfr(RoundedFunction function) {
    double[] seconds = function.takesPoint() ? EDGES : new double[1];
    for (double a : EDGES) {
      for (double b : seconds) {
        check(function, a, b);
      }
    }
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void seededDoublesMatchMpfr(RoundedFunction function) {
    checkSeeded(function, 10_000, 1);
  }

  @Tag("long")
  @ParameterizedTest
  @MethodSource(ALL)
  void manySeededDoublesMatchMpfr(RoundedFunction function) {
    checkSeeded(function, 400_000, 2);
  }

  @Test
  void resultsAroundTheLeastNormalAreRoundedOnce() {
    SplittableRandom random = new SplittableRandom(3);
    for (int i = 0; i < 500; i++) {
      double x = Math.scalb(random.nextDouble(), Double.MIN_EXPONENT + random.nextInt(-3, 4));
      for (RoundedFunction function : RoundedFunction.all().toList()) {
        check(function, x, 1.5);
        check(function, 1 / x, 1.5);
        check(function, 64 * x, x);
        check(function, x / 64, 2);
      }
    }
  }

  /** For these m, pi m and m/pi are as near to a tie as they get, so the estimate cannot decide. */
  @ParameterizedTest
  @MethodSource(ALL)
  void multiplesOfPiNearestToATieMatchMpfr(RoundedFunction function) {
    double[] convergents = {
      136308121570117L,
      1816491048114374L,
      1952799169684491L,
      428224593349304L,
      5706674932067741L,
      6134899525417045L
    };
    for (double m : convergents) {
      IntStream.of(-1074, -1073, -1000, -153, -152, -120, 900)
          .forEach(exponent -> check(function, Math.scalb(m, exponent), 1));
    }
  }

  private double[] results(RoundedFunction function) {
    return Arrays.stream(EDGES).map(x -> reference.of(function.label(), x, 0)).toArray();
  }

  private void checkFloats(RoundedFunction function, float[] as, float[] bs) {
    float[] expected = new float[as.length];
    for (int i = 0; i < as.length; i++) {
      expected[i] = reference.floatOf(function.label(), as[i], bs[i]);
    }
    assertArrayEquals(expected, function.inPlace(as, bs));
  }

  /** In turn: any exponent; an exponent where results are not trivial; beside a special point. */
  private void checkSeeded(RoundedFunction function, int count, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    boolean bounded = function.name().matches("a(sin|cos).*");
    for (int i = 0; i < count; i++) {
      double a =
          switch (i % 4) {
            case 0 -> draw(random, -1075, bounded ? 0 : 1024);
            case 1 -> draw(random, -60, bounded ? 0 : 60);
            case 2 -> random.nextDouble(-1, 1);
            default -> random.nextInt(-4, 5) / 4.0 + draw(random, -54, -2);
          };
      check(function, a, i % 4 == 0 ? draw(random, -1075, 1024) : draw(random, -2, 2));
    }
  }

  private static double draw(SplittableRandom random, int fromExponent, int toExponent) {
    double magnitude =
        Math.scalb(random.nextDouble(1, 2), random.nextInt(fromExponent, toExponent));
    return random.nextBoolean() ? magnitude : -magnitude;
  }

  private void check(RoundedFunction function, double a, double b) {
    double expected = reference.of(function.label(), a, b);
    assertEquals(expected, function.apply(a, b), () -> function.describe(a, b));
    checked.computeIfAbsent(function, key -> new ArrayList<>()).add(new double[] {a, b, expected});
  }
}
