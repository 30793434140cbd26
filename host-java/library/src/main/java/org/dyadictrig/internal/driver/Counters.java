package org.dyadictrig.internal.driver;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import org.dyadictrig.Statistics;

/** The running counts behind {@link Statistics}. */
public final class Counters {
  public final AtomicLong deviceCalls = new AtomicLong();
  public final AtomicLong flaggedWords = new AtomicLong();
  public final AtomicLong retries = new AtomicLong();
  public final AtomicLong fallbackCalls = new AtomicLong();
  public final AtomicLong faults = new AtomicLong();

  /** Threads add to this for every single call, so they must not contend for it. */
  public final LongAdder shortBatchCalls = new LongAdder();

  /** Returns the counts as they are now. */
  public Statistics snapshot() {
    return new Counts(
        deviceCalls.get(),
        flaggedWords.get(),
        fallbackCalls.get(),
        retries.get(),
        faults.get(),
        shortBatchCalls.sum());
  }

  private record Counts(
      long deviceCalls,
      long flaggedWords,
      long fallbackCalls,
      long retries,
      long faults,
      long shortBatchCalls)
      implements Statistics {}
}
