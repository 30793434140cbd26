package org.dyadictrig.internal.bus;

import java.io.IOException;

/**
 * A way to reach a device's 32-bit registers. It knows nothing of what they mean.
 *
 * <p>Addresses count words, not bytes. One thread uses a bus at a time, and every method returns in
 * bounded time. A bus need not notice lost or damaged words, since the driver checks every job. An
 * {@link java.io.InterruptedIOException} with the thread's interrupt status set ends the call.
 */
public interface RegisterBus extends AutoCloseable {
  /** Reads {@code count} words from rising addresses into the start of {@code words}. */
  void read(int address, int[] words, int count) throws IOException;

  /** Writes the first {@code count} of {@code words}. They arrive before any later access. */
  void write(int address, int[] words, int count) throws IOException;

  /**
   * Waits until the interrupt line is high, for at most the time given. It may return early: a bus
   * without the line pauses briefly or not at all, and the driver then polls.
   */
  void awaitInterrupt(int timeoutMicros) throws IOException;

  /** The clock that the driver's deadlines use. A simulator answers with simulated time. */
  default long nanoTime() {
    return System.nanoTime();
  }

  /**
   * How many failures in a row the driver tries again after. Zero suits a bus that never loses a
   * word, where a failure means that the device is at fault, and a link that has broken for good.
   */
  default int retries() {
    return 0;
  }

  /**
   * Brings a link back to the start of a command, before a retry. To find its place the link may
   * read two registers: one that gives zero, and one that gives {@code knownWord}.
   */
  default void resynchronize(int zeroAddress, int knownAddress, int knownWord) throws IOException {}

  /**
   * Maps memory that the device's bus master can reach, or throws with the cause and the remedy.
   */
  default DeviceMemory openMemory() throws IOException {
    throw new IOException("this link shares no memory with the device");
  }

  /** Lets the device, just reset, reach memory that this bus or an earlier one to it opened. */
  default void attach(DeviceMemory memory) throws IOException {}

  /** Releases the bus. Closing it again does nothing. */
  @Override
  void close();
}
