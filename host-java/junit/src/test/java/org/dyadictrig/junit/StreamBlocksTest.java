package org.dyadictrig.junit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.dyadictrig.DyadicTrig;
import org.dyadictrig.Oscillator;
import org.dyadictrig.TrigFunction;
import org.dyadictrig.WordKind;
import org.dyadictrig.reference.FixedReference;
import org.dyadictrig.reference.Models;
import org.dyadictrig.reference.SampleOperands;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The blocks of rtl/stream keep the contract, their side bands and their rate, with and without
 * stalls.
 */
@Tag("full")
class StreamBlocksTest {
  private static final int USER_BITS = 11;

  private final Random random = new Random(13);
  private final List<Beat> calls = new ArrayList<>();
  private final List<int[]> expected = new ArrayList<>();
  private Design design;

  @AfterEach
  void stop() {
    design.pins().close();
  }

  @ParameterizedTest
  @CsvSource({"9, 1, FAST=1 FULL_SCALE=1", "8, 1, FAST=0", "9, 0, COMPACT=1"})
  void axisServesAnyMixOfFunctions(int bits, int interval, String core) throws IOException {
    start("dyadic_axis", "WIDTH=" + bits + " " + core);
    for (int i = 0; i < (interval == 0 ? 150 : 3000); i++) {
      int code = random.nextInt(16);
      TrigFunction f = TrigFunction.values()[code];
      int[][] operands = SampleOperands.uniform(f.toString(), bits, 1, i);
      int[][] results = FixedReference.results(f.toString(), bits, core.contains("FULL"), operands);
      int high = operands.length == 2 ? operands[0][0] : random.nextInt();
      add(Beat.of(lane(bits), operands[operands.length - 1][0], high).withId(code));
      expected.add(
          new int[] {results[results.length - 1][0], results.length == 2 ? results[0][0] : 0});
    }
    add(Beat.of(lane(bits), -1, 0).withId(TrigFunction.SQRT.ordinal()));
    expected.add(new int[] {0, 0});
    assertContract(bits, interval);
  }

  @ParameterizedTest
  @CsvSource({"16, 1, INTERVAL=1", "10, 2, INTERVAL=2", "16, 0, LOOPED=1"})
  void ncoFollowsTheLibrarysOscillator(int bits, int interval, String form) throws IOException {
    start("dyadic_nco", "WIDTH=" + bits + " " + form);
    Oscillator oscillator = new Oscillator(0, 1);
    long frequency = 0;
    try (DyadicTrig trig =
        DyadicTrig.builder().backend("software").bits(bits).fullScale(true).open()) {
      for (int i = 0; i < 4000; i++) {
        frequency = i % 100 < 50 ? random.nextLong() : frequency;
        long phase = random.nextInt(1 << bits);
        add(Beat.of(48, frequency, phase));
        int[] sample = new int[2];
        oscillator.setStep(frequency << 16);
        oscillator.setPhase(oscillator.phase() + (phase << -bits));
        oscillator.fill(trig.iq(sample));
        oscillator.setPhase(oscillator.phase() - (phase << -bits));
        expected.add(sample);
      }
    }
    assertContract(bits, interval);
  }

  @ParameterizedTest
  @Tag("long")
  @CsvSource({"8", "16", "21", "32"})
  void rotateIsRoundedOnceAtOtherWidths(int bits) throws IOException {
    rotateIsRoundedOnce(bits);
  }

  @ParameterizedTest
  @CsvSource({"11"})
  void rotateIsRoundedOnce(int bits) throws IOException {
    start("dyadic_rotate", "WIDTH=" + bits);
    int[][] points = SampleOperands.edgesAndSamples("atan2", bits, 20_000, 1);
    int[] edges = SampleOperands.edgesAndSamples("sin", bits, 0, 2)[0];
    for (int i = 0; i < points[0].length; i++) {
      int angle = i % 8 == 0 ? edges[i / 8 % edges.length] : random.nextInt() >> -bits;
      add(Beat.of(lane(bits), points[1][i], points[0][i], angle));
      int[] turned = FixedReference.rotated(bits, points[0][i], points[1][i], angle);
      expected.add(new int[] {turned[1], turned[0]});
    }
    assertContract(bits, 1);
  }

  private void start(String top, String parameters) throws IOException {
    String options =
        "--top "
            + top
            + (" USER_BITS=" + USER_BITS + " " + parameters).replace(" ", " --parameter ");
    design = new Design(new RecordedPins(Path.of(Models.build(options))));
  }

  private void add(Beat call) {
    calls.add(call.withUser(random.nextInt(1 << USER_BITS)).withLast(random.nextBoolean()));
  }

  /** The first half runs without stalls, at a result every interval unless that is 0. */
  private void assertContract(int bits, int interval) {
    int half = calls.size() / 2;
    design.send("s_axis", calls);
    List<Beat> results = new ArrayList<>(design.receive("m_axis", 1));
    long latency = design.clocks();
    results.addAll(design.receive("m_axis", half));
    assertTrue(interval == 0 || design.clocks() - latency == (long) interval * half, "rate");
    for (int percent : new int[] {20, 70}) {
      design.stall(percent, percent);
      results.addAll(
          design.receive("m_axis", percent == 20 ? half / 2 : calls.size() - results.size()));
    }
    int flagged = IntStream.range(0, calls.size()).map(i -> check(i, results.get(i), bits)).sum();
    System.out.printf(
        "%s bits: latency %s, %.1f%% flagged%n", bits, latency, 50.0 * flagged / calls.size());
    assertTrue(flagged <= 2 * calls.size() / 20, flagged + " flagged");
  }

  private int check(int i, Beat result, int bits) {
    Beat call = calls.get(i);
    int flags = result.user().intValue() >> USER_BITS;
    assertEquals(
        call,
        new Beat(
            call.data(),
            result.withUser(result.user().intValue() % (1 << USER_BITS)).user(),
            result.id(),
            result.last()));
    boolean ratio = TrigFunction.values()[call.id()].resultKind() == WordKind.RATIO;
    for (int lane = 0; lane < 2; lane++) {
      long word = result.lane(lane(bits), lane);
      if ((flags >> lane & 1) == 0) {
        assertEquals(expected.get(i)[lane], word, "lane " + lane + " of " + call);
      } else if (!ratio) {
        assertTrue(Math.abs((word - expected.get(i)[lane]) << -bits >> -bits) <= 1, call::toString);
      }
    }
    boolean clamped = call.id() == TrigFunction.SQRT.ordinal() && call.lane(lane(bits), 0) < 0;
    assertEquals(clamped ? 1 : 0, flags >> 2, call::toString);
    return Integer.bitCount(flags & 3);
  }

  private static int lane(int bits) {
    return (bits + 7) / 8 * 8;
  }
}
