package org.dyadictrig.junit;

import java.math.BigInteger;

/**
 * A {@link Beat} with its TKEEP and TDEST, for {@link Design#sendRouted} and {@link
 * Design#receiveRouted}. A signal that the stream lacks is zero.
 *
 * @param beat the transfer's other signals
 * @param keep TKEEP, unsigned
 * @param dest TDEST
 */
public record RoutedBeat(Beat beat, BigInteger keep, int dest) {
  /** Takes a TKEEP of up to 64 bits. */
  public RoutedBeat(Beat beat, long keep, int dest) {
    this(beat, Beat.of(Long.SIZE, keep).data(), dest);
  }
}
