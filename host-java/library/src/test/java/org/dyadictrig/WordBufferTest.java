package org.dyadictrig;

import static org.dyadictrig.TrigFunction.ASIN;
import static org.dyadictrig.TrigFunction.ATAN2;
import static org.dyadictrig.TrigFunction.COS;
import static org.dyadictrig.TrigFunction.SINCOS;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.dyadictrig.reference.FixedReference;
import org.dyadictrig.reference.Models;
import org.dyadictrig.reference.SampleOperands;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Buffers and futures behave alike in software, through the registers and by DMA. */
@Timeout(300)
class WordBufferTest {
  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest
  @MethodSource("backends")
  @interface OnEveryBackend {}

  static Stream<String> backends() {
    return Stream.of("software", "sim:" + Models.tiny(), "sim:" + Models.tinyWithDma());
  }

  @OnEveryBackend
  void everyFunctionMatchesMpfrWithAllInFlightAtOnce(String backend) {
    try (DyadicTrig trig = DyadicTrig.open(backend, 8)) {
      List<Runnable> checks = new ArrayList<>();
      for (TrigFunction function : TrigFunction.values()) {
        int[][] operands = SampleOperands.edgesAndSamples(function.toString(), 8, 1100, 1);
        int calls = operands[0].length;
        int[][] results = new int[function.resultCount()][calls + 1];
        WordBuffer[] buffers =
            Stream.concat(Arrays.stream(operands), Arrays.stream(results))
                .map(words -> filled(trig, words))
                .toArray(WordBuffer[]::new);
        assertEquals(backend.contains("-dma-"), buffers[0].isShared());
        CompletableFuture<Void> future = trig.submit(function, calls, buffers);
        int[][] expected = FixedReference.results(function.toString(), 8, operands);
        checks.add(
            () -> {
              future.join();
              for (int i = 0; i < expected.length; i++) {
                assertArrayEquals(
                    Arrays.copyOf(expected[i], calls + 1), read(buffers[operands.length + i]));
              }
            });
      }
      checks.forEach(Runnable::run);
    }
  }

  @OnEveryBackend
  void resultsMayOverwriteOperandsOfALongBatch(String backend) {
    int[] angles = SampleOperands.uniform("sincos", 8, 70_000, 2)[0];
    int[][] expected = FixedReference.results("sincos", 8, angles);
    try (DyadicTrig trig = DyadicTrig.builder().backend(backend).bits(8).threads(2).open()) {
      WordBuffer both = filled(trig, angles);
      WordBuffer sines = trig.allocate(angles.length);
      trig.evaluate(SINCOS, angles.length, both, sines, both);
      assertArrayEquals(expected, new int[][] {read(sines), read(both)});
    }
  }

  @OnEveryBackend
  void domainErrorIsThatOfArraysAndTouchesNothing(String backend) {
    int[] values = new int[3000];
    values[2500] = 65;
    try (DyadicTrig trig = DyadicTrig.open(backend, 8)) {
      WordBuffer in = filled(trig, values);
      WordBuffer out = filled(trig, values);
      String message = refusal(IllegalArgumentException.class, () -> trig.asin(values, values));
      assertTrue(message.contains("index 2500"), message);
      assertEquals(
          message,
          refusal(IllegalArgumentException.class, () -> trig.evaluate(ASIN, 3000, in, out)));
      assertEquals(
          message,
          refusal(IllegalArgumentException.class, () -> trig.submit(ASIN, 3000, in, out).join()));
      assertArrayEquals(values, read(out));
      trig.evaluate(ASIN, 2500, in, out);
      trig.submit(ASIN, 0, in, out).join();
    }
  }

  @OnEveryBackend
  void useAfterCloseIsAnExceptionAndRevivedViewsHarmNothing(String backend) {
    IntBuffer view;
    WordBuffer kept;
    DyadicTrig trig = DyadicTrig.open(backend, 8);
    try (trig) {
      WordBuffer closed = trig.allocate(5000);
      view = closed.ints();
      closed.close();
      closed.close();
      System.gc();
      kept = trig.allocate(5000);
      assertThrows(IllegalStateException.class, closed::bytes);
      assertThrows(IllegalStateException.class, () -> trig.evaluate(COS, 1, kept, closed));
      assertThrows(BufferUnderflowException.class, view::get);
      view.clear().put(0, 7);
      assertEquals(0, kept.ints().get(0));
      view = kept.ints();
    }
    assertEquals(0, view.limit());
    assertThrows(IllegalStateException.class, kept::ints);
    assertThrows(IllegalStateException.class, () -> trig.allocate(1));
    assertThrows(IllegalStateException.class, () -> trig.submit(COS, 1, kept, kept).join());
    System.gc();
    assertEquals(9, view.clear().put(4999, 9).get(4999));
  }

  @Test
  void bytesAreLittleEndian() {
    try (DyadicTrig trig = DyadicTrig.open("software", 32)) {
      WordBuffer buffer = trig.allocate(1);
      buffer.bytes().put(new byte[] {1, 2, 3, 4});
      assertEquals(0x04030201, buffer.ints().get());
      assertEquals(0x04030201, buffer.bytes().getInt());
    }
  }

  @Test
  void byteOrderStaysWithTheCallerWhoSetItAndAskingForAViewRewindsIt() {
    try (DyadicTrig trig = DyadicTrig.open("software", 32)) {
      WordBuffer buffer = trig.allocate(2);
      ByteBuffer bigEndian = buffer.bytes().order(ByteOrder.BIG_ENDIAN).putInt(0x01020304);
      assertEquals(0x04030201, buffer.bytes().getInt());
      assertEquals(0x01020304, bigEndian.getInt(0));
      IntBuffer held = buffer.ints().position(1);
      IntBuffer own = held.duplicate();
      assertSame(held, buffer.ints());
      assertEquals(List.of(0, 1), List.of(held.position(), own.position()));
    }
  }

  @Test
  void misshapenCallsNameTheCause() {
    try (DyadicTrig trig = DyadicTrig.open("software", 32);
        DyadicTrig other = DyadicTrig.open("software", 32)) {
      WordBuffer a = trig.allocate(4);
      WordBuffer b = trig.allocate(3);
      assertRefused("2 operand and 1 result", () -> trig.evaluate(ATAN2, 1, a, b));
      assertRefused("a buffer each", () -> trig.evaluate(SINCOS, 1, a, b, b));
      assertRefused("not from this", () -> other.evaluate(COS, 1, a, b));
      assertRefused("not -1", () -> trig.allocate(-1));
      assertThrows(IndexOutOfBoundsException.class, () -> trig.evaluate(COS, 4, a, b));
      assertThrows(IndexOutOfBoundsException.class, () -> trig.evaluate(COS, -1, a, b));
      trig.evaluate(COS, 3, a, b);
    }
  }

  @OnEveryBackend
  void whatDependsOnAFutureMayWaitForAnotherOrClose(String backend) {
    DyadicTrig trig = DyadicTrig.open(backend, 8);
    WordBuffer words = trig.allocate(2000);
    int word =
        trig.submit(COS, 2000, words, words)
            .thenRun(() -> trig.submit(ASIN, 2000, words, words).join())
            .thenApply(done -> words.ints().get(1999))
            .whenComplete((result, failure) -> trig.close())
            .join();
    assertEquals(64, word);
  }

  private static void assertRefused(String cause, Runnable call) {
    String message = refusal(IllegalArgumentException.class, call);
    assertTrue(message.contains(cause), message);
  }

  private static String refusal(Class<? extends RuntimeException> type, Runnable call) {
    return assertThrows(type, call::run).getMessage();
  }

  private static WordBuffer filled(DyadicTrig trig, int[] words) {
    WordBuffer buffer = trig.allocate(words.length);
    buffer.ints().put(words);
    return buffer;
  }

  private static int[] read(WordBuffer buffer) {
    int[] words = new int[buffer.length()];
    buffer.ints().get(words);
    return words;
  }
}
