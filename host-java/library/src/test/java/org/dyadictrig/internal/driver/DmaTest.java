package org.dyadictrig.internal.driver;

import static org.dyadictrig.TrigFunction.ATAN2;
import static org.dyadictrig.TrigFunction.COS;
import static org.dyadictrig.TrigFunction.SINCOS;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.IntBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dyadictrig.BackendUnavailableException;
import org.dyadictrig.CoreWord;
import org.dyadictrig.DeviceFaultException;
import org.dyadictrig.DyadicTrig;
import org.dyadictrig.FixedFormat;
import org.dyadictrig.WordBuffer;
import org.dyadictrig.internal.Warnings;
import org.dyadictrig.internal.bus.DeviceMemory;
import org.dyadictrig.internal.bus.Endpoint;
import org.dyadictrig.internal.bus.ForwardingMemory;
import org.dyadictrig.internal.harness.Harness;
import org.dyadictrig.reference.FixedReference;
import org.dyadictrig.reference.Models;
import org.dyadictrig.reference.SampleOperands;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The driver on a model with DMA, whose memory is so small that a batch is several jobs. */
@Timeout(300)
class DmaTest {
  private static final int MEMORY_BYTES = 256 << 10;
  private static final int CALLS = 9000;
  private static final int ONE = 64;

  @RegisterExtension final Warnings warnings = new Warnings();

  private final Bus bus = new Bus();

  private static final class Bus extends TappedBus {
    volatile boolean held;
    int memoryBytes = MEMORY_BYTES;
    long addressOffset;
    boolean syncs = true;
    int corruptedBytes;
    int mostJobsOnDevice;

    Bus() {
      super(Models.tinyWithDma());
    }

    @Override
    void beforeAccess() {
      while (held && !Thread.currentThread().isInterrupted()) {
        LockSupport.parkNanos(100_000);
      }
    }

    @Override
    public void write(int address, int[] words, int count) throws IOException {
      if (opened && address == Registers.DMA_DOORBELL_ADDRESS) {
        mostJobsOnDevice = Math.max(mostJobsOnDevice, (words[0] - (words[0] >> 8)) & 255);
      }
      super.write(address, words, count);
    }

    @Override
    public DeviceMemory openMemory() throws IOException {
      if (memoryBytes == 0) {
        throw new IOException("no huge pages");
      }
      return new ForwardingMemory(super.openMemory()) {
        @Override
        public int bytes() {
          return memoryBytes;
        }

        @Override
        public long address() {
          return super.address() + addressOffset;
        }

        @Override
        public void toHost(int offset, int bytes) throws IOException {
          super.toHost(offset, syncs ? bytes : 0);
          if (bytes == corruptedBytes && bytes > 0) {
            map(offset, bytes).put(new byte[bytes]);
          }
        }
      };
    }
  }

  @AfterEach
  void stopModel() {
    bus.model.close();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void arraysAndBuffersMatchMpfrInFewAccesses(boolean coherent) throws IOException {
    if (!coherent) {
      bus.model.makeMemoryIncoherent();
    }
    int[][] operands = SampleOperands.uniform("sincos", 8, CALLS, 1);
    int[][] expected = FixedReference.results("sincos", 8, operands);
    try (DyadicTrig trig = bus.open(8)) {
      assertEquals("DMA: simulated memory, 256 KiB", trig.backend().transfer());
      long accesses = bus.model.accesses();
      int[][] results = new int[2][CALLS];
      trig.evaluate(SINCOS, operands, results);
      assertArrayEquals(expected, results);

      WordBuffer[] buffers = {trig.allocate(CALLS), trig.allocate(CALLS), trig.allocate(CALLS)};
      buffers[0].ints().put(operands[0]);
      trig.evaluate(SINCOS, CALLS, buffers);
      assertEquals(IntBuffer.wrap(expected[0]), buffers[1].ints());
      assertEquals(IntBuffer.wrap(expected[1]), buffers[2].ints());
      assertTrue(bus.model.accesses() - accesses < 40);
      assertEquals(2 * CALLS, trig.statistics().deviceCalls());
    }
    warnings.assertSaid();
  }

  @Test
  void jobsOfNothingButNearTiesAreSettled() {
    int[][] sample = SampleOperands.uniform("atan2", 8, 1000, 2);
    int[] right = FixedReference.results("atan2", 8, sample)[0];
    try (DyadicTrig trig = bus.open(8)) {
      CoreWord[] raw = trig.coreWords(ATAN2, sample)[0];
      int tie =
          IntStream.range(0, raw.length).filter(i -> raw[i].nearTie()).findFirst().orElseThrow();
      WordBuffer[] buffers = new WordBuffer[3];
      Arrays.setAll(buffers, i -> filled(trig, i < 2 ? sample[i][tie] : 0));
      trig.evaluate(ATAN2, CALLS, buffers);
      assertAll(right[tie], buffers[2]);
      assertEquals(CALLS, trig.statistics().flaggedWords());
    }
  }

  @Test
  void auditSeesWrongWordsInABuffer() {
    try (DyadicTrig trig = bus.open(8)) {
      bus.corruptedBytes = 4 * 700;
      String message =
          assertThrows(
                  DeviceFaultException.class,
                  () -> trig.evaluate(COS, 700, filled(trig, 0), filled(trig, 0)))
              .getMessage();
      assertTrue(message.contains("miscomputed: cos of [0] at 8 bits gave 0"), message);
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 0, no huge pages", "4096, 0, only 4096 bytes", "65536, 1, more ADDRESS_BITS"})
  void withoutMemoryTheRegistersServeAndSayWhy(int bytes, long highWord, String cause) {
    bus.memoryBytes = bytes;
    bus.addressOffset = highWord << 32;
    try (DyadicTrig trig = bus.open(8)) {
      assertTrue(trig.backend().transfer().matches("the registers: .*" + cause + ".*"));
      assertTrue(trig.backend().core().orElseThrow().dma());
      assertEquals(ONE, trig.cos(0));
      assertFalse(trig.allocate(1).isShared());
    }
    warnings.assertSaid(cause);
  }

  @Test
  void wrongSetUpIsFoundAtOpening() throws IOException {
    bus.addressOffset = 1 << 30;
    assertUnavailable("bus error as it read");
    bus.addressOffset = 0;
    bus.model.makeMemoryIncoherent();
    bus.syncs = false;
    assertUnavailable("check that the port is coherent");
  }

  @Test
  void memoryIsUsedAgainOnceNothingReachesItAndIsOrdinaryWhenFull() {
    try (DyadicTrig trig = bus.open(8)) {
      List<CompletableFuture<Void>> kept = new ArrayList<>();
      for (int round = 0; round < 12; round++) {
        WordBuffer buffer = trig.allocate(CALLS);
        assertTrue(buffer.isShared());
        assertAll(0, buffer);
        kept.add(trig.submit(COS, 1, buffer, buffer));
        kept.get(round).join();
        buffer.ints().put(round, 1);
        if (round % 2 == 0) {
          buffer.close();
        }
      }
      warnings.assertSaid();
      List<WordBuffer> many = IntStream.range(0, 8).mapToObj(i -> filled(trig, 0)).toList();
      assertFalse(many.get(7).isShared());
      trig.evaluate(COS, CALLS, many.get(0), many.get(7));
      assertAll(ONE, many.get(7));
    }
    warnings.assertSaid("no room");
  }

  @Test
  void nextBatchIsOnTheDeviceBeforeThisOneEndsAndBuffersAreGuarded() {
    try (DyadicTrig trig = bus.open(8)) {
      WordBuffer zeros = filled(trig, 0);
      WordBuffer[] results = {filled(trig, 1), filled(trig, 1), filled(trig, 1), filled(trig, 1)};
      bus.held = true;
      List<CompletableFuture<Void>> futures =
          Arrays.stream(results).map(out -> trig.submit(COS, 100, zeros, out)).toList();
      assertThrows(IllegalStateException.class, results[0]::ints);
      assertThrows(IllegalStateException.class, () -> trig.evaluate(COS, 1, zeros, results[1]));
      assertThrows(IllegalStateException.class, () -> trig.evaluate(COS, 1, zeros, zeros));
      assertTrue(futures.get(3).cancel(false));
      assertAll(1, results[3]);
      results[1].close();
      zeros.close();
      System.gc();
      bus.held = false;
      futures.subList(0, 3).forEach(CompletableFuture::join);
      assertEquals(ONE, results[2].ints().get(99));
      assertEquals(2, bus.mostJobsOnDevice);
      assertEquals(300, trig.statistics().deviceCalls());
    }
  }

  @Test
  void batchThatStaysInSoftwareIsNotStartedEarlyOnTheDevice() {
    Endpoint place = new Endpoint("tapped", () -> bus);
    try (DyadicTrig trig = Harness.auto(place, FixedFormat.of(8), 100, Duration.ZERO)) {
      WordBuffer zeros = filled(trig, 0);
      bus.opened = true;
      bus.held = true;
      // The first may look ahead before the second is queued, but the third cannot.
      List<CompletableFuture<Void>> futures =
          Stream.of(100, 99, 100, 99)
              .map(calls -> trig.submit(COS, calls, zeros, trig.allocate(100)))
              .toList();
      bus.held = false;
      futures.forEach(CompletableFuture::join);
      assertEquals(1, bus.mostJobsOnDevice);
      assertEquals(2 * 99, trig.statistics().shortBatchCalls());
    }
  }

  @Test
  void nothingIsWrittenOnceCancellingHasReturnedAndOtherBatchesGoOn() {
    Random random = new Random(3);
    try (DyadicTrig trig = bus.open(8)) {
      WordBuffer zeros = filled(trig, 0);
      WordBuffer[] results = {filled(trig, 1), filled(trig, 1), filled(trig, 1)};
      for (int round = 0; round < 100; round++) {
        int calls = 1 + random.nextInt(CALLS);
        Arrays.stream(results).forEach(out -> out.ints().put(calls - 1, 1));
        List<CompletableFuture<Void>> futures =
            Arrays.stream(results).map(out -> trig.submit(COS, calls, zeros, out)).toList();
        LockSupport.parkNanos(random.nextInt(calls) * 2000L);
        if (round % 3 == 0) {
          assertEquals(ONE, trig.cos(0));
        }
        int cancelled = random.nextInt(results.length);
        futures.get(cancelled).cancel(true);
        results[cancelled].ints().put(new int[CALLS]);
        for (int i = 0; i < results.length; i++) {
          if (i != cancelled) {
            futures.get(i).join();
            assertEquals(ONE, results[i].ints().get(calls - 1));
          }
        }
        assertEquals(ONE, trig.cos(0));
        assertAll(0, results[cancelled]);
      }
      assertEquals(0, trig.statistics().faults());
    }
  }

  @Test
  void closingCancelsTheFuturesAndStopsTheMaster() throws IOException {
    List<CompletableFuture<Void>> futures;
    try (DyadicTrig trig = bus.open(8)) {
      WordBuffer zeros = filled(trig, 0);
      bus.held = true;
      futures =
          IntStream.range(0, 3)
              .mapToObj(i -> trig.submit(COS, CALLS, zeros, filled(trig, 1)))
              .toList();
      Thread.currentThread().interrupt(); // Lets this thread alone use the bus.
    }
    assertTrue(Thread.interrupted());
    assertTrue(futures.stream().allMatch(CompletableFuture::isCancelled));
    int[] status = {-1};
    bus.model.read(Registers.DMA_STATUS_ADDRESS, status, 1);
    assertEquals(0, status[0]);
  }

  private void assertUnavailable(String cause) {
    String message =
        assertThrows(BackendUnavailableException.class, () -> bus.open(8)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  private static WordBuffer filled(DyadicTrig trig, int word) {
    WordBuffer buffer = trig.allocate(CALLS);
    buffer.ints().put(IntStream.generate(() -> word).limit(CALLS).toArray());
    return buffer;
  }

  private static void assertAll(int word, WordBuffer buffer) {
    IntBuffer words = buffer.ints();
    assertEquals(0, IntStream.range(0, CALLS).filter(i -> words.get(i) != word).count());
  }
}
