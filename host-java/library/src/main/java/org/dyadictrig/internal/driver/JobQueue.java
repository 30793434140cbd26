package org.dyadictrig.internal.driver;

import java.io.IOException;

/** One way to get jobs to a device and back. After any exception it is stopped, and then reset. */
interface JobQueue {
  /** Says which way it is, for people. */
  String description();

  /** Drops whatever the device was doing, for this process or for one that died. */
  void reset() throws IOException;

  /** Begins a batch, and returns how many of its calls {@link #lookAhead} has already submitted. */
  default int begin(Batch batch) throws IOException {
    return 0;
  }

  boolean hasRoom();

  /** Starts a job at an index, and returns how many calls it took. */
  int submit(Batch batch, int from) throws IOException;

  /** Is told that all of a batch has been submitted, and may start on the one after it. */
  default void lookAhead(Batch batch) throws IOException {}

  /** Waits for the oldest job. Its answers are valid until the next submission. */
  Answers collect() throws IOException;

  /** Once this returns, the device can change nothing that belongs to a caller. */
  default void stop() {}

  /** Throws if it can see a cause for a failure, beyond those that any device can have. */
  default void diagnose() throws IOException {}
}
