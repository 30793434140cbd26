package org.dyadictrig.internal.backend;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.dyadictrig.BackendException;
import org.dyadictrig.CoreWord;
import org.dyadictrig.DeviceFaultException;
import org.dyadictrig.Discriminator;
import org.dyadictrig.DyadicTrig;
import org.dyadictrig.FixedFormat;
import org.dyadictrig.Iq;
import org.dyadictrig.SinCos;
import org.dyadictrig.TrigFunction;
import org.dyadictrig.UnsupportedFunctionException;
import org.dyadictrig.internal.Warnings;
import org.dyadictrig.internal.bus.Endpoint;
import org.dyadictrig.internal.bus.RegisterBus;
import org.dyadictrig.internal.driver.Registers;
import org.dyadictrig.internal.harness.Harness;
import org.dyadictrig.reference.FixedReference;
import org.dyadictrig.reference.MockCore;
import org.dyadictrig.reference.SampleOperands;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.function.Executable;

/** How calls are shared between a device and software, with a 16-bit device that has only sin. */
class RoutingTest {
  private static final Duration LONG_PAUSE = Duration.ofHours(1);

  @RegisterExtension final Warnings warnings = new Warnings();
  private final Board board = new Board("sin");
  private final Endpoint place = new Endpoint("board", board::open);

  @AfterEach
  void deviceWasReleased() {
    assertEquals(board.opens, board.closes);
  }

  @Test
  void autoComputesAMissingFunctionInSoftwareAndSaysSoOnce() {
    try (DyadicTrig trig = Harness.auto(place, 16, LONG_PAUSE)) {
      assertEquals(1 << 14, trig.cos(0));
      assertEquals(0, trig.cos(1 << 14));
      assertEquals(2, trig.statistics().fallbackCalls());
      assertEquals("board", trig.backendFor(TrigFunction.SIN).name());
      assertEquals("software", trig.backendFor(TrigFunction.COS).name());
      warnings.assertSaid("built without cos");
    }
  }

  @Test
  void autoComputesAWiderFormatInSoftware() {
    try (DyadicTrig trig = Harness.auto(place, 17, LONG_PAUSE)) {
      assertEquals(1 << 15, trig.sin(1 << 15));
      assertEquals("software", trig.backend().name());
      warnings.assertSaid("too narrow for 17 bits");
    }
  }

  @Test
  void callThatTheCoreLacksDoesNotWaitForTheDevice() throws Exception {
    try (DyadicTrig trig = Harness.auto(place, 16, LONG_PAUSE)) {
      FutureTask<Integer> cosine = new FutureTask<>(() -> trig.cos(0));
      Thread other = new Thread(cosine);
      board.whileBusy =
          () -> {
            other.start();
            while (other.getState() != Thread.State.TERMINATED) {
              assertFalse(waitsForThisThread(other), "it waits for the device");
              Thread.yield();
            }
          };
      assertEquals(0, trig.sin(0));
      assertTrue(cosine.isDone());
      assertEquals(1 << 14, cosine.get());
    }
  }

  private static boolean waitsForThisThread(Thread other) {
    ThreadInfo info = ManagementFactory.getThreadMXBean().getThreadInfo(other.getId());
    return info != null && info.getLockOwnerId() == Thread.currentThread().getId();
  }

  @Test
  void callThatTheCoreLacksBuildsNoException() {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    int[] words = new int[1];
    try (DyadicTrig trig = Harness.auto(place, 16, LONG_PAUSE)) {
      trig.cos(words, words);
      long bytes = -threads.getCurrentThreadAllocatedBytes();
      for (int call = 0; call < 10_000; call++) {
        words[0] = 0;
        trig.cos(words, words);
      }
      bytes += threads.getCurrentThreadAllocatedBytes();
      assertTrue(bytes < 16 * 10_000, bytes + " bytes");
    }
  }

  @Test
  void autoKeepsShortBatchesInSoftwareAndCountsThemApart() {
    try (DyadicTrig trig = Harness.auto(place, FixedFormat.of(16), 40, LONG_PAUSE)) {
      assertEquals(1 << 14, trig.sin(1 << 14));
      assertEquals(new SinCos(0, 1 << 14), trig.sinCos(0));
      assertEquals(1, trig.degrees().sin(90));
      trig.sin(new int[39], new int[39]);
      trig.radians().evaluate(TrigFunction.SIN, new float[39], new float[39]);
      trig.iq(new short[2]).rotate(new short[1]);
      trig.submit(TrigFunction.SIN, 39, trig.allocate(40), trig.allocate(40)).join();
      assertEquals(0, trig.statistics().deviceCalls());
      sinesInPlaceAreRight(trig);
      trig.radians().evaluate(TrigFunction.SIN, new float[40], new float[40]);
      assertEquals(80, trig.statistics().deviceCalls());
      assertEquals(4 + 3 * 39, trig.statistics().shortBatchCalls());
      assertEquals(0, trig.statistics().fallbackCalls());
      assertEquals(new CoreWord(0, false), trig.coreWords(TrigFunction.SIN, new int[1])[0][0]);
      warnings.assertSaid();
    }
  }

  @Test
  void autoSaysThatItHoldsBackNoMoreThanAMillionResults() {
    int[] words = new int[(1 << 20) + 1];
    words[1 << 20] = 1 << 13;
    try (DyadicTrig trig = Harness.auto(place, 16, LONG_PAUSE)) {
      trig.sin(words, words);
      assertEquals(FixedReference.word("sin", 16, 1 << 13, 0), words[1 << 20]);
      assertEquals(words.length, trig.statistics().fallbackCalls());
      warnings.assertSaid("overwrites its operands");
    }
  }

  @Test
  void autoStoresNothingOfAnInterruptedBatchInPlace() {
    int[] words = IntStream.range(0, 40).toArray();
    try (DyadicTrig trig = Harness.auto(place, 16, LONG_PAUSE)) {
      board.recordsUntilFault = 1;
      board.interrupts = true;
      Throwable stopped = assertThrows(BackendException.class, () -> trig.sin(words, words));
      assertTrue(Thread.interrupted());
      assertTrue(stopped.getMessage().endsWith("none was stored"), stopped.getMessage());
      assertArrayEquals(IntStream.range(0, 40).toArray(), words);
    }
  }

  @Test
  void faultLeavesTheRestOfAViewUntouched() {
    float[] angles = new float[40];
    Arrays.fill(angles, 90);
    short[][] polar = new short[2][10];
    short[] samples = new short[20];
    Arrays.fill(samples, (short) 99);
    try (DyadicTrig trig = Harness.named(place, 16)) {
      board.recordsUntilFault = 1;
      Executable sines = () -> trig.degrees().evaluate(TrigFunction.SIN, angles, angles);
      assertEquals(28, assertThrows(DeviceFaultException.class, sines).resumeIndex());
      assertArrayEquals(new float[] {1, 90}, Arrays.copyOfRange(angles, 27, 29));
    }
    Board everything = new Board("atan2", "hypot");
    try (DyadicTrig trig = Harness.named(new Endpoint("board", everything::open), 16)) {
      everything.recordsUntilFault = 1;
      Executable both = () -> trig.iq(samples).polar(polar[0], polar[1]);
      assertEquals(0, assertThrows(DeviceFaultException.class, both).resumeIndex());
      assertArrayEquals(new short[2][10], polar);
    }
    try (DyadicTrig trig = Harness.named(new Endpoint("board", everything::open), 16)) {
      Discriminator discriminator = new Discriminator();
      short[] steps = new short[20];
      Executable demodulate =
          () -> discriminator.demodulate(Iq.of(trig, samples, samples.clone()), steps);
      everything.recordsUntilFault = 1;
      assertEquals(0, assertThrows(DeviceFaultException.class, demodulate).resumeIndex());
      assertArrayEquals(new short[20], steps);
      assertDoesNotThrow(demodulate);
      assertArrayEquals(Arrays.copyOf(new short[] {1 << 13}, 20), steps);
    }
  }

  @Test
  void namedBackendRefusesWhatItsCoreLacks() {
    assertThrows(UnsupportedFunctionException.class, () -> Harness.named(place, 17));
    try (DyadicTrig trig = Harness.named(place, 16)) {
      String message =
          assertThrows(UnsupportedFunctionException.class, () -> trig.cos(0)).getMessage();
      assertTrue(message.contains("built without cos; it has [sin]"), message);
    }
  }

  @Test
  void autoFinishesAFaultedBatchInPlaceAndLeavesTheDeviceAloneForAWhile() {
    try (DyadicTrig trig = Harness.auto(place, 16, LONG_PAUSE)) {
      board.recordsUntilFault = 1;
      sinesInPlaceAreRight(trig);
      sinesInPlaceAreRight(trig);
      assertEquals(1, board.opens);
      assertEquals(1, trig.statistics().faults());
      assertEquals(12 + 40, trig.statistics().fallbackCalls());
      assertEquals("software (board failed: it hung)", trig.backend().toString());
      warnings.assertSaid("it hung");
    }
  }

  @Test
  void autoTakesABoardThatWasBusyOnceItIsFree() {
    board.busy = true;
    try (DyadicTrig trig = Harness.auto(place, 16, Duration.ZERO)) {
      sinesInPlaceAreRight(trig);
      assertEquals("software", trig.backend().name());
      board.busy = false;
      sinesInPlaceAreRight(trig);
      assertEquals("board", trig.backend().name());
      assertEquals(40, trig.statistics().fallbackCalls());
      warnings.assertSaid("busy");
    }
  }

  @Test
  void namedBackendThrowsAFaultAndOpensTheDeviceAnewForTheNextCall() {
    try (DyadicTrig trig = Harness.named(place, 16)) {
      board.recordsUntilFault = 1;
      assertEquals(
          28,
          assertThrows(DeviceFaultException.class, () -> sinesInPlaceAreRight(trig)).resumeIndex());
      sinesInPlaceAreRight(trig);
      assertEquals(2, board.opens);
      assertEquals(0, trig.statistics().fallbackCalls());
    }
  }

  private static void sinesInPlaceAreRight(DyadicTrig trig) {
    int[] words = SampleOperands.uniform("sin", 16, 40, 1)[0];
    int[] expected = FixedReference.results("sin", 16, words)[0];
    trig.sin(words, words);
    assertArrayEquals(expected, words);
  }

  /** Its jobs hold 28 calls. */
  private static final class Board extends MockCore implements RegisterBus {
    Runnable whileBusy = () -> {};
    boolean busy;
    boolean interrupts;
    int recordsUntilFault = -1;
    int opens;
    int closes;

    Board(String... functions) {
      super(16, 64, functions);
    }

    RegisterBus open() throws IOException {
      if (busy) {
        throw new IOException("busy");
      }
      opens++;
      return this;
    }

    @Override
    public void read(int address, int[] words, int count) throws IOException {
      if (address >= Registers.RESULTS_ADDRESS && recordsUntilFault-- == 0) {
        if (interrupts) {
          Thread.currentThread().interrupt();
        }
        throw new IOException("it hung");
      }
      super.read(address, words, count);
    }

    @Override
    public void awaitInterrupt(int timeoutMicros) {
      whileBusy.run();
    }

    @Override
    public void close() {
      closes++;
    }
  }
}
