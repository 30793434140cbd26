package org.dyadictrig.internal.backend;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * The future of a batch. Completing a future runs its callbacks, which takes a thread that they may
 * block. If no thread is free, the outcome is still shown to whoever asks or waits for it.
 */
class BatchFuture extends CompletableFuture<Void> {
  /** Completes once the batch's buffers are left alone. */
  final CompletableFuture<Void> ended = new CompletableFuture<>();

  /** Only the waits below depend on this, so any thread may complete it. */
  private final CompletableFuture<Void> shown = new CompletableFuture<>();

  private @Nullable Throwable failure;

  final void end(@Nullable Throwable cause) {
    failure = cause;
    ended.complete(null);
  }

  /** Completes it, and runs its callbacks. */
  final void deliver() {
    giveOutcome(this);
  }

  /** Makes it done, and leaves its callbacks for {@link #deliver}. */
  final void show() {
    giveOutcome(shown);
  }

  private void giveOutcome(CompletableFuture<Void> future) {
    if (failure == null) {
      future.complete(null);
    } else {
      future.completeExceptionally(failure);
    }
  }

  @Override
  public boolean isDone() {
    return super.isDone() || shown.isDone();
  }

  @Override
  public boolean isCancelled() {
    return super.isCancelled() || shown.isCancelled();
  }

  @Override
  public boolean isCompletedExceptionally() {
    return super.isCompletedExceptionally() || shown.isCompletedExceptionally();
  }

  @Override
  public Void getNow(Void absent) {
    return super.isDone() ? super.join() : shown.getNow(null);
  }

  @Override
  public Void join() {
    either().join();
    return getNow(null);
  }

  @Override
  public Void get() throws InterruptedException, ExecutionException {
    either().get();
    return super.isDone() ? super.get() : shown.get();
  }

  @Override
  public Void get(long timeout, TimeUnit unit)
      throws InterruptedException, ExecutionException, TimeoutException {
    either().get(timeout, unit);
    return get();
  }

  private CompletableFuture<?> either() {
    return anyOf(this, shown).exceptionally(thrown -> thrown);
  }
}
