package org.dyadictrig.internal.driver;

import static org.dyadictrig.internal.driver.Registers.IDENTITY_ADDRESS;
import static org.dyadictrig.internal.driver.Registers.IDENTITY_VALUE;
import static org.dyadictrig.internal.driver.Registers.RESET_ADDRESS;
import static org.dyadictrig.internal.driver.Registers.RESULTS_ADDRESS;

import java.io.IOException;
import java.util.Objects;
import org.dyadictrig.BackendException;
import org.dyadictrig.BackendUnavailableException;
import org.dyadictrig.CoreInfo;
import org.dyadictrig.DeviceFaultException;
import org.dyadictrig.TrigFunction;
import org.dyadictrig.internal.bus.Endpoint;
import org.dyadictrig.internal.bus.RegisterBus;
import org.jspecify.annotations.Nullable;

/**
 * The one driver for every bus. It streams a batch through the device, a job at a time, and counts
 * a job as done only once it has come back intact and has passed the {@link Audit}.
 *
 * <p>One thread uses it at a time, and only for functions and formats that {@link #core()} offers.
 * After a {@link DeviceFaultException} it is closed and opened anew.
 */
public final class Driver implements AutoCloseable {
  private final String name;
  private final RegisterBus bus;
  private final Description core;
  private final JobQueue queue;
  private final Audit audit = new Audit();

  /** Whether the queue agrees with the device. */
  private boolean inStep = true;

  private int nextToStore;
  private int failuresInRow;

  private Driver(String name, RegisterBus bus, Arenas arenas) throws IOException {
    this.name = name;
    this.bus = bus;
    this.core = Description.read(bus);
    // Fails now, and not in mid-batch, on a bus whose window stops short of the buffers.
    bus.read(RESULTS_ADDRESS + core.bufferWords() - 1, new int[1], 1);
    this.queue = arenas.queueFor(name, bus, core);
  }

  /**
   * Opens a bus, identifies and resets the core on it, and tries each of its functions.
   *
   * @throws BackendUnavailableException with the cause and the remedy
   */
  public static Driver open(Endpoint endpoint, Arenas arenas) {
    Driver driver;
    try {
      driver = identify(endpoint.name(), endpoint.opener().open(), arenas);
    } catch (IOException failure) {
      throw endpoint.unavailable(failure);
    }
    try {
      for (TrigFunction function : driver.core.functions()) {
        // These calls are not the user's, so their counts are thrown away.
        driver.run(Audit.knownAnswers(function, driver.core.width()), null, new Counters());
      }
      return driver;
    } catch (IOException failure) {
      IOException cause = driver.diagnose(failure);
      driver.close();
      throw endpoint.unavailable(cause);
    }
  }

  private static Driver identify(String name, RegisterBus bus, Arenas arenas) throws IOException {
    for (int failures = 0; ; failures++) {
      try {
        if (failures > 0) {
          resynchronize(bus);
        }
        return new Driver(name, bus, arenas);
      } catch (IOException failure) {
        if (failures >= bus.retries() || Thread.currentThread().isInterrupted()) {
          bus.close();
          throw failure;
        }
      }
    }
  }

  /** Returns a backend name that opens this very device. */
  public String name() {
    return name;
  }

  /** Returns what the core said of itself when it was opened. */
  public CoreInfo core() {
    return core;
  }

  /** Returns whether it uses DMA. */
  public boolean usesDma() {
    return queue instanceof DmaQueue;
  }

  /** Returns how words reach the core, for people. */
  public String transfer() {
    return queue.description();
  }

  /**
   * Stores results, in index order and only once they are verified.
   *
   * @param nearTie null for correctly rounded words. Otherwise the words stay as the core rounded
   *     them, and this gets each call's flags: bit 0 for the first result and bit 1 for the second
   * @param counters receives the calls, flagged words and retries
   * @throws DeviceFaultException with the first index that has no result
   * @throws BackendException if the thread is interrupted; it stays interrupted
   */
  public void evaluate(Batch batch, byte @Nullable [] nearTie, Counters counters) {
    try {
      boolean widened = !core.takesFormatOf(batch);
      run(widened ? WiderFormat.of(batch, core.width(), counters) : batch, nearTie, counters);
    } catch (IOException failure) {
      if (Thread.currentThread().isInterrupted() && !(failure instanceof Miscomputation)) {
        throw new BackendException(
            "interrupted on " + name + "; index " + nextToStore + " has no result", failure);
      }
      IOException cause = diagnose(failure);
      throw new DeviceFaultException(name + " failed: " + textOf(cause), nextToStore, cause);
    }
  }

  private void run(Batch batch, byte @Nullable [] nearTie, Counters counters) throws IOException {
    nextToStore = batch.from();
    failuresInRow = 0;
    while (nextToStore < batch.to()) {
      try {
        if (!inStep) {
          requireSameCore();
          queue.reset();
        }
        inStep = false;
        stream(batch, nearTie, counters);
        inStep = true;
      } catch (IOException failure) {
        // A retry mends a lossy link. On a core that miscomputes it would only dodge the audit.
        if (failure instanceof Miscomputation
            || Thread.currentThread().isInterrupted()
            || failuresInRow++ >= bus.retries()) {
          throw failure;
        }
        counters.retries.incrementAndGet();
      } finally {
        if (!inStep) {
          queue.stop();
        }
      }
    }
  }

  private void stream(Batch batch, byte @Nullable [] nearTie, Counters counters)
      throws IOException {
    int nextToSend = nextToStore + queue.begin(batch);
    while (nextToStore < batch.to()) {
      while (nextToSend < batch.to() && queue.hasRoom()) {
        nextToSend += queue.submit(batch, nextToSend);
      }
      if (nextToSend == batch.to()) {
        queue.lookAhead(batch);
      }
      Answers job = queue.collect();
      if (nearTie == null) {
        counters.flaggedWords.addAndGet(audit.settle(batch, job));
        store(job, batch);
      } else {
        store(job, batch);
        audit.settle(batch, job);
        storeFlags(job, nearTie);
      }
      nextToStore += job.calls();
      counters.deviceCalls.addAndGet(job.calls());
      failuresInRow = 0;
    }
  }

  private void store(Answers job, Batch batch) {
    if (!job.stored()) {
      Run words = Run.of(batch.function().resultCount(), job.first(), job.second());
      Batch.copy(words.at(nextToStore), batch.results(), nextToStore, nextToStore + job.calls());
    }
  }

  private void storeFlags(Answers job, byte[] nearTie) {
    for (int i = 0; i < job.ties().limit(); i++) {
      int entry = job.ties().get(i);
      nearTie[nextToStore + (entry >>> Answers.TIE_FLAG_BITS)] |=
          (byte) (entry & Answers.TIE_FLAGS);
    }
  }

  private static void resynchronize(RegisterBus bus) throws IOException {
    // RESET can only be written, so it reads as zero.
    bus.resynchronize(RESET_ADDRESS, IDENTITY_ADDRESS, IDENTITY_VALUE);
  }

  private void requireSameCore() throws IOException {
    resynchronize(bus);
    core.requireSame(bus);
  }

  /** A failed check is often only the symptom, so this looks at what is there now. */
  private IOException diagnose(IOException failure) {
    if (failure instanceof Miscomputation || Thread.currentThread().isInterrupted()) {
      return failure;
    }
    String message = textOf(failure);
    if (bus.retries() > 0) {
      message += ", after " + failuresInRow + " attempts";
    }
    try {
      requireSameCore();
      queue.diagnose();
    } catch (IOException cause) {
      message += textOf(cause).equals(textOf(failure)) ? "" : "; " + textOf(cause);
    }
    return new IOException(message, failure);
  }

  private static String textOf(IOException failure) {
    return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
  }

  @Override
  public void close() {
    try (bus) {
      queue.stop();
    }
  }
}
