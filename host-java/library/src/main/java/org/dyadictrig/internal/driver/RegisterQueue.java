package org.dyadictrig.internal.driver;

import static org.dyadictrig.internal.driver.Registers.DOORBELL_ADDRESS;
import static org.dyadictrig.internal.driver.Registers.DOORBELL_SUBMITTED;
import static org.dyadictrig.internal.driver.Registers.INTERRUPT_ENABLE;
import static org.dyadictrig.internal.driver.Registers.INTERRUPT_SEEN;
import static org.dyadictrig.internal.driver.Registers.RESET_ADDRESS;
import static org.dyadictrig.internal.driver.Registers.RESET_KEY;
import static org.dyadictrig.internal.driver.Registers.RESET_KEY_VALUE;
import static org.dyadictrig.internal.driver.Registers.STATUS_ADDRESS;
import static org.dyadictrig.internal.driver.Registers.STATUS_CLAIMED;
import static org.dyadictrig.internal.driver.Registers.STATUS_COMPLETED;
import static org.dyadictrig.internal.driver.Registers.STATUS_PROGRESS;
import static org.dyadictrig.internal.driver.Registers.STATUS_REFUSED;
import static org.dyadictrig.internal.driver.Registers.STATUS_SUBMITTED;

import java.io.IOException;
import org.dyadictrig.internal.bus.RegisterBus;

/** The jobs in the device's own buffers, two at most. */
final class RegisterQueue implements JobQueue {
  /** Above any job's capacity. */
  private static final int NO_JOB_LIMIT = 4096;

  private final RegisterBus bus;
  private final String reason;
  private final Watchdog watchdog;
  private final RegisterJob[] halves;
  private final int[] registers = new int[2];

  /** Shrinks after each failure, since a lossy link lets a short job through more often. */
  private int jobLimit = NO_JOB_LIMIT;

  private int submitted;
  private int collected;
  private int tag;
  private boolean announced;

  /** The reason says why it is not DMA. */
  RegisterQueue(RegisterBus bus, Description core, String reason) {
    this.bus = bus;
    this.reason = reason;
    this.watchdog = new Watchdog(bus);
    this.halves = new RegisterJob[] {new RegisterJob(core, 0), new RegisterJob(core, 1)};
  }

  @Override
  public String description() {
    return "the registers: " + reason;
  }

  @Override
  public void reset() throws IOException {
    registers[0] = RESET_KEY.with(RESET_KEY_VALUE);
    bus.write(RESET_ADDRESS, registers, 1);
    submitted = 0;
    collected = 0;
  }

  @Override
  public boolean hasRoom() {
    return submitted - collected < halves.length;
  }

  @Override
  public int submit(Batch batch, int from) throws IOException {
    RegisterJob job = halves[submitted & 1];
    int count = Math.min(Math.min(jobLimit, batch.to() - from), job.capacity(batch.function()));
    job.send(bus, batch, from, count, ++tag);
    submitted++;
    announce();
    return count;
  }

  @Override
  public Answers collect() throws IOException {
    RegisterJob job = halves[collected & 1];
    int limit = jobLimit;
    jobLimit = (job.calls() + 1) / 2; // This stands unless the job comes back intact.
    if (!announced) {
      announce();
    }
    awaitOldest();
    Answers answers = job.receive(bus);
    jobLimit = Math.min(limit + limit / 4 + 1, NO_JOB_LIMIT);
    collected++;
    announced = false;
    return answers;
  }

  /** Writes DOORBELL and its neighbour INTERRUPT in one burst. */
  private void announce() throws IOException {
    registers[0] = DOORBELL_SUBMITTED.with(submitted);
    registers[1] = INTERRUPT_SEEN.with(collected) | INTERRUPT_ENABLE.with(1);
    bus.write(DOORBELL_ADDRESS, registers, 2);
    announced = true;
  }

  private void awaitOldest() throws IOException {
    watchdog.start();
    while (true) {
      watchdog.await();
      bus.read(STATUS_ADDRESS, registers, 1);
      if (jobsReady(registers[0]) > 0) {
        watchdog.finish();
        return;
      }
      watchdog.requireProgress(STATUS_PROGRESS.of(registers[0]));
    }
  }

  private int jobsReady(int status) throws IOException {
    int ready = STATUS_COMPLETED.wrap(STATUS_COMPLETED.of(status) - collected);
    if (STATUS_CLAIMED.of(status) == 0
        || STATUS_SUBMITTED.of(status) != STATUS_SUBMITTED.wrap(submitted)
        || ready > submitted - collected) {
      throw new IOException(
          "the core lost its jobs, as after a reset (status 0x%08x)".formatted(status));
    }
    if (STATUS_REFUSED.of(status) != 0) {
      throw new IOException("the core refused a command");
    }
    return ready;
  }
}
