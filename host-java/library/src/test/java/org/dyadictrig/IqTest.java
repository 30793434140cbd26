package org.dyadictrig;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Array;
import java.math.BigInteger;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dyadictrig.internal.Warnings;
import org.dyadictrig.internal.bus.shim.Simulator;
import org.dyadictrig.internal.harness.Harness;
import org.dyadictrig.reference.FixedReference;
import org.dyadictrig.reference.Models;
import org.dyadictrig.reference.SampleOperands;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** I/Q views and the oscillator, against MPFR. */
class IqTest {
  @RegisterExtension final Warnings warnings = new Warnings();

  @ParameterizedTest
  @CsvSource({"software, 16, 2500", "software, 12, 100", "software, 32, 2500", "sim, 16, 600"})
  void wordsMatchInEveryContainer(String backend, int bits, int count) {
    int[][] points = SampleOperands.edgesAndSamples("atan2", bits, count, 1);
    int[] samples = interleave(points[1], points[0]);
    int n = points[0].length;
    int[] phases = FixedReference.results("atan2", bits, points)[0];
    int[] lengths = FixedReference.results("hypot", bits, points)[0];
    int[][] sinCos = FixedReference.results("sincos", bits, true, points[0]);
    int[] phasors = interleave(sinCos[1], sinCos[0]);
    try (DyadicTrig trig =
        DyadicTrig.builder().backend(backend).bits(bits).fullScale(true).open()) {
      int[][] out = new int[2][n];
      trig.iq(samples).polar(out[0], out[1]);
      assertArrayEquals(new int[][] {phases, lengths}, out);
      IntBuffer ints = IntBuffer.allocate(2 * n + 1).position(1);
      trig.iq(ints).setPhasors(IntBuffer.wrap(points[0]));
      assertEquals(IntBuffer.wrap(phasors), ints);
      if (bits > 16) {
        return;
      }
      short[] shorts = new short[n];
      trig.iq(narrow(samples)).phase(shorts);
      assertArrayEquals(narrow(phases), shorts);
      ShortBuffer bigEndian = ByteBuffer.allocateDirect(4 * n + 6).asShortBuffer().position(3);
      trig.iq(bigEndian.put(3, narrow(samples))).magnitude(ShortBuffer.wrap(shorts));
      assertArrayEquals(narrow(lengths), shorts);
      trig.iq(bigEndian).setPhasors(ShortBuffer.wrap(narrow(points[0])));
      assertEquals(ShortBuffer.wrap(narrow(phasors)), bigEndian);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 16, 25, 32})
  void rotationIsRoundedOnceAndSaturates(int bits) {
    int[][] points = SampleOperands.edgesAndSamples("atan2", bits, bits == 32 ? 30_000 : 1500, 2);
    int[] edges = SampleOperands.edgesAndSamples("sin", bits, 2000, 3)[0];
    int[] angles = IntStream.range(0, points[0].length).map(i -> edges[i % edges.length]).toArray();
    int[] samples = interleave(points[1], points[0]);
    int[] expected = rotated(bits, samples, angles);
    try (DyadicTrig trig = DyadicTrig.open("software", bits)) {
      if (bits <= 16) {
        short[] shorts = narrow(samples);
        trig.iq(shorts).rotate(narrow(angles));
        assertArrayEquals(narrow(expected), shorts);
      }
      trig.iq(samples).rotate(angles);
      assertArrayEquals(expected, samples);
    }
  }

  /** Multiples of 1/sqrt(2) come no nearer to a tie than at these halves of Pell numbers. */
  @Test
  void rotationSettlesNearTies() {
    int[] samples = {};
    for (long odd = 1, pell = 1; odd < Integer.MAX_VALUE; odd += 2 * pell, pell = odd - pell) {
      samples =
          IntStream.concat(IntStream.of(samples), IntStream.of((int) pell, 0, 0, (int) -pell))
              .toArray();
    }
    int[] angles = IntStream.generate(() -> 1 << 29).limit(samples.length / 2).toArray();
    int[] expected = rotated(32, samples, angles);
    try (DyadicTrig trig = DyadicTrig.open("software", 32)) {
      trig.iq(samples).rotate(angles);
    }
    assertArrayEquals(expected, samples);
  }

  @ParameterizedTest
  @CsvSource({"software, 32, 1500", "software, 16, 200", "sim, 32, 200"})
  void floatsFollowTheRealViews(String backend, int bits, int count) {
    SplittableRandom random = new SplittableRandom(4);
    float[] samples = new float[2 * count];
    float[] angles = new float[count];
    for (int i = 2; i < samples.length; i++) {
      samples[i] =
          (float) Math.scalb(random.nextDouble(-1, 1), i / 2 % 250 - 140 + random.nextInt(4));
      angles[i / 2] = (float) random.nextDouble(-50, 50);
    }
    RealReference reference = new RealReference(bits, false, true);
    float[][] polar = new float[2][count];
    float[] phasors = new float[2 * count];
    float[] turned = samples.clone();
    try (DyadicTrig trig = DyadicTrig.open(backend, bits);
        DyadicTrig software = DyadicTrig.open("software", bits)) {
      trig.iq(samples).polar(polar[0], polar[1]);
      float[][] apart = new float[2][count];
      trig.iq(samples).phase(apart[0]);
      trig.iq(samples).magnitude(apart[1]);
      assertArrayEquals(polar, apart);
      trig.iq(FloatBuffer.wrap(phasors)).setPhasors(FloatBuffer.wrap(angles));
      software.iq(turned).rotate(angles);
    }
    for (int i = 0; i < count; i++) {
      float x = samples[2 * i];
      float y = samples[2 * i + 1];
      assertEquals(reference.of(TrigFunction.ATAN2, y, x, true), polar[0][i]);
      assertEquals(reference.of(TrigFunction.HYPOT, y, x, true), polar[1][i]);
      assertEquals(reference.of(TrigFunction.COS, angles[i], 0, true), phasors[2 * i]);
      assertEquals(reference.of(TrigFunction.SIN, angles[i], 0, true), phasors[2 * i + 1]);
      assertArrayEquals(
          reference.rotated(y, x, reference.angle(angles[i])),
          Arrays.copyOfRange(turned, 2 * i, 2 * i + 2));
    }
  }

  @Test
  void rotatingWhatIsNotFiniteSpoilsOnlyThatSample() {
    float nan = Float.NaN;
    float[] samples = {1, nan, Float.POSITIVE_INFINITY, 0, 1, 0, 1, 0};
    try (DyadicTrig trig = DyadicTrig.open("software", 32)) {
      trig.iq(samples).rotate(new float[] {0, 0, nan, 0});
    }
    assertArrayEquals(new float[] {nan, nan, nan, nan, nan, nan, 1, 0}, samples);
  }

  @ParameterizedTest
  @CsvSource({"software, 32", "software, 16", "sim, 16"})
  void oscillatorCarriesItsPhaseOverBlocksOfAnyLength(String backend, int bits) {
    Oscillator oscillator = new Oscillator(-1235, 48_000);
    // -1235 * 2^64 / 48000 ends in .79, and so rounds away from zero.
    long step =
        BigInteger.valueOf(-1235).shiftLeft(64).divide(BigInteger.valueOf(48_000)).longValue() - 1;
    assertEquals(step, oscillator.step());
    long phase = 5L << 59;
    oscillator.setPhase(phase);
    try (DyadicTrig trig = DyadicTrig.open(backend, bits)) {
      for (int length : new int[] {1, 0, 1500, 7}) {
        int[] angles = new int[length];
        for (int i = 0; i < length; i++, phase += step) {
          angles[i] = (int) (phase >> (64 - bits));
        }
        int[] samples = new int[2 * length];
        oscillator.fill(trig.iq(samples));
        int[][] sinCos = FixedReference.results("sincos", bits, angles);
        assertArrayEquals(interleave(sinCos[1], sinCos[0]), samples);
        float[] floats = new float[2 * length];
        oscillator.setPhase(phase - length * step);
        oscillator.fill(trig.iq(floats));
        for (int i = 0; i < floats.length; i++) {
          assertEquals((float) Math.scalb((double) samples[i], 2 - bits), floats[i]);
        }
        if (backend.equals("software")) {
          int[] expected = rotated(bits, samples, angles);
          oscillator.setPhase(phase - length * step);
          oscillator.mix(trig.iq(samples));
          assertArrayEquals(expected, samples);
          requireMixAsDefined(oscillator, trig, floats, angles);
        }
        assertEquals(phase, oscillator.phase());
      }
    }
  }

  private static void requireMixAsDefined(
      Oscillator oscillator, DyadicTrig trig, float[] samples, int[] angles) {
    int bits = trig.format().bits();
    float[] mixed = samples.clone();
    oscillator.setPhase(oscillator.phase() - angles.length * oscillator.step());
    oscillator.mix(trig.iq(mixed));
    for (int i = 0; i < angles.length; i++) {
      float[] expected =
          new RealReference(bits, false, true)
              .rotated(samples[2 * i + 1], samples[2 * i], angles[i]);
      assertArrayEquals(expected, Arrays.copyOfRange(mixed, 2 * i, 2 * i + 2));
    }
  }

  @Test
  void newStepOrFrequencyMakesNoJump() {
    Oscillator oscillator = new Oscillator(0, 1);
    float[] samples = {2, 0, 2, 0};
    try (DyadicTrig trig = DyadicTrig.open("software", 32)) {
      oscillator.setStep(1L << 62);
      oscillator.mix(trig.iq(samples));
      assertArrayEquals(new float[] {2, 0, 0, 2}, samples);
      oscillator.setFrequency(-1, 4);
      oscillator.fill(trig.iq(samples));
      assertArrayEquals(new float[] {-1, 0, 0, 1}, samples);
    }
  }

  @Test
  void devicesLackRotate() {
    Oscillator oscillator = new Oscillator(1, 4);
    short[] samples = {10, 0, 10, 0};
    try (DyadicTrig trig = DyadicTrig.open("sim:" + Models.tiny(), 8)) {
      assertThrows(UnsupportedFunctionException.class, () -> oscillator.mix(trig.iq(samples)));
    }
    try (DyadicTrig trig = Harness.auto(Simulator.endpoint(Models.tiny()), 8, Duration.ZERO)) {
      oscillator.mix(trig.iq(samples));
      assertEquals(2, trig.statistics().fallbackCalls());
    }
    assertArrayEquals(new short[] {10, 0, 0, 10}, samples);
    warnings.assertSaid("no device has rotate");
  }

  /** Other tests hold whole arrays of pairs to MPFR. */
  @ParameterizedTest
  @CsvSource({"software, 530", "sim, 20"})
  void slicesOfEveryLayoutGiveTheSameAndTouchNothingElse(String backend, int length) {
    try (DyadicTrig trig = DyadicTrig.open(backend, 16)) {
      boolean turns = backend.equals("software");
      requireAsPairs(words -> words.clone(), trig::iq, (i, q) -> Iq.of(trig, i, q), length, turns);
      requireAsPairs(
          words -> IntBuffer.wrap(words.clone()),
          trig::iq,
          (i, q) -> Iq.of(trig, i, q),
          length,
          turns);
      requireAsPairs(IqTest::narrow, trig::iq, (i, q) -> Iq.of(trig, i, q), length, turns);
      requireAsPairs(IqTest::bigEndianShorts, trig::iq, (i, q) -> Iq.of(trig, i, q), length, turns);
      requireAsPairs(IqTest::floats, trig::iq, (i, q) -> Iq.of(trig, i, q), length, turns);
      requireAsPairs(
          words -> FloatBuffer.wrap(floats(words)),
          trig::iq,
          (i, q) -> Iq.of(trig, i, q),
          length,
          turns);
    }
  }

  private static <A> void requireAsPairs(
      Function<int[], A> make,
      Function<A, Iq<A>> ofPairs,
      BiFunction<A, A, Iq<A>> apart,
      int length,
      boolean turns) {
    int from = 7;
    int[] xs = new SplittableRandom(5).ints(from + length + 3, -30_000, 30_000).toArray();
    int[] ys = new SplittableRandom(6).ints(xs.length, -30_000, 30_000).toArray();
    int[] others = new SplittableRandom(7).ints(xs.length + 2, -30_000, 30_000).toArray();
    List<BiConsumer<Iq<A>, A>> calls =
        List.of(
            Iq::phase,
            Iq::magnitude,
            Iq::setPhasors,
            (iq, steps) -> new Discriminator().demodulate(iq, steps),
            Iq::rotate,
            (iq, unused) -> new Oscillator(1, 77).mix(iq));
    for (BiConsumer<Iq<A>, A> call : calls.subList(0, turns ? 6 : 4)) {
      A part = make.apply(Arrays.copyOfRange(interleave(xs, ys), 2 * from, 2 * (from + length)));
      A partOthers = make.apply(Arrays.copyOfRange(others, from, from + length));
      call.accept(ofPairs.apply(part), partOthers);
      double[] expected = numbers(make.apply(interleave(xs, ys)));
      System.arraycopy(numbers(part), 0, expected, 2 * from, 2 * length);
      double[] expectedOthers = numbers(make.apply(others));
      System.arraycopy(numbers(partOthers), 0, expectedOthers, from, length);

      A pairs = make.apply(interleave(xs, ys));
      A argument = make.apply(others);
      call.accept(ofPairs.apply(pairs).slice(2, length + 6).slice(from - 2, length), argument);
      assertArrayEquals(expected, numbers(pairs));
      assertArrayEquals(expectedOthers, numbers(argument));

      List<A> halves = List.of(make.apply(xs), make.apply(ys));
      argument = make.apply(others);
      call.accept(apart.apply(halves.get(0), halves.get(1)).slice(from, length), argument);
      double[][] split = {numbers(halves.get(0)), numbers(halves.get(1))};
      assertArrayEquals(
          expected,
          IntStream.range(0, expected.length).mapToDouble(i -> split[i % 2][i / 2]).toArray());
      assertArrayEquals(expectedOthers, numbers(argument));
    }
  }

  @Test
  void badSlicesAndHalvesAreRefused() {
    int[] xs = new int[4];
    int[] ys = {0, 0, 0, 2048};
    try (DyadicTrig trig = DyadicTrig.open("software", 12)) {
      assertRefused("4 of I, but 3 of Q", () -> Iq.of(trig, xs, new int[3]));
      assertRefused("a place each", () -> Iq.of(trig, xs, xs));
      assertRefused("a place each", () -> Iq.of(trig, xs, ys).polar(new int[4], ys));
      assertRefused("a place each", () -> trig.iq(xs).slice(0, 2).phase(xs));
      assertRefused("Q at index 3 is 2048", () -> Iq.of(trig, xs, ys).phase(new int[4]));
      assertRefused("I at index 3 is 2048", () -> Iq.of(trig, ys, xs).phase(new int[4]));
      Iq<int[]> valid = Iq.of(trig, xs, ys).slice(1, 2);
      valid.phase(new int[3]);
      assertThrows(IndexOutOfBoundsException.class, () -> valid.phase(new int[2]));
      assertThrows(IndexOutOfBoundsException.class, () -> valid.slice(1, 2));
      assertThrows(IndexOutOfBoundsException.class, () -> trig.iq(xs).slice(-1, 1));
    }
  }

  @Test
  void badInputNamesTheCauseAndChangesNothing() {
    short[] samples = new short[6000];
    short[] angles = new short[3000];
    Arrays.fill(angles, (short) 7);
    try (DyadicTrig trig = DyadicTrig.open("software", 12);
        DyadicTrig wide = DyadicTrig.open("software", 32)) {
      assertRefused("come in pairs", () -> trig.iq(new float[3]));
      assertRefused("at most 16 bits", () -> wide.iq(samples));
      assertRefused("3000 samples, but 6000 phases", () -> trig.iq(samples).phase(samples));
      assertRefused("a place each", () -> trig.iq(samples).polar(angles, angles));
      assertRefused("positive rate", () -> new Oscillator(1, 0));
      ShortBuffer moving = ShortBuffer.wrap(samples);
      Iq<ShortBuffer> stale = trig.iq(moving);
      moving.position(2);
      assertThrows(IllegalStateException.class, () -> stale.phase(ShortBuffer.wrap(angles)));
      samples[5001] = 2048;
      assertRefused("index 5001 is 2048", () -> trig.iq(samples).phase(angles));
      assertEquals(7, angles[0]);
      angles[2999] = 4096;
      assertRefused("index 2999 is 4096", () -> trig.iq(samples).setPhasors(angles));
      assertEquals(0, samples[0]);
    }
  }

  private static void assertRefused(String cause, Runnable call) {
    String message = assertThrows(IllegalArgumentException.class, call::run).getMessage();
    assertTrue(message.contains(cause), message);
  }

  private static int[] rotated(int bits, int[] samples, int[] angles) {
    int[] turned = new int[samples.length];
    for (int i = 0; i < angles.length; i++) {
      int[] point = FixedReference.rotated(bits, samples[2 * i + 1], samples[2 * i], angles[i]);
      turned[2 * i] = point[1];
      turned[2 * i + 1] = point[0];
    }
    return turned;
  }

  private static int[] interleave(int[] xs, int[] ys) {
    return IntStream.range(0, 2 * xs.length).map(i -> (i % 2 == 0 ? xs : ys)[i / 2]).toArray();
  }

  private static double[] numbers(Object container) {
    if (container instanceof Buffer buffer) {
      return IntStream.range(0, buffer.limit()).mapToDouble(i -> number(buffer, i)).toArray();
    }
    return IntStream.range(0, Array.getLength(container))
        .mapToDouble(i -> Array.getDouble(container, i))
        .toArray();
  }

  private static double number(Buffer buffer, int index) {
    if (buffer instanceof ShortBuffer shorts) {
      return shorts.get(index);
    }
    return buffer instanceof IntBuffer ints ? ints.get(index) : ((FloatBuffer) buffer).get(index);
  }

  private static ShortBuffer bigEndianShorts(int[] words) {
    return ByteBuffer.allocateDirect(2 * words.length).asShortBuffer().put(0, narrow(words));
  }

  private static float[] floats(int[] words) {
    float[] floats = new float[words.length];
    IntStream.range(0, words.length).forEach(i -> floats[i] = words[i] / 999f);
    return floats;
  }

  private static short[] narrow(int[] words) {
    short[] shorts = new short[words.length];
    IntStream.range(0, words.length).forEach(i -> shorts[i] = (short) words[i]);
    return shorts;
  }
}
