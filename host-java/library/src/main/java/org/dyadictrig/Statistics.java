package org.dyadictrig;

/**
 * What an instance has done with its device since it was opened. A call is one element of a batch.
 * All counts stay at zero when there is no device, and leave out the calls that test a device as it
 * is opened.
 */
public interface Statistics {
  /** Returns the calls that the core computed. */
  long deviceCalls();

  /** Returns the result words that the core flagged as near a tie, and software settled. */
  long flaggedWords();

  /** Returns the calls that {@code auto} gave to software because its device could not serve. */
  long fallbackCalls();

  /**
   * Returns the calls that {@code auto} kept in software because their batch was shorter than the
   * {@linkplain DyadicTrig.Builder#offloadThreshold threshold}. These are not fallbacks.
   */
  default long shortBatchCalls() {
    return 0;
  }

  /** Returns the transfers that failed their check and were repeated. */
  long retries();

  /** Returns the batches that a device fault cut short. */
  long faults();
}
