package org.dyadictrig.junit;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Objects;
import org.dyadictrig.internal.bus.DeviceMemory;
import org.dyadictrig.internal.bus.ForwardingMemory;
import org.dyadictrig.internal.bus.RegisterBus;
import org.dyadictrig.internal.bus.shim.Simulator;
import org.dyadictrig.internal.bus.shim.SimulatorBus;
import org.dyadictrig.internal.bus.shim.SimulatorBus.MemoryFault;
import org.jspecify.annotations.Nullable;

/**
 * A model that remembers what was done to it. A model is deterministic, so a waveform can be made
 * afterwards by doing it all again, and a test that passes never pays for tracing.
 */
@SuppressWarnings("EnumOrdinal") // The journal never outlives this object.
class RecordedModel implements RegisterBus {
  private enum Step {
    READ,
    WRITE,
    WAIT,
    OPEN_MEMORY,
    ATTACH,
    FILL_MEMORY,
    FAIL_MEMORY,
    RESET
  }

  /** The host hands over whatever it writes, and that is when it is recorded. */
  private final class RecordedMemory extends ForwardingMemory {
    private final ByteBuffer whole;

    RecordedMemory(DeviceMemory memory) {
      super(memory);
      whole = memory.map(0, memory.bytes());
    }

    @Override
    public void toDevice(int offset, int bytes) throws IOException {
      byte[] copy = new byte[bytes];
      whole.get(offset, copy);
      remember(Step.FILL_MEMORY, offset, bytes, copy);
      super.toDevice(offset, bytes);
    }
  }

  private final String library;
  private final SimulatorBus bus;
  private final Journal journal;
  private @Nullable DeviceMemory replayedMemory;

  RecordedModel(String library) {
    this.library = library;
    this.bus = Simulator.start(library);
    journal = new Journal();
  }

  @Override
  public synchronized void read(int address, int[] words, int count) throws IOException {
    remember(Step.READ, address, count);
    bus.read(address, words, count);
  }

  @Override
  public synchronized void write(int address, int[] words, int count) throws IOException {
    ByteBuffer copy = ByteBuffer.allocate(Integer.BYTES * count);
    copy.asIntBuffer().put(words, 0, count);
    remember(Step.WRITE, address, count, copy.array());
    bus.write(address, words, count);
  }

  @Override
  public synchronized void awaitInterrupt(int timeoutMicros) throws IOException {
    remember(Step.WAIT, 0, timeoutMicros);
    bus.awaitInterrupt(timeoutMicros);
  }

  @Override
  public synchronized DeviceMemory openMemory() throws IOException {
    remember(Step.OPEN_MEMORY, 0, 0);
    return new RecordedMemory(bus.openMemory());
  }

  @Override
  public synchronized void attach(DeviceMemory memory) throws IOException {
    remember(Step.ATTACH, 0, 0);
    bus.attach(memory);
  }

  synchronized void failMemory(MemoryFault fault) throws IOException {
    remember(Step.FAIL_MEMORY, 0, fault.ordinal());
    bus.failMemory(fault);
  }

  synchronized void pulseReset() throws IOException {
    remember(Step.RESET, 0, 0);
    bus.pulseReset();
  }

  private synchronized void remember(Step step, int address, int amount, byte... data) {
    ByteBuffer entry = ByteBuffer.allocate(1 + 2 * Integer.BYTES + data.length);
    journal.add(entry.put((byte) step.ordinal()).putInt(address).putInt(amount).put(data).array());
  }

  private void repeat(ByteBuffer entry, SimulatorBus model) throws IOException {
    Step step = Step.values()[entry.get()];
    int address = entry.getInt();
    int amount = entry.getInt();
    switch (step) {
      case READ -> model.read(address, new int[amount], amount);
      case WRITE -> {
        int[] words = new int[amount];
        entry.asIntBuffer().get(words);
        model.write(address, words, amount);
      }
      case WAIT -> model.awaitInterrupt(amount);
      case OPEN_MEMORY -> replayedMemory = model.openMemory();
      case ATTACH -> model.attach(replayedMemory());
      case FILL_MEMORY -> replayedMemory().map(address, amount).put(entry);
      case FAIL_MEMORY -> model.failMemory(MemoryFault.values()[amount]);
      case RESET -> model.pulseReset();
    }
  }

  private DeviceMemory replayedMemory() {
    return Objects.requireNonNull(replayedMemory);
  }

  @Override
  public synchronized long nanoTime() {
    return bus.nanoTime();
  }

  synchronized long clocks() {
    return bus.clocks();
  }

  synchronized long accesses() {
    return bus.accesses();
  }

  synchronized void writeWaveform(Path file, long lastClocks) throws IOException {
    try (SimulatorBus replay = Simulator.start(library)) {
      replay.trace(file, Math.max(0, bus.clocks() - lastClocks));
      journal.replay(entry -> repeat(entry, replay));
    }
  }

  @Override
  public synchronized void close() {
    bus.close();
    journal.close();
  }
}
