package org.dyadictrig.internal.backend;

import java.lang.System.Logger.Level;
import java.nio.IntBuffer;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.dyadictrig.BackendException;
import org.dyadictrig.BackendInfo;
import org.dyadictrig.BackendUnavailableException;
import org.dyadictrig.DeviceFaultException;
import org.dyadictrig.SinCos;
import org.dyadictrig.Statistics;
import org.dyadictrig.TrigFunction;
import org.dyadictrig.UnsupportedFunctionException;
import org.dyadictrig.internal.bus.Log;
import org.dyadictrig.internal.driver.Batch;
import org.dyadictrig.internal.driver.Counters;
import org.dyadictrig.internal.driver.MappedWords;
import org.dyadictrig.internal.driver.Miscomputation;
import org.dyadictrig.internal.driver.Run;
import org.jspecify.annotations.Nullable;

/**
 * The {@code auto} backend where there is a board: software takes short batches, and finishes
 * whatever the device cannot do. An outage is logged once, and the device is tried again after a
 * pause that doubles each time, unless it has miscomputed.
 */
final class FallbackBackend implements Backend {
  private static final int MOST_DOUBLINGS = 6;

  /** Bounds the memory that holds results back, to 8 MiB for each thread. */
  private static final int MOST_CALLS_IN_PLACE = 1 << 20;

  private static final String TOO_LONG_IN_PLACE =
      "a batch of over 2^20 calls overwrites its operands, so it could not be done again if the"
          + " core miscomputed; split it, or give the results a place of their own";

  private record Outage(String cause, int failures, long retryAtNanos) {}

  private final DeviceBackend device;
  private final SoftwareBackend software;
  private final Counters counters;
  private final int threshold;
  private final long firstPauseNanos;
  private final AtomicReference<@Nullable Outage> outage = new AtomicReference<>();
  private final Set<String> reported = ConcurrentHashMap.newKeySet();

  FallbackBackend(
      DeviceBackend device,
      SoftwareBackend software,
      Counters counters,
      int threshold,
      Duration firstPause) {
    this.device = device;
    this.software = software;
    this.counters = counters;
    this.threshold = threshold;
    this.firstPauseNanos = firstPause.toNanos();
    try {
      device.connect();
    } catch (BackendUnavailableException unavailable) {
      recordOutage(unavailable);
    }
  }

  @Override
  public int evaluate(TrigFunction function, int a, int b) {
    return keeps(function, 1)
        ? software.evaluate(function, a, b)
        : Backend.super.evaluate(function, a, b);
  }

  @Override
  public SinCos sinCos(int angle) {
    return keeps(TrigFunction.SINCOS, 1) ? software.sinCos(angle) : Backend.super.sinCos(angle);
  }

  @Override
  public void evaluate(
      TrigFunction function, int[] a, int[] b, int[] first, int[] second, int from, int to) {
    if (keeps(function, to - from)) {
      software.evaluate(function, a, b, first, second, from, to); // This way allocates nothing.
    } else {
      evaluate(Batch.of(function, software.format(), a, b, first, second, from, to));
    }
  }

  @Override
  public void evaluate(Batch batch) {
    if (keeps(batch.function(), batch.calls())) {
      software.evaluate(batch);
    } else if (!batch.inPlace()) {
      offload(batch);
    } else if (batch.calls() <= MOST_CALLS_IN_PLACE) {
      offloadInPlace(batch);
    } else {
      warnOnce(TOO_LONG_IN_PLACE);
      finish(batch, batch.from());
    }
  }

  @Override
  public void evaluateBoth(Batch one, Batch other) {
    int caught = device.caught();
    evaluate(one);
    evaluate(other);
    if (device.caught() != caught && !isShort(one.calls())) {
      finish(one, one.from());
    }
  }

  @Override
  public void rotate(int calls, Slice work) {
    if (isShort(calls)) {
      counters.shortBatchCalls.add(calls);
    } else {
      warnOnce(DeviceBackend.NO_ROTATION);
      counters.fallbackCalls.addAndGet(calls);
    }
    software.rotate(calls, work);
  }

  @Override
  public boolean isShort(int calls) {
    return calls < threshold || calls == 0;
  }

  /** Returns whether software takes a batch with no try of the device, and if so counts it. */
  private boolean keeps(TrigFunction function, int calls) {
    if (isShort(calls)) {
      counters.shortBatchCalls.add(calls);
      return true;
    }
    Outage known = outage.get();
    // A device that is connected may have started on this batch already.
    if (lacks(function)
        || (known != null
            && !device.isConnected()
            && System.nanoTime() - known.retryAtNanos() < 0)) {
      counters.fallbackCalls.addAndGet(calls);
      return true;
    }
    return false;
  }

  /** Holds the results back to the end, since the whole batch may have to be done again. */
  private void offloadInPlace(Batch batch) {
    int words = batch.function().resultCount();
    IntBuffer first = Run.held(0, batch.calls());
    Run held = Run.of(words, first, Run.held(words - 1, batch.calls())).at(batch.from());
    try {
      offload(batch.part(batch.from(), batch.to(), held));
    } catch (BackendException stopped) {
      throw new BackendException(
          stopped.getMessage() + ", and none was stored", stopped.getCause());
    }
    Batch.copy(held, batch.results(), batch.from(), batch.to());
  }

  private void offload(Batch batch) {
    int resume = batch.from();
    Outage known = outage.get();
    try {
      device.evaluate(batch);
      endOutage(known);
      return;
    } catch (UnsupportedFunctionException justFound) {
      // This call opened the device, and so was the first to learn what it lacks.
      endOutage(known);
      warnOnce(String.valueOf(justFound.getMessage()));
    } catch (DeviceFaultException fault) {
      // The earlier jobs of a core that miscomputes are suspect, so they are done again.
      if (!(fault.getCause() instanceof Miscomputation)) {
        resume = fault.resumeIndex();
      }
      recordOutage(fault);
    } catch (BackendUnavailableException unavailable) {
      recordOutage(unavailable);
    }
    finish(batch, resume);
  }

  private void finish(Batch batch, int from) {
    software.evaluate(batch.part(from, batch.to(), batch.results()));
    counters.fallbackCalls.addAndGet(batch.to() - from);
  }

  @Override
  public MappedWords allocate(int length) {
    return device.allocate(length);
  }

  private boolean lacks(TrigFunction function) {
    String gap = device.gap(function);
    if (gap != null) {
      warnOnce(gap);
    }
    return gap != null;
  }

  private synchronized void recordOutage(BackendException failure) {
    Outage before = outage.get();
    int failures = before == null ? 0 : Math.min(before.failures() + 1, MOST_DOUBLINGS);
    String cause = String.valueOf(failure.getMessage());
    outage.set(new Outage(cause, failures, System.nanoTime() + (firstPauseNanos << failures)));
    if (failure.getCause() instanceof Miscomputation evidence) {
      warnOnce(String.valueOf(evidence.getMessage()));
    } else if (before == null) {
      Log.warn("computing in software until the device works: " + cause);
    }
  }

  private void warnOnce(String cause) {
    if (reported.add(cause)) {
      Log.warn("computing in software: " + cause);
    }
  }

  private void endOutage(@Nullable Outage known) {
    if (known != null && outage.compareAndSet(known, null)) {
      Log.say(Level.INFO, "the device works again");
    }
  }

  @Override
  public void evaluateUnsettled(Batch batch, byte[] nearTie) {
    device.evaluateUnsettled(batch, nearTie);
  }

  @Override
  public BackendInfo info() {
    Outage known = outage.get();
    if (known != null) {
      return BackendChoice.software(known.cause());
    }
    try {
      return device.info();
    } catch (UnsupportedFunctionException tooNarrow) {
      return BackendChoice.software(String.valueOf(tooNarrow.getMessage()));
    }
  }

  @Override
  public BackendInfo infoFor(TrigFunction function) {
    try {
      return outage.get() == null ? device.infoFor(function) : info();
    } catch (UnsupportedFunctionException gap) {
      return BackendChoice.software(String.valueOf(gap.getMessage()));
    }
  }

  @Override
  public Statistics statistics() {
    return counters.snapshot();
  }

  @Override
  public void close() {
    device.close();
  }
}
