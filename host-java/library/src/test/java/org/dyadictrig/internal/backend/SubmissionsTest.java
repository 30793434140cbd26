package org.dyadictrig.internal.backend;

import static org.dyadictrig.TrigFunction.COS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dyadictrig.DyadicTrig;
import org.dyadictrig.FixedFormat;
import org.dyadictrig.WordBuffer;
import org.dyadictrig.internal.bus.Endpoint;
import org.dyadictrig.internal.bus.RegisterBus;
import org.dyadictrig.internal.driver.Claim;
import org.dyadictrig.internal.driver.MappedWords;
import org.dyadictrig.internal.harness.Harness;
import org.dyadictrig.reference.MockCore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Futures whose callbacks block, and threads that cannot be started. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SubmissionsTest {
  private static final int MANY = 500;

  /** Holds every batch back until it is completed, or the batch is cancelled. */
  private final CountDownLatch gate = new CountDownLatch(1);

  private final CompletableFuture<Void> release = new CompletableFuture<>();
  private final Set<Thread> blocked = ConcurrentHashMap.newKeySet();
  private final Board board = new Board();
  private final DyadicTrig trig = Harness.named(new Endpoint("board", () -> board), 8);

  private final class Board extends MockCore implements RegisterBus {
    volatile boolean gated;

    Board() {
      super(8, 64, "cos");
    }

    @Override
    public void write(int address, int[] words, int count) throws IOException {
      try {
        if (gated) {
          gate.await();
        }
      } catch (InterruptedException cancelled) {
        Thread.currentThread().interrupt();
        throw new IOException(cancelled);
      }
      super.write(address, words, count);
    }
  }

  @AfterEach
  void letGo() {
    release.complete(null);
    trig.close();
  }

  @Test
  void closeReturnsThoughACallbackJoinsALaterFuture() {
    List<CompletableFuture<Void>> futures = queue(3);
    CompletableFuture<?> joined = futures.get(0).handle((none, cause) -> futures.get(2).join());
    trig.close();
    assertTrue(futures.stream().allMatch(CompletableFuture::isCancelled));
    assertInstanceOf(
        CancellationException.class,
        assertThrows(CompletionException.class, joined::join).getCause());
  }

  @Test
  void eachFutureIsDoneBeforeLaterOnesAndItsCallbacksMayWaitForThem() throws Exception {
    List<CompletableFuture<Void>> futures = queue(MANY);
    List<CompletableFuture<Boolean>> inOrder = new ArrayList<>();
    for (int i = 0; i < MANY; i++) {
      List<CompletableFuture<Void>> earlier = futures.subList(0, i);
      inOrder.add(
          futures
              .get(i)
              .thenApply(
                  none -> {
                    boolean allDone = earlier.stream().allMatch(CompletableFuture::isDone);
                    futures.get(MANY - 1).join();
                    return allDone;
                  }));
    }
    gate.countDown();
    assertTrue(inOrder.stream().allMatch(CompletableFuture::join));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void blockedCallbacksTakeFewThreadsAndStopNeitherFuturesNorClose(boolean closing)
      throws Exception {
    List<CompletableFuture<Void>> futures = queue(MANY);
    List<CompletableFuture<Void>> callbacks =
        futures.stream().map(future -> future.<Void>handle((none, cause) -> block())).toList();
    CompletableFuture<Void> last = futures.get(MANY - 1);
    assertThrows(TimeoutException.class, () -> last.get(1, TimeUnit.MILLISECONDS));
    if (closing) {
      trig.close();
      assertThrows(CancellationException.class, last::get);
    } else {
      gate.countDown();
      last.get(1, TimeUnit.MINUTES);
      WordBuffer words = trig.allocate(1);
      Throwable refusal =
          assertThrows(
              RejectedExecutionException.class, () -> trig.submit(COS, 1, words, words).join());
      assertTrue(refusal.getMessage().startsWith("64 callbacks"), refusal.getMessage());
      assertEquals(0, words.ints().get());
      assertFalse(last.cancel(true));
    }
    assertTrue(futures.stream().allMatch(CompletableFuture::isDone));
    assertEquals(closing, last.isCancelled());
    assertEquals(closing, last.isCompletedExceptionally());
    while (blocked.size() < Completions.MOST_THREADS) {
      Thread.yield();
    }
    assertEquals(64, blocked.size());
    release.complete(null);
    callbacks.forEach(CompletableFuture::join);
    if (!closing) {
      queue(1).get(0).join();
    }
  }

  @Test
  void withNoThreadToBeHadSubmitSaysSoAndQueuedFuturesStillComplete() {
    List<Runnable> started = new ArrayList<>();
    int[] allowed = {0};
    Executor scarce =
        work -> {
          if (allowed[0]-- <= 0) {
            throw new OutOfMemoryError("unable to create native thread");
          }
          started.add(work);
        };
    FixedFormat format = FixedFormat.of(8);
    Backend software = BackendChooser.open("software", format, 1, 1);
    Submissions submissions = new Submissions(software, scarce);
    MappedWords words = MappedWords.ordinary(1);
    Supplier<CompletableFuture<Void>> submit =
        () -> submissions.submit(new Claim(COS, format, 1, List.of(words, words)));

    String message = assertThrows(RejectedExecutionException.class, submit::get).getMessage();
    assertTrue(message.contains("unable to create native thread"), message);
    allowed[0] = 1;
    CompletableFuture<Integer> word = submit.get().thenApply(none -> words.ints().get());
    started.forEach(Runnable::run);
    assertEquals(64, word.getNow(0));
    submissions.close();
  }

  private List<CompletableFuture<Void>> queue(int batches) {
    board.gated = true;
    WordBuffer zero = trig.allocate(1);
    return Stream.generate(() -> trig.submit(COS, 1, zero, trig.allocate(1)))
        .limit(batches)
        .toList();
  }

  private Void block() {
    blocked.add(Thread.currentThread());
    return release.join();
  }
}
