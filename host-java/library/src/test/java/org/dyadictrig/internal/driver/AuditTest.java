package org.dyadictrig.internal.driver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dyadictrig.BackendException;
import org.dyadictrig.BackendUnavailableException;
import org.dyadictrig.CoreWord;
import org.dyadictrig.DeviceFaultException;
import org.dyadictrig.Discriminator;
import org.dyadictrig.DyadicTrig;
import org.dyadictrig.FixedFormat;
import org.dyadictrig.Oscillator;
import org.dyadictrig.TrigFunction;
import org.dyadictrig.WordBuffer;
import org.dyadictrig.internal.Warnings;
import org.dyadictrig.internal.backend.Backend;
import org.dyadictrig.internal.backend.BackendChooser;
import org.dyadictrig.internal.bus.Endpoint;
import org.dyadictrig.internal.bus.RegisterBus;
import org.dyadictrig.internal.bus.shim.Simulator;
import org.dyadictrig.internal.harness.Harness;
import org.dyadictrig.reference.FixedReference;
import org.dyadictrig.reference.MockCore;
import org.dyadictrig.reference.Models;
import org.dyadictrig.reference.SampleOperands;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Cores whose records are intact and whose words are wrong. The audit's places are not seeded, so
 * the tests of them leave a chance of under 10^-8 of failing by bad luck.
 */
@Tag("full")
class AuditTest {
  private static final int JOB = 480;

  @RegisterExtension final Warnings warnings = new Warnings();

  /** Sound until a test says otherwise. Its link is of the kind that the driver retries on. */
  private static class Core extends MockCore implements RegisterBus {
    final Endpoint place = new Endpoint("mock", () -> this);
    final Set<String> asked = new TreeSet<>();
    final Map<List<Object>, Integer> known = new HashMap<>();
    IntPredicate wrongAt = operand -> false;
    IntPredicate flaggedAt = operand -> false;
    int error = 1;
    int closings;

    Core(int width, int bufferWords, String... functions) {
      super(width, bufferWords, functions);
    }

    @Override
    protected int word(String function, int bits, int a, int b) {
      asked.add(function + bits);
      int right =
          known.computeIfAbsent(
              List.of(function, bits, a, b), key -> super.word(function, bits, a, b));
      return right + (wrongAt.test(a) ? error : 0);
    }

    @Override
    protected boolean isFlagged(String function, int a) {
      return flaggedAt.test(a);
    }

    @Override
    public int retries() {
      return 3;
    }

    @Override
    public void close() {
      closings++;
    }
  }

  @Test
  void rtlWithOneSignWrongIsRefusedByNameAndPassedOverByAuto(@TempDir Path folder)
      throws IOException {
    String model =
        Models.mutant(
            "--width 12 --interval 8 --functions sincos --buffer-words 64",
            folder,
            "rtl/core/dyadic_nested_roots.v",
            ".early(gray[k])",
            ".early(gray[k] ^ (k == 5))");
    assertMiscomputed(BackendUnavailableException.class, () -> DyadicTrig.open("sim:" + model, 12));

    int[][] angles = SampleOperands.every("sincos", 12);
    int[][] results = new int[2][angles[0].length];
    try (DyadicTrig trig = Harness.auto(Simulator.endpoint(model), 12, Duration.ZERO)) {
      trig.evaluate(TrigFunction.SINCOS, angles, results);
    }
    assertArrayEquals(FixedReference.results("sincos", 12, angles), results);
    warnings.assertSaid("miscomputed");
  }

  @ParameterizedTest
  @EnumSource
  void openingFindsOneWrongBitInAnyFunction(TrigFunction function) {
    Core core = new Core(32, 64, function.toString());
    int[] words = {0};
    core.wrongAt = operand -> ++words[0] == 8;
    assertMiscomputed(BackendUnavailableException.class, () -> Harness.named(core.place, 32));
    assertEquals(1, core.closings);
  }

  @Test
  void openingAsksOnlyForWhatTheCoreHasAndCountsNothing() {
    Core core = new Core(13, 64, "cot", "asin");
    core.flaggedAt = operand -> true;
    try (DyadicTrig trig = Harness.named(core.place, 8)) {
      assertEquals(Set.of("asin13", "cot13"), core.asked);
      assertEquals(0, trig.statistics().deviceCalls());
      assertEquals(0, trig.statistics().flaggedWords());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "SIN, 12345, 1, true",
    "SIN, 12345, -1, true",
    "SIN, 12345, 2, false",
    "SINCOS, 12345, -2, false",
    "HYPOT, 2147483647, 1, false", // MAX does not wrap
    "ACOS, -1073741824, -1, true", // half a turn does
    "ACOS, 0, -2147483648, false",
    "TAN, 12345, 2, false",
    "TAN, 1073741824, 2, true", // the pole's other end, -MAX
    "TAN, 1073741824, -2147483647, false", // nothing lies between the ends
    "COT, 0, -1000, false"
  })
  void flaggedWordIsHeldToItsSettledValue(
      TrigFunction function, int operand, int error, boolean allowed) {
    assertEquals(allowed, accepts(function, operand, error));
  }

  @ParameterizedTest
  @CsvSource({"TAN, 1073720511", "COT, -21313", "TANSQ, 1069741824", "COTSQ, 4000000"})
  void flaggedRatioMayReachItsNeighboursAndNoFurther(TrigFunction function, int angle) {
    int right = FixedReference.word(function.toString(), 32, angle, 0);
    for (int side : new int[] {-1, 1}) {
      int reach = FixedReference.word(function.toString(), 32, angle + side, 0) - right;
      assertTrue(Math.abs(reach) > 100);
      assertTrue(accepts(function, angle, reach / 2));
      assertTrue(accepts(function, angle, reach));
      assertFalse(accepts(function, angle, reach + Integer.signum(reach)));
    }
  }

  /** A job of many words, so that only the check of flagged ones is sure to see the last. */
  private static boolean accepts(TrigFunction function, int operand, int error) {
    Core core = new Core(32, 1024, function.toString());
    int[][] operands = new int[function.operandCount()][200];
    Arrays.stream(operands).forEach(column -> Arrays.fill(column, 77));
    operands[0][199] = operand;
    int[][] results = new int[function.resultCount()][200];
    try (DyadicTrig trig = Harness.named(core.place, 32)) {
      core.flaggedAt = core.wrongAt = word -> word == operand;
      core.error = error;
      trig.evaluate(function, operands, results);
    } catch (DeviceFaultException fault) {
      assertTrue(fault.getMessage().contains("gave the flagged word"), fault.getMessage());
      return false;
    }
    assertArrayEquals(FixedReference.results(function.toString(), 32, operands), results);
    return true;
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 63, 1000, 1926})
  void wrongUnflaggedWordIsFoundOnceIn64WhereverItLies(int place) {
    Core core = new Core(16, 4096, "sqrt");
    int[] values = new int[1927];
    values[place] = 1;
    int[] roots = new int[values.length];
    int batches = 0;
    for (int found = 0; found < 20; found++) {
      core.wrongAt = operand -> false;
      try (DyadicTrig trig = Harness.named(core.place, 16)) {
        core.wrongAt = operand -> operand == 1;
        while (true) {
          assertTrue(++batches < 4 * 64 * 20, "found only " + found);
          trig.sqrt(values, roots);
        }
      } catch (DeviceFaultException fault) {
        assertTrue(fault.getMessage().contains("sqrt of [1] at 16 bits gave 129, not 128"));
      }
    }
  }

  @Test
  void shortJobIsCheckedInFull() {
    for (int place = 0; place < 8; place++) {
      Core core = new Core(16, 1024, "sin");
      DyadicTrig trig = Harness.named(core.place, 16);
      int wrong = place;
      core.wrongAt = operand -> operand == wrong;
      assertMiscomputed(DeviceFaultException.class, () -> trig.sin(ramp(8), new int[8]));
    }
  }

  @Test
  void faultStoresNothingOfItsJobAndEndsTheUseOfTheCore() {
    Core core = new Core(16, 1024, "sin");
    DyadicTrig trig = Harness.named(core.place, 16);
    core.flaggedAt = core.wrongAt = operand -> operand == 2 * JOB - 1;
    core.error = 2;
    int[] words = ramp(3 * JOB);
    int[] expected = words.clone();
    System.arraycopy(FixedReference.results("sin", 16, words)[0], 0, expected, 0, JOB);

    assertEquals(
        JOB,
        assertMiscomputed(DeviceFaultException.class, () -> trig.sin(words, words)).resumeIndex());
    assertArrayEquals(expected, words);
    assertEquals(JOB, trig.statistics().deviceCalls());
    assertEquals(1, trig.statistics().faults());
    assertEquals(0, trig.statistics().retries());
    assertMiscomputed(BackendUnavailableException.class, () -> trig.sin(0));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void autoRedoesTheBatchAndNeverReturnsToTheCore(boolean inPlace) {
    Core core = new Core(16, 1024, "sin");
    DyadicTrig trig = Harness.auto(core.place, 16, Duration.ZERO);
    core.wrongAt = operand -> operand >= JOB;
    int[] angles = ramp(2 * JOB);
    int[] expected = FixedReference.results("sin", 16, angles)[0];
    int[] sines = inPlace ? angles : new int[angles.length];
    trig.sin(angles, sines);
    assertArrayEquals(expected, sines);
    assertEquals(2 * JOB, trig.statistics().fallbackCalls());

    core.wrongAt = operand -> false;
    assertEquals(0, trig.sin(0));
    assertEquals(JOB, trig.statistics().deviceCalls());
    assertEquals("software", trig.backend().name());
    warnings.assertSaid("miscomputed");
  }

  /** Calls that overwrite their operands wherever they may, each giving what it computed. */
  static Stream<Named<Function<DyadicTrig, Object>>> entryPoints() {
    int calls = 8 * JOB;
    return Stream.of(
        entry(
            "a range in place",
            () -> ramp(calls),
            (trig, words) -> trig.sinCos(words, new int[calls], words, 7, calls - 9)),
        entry(
            "buffers in place",
            () -> ramp(calls),
            (trig, words) ->
                onBuffer(
                    trig,
                    words,
                    both -> trig.evaluate(TrigFunction.ATAN2, calls, both, both, both))),
        entry(
            "a future in place",
            () -> ramp(calls),
            (trig, words) ->
                onBuffer(
                    trig, words, both -> trig.submit(TrigFunction.ASIN, calls, both, both).join())),
        entry(
            "radians",
            () -> new double[calls],
            (trig, sines) -> trig.radians().evaluate(TrigFunction.SIN, reals(calls), sines)),
        entry(
            "degrees in place",
            () -> reals(calls),
            (trig, reals) -> trig.degrees().sinCos(reals, new double[calls], reals)),
        entry(
            "floats in place",
            () -> floats(calls),
            (trig, reals) ->
                trig.radians().evaluate(TrigFunction.HYPOT, floats(calls), reals, reals)),
        entry(
            "phases",
            () -> new int[calls],
            (trig, phases) -> trig.iq(ramp(2 * calls)).phase(phases)),
        entry(
            "polar, caught in its second function",
            () -> new float[6 * JOB],
            (trig, lengths) -> trig.iq(floats(12 * JOB)).polar(new float[6 * JOB], lengths)),
        entry(
            "a discriminator",
            () -> new float[calls],
            (trig, steps) -> new Discriminator().demodulate(trig.iq(floats(2 * calls)), steps)),
        entry(
            "phasors",
            () -> new float[2 * calls],
            (trig, samples) -> trig.iq(samples).setPhasors(floats(calls))),
        entry(
            "an oscillator",
            () -> new short[2 * calls],
            (trig, samples) -> new Oscillator(1, 77).fill(trig.iq(samples))));
  }

  /** A few wrong words, which nearly always escape, come before many, which cannot. */
  @ParameterizedTest
  @MethodSource("entryPoints")
  void noWrongWordOutlastsTheCallInWhichTheCoreIsCaught(Function<DyadicTrig, Object> call) {
    for (boolean fullScale : new boolean[] {false, true}) {
      Core core = new Core(24, 1024);
      FixedFormat format = fullScale ? FixedFormat.fullScale(16) : FixedFormat.of(16);
      try (DyadicTrig trig = Harness.auto(core.place, format, Duration.ZERO);
          DyadicTrig software =
              DyadicTrig.builder().backend("software").bits(16).fullScale(fullScale).open()) {
        int[] words = {0};
        core.error = 1 << 9;
        core.wrongAt = operand -> ++words[0] % 701 == 0 || words[0] > 7 * JOB;
        assertArrayEquals(new Object[] {call.apply(software)}, new Object[] {call.apply(trig)});
        assertEquals(1, trig.statistics().faults());
      }
    }
    warnings.assertSaid("miscomputed", "miscomputed");
  }

  private static <A> Named<Function<DyadicTrig, Object>> entry(
      String name, Supplier<A> array, BiConsumer<DyadicTrig, A> call) {
    return Named.of(
        name,
        trig -> {
          A results = array.get();
          call.accept(trig, results);
          return results;
        });
  }

  private static void onBuffer(DyadicTrig trig, int[] words, Consumer<WordBuffer> call) {
    WordBuffer buffer = trig.allocate(words.length);
    buffer.ints().put(words);
    call.accept(buffer);
    buffer.ints().get(words);
  }

  /** Some have no word. */
  private static double[] reals(int length) {
    return IntStream.range(0, length)
        .mapToDouble(i -> i % 999 == 5 ? Double.NaN : i / 7.0)
        .toArray();
  }

  private static float[] floats(int length) {
    FloatBuffer floats = FloatBuffer.allocate(length);
    Arrays.stream(reals(length)).forEach(real -> floats.put((float) real));
    return floats.array();
  }

  @Test
  void miscomputationIsReportedEvenDuringAnOutage() {
    Core core = new Core(16, 64, "sin");
    core.wrongAt = operand -> true;
    int[] attempts = {0};
    Endpoint.Opener busyAtFirst =
        () -> {
          if (attempts[0]++ == 0) {
            throw new IOException("busy");
          }
          return core;
        };
    DyadicTrig trig = Harness.auto(new Endpoint("mock", busyAtFirst), 16, Duration.ZERO);
    assertEquals(0, trig.sin(0));
    assertEquals(0, trig.sin(0));
    assertEquals(2, attempts[0]);
    warnings.assertSaid("busy", "miscomputed");
  }

  @Test
  void boardThatMiscomputesIsNotPassedOverInSilence() {
    Core wrong = new Core(16, 64, "sin");
    wrong.wrongAt = operand -> true;
    Core right = new Core(16, 64, "sin");
    List<Endpoint> boards = List.of(wrong.place, new Endpoint("second", () -> right));
    try (Backend backend = BackendChooser.named(() -> boards, FixedFormat.of(16))) {
      assertEquals("second", backend.info().name());
    }
    warnings.assertSaid("cannot open mock: the core miscomputed");
  }

  @Test
  void coreWordsAreAuditedAndNotAltered() {
    Core core = new Core(16, 64, "sin");
    DyadicTrig trig = Harness.named(core.place, 16);
    core.wrongAt = operand -> true;
    core.flaggedAt = operand -> operand == 0;
    assertEquals(new CoreWord(1, true), trig.coreWords(TrigFunction.SIN, new int[] {0})[0][0]);
    assertMiscomputed(
        DeviceFaultException.class, () -> trig.coreWords(TrigFunction.SIN, new int[] {1}));
  }

  private static int[] ramp(int length) {
    return IntStream.range(0, length).toArray();
  }

  private static <T extends BackendException> T assertMiscomputed(Class<T> type, Runnable call) {
    T thrown = assertThrows(type, call::run);
    assertTrue(thrown.getMessage().contains("the core miscomputed"), thrown.getMessage());
    return thrown;
  }
}
