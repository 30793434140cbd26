package org.dyadictrig.internal.backend;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Completes one instance's futures in order. Each stays with its thread while its callbacks run, so
 * the next future is given to another thread, up to a bound.
 */
final class Completions {
  static final int MOST_THREADS = 64;

  /** If no callback returns for this long, they are blocked and not just busy. */
  private static final long PATIENCE_NANOS = 1_000_000_000;

  private final Executor threads;

  /** In order: futures that are done but await a thread, and then those that are not yet done. */
  private final Deque<BatchFuture> shown = new ArrayDeque<>();

  private final Deque<BatchFuture> pending = new ArrayDeque<>();
  private final Set<Thread> inCallbacks = new HashSet<>();
  private @Nullable BatchFuture lastTaken;
  private long takenAtNanos;
  private boolean summoned;

  Completions(Executor threads) {
    this.threads = threads;
  }

  synchronized void add(BatchFuture future) {
    pending.addLast(future);
  }

  /** Waits a little if need be. A callback never does, since it would be waiting for itself. */
  synchronized void requireFreeThread() {
    if (!isFull() || inCallbacks.contains(Thread.currentThread())) {
      return;
    }
    long since = takenAtNanos;
    if (!await(() -> !isFull() || takenAtNanos != since, since, PATIENCE_NANOS)) {
      throw new RejectedExecutionException(
          MOST_THREADS
              + " callbacks of this DyadicTrig's futures are blocked; let some return,"
              + " or run them on an executor of your own, as thenRunAsync does");
    }
  }

  /** Finds a thread for the next future whose batch has ended, or failing that shows all such. */
  synchronized void summon() {
    if (summoned || (shown.isEmpty() && !nextIsDue())) {
      return;
    }
    summoned = !isFull() && startThread();
    while (!summoned && nextIsDue()) {
      shown.addLast(pending.removeFirst());
      if (lastTaken != null) {
        lastTaken.show(); // Its thread may be this one, which has yet to complete it.
      }
      shown.getLast().show();
    }
    notifyAll();
  }

  /** Completes futures on this thread for as long as there are any. */
  void deliver() {
    for (BatchFuture future = take(); future != null; future = take()) {
      future.deliver();
      Thread.interrupted(); // The next callback must not inherit it.
    }
  }

  /** Waits until every future is done, and if asked, a little for their callbacks. */
  synchronized void awaitAll(boolean callbacksToo) {
    await(pending::isEmpty, System.nanoTime(), Long.MAX_VALUE);
    awaitLastTaken();
    int own = inCallbacks.contains(Thread.currentThread()) ? 1 : 0;
    await(() -> !callbacksToo || inCallbacks.size() == own, System.nanoTime(), PATIENCE_NANOS);
  }

  private boolean startThread() {
    try {
      threads.execute(
          () -> {
            synchronized (this) {
              summoned = false;
            }
            deliver();
          });
      return true;
    } catch (OutOfMemoryError noThread) {
      return false;
    }
  }

  private synchronized @Nullable BatchFuture take() {
    inCallbacks.remove(Thread.currentThread());
    BatchFuture next = null;
    if (!isFull() && (!shown.isEmpty() || nextIsDue())) {
      awaitLastTaken();
      next = (shown.isEmpty() ? pending : shown).removeFirst();
      lastTaken = next;
      takenAtNanos = System.nanoTime();
      inCallbacks.add(Thread.currentThread());
    }
    summon();
    notifyAll();
    return next;
  }

  private boolean isFull() {
    return inCallbacks.size() == MOST_THREADS;
  }

  private boolean nextIsDue() {
    return !pending.isEmpty() && pending.getFirst().ended.isDone();
  }

  /** Its thread is about to complete it, and cannot tell us before the callbacks have run. */
  private void awaitLastTaken() {
    while (lastTaken != null && !lastTaken.isDone()) {
      LockSupport.parkNanos(1000);
    }
    lastTaken = null;
  }

  /** Returns whether a condition came true in time. An interrupt is kept for the caller. */
  private boolean await(BooleanSupplier condition, long sinceNanos, long nanos) {
    boolean interrupted = false;
    while (!condition.getAsBoolean() && System.nanoTime() - sinceNanos < nanos) {
      try {
        TimeUnit.NANOSECONDS.timedWait(this, nanos - (System.nanoTime() - sinceNanos));
      } catch (InterruptedException later) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return condition.getAsBoolean();
  }
}
