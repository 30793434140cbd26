package org.dyadictrig.internal.backend;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import org.dyadictrig.internal.driver.Batch;
import org.dyadictrig.internal.driver.Claim;
import org.jspecify.annotations.Nullable;

/**
 * Runs the batches that one instance has submitted, in order, on one thread. {@link Completions}
 * completes their futures on others, so that no callback can hold the device up.
 */
public final class Submissions {
  private static final Executor DAEMONS =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "dyadic-trig");
            thread.setDaemon(true);
            return thread;
          });

  private final class Task extends BatchFuture {
    boolean started;
    boolean cancelling;

    /** Dropped at the end, so that a future that is kept holds no memory of the device. */
    @Nullable Claim claim;

    Task(Claim claim) {
      this.claim = claim;
      claim.setFollower(Submissions.this::startNext);
    }

    Claim claim() {
      return Objects.requireNonNull(claim);
    }

    @Override
    public boolean cancel(boolean mayInterruptIfRunning) {
      stop(this);
      ended.join();
      return isDone() ? isCancelled() : super.cancel(mayInterruptIfRunning);
    }
  }

  private final Backend backend;
  private final Executor threads;
  private final Completions completions;
  private final Deque<Task> waiting = new ArrayDeque<>();
  private @Nullable Task running;
  private @Nullable Thread worker;
  private boolean draining;
  private boolean closed;

  /** Starts no thread yet. */
  public Submissions(Backend backend) {
    this(backend, DAEMONS);
  }

  Submissions(Backend backend, Executor threads) {
    this.backend = backend;
    this.threads = threads;
    this.completions = new Completions(threads);
  }

  /** Queues a batch, and releases its buffers when it ends or is refused. */
  public CompletableFuture<Void> submit(Claim claim) {
    try {
      completions.requireFreeThread();
      return enqueue(new Task(claim));
    } catch (RuntimeException refused) {
      claim.release();
      throw refused;
    }
  }

  private synchronized Task enqueue(Task task) {
    if (closed) {
      throw new IllegalStateException("this DyadicTrig is closed");
    }
    if (!draining) {
      try {
        threads.execute(this::drain);
      } catch (OutOfMemoryError noThread) {
        throw new RejectedExecutionException(
            "no thread can be started: " + noThread.getMessage(), noThread);
      }
      draining = true;
    }
    waiting.addLast(task);
    completions.add(task);
    return task;
  }

  /** Cancels every unfinished batch, and returns once all futures are done. */
  public void close() {
    boolean cancelsAny;
    synchronized (this) {
      cancelsAny = !closed && (running != null || !waiting.isEmpty());
      closed = true;
      List.copyOf(waiting).forEach(this::stop);
      if (running != null) {
        stop(running);
      }
    }
    completions.awaitAll(cancelsAny);
  }

  private void drain() {
    for (Task task = take(); task != null; task = take()) {
      try {
        backend.evaluate(task.claim().batch());
        finish(task, null);
      } catch (RuntimeException | Error failure) {
        finish(task, failure);
      }
    }
    completions.deliver(); // In case no other thread could be started for it.
  }

  private synchronized @Nullable Task take() {
    Task task = waiting.pollFirst();
    running = task;
    draining = task != null;
    worker = Thread.currentThread();
    if (task != null) {
      task.started = true;
      if (task.cancelling) {
        worker.interrupt();
      }
    }
    return task;
  }

  private synchronized @Nullable Batch startNext() {
    Task next = waiting.peekFirst();
    if (next == null || backend.isShort(next.claim().batch().calls())) {
      return null;
    }
    next.started = true;
    return next.claim().batch();
  }

  /** An interrupt makes the driver stop the device, as it does for any caller. */
  private synchronized void stop(Task task) {
    if (task.cancelling || task.ended.isDone()) {
      return;
    }
    task.cancelling = true;
    if (!task.started) {
      waiting.remove(task);
      end(task, null);
    } else if (task == running && worker != null) {
      worker.interrupt();
    }
  }

  private synchronized void finish(Task task, @Nullable Throwable failure) {
    running = null;
    Thread.interrupted();
    end(task, failure);
  }

  private void end(Task task, @Nullable Throwable failure) {
    task.claim().release();
    task.claim = null;
    task.end(task.cancelling ? new CancellationException() : failure);
    completions.summon();
  }
}
