package org.dyadictrig;

import static org.dyadictrig.TrigFunction.ATAN2;
import static org.dyadictrig.TrigFunction.COS;
import static org.dyadictrig.TrigFunction.SIN;
import static org.dyadictrig.TrigFunction.SINCOS;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dyadictrig.reference.FixedReference;
import org.dyadictrig.reference.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RealTrigTest {
  private static final double[] EDGES = {
    0,
    Double.MIN_VALUE,
    1e-40,
    0x1p-31,
    0.5,
    1,
    0.99999999999,
    Math.PI / 2,
    Math.PI,
    45,
    90,
    180,
    360,
    0x1p25 - 1,
    0x1p25,
    1e22,
    3e38,
    Double.MAX_VALUE
  };

  @ParameterizedTest
  @CsvSource({
    "software, 32, false, true, 1200",
    "software, 32, true, false, 300",
    "software, 16, true, true, 300",
    "software, 9, false, false, 300",
    "dma, 8, false, true, 1200",
    "dma, 8, false, false, 40",
    "sim, 32, false, true, 40",
    "sim, 16, true, false, 40"
  })
  void everyFormFollowsTheDefinition(
      String backend, int bits, boolean fullScale, boolean radians, int samples) {
    RealReference reference = new RealReference(bits, fullScale, radians);
    String name = backend.equals("dma") ? "sim:" + Models.tinyWithDma() : backend;
    try (DyadicTrig trig =
        DyadicTrig.builder().backend(name).bits(bits).fullScale(fullScale).open()) {
      RealTrig view = radians ? trig.radians() : trig.degrees();
      for (TrigFunction f : TrigFunction.values()) {
        double[] as = operands(f, bits, samples, 1);
        double[] bs = operands(f, bits, samples, 2);
        double[][] doubles = arrays(f, as, bs);
        float[][] floats = Arrays.stream(doubles).map(RealTrigTest::narrow).toArray(float[][]::new);
        float[][] floatOperands = {narrow(as), narrow(bs)};
        view.evaluate(f, doubles);
        if (f == SINCOS) {
          view.sinCos(floats[0], floats[1], floats[2]);
        } else {
          view.evaluate(f, floats);
        }
        DoubleBinaryOperator scalar = scalars(view).get(f);
        for (int n = 0; n < f.resultCount(); n++) {
          TrigFunction part = f != SINCOS ? f : n == 0 ? SIN : COS;
          for (int i = 0; i < as.length; i++) {
            String call = part + " of " + as[i] + ", " + bs[i];
            double right = reference.of(part, as[i], bs[i], false);
            assertEquals(right, doubles[f.operandCount() + n][i], call);
            if (scalar != null && i < 60) {
              assertEquals(right, scalar.applyAsDouble(as[i], bs[i]), call);
            }
            right = reference.of(part, floatOperands[0][i], floatOperands[1][i], true);
            assertEquals(right, floats[f.operandCount() + n][i], call);
          }
        }
      }
    }
  }

  /** The angles shrink along the array, since a block of small ones is rounded in its own way. */
  @ParameterizedTest
  @ValueSource(strings = {"software", "sim"})
  void anglesBesideATieOfTheirRoundingTakeTheRightWord(String backend) {
    SplittableRandom random = new SplittableRandom(3);
    try (DyadicTrig trig = DyadicTrig.open(backend, 32)) {
      for (boolean radians : new boolean[] {true, false}) {
        double[] angles = new double[3000];
        Arrays.setAll(
            angles,
            i ->
                ((random.nextLong() >> (20 + i / 100)) + 0.5)
                    * 0x1p-32
                    * (radians ? 2 * Math.PI : 360));
        double[] sines = new double[angles.length];
        RealTrig view = radians ? trig.radians() : trig.degrees();
        view.sinCos(angles, sines, new double[angles.length]);
        RealReference reference = new RealReference(32, false, radians);
        double[] expected =
            Arrays.stream(angles).map(x -> reference.of(SIN, x, x, false)).toArray();
        assertArrayEquals(expected, sines);
        for (int i = 0; i < angles.length; i += backend.equals("sim") ? 100 : 1) {
          assertEquals(expected[i], view.sin(angles[i]));
        }
      }
    }
  }

  /**
   * Each block has angles of one size, from where one product decides to beyond any vector loop.
   */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void largeAnglesTakeTheRightWord(boolean radians) {
    SplittableRandom random = new SplittableRandom(6);
    RealReference reference = new RealReference(32, false, radians);
    try (DyadicTrig trig = DyadicTrig.open("software", 32)) {
      RealTrig view = radians ? trig.radians() : trig.degrees();
      for (int exponent = 4; exponent < 58; exponent++) {
        double limit = Math.scalb(1.0, exponent);
        double[] angles = random.doubles(100, -limit, limit).toArray();
        double[] expected =
            Arrays.stream(angles).map(x -> reference.of(SIN, x, x, false)).toArray();
        assertArrayEquals(expected, Arrays.stream(angles).map(view::sin).toArray());
        view.evaluate(SIN, angles, angles);
        assertArrayEquals(expected, angles);
      }
    }
  }

  @Test
  void largeAnglesAndNewFrequenciesLeaveNoGarbage() {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    Oscillator oscillator = new Oscillator(1, 3);
    try (DyadicTrig trig = DyadicTrig.open("software", 32)) {
      RealTrig view = trig.radians();
      double sum = view.sin(1e6);
      long bytes = -threads.getCurrentThreadAllocatedBytes();
      for (double angle = 1e6; angle < 1e15; angle *= 1.0002) {
        sum += view.sin(angle);
        oscillator.setFrequency(sum * 1e-6, 1);
      }
      bytes += threads.getCurrentThreadAllocatedBytes();
      // That is under a byte for each call, and allows for classes that are loaded meanwhile.
      assertTrue(bytes < 100_000, bytes + " bytes");
    }
  }

  @Test
  void sliceTakesTheSamePartOfEveryArray() {
    double[] angles = {1, 2, 90, 180, 5};
    double[] cosines = {7, 7, 7, 7};
    float[] ys = {9, 1, -1};
    try (DyadicTrig trig = DyadicTrig.open("software", 32)) {
      RealTrig view = trig.degrees();
      view.slice(1, 9).slice(1, 2).sinCos(angles, angles, cosines);
      view.slice(1, 2).evaluate(ATAN2, ys, new float[] {9, 1, 0}, ys);
      assertThrows(IndexOutOfBoundsException.class, () -> view.slice(0, -1));
      assertThrows(
          IndexOutOfBoundsException.class, () -> view.slice(0, 5).sinCos(angles, angles, cosines));
    }
    assertArrayEquals(new double[] {1, 2, 1, 0, 5}, angles);
    assertArrayEquals(new double[] {7, 7, 0, -1}, cosines);
    assertArrayEquals(new float[] {9, 45, -90}, ys);
  }

  /** So many calls hold near-ties of both results. Other tests hold the words to MPFR. */
  @Test
  void longBatchGivesTheWordsOfItsAngles() {
    int[] words = new SplittableRandom(4).ints(1 << 20).toArray();
    try (DyadicTrig trig =
        DyadicTrig.builder().backend("software").fullScale(true).threads(2).open()) {
      double[] angles = Arrays.stream(words).mapToDouble(trig.format()::toDegrees).toArray();
      double[] sines = new double[words.length];
      trig.degrees().sinCos(angles, sines, angles);
      assertArrayEquals(
          Arrays.stream(words).mapToDouble(word -> trig.sin(word) * 0x1p-31).toArray(), sines);
      assertArrayEquals(
          Arrays.stream(words).mapToDouble(word -> trig.cos(word) * 0x1p-31).toArray(), angles);
    }
  }

  /**
   * A word times a step errs by under two of a double's last places. Every other word of any format
   * is one of these times a power of two.
   */
  @Test
  void floatIsRoundedOnceForEveryWordThatComesNearATie() {
    int differing = 0;
    int[] nearTies =
        IntStream.rangeClosed(1 << 30, Integer.MAX_VALUE)
            .filter(
                word -> ((Double.doubleToRawLongBits(word * Math.PI) + 4) & 0x1ffffff8) == 1 << 28)
            .toArray();
    try (DyadicTrig trig = DyadicTrig.open("software", 32)) {
      for (int word : nearTies) {
        float[][] point = pointAt(word);
        float[] angles = new float[2];
        float[] phase = new float[1];
        trig.radians().evaluate(ATAN2, point[0], point[1], angles);
        double right = FixedReference.radiansOfTurns(word * 0x1p-32, 24);
        assertArrayEquals(new float[] {(float) right, (float) -right}, angles);
        trig.iq(new float[] {point[1][0], point[0][0]}).phase(phase);
        assertEquals(right, phase[0]);
        differing += right == (float) trig.radians().atan2(point[0][0], point[1][0]) ? 0 : 1;
      }
    }
    assertNotEquals(0, differing);
  }

  /**
   * Returns the y and the x of a point of floats whose angle is a word, and of its mirror image.
   */
  private static float[][] pointAt(int word) {
    double angle = word * 0x1p-31 * Math.PI;
    for (float y = 0.5f; ; y = Math.nextUp(y)) {
      float x = (float) (y / Math.tan(angle));
      if (Math.abs(Math.atan2(y, x) - angle) < 1e-11) {
        return new float[][] {{y, -y}, {x, x}};
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"software", "sim"})
  void operandsWithoutWordsGiveWhatMathGives(String backend) {
    double inf = Double.POSITIVE_INFINITY;
    try (DyadicTrig trig = DyadicTrig.open(backend, 32)) {
      RealTrig view = trig.radians();
      Map<TrigFunction, DoubleBinaryOperator> math =
          Map.of(
              SIN,
              (a, b) -> Math.sin(a),
              TrigFunction.TAN,
              (a, b) -> Math.tan(a),
              TrigFunction.ACOS,
              (a, b) -> Math.acos(a),
              TrigFunction.ATAN,
              (a, b) -> StrictMath.atan(a),
              TrigFunction.ACOT,
              (a, b) -> StrictMath.atan2(1, a),
              TrigFunction.SQRT,
              (a, b) -> Math.sqrt(a),
              TrigFunction.HYPOT,
              Math::hypot,
              ATAN2,
              StrictMath::atan2);
      math.forEach(
          (f, right) -> {
            boolean bounded =
                f.operandKind() == WordKind.VALUE || f.operandKind() == WordKind.RATIO;
            double[] as = {
              inf, -inf, Double.NaN, Double.NaN, bounded ? 32768 : inf, bounded ? -1e9 : -inf
            };
            double[] bs = {inf, 1, inf, 1, -inf, Double.NaN};
            double[][] arrays = arrays(f, as, bs);
            view.evaluate(f, arrays);
            for (int i = 0; i < as.length; i++) {
              assertEquals(
                  right.applyAsDouble(as[i], bs[i]), arrays[arrays.length - 1][i], f + " " + i);
              assertEquals(
                  arrays[arrays.length - 1][i],
                  scalars(view).getOrDefault(f, right).applyAsDouble(as[i], bs[i]));
            }
          });
      assertEquals(Double.NaN, view.asin(Math.nextUp(1.0)));
      assertEquals(135, trig.degrees().atan2(inf, -inf));
    }
  }

  /** The bounds of docs/views.md. */
  @Test
  void errorsAreWithinTheirStatedBounds() {
    double angleStep = 2 * Math.PI * 0x1p-32;
    SplittableRandom random = new SplittableRandom(5);
    try (DyadicTrig trig = DyadicTrig.open("software", 32)) {
      RealTrig view = trig.radians();
      for (int i = 0; i < 200_000; i++) {
        double x = random.nextDouble(-1.5, 1.5);
        double y = random.nextDouble(-1, 1);
        double tangent = Math.tan(x);
        assertEquals(Math.sin(x), view.sin(x), 1.2e-9);
        assertEquals(
            tangent, view.tan(x), 0x1p-17 + angleStep / 2 * (1 + tangent * tangent) * 1.001);
        assertEquals(
            Math.acos(y), view.acos(y), angleStep / 2 + 0x1p-31 / Math.sqrt(1 - y * y) * 1.001);
        assertEquals(Math.atan(x), view.atan(x), angleStep / 2 + 0x1p-17 / (1 + x * x) * 1.001);
        assertEquals(Math.atan2(y, x), view.atan2(y, x), 1.4e-9);
        assertEquals(1, view.hypot(y, x) / Math.hypot(y, x), 1.2e-9);
      }
    }
  }

  @Test
  void misshapenCallsAndAClosedInstanceAreRefused() {
    DyadicTrig trig = DyadicTrig.open("software", 32);
    RealTrig view = trig.radians();
    double[] two = new double[2];
    String message =
        assertThrows(IllegalArgumentException.class, () -> view.sinCos(two, two, new double[3]))
            .getMessage();
    assertTrue(message.contains("[2, 2, 3]"), message);
    assertThrows(IllegalArgumentException.class, () -> view.sinCos(two, two, two));
    assertThrows(IllegalArgumentException.class, () -> view.evaluate(ATAN2, two, two));
    trig.close();
    assertThrows(IllegalStateException.class, () -> view.sin(0));
    assertThrows(IllegalStateException.class, () -> view.evaluate(SIN, two, two));
  }

  private static Map<TrigFunction, DoubleBinaryOperator> scalars(RealTrig view) {
    return Map.of(
        SIN,
        (a, b) -> view.sin(a),
        COS,
        (a, b) -> view.cos(a),
        TrigFunction.TAN,
        (a, b) -> view.tan(a),
        TrigFunction.ASIN,
        (a, b) -> view.asin(a),
        TrigFunction.ACOS,
        (a, b) -> view.acos(a),
        TrigFunction.ATAN,
        (a, b) -> view.atan(a),
        ATAN2,
        view::atan2,
        TrigFunction.HYPOT,
        view::hypot);
  }

  /** The first result overwrites the first operand. */
  private static double[][] arrays(TrigFunction f, double[] as, double[] bs) {
    double[] first = as.clone();
    return f.operandCount() == 2
        ? new double[][] {first, bs, first}
        : f == SINCOS
            ? new double[][] {first, first, new double[as.length]}
            : new double[][] {first, first};
  }

  private static double[] operands(TrigFunction f, int bits, int samples, int seed) {
    double limit =
        switch (f.operandKind()) {
          case VALUE -> 1;
          case RATIO -> (1 << (bits - 1 - bits / 2)) - 1;
          default -> Double.MAX_VALUE;
        };
    SplittableRandom random = new SplittableRandom(seed);
    DoubleStream edges =
        IntStream.range(0, 2 * EDGES.length)
            .mapToDouble(i -> EDGES[i * seed / 2 % EDGES.length] * (1 - 2 * (i / seed % 2)));
    DoubleStream spread =
        DoubleStream.generate(
                () ->
                    Math.scalb(
                        random.nextDouble(-1, 1), random.nextInt(3) * random.nextInt(-8, 16)))
            .limit(samples);
    return DoubleStream.concat(edges, spread)
        .map(x -> Math.abs(x) > limit ? x % limit : x)
        .map(x -> f == TrigFunction.SQRT ? Math.abs(x) : x)
        .toArray();
  }

  private static float[] narrow(double[] numbers) {
    float[] floats = new float[numbers.length];
    IntStream.range(0, floats.length)
        .forEach(i -> floats[i] = (float) Math.max(-3e38, Math.min(3e38, numbers[i])));
    return floats;
  }
}
