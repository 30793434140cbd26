package org.dyadictrig.internal.backend;

import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.dyadictrig.BackendException;
import org.dyadictrig.BackendInfo;
import org.dyadictrig.FixedFormat;
import org.dyadictrig.SinCos;
import org.dyadictrig.Statistics;
import org.dyadictrig.TrigFunction;
import org.dyadictrig.internal.driver.Batch;
import org.dyadictrig.internal.driver.Counters;
import org.dyadictrig.internal.software.Software;

/** The software backend, with large batches split over threads on request. */
record SoftwareBackend(FixedFormat format, int threads, BackendInfo info) implements Backend {
  /** Below this many calls, waking a thread costs more than it saves. */
  private static final int SLICE = 1 << 15;

  /** Calls differ a hundredfold in cost, so this many are timed before any thread is woken. */
  private static final int TIMED_CALLS = 1 << 11;

  private static final long WORTH_SHARING_NANOS = 300_000;

  @Override
  public int evaluate(TrigFunction function, int a, int b) {
    return Software.evaluate(function, format, a, b);
  }

  @Override
  public SinCos sinCos(int angle) {
    return new SinCos(
        evaluate(TrigFunction.SIN, angle, angle), evaluate(TrigFunction.COS, angle, angle));
  }

  @Override
  public void evaluate(
      TrigFunction function, int[] a, int[] b, int[] first, int[] second, int from, int to) {
    if (threads == 1 || to - from < 2 * SLICE) {
      Software.evaluate(function, format, a, b, first, second, from, to);
    } else {
      share(
          from,
          to,
          (start, end) -> Software.evaluate(function, format, a, b, first, second, start, end));
    }
  }

  @Override
  public void evaluate(Batch batch) {
    share(batch.from(), batch.to(), batch::compute);
  }

  @Override
  public void evaluateBoth(Batch one, Batch other) {
    evaluate(one);
    evaluate(other);
  }

  @Override
  public void rotate(int calls, Slice work) {
    share(0, calls, work);
  }

  private void share(int from, int to, Slice slice) {
    int parts = Math.min(threads, (to - from) / SLICE);
    if (parts <= 1) {
      slice.compute(from, to);
      return;
    }
    long began = System.nanoTime();
    int rest = from + TIMED_CALLS;
    slice.compute(from, rest);
    if ((System.nanoTime() - began) * ((to - rest) / TIMED_CALLS) < WORTH_SHARING_NANOS) {
      slice.compute(rest, to);
      return;
    }
    // Threads take slices as they come free, so one that is held up does not hold up the batch.
    AtomicLong next = new AtomicLong(rest);
    Runnable worker =
        () -> {
          for (long start = next.getAndAdd(SLICE); start < to; start = next.getAndAdd(SLICE)) {
            slice.compute((int) start, (int) Math.min(to, start + SLICE));
          }
        };
    ForkJoinTask.invokeAll(Stream.generate(() -> ForkJoinTask.adapt(worker)).limit(parts).toList());
  }

  @Override
  public void evaluateUnsettled(Batch batch, byte[] nearTie) {
    throw new BackendException(
        "core words need a core, such as 'sim', but the backend is " + info, null);
  }

  @Override
  public BackendInfo infoFor(TrigFunction function) {
    return info;
  }

  @Override
  public Statistics statistics() {
    return new Counters().snapshot();
  }

  @Override
  public void close() {}
}
