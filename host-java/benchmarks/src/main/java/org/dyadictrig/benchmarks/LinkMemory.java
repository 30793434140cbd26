package org.dyadictrig.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.util.function.Function;
import java.util.stream.LongStream;
import javax.management.JMException;
import javax.management.ObjectName;
import org.dyadictrig.DyadicTrig;
import org.dyadictrig.TrigFunction;
import org.dyadictrig.internal.bus.DeviceMemory;
import org.dyadictrig.internal.bus.Endpoint;
import org.dyadictrig.internal.bus.ForwardingMemory;
import org.dyadictrig.internal.bus.RegisterBus;
import org.dyadictrig.internal.bus.shim.SimulatorBus;
import org.dyadictrig.internal.harness.Harness;

/**
 * Finds the memory that an instance holds in mid-batch, on the heap and off it. Counting
 * allocations would not do, since each call through JNA leaves a little garbage.
 */
final class LinkMemory implements RegisterBus {
  private static final int ROUNDS = 3;

  private final SimulatorBus model;
  private long sampleAtClock = Long.MAX_VALUE;
  private long sample;
  private long mappedBytes;

  private LinkMemory(SimulatorBus model) {
    this.model = model;
  }

  /** Compares a sincos batch with one ten times as long. */
  static Figure growth(Route route, int calls) {
    long many = medianHeld(route, 10 * calls);
    long few = medianHeld(route, calls);
    // The JVM's own heap wanders by some kilobytes, so a quotient of the two would be noise.
    double perCall = Math.max(0, many - few) / (9.0 * calls);
    return new Figure(many + " B", "a tenth of the calls " + few + " B", perCall);
  }

  private static long medianHeld(Route route, int calls) {
    return LongStream.generate(() -> heldDuring(route, calls))
        .limit(ROUNDS)
        .sorted()
        .toArray()[ROUNDS / 2];
  }

  /** Returns the bytes beyond the caller's, about nine tenths into the batch. */
  private static long heldDuring(Route route, int calls) {
    Function<DyadicTrig, Runnable> operands = route.batch(TrigFunction.SINCOS, calls);
    LinkMemory bus = new LinkMemory(route.startModel());
    long before = liveBytes();
    try (DyadicTrig trig = Harness.named(new Endpoint("sim", () -> bus), 32)) {
      long interval = trig.backend().core().orElseThrow().interval();
      Runnable batch = operands.apply(trig);
      bus.sampleAtClock = bus.model.clocks() + interval * calls * 9 / 10;
      batch.run();
    } finally {
      Reference.reachabilityFence(operands);
    }
    return bus.sample - before - (route == Route.BUFFERS ? 3L * Integer.BYTES * calls : 0);
  }

  @Override
  public void read(int address, int[] words, int count) throws IOException {
    model.read(address, words, count);
    if (sample == 0 && model.clocks() >= sampleAtClock) {
      sample = liveBytes() + mappedBytes;
    }
  }

  @Override
  public DeviceMemory openMemory() throws IOException {
    return new ForwardingMemory(model.openMemory()) {
      @Override
      public ByteBuffer map(int offset, int bytes) {
        mappedBytes += bytes;
        return super.map(offset, bytes);
      }
    };
  }

  @Override
  public void attach(DeviceMemory memory) throws IOException {
    model.attach(memory);
  }

  @Override
  public void write(int address, int[] words, int count) throws IOException {
    model.write(address, words, count);
  }

  @Override
  public void awaitInterrupt(int timeoutMicros) throws IOException {
    model.awaitInterrupt(timeoutMicros);
  }

  @Override
  public void close() {
    model.close();
  }

  /** The total of the class histogram, less the filler that a collector leaves in its gaps. */
  private static long liveBytes() {
    try {
      Object histogram =
          ManagementFactory.getPlatformMBeanServer()
              .invoke(
                  new ObjectName("com.sun.management:type=DiagnosticCommand"),
                  "gcClassHistogram",
                  new Object[] {new String[0]},
                  new String[] {String[].class.getName()});
      return histogram
          .toString()
          .lines()
          .filter(line -> line.matches(" *\\d+:.*") && !line.contains("Filler"))
          .mapToLong(line -> Long.parseLong(line.strip().split(" +", -1)[2]))
          .sum();
    } catch (JMException failure) {
      throw new IllegalStateException("this JVM gives no class histogram", failure);
    }
  }
}
