package org.dyadictrig.internal.driver;

import static org.dyadictrig.internal.driver.Registers.DESCRIPTOR_A_ADDRESS;
import static org.dyadictrig.internal.driver.Registers.DESCRIPTOR_B_ADDRESS;
import static org.dyadictrig.internal.driver.Registers.DESCRIPTOR_CALLS_ADDRESS;
import static org.dyadictrig.internal.driver.Registers.DESCRIPTOR_COMMAND_ADDRESS;
import static org.dyadictrig.internal.driver.Registers.DESCRIPTOR_FIRST_ADDRESS;
import static org.dyadictrig.internal.driver.Registers.DESCRIPTOR_MOST_TIES_ADDRESS;
import static org.dyadictrig.internal.driver.Registers.DESCRIPTOR_SECOND_ADDRESS;
import static org.dyadictrig.internal.driver.Registers.DESCRIPTOR_TIES_ADDRESS;

import java.io.IOException;
import java.nio.IntBuffer;
import org.dyadictrig.internal.bus.DeviceMemory;
import org.jspecify.annotations.Nullable;

/**
 * Some calls of a batch, laid out in a device's memory. The list of near-ties has room for all of
 * them, so it never overflows.
 *
 * @param buffers the caller's, if the device works on them where they lie
 */
record DmaJob(
    Batch batch,
    @Nullable Claim buffers,
    int calls,
    Place a,
    Place b,
    Place first,
    Place second,
    Place ties) {
  /** The arrays that a job that is copied needs in its slot. */
  static final int PLACES = 5;

  /** Words in the memory, from a byte offset. */
  record Place(int offset, IntBuffer words) {
    static Place of(MappedWords buffer, int from, int length) {
      return new Place(buffer.offset(), buffer.words()).part(from, length);
    }

    Place part(int from, int length) {
      return new Place(offset + from * Integer.BYTES, words.slice(from, length));
    }

    void toDevice(DeviceMemory memory) throws IOException {
      memory.toDevice(offset, words.capacity() * Integer.BYTES);
    }

    void toHost(DeviceMemory memory) throws IOException {
      memory.toHost(offset, words.capacity() * Integer.BYTES);
    }
  }

  /** Takes as many calls from an index as a slot of the driver's memory can list near-ties for. */
  static DmaJob inBuffers(Batch batch, Claim buffers, int from, Place slot) {
    int calls = Math.min(batch.to() - from, slot.words().capacity());
    return new DmaJob(
        batch,
        buffers,
        calls,
        Place.of(buffers.a, from, calls),
        Place.of(buffers.b, from, calls),
        Place.of(buffers.first, from, calls),
        Place.of(buffers.second, from, calls),
        slot.part(0, calls));
  }

  /** Copies as many calls from an index as a slot holds. */
  static DmaJob copied(Batch batch, int from, Place slot) {
    int room = slot.words().capacity() / PLACES;
    int calls = Math.min(batch.to() - from, room);
    int operands = batch.function().operandCount();
    Place a = slot.part(room, calls);
    Place b = slot.part(operands * room, calls);
    Batch.copy(
        batch.operands(), Run.of(operands, a.words(), b.words()).at(from), from, from + calls);
    Place first = slot.part(3 * room, calls);
    Place second = slot.part(4 * room, calls);
    return new DmaJob(batch, null, calls, a, b, first, second, slot.part(0, calls));
  }

  /** Hands its arrays to the device, and fills a descriptor in. */
  void send(DeviceMemory memory, Place descriptor, int tag) throws IOException {
    a.toDevice(memory);
    if (batch.function().operandCount() == 2) {
      b.toDevice(memory);
    }
    first.toDevice(memory);
    if (batch.function().resultCount() == 2) {
      second.toDevice(memory);
    }
    ties.toDevice(memory);
    descriptor
        .words()
        .put(DESCRIPTOR_COMMAND_ADDRESS, Registers.command(batch, tag))
        .put(DESCRIPTOR_CALLS_ADDRESS, calls)
        .put(DESCRIPTOR_A_ADDRESS, a.offset())
        .put(DESCRIPTOR_B_ADDRESS, b.offset())
        .put(DESCRIPTOR_FIRST_ADDRESS, first.offset())
        .put(DESCRIPTOR_SECOND_ADDRESS, second.offset())
        .put(DESCRIPTOR_TIES_ADDRESS, ties.offset())
        .put(DESCRIPTOR_MOST_TIES_ADDRESS, calls);
    descriptor.toDevice(memory);
  }

  /** Takes back what the device wrote. */
  Answers receive(DeviceMemory memory, int tieCount) throws IOException {
    if (tieCount < 0 || tieCount > calls) {
      throw new IOException("the core reported " + tieCount + " near-ties in " + calls + " calls");
    }
    Place list = ties.part(0, tieCount);
    list.toHost(memory);
    first.toHost(memory);
    if (batch.function().resultCount() == 2) {
      second.toHost(memory);
    }
    return new Answers(
        calls, a.words(), b.words(), first.words(), second.words(), list.words(), buffers != null);
  }
}
