package org.dyadictrig.internal.driver;

import static org.dyadictrig.internal.driver.Registers.REPORTS_OFFSET_VALUE;
import static org.dyadictrig.internal.driver.Registers.REPORT_CLAMPED;
import static org.dyadictrig.internal.driver.Registers.REPORT_DONE;
import static org.dyadictrig.internal.driver.Registers.REPORT_TAG;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.dyadictrig.BackendException;
import org.dyadictrig.internal.bus.DeviceMemory;
import org.dyadictrig.internal.bus.RegisterBus;
import org.dyadictrig.internal.driver.DmaJob.Place;
import org.jspecify.annotations.Nullable;

/**
 * The jobs in a device's memory, two at most: the device works on one while the host settles the
 * other. The memory opens with the ring of docs/dma.md, and then has a slot for each job.
 */
final class DmaQueue implements JobQueue {
  /** The least memory that is worth having. */
  static final int LEAST_BYTES = 16 << 10;

  private static final int RING_JOBS = 16;
  private static final int RING_WORDS = 256;
  private static final int DESCRIPTOR_WORDS = 8;
  private static final int REPORT_WORDS = 2;
  private static final int SLOTS = 2;

  /** Long enough to hide an interrupt's latency, and short enough to stay in the caches. */
  private static final int MOST_COPIED_CALLS = 1 << 15;

  /**
   * Jobs never share a line of the cache, since the host writes one while the device has the next.
   */
  private static final int LINE_WORDS = 32;

  private final BusMaster master;
  private final Description core;
  private final Arena arena;
  private final DeviceMemory memory;
  private final Place own;
  private final int slotWords;
  private final Deque<DmaJob> jobs = new ArrayDeque<>();

  private int submitted;
  private boolean enabled;

  DmaQueue(RegisterBus bus, Description core, Arena arena) {
    this.master = new BusMaster(bus, core, arena.memory());
    this.core = core;
    this.arena = arena;
    memory = arena.memory();
    slotWords = slotWordsOf(memory);
    own = new Place(0, memory.map(0, bytesUsedOf(memory)).asIntBuffer());
  }

  /** Returns how much of a memory the queue keeps for itself: about a quarter, or less. */
  static int bytesUsedOf(DeviceMemory memory) {
    return (RING_WORDS + SLOTS * slotWordsOf(memory)) * Integer.BYTES;
  }

  private static int slotWordsOf(DeviceMemory memory) {
    int calls = memory.bytes() / Integer.BYTES / 4 / SLOTS / DmaJob.PLACES;
    return DmaJob.PLACES * Math.min(MOST_COPIED_CALLS, calls / LINE_WORDS * LINE_WORDS);
  }

  @Override
  public String description() {
    int kibibytes = memory.bytes() >> 10;
    String size = kibibytes % 1024 == 0 ? (kibibytes >> 10) + " MiB" : kibibytes + " KiB";
    return "DMA: " + memory.description() + ", " + size;
  }

  @Override
  public void reset() throws IOException {
    master.halt();
    Place ring = own.part(0, RING_WORDS);
    ring.words().put(0, new int[RING_WORDS]);
    ring.toDevice(memory);
    submitted = 0;
    enabled = true;
    master.enable();
  }

  /** Results that overwrote their operands could not be settled, so those are copied. */
  private @Nullable Claim buffersInReach(Batch batch) {
    return batch.results() instanceof Claim buffers && buffers.liesIn(arena) && !batch.inPlace()
        ? buffers
        : null;
  }

  /** Another thread's batch may come first, and then the early start is thrown away. */
  @Override
  @SuppressWarnings("ReferenceEquality") // Equal calls may be on other words by now.
  public int begin(Batch batch) throws IOException {
    if (!jobs.isEmpty() && jobs.getFirst().batch() != batch) {
      collect();
    }
    return jobs.isEmpty() ? 0 : jobs.getFirst().calls();
  }

  @Override
  public boolean hasRoom() {
    return jobs.size() < SLOTS;
  }

  @Override
  public int submit(Batch batch, int from) throws IOException {
    Place slot = own.part(RING_WORDS + Math.floorMod(submitted, SLOTS) * slotWords, slotWords);
    int entry = Math.floorMod(submitted, RING_JOBS);
    Claim buffers = buffersInReach(batch);
    DmaJob job =
        buffers == null
            ? DmaJob.copied(batch, from, slot)
            : DmaJob.inBuffers(batch, buffers, from, slot);
    job.send(memory, own.part(entry * DESCRIPTOR_WORDS, DESCRIPTOR_WORDS), submitted++);
    jobs.addLast(job);
    return job.calls();
  }

  @Override
  public void lookAhead(Batch batch) throws IOException {
    Batch next = hasRoom() && batch.results() instanceof Claim now ? now.follower() : null;
    if (next != null
        && next.to() > 0
        && buffersInReach(next) != null
        && core.takesFormatOf(next)
        && core.functions().contains(next.function())) {
      submit(next, 0);
    }
  }

  @Override
  public Answers collect() throws IOException {
    int number = submitted - jobs.size();
    master.await(submitted, number);
    int entry = Math.floorMod(number, RING_JOBS);
    Place report =
        own.part(REPORTS_OFFSET_VALUE / Integer.BYTES + entry * REPORT_WORDS, REPORT_WORDS);
    report.toHost(memory);
    int signature = report.words().get(1);
    if (REPORT_CLAMPED.of(signature) != 0) {
      throw Answers.clamped();
    }
    if (signature != (REPORT_TAG.with(number) | REPORT_DONE.with(1))) {
      throw new IOException("the job's report is not in memory; check that the port is coherent");
    }
    return jobs.removeFirst().receive(memory, report.words().get(0));
  }

  @Override
  public void stop() {
    try {
      if (enabled) {
        master.halt();
      }
    } catch (IOException unsure) {
      withdrawResults();
    } finally {
      enabled = false;
      jobs.clear();
    }
  }

  @Override
  public void diagnose() throws IOException {
    if (master.isActive()) {
      throw BusMaster.stalled();
    }
  }

  /** The device may yet write. The slots can take that, since a reset waits until it has. */
  private void withdrawResults() {
    try {
      for (DmaJob job : jobs) {
        Claim buffers = job.buffers();
        if (buffers != null) {
          buffers.first.withdraw();
          buffers.second.withdraw();
        }
      }
    } catch (IOException failure) {
      throw new BackendException(
          "the device cannot be stopped, and " + failure.getMessage(), failure);
    }
  }
}
