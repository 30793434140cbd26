package org.dyadictrig.junit;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dyadictrig.internal.bus.shim.PinModel;
import org.dyadictrig.internal.bus.shim.PinModel.Port;
import org.jspecify.annotations.Nullable;

/** The ports of a design, by name. It remembers every step's inputs, to replay for a waveform. */
final class RecordedPins implements AutoCloseable {
  /** In the journal, this stands in place of a time for a step that is a whole clock. */
  private static final long WHOLE_CLOCK = -1;

  private final Path library;
  private final Map<String, Port> ports;
  private final List<Port> inputs;
  private final Port clock;
  private final PinModel model;
  private final Journal journal;

  /** The inputs as they were last set, and the outputs as the last rising edge found them. */
  private final byte[] values;

  private final Map<Port, BigInteger> held = new HashMap<>();
  private long clockPicoseconds = PinModel.PERIOD_PICOSECONDS;
  private long now = -PinModel.PERIOD_PICOSECONDS / 2;

  RecordedPins(Path library) throws IOException {
    this(library, null);
  }

  RecordedPins(Path library, @Nullable String clockName) throws IOException {
    this.library = library;
    ports = PinModel.portsOf(library);
    inputs = ports.values().stream().filter(Port::isInput).toList();
    clock = clockName == null ? usualClock() : port(clockName);
    values = new byte[ports.values().stream().mapToInt(Port::bytes).sum()];
    model = new PinModel(library, clock, null, 0);
    journal = new Journal();
  }

  private Port usualClock() throws IOException {
    return Stream.of("aclk", "clk", "(?i)a?clk")
        .flatMap(name -> ports.values().stream().filter(port -> port.name().matches(name)))
        .findFirst()
        .orElseThrow(
            () ->
                new IOException(
                    lack("clock named aclk or clk")
                        + ". Name yours in @WithSimulatedDesign(clocks = @Clock(\"NAME\"))"));
  }

  Collection<Port> ports() {
    return ports.values();
  }

  Port firstClock() {
    return clock;
  }

  /** Verilator's spelling of a name is accepted too, since tests have had to use it. */
  Port port(String name) {
    Port port = ports.get(ports.containsKey(name) ? name : PinModel.verilogName(name));
    if (port == null) {
      throw new IllegalArgumentException(lack("port " + name));
    }
    return port;
  }

  /** Returns the port for a clock or a reset. */
  Port wire(String name) {
    Port port = port(name);
    requireInput(port, BigInteger.ONE);
    if (port.bits() != 1) {
      throw new IllegalArgumentException(
          "a clock or a reset has one bit, but " + name + " has " + port.bits());
    }
    return port;
  }

  /** Throws unless the port is an input, and wide enough for the value as unsigned. */
  static void requireInput(Port port, BigInteger value) {
    if (!port.isInput()) {
      throw new IllegalArgumentException(port.name() + " is an output of the design, not an input");
    }
    if (value.signum() < 0 || value.bitLength() > port.bits()) {
      throw new IllegalArgumentException(
          "0x%x does not fit the %s bits of %s".formatted(value, port.bits(), port.name()));
    }
  }

  /** Returns a negative value that fits the port in two's complement, and any other as it is. */
  static BigInteger unsigned(Port port, BigInteger value) {
    return value.signum() < 0 && value.bitLength() < port.bits()
        ? value.add(BigInteger.ONE.shiftLeft(port.bits()))
        : value;
  }

  static BigInteger ones(Port port) {
    return unsigned(port, BigInteger.ONE.negate());
  }

  void set(Port port, BigInteger value) {
    requireInput(port, value);
    for (int i = 0; i < port.bytes(); i++) {
      values[port.offset() + i] = value.shiftRight(Byte.SIZE * i).byteValue();
    }
  }

  void set(Port port, boolean high) {
    set(port, high ? BigInteger.ONE : BigInteger.ZERO);
  }

  /** Sets an input, and remembers that the test chose this value. */
  void hold(Port port, BigInteger value) {
    set(port, value);
    held.put(port, value);
  }

  boolean isHeld(Port port) {
    return held.containsKey(port);
  }

  BigInteger heldOr(Port port, BigInteger otherwise) {
    return held.getOrDefault(port, otherwise);
  }

  /** Returns a value as the last rising edge found it, unsigned. */
  BigInteger get(Port port) {
    return valueIn(values, port);
  }

  boolean isHigh(Port port) {
    return get(port).signum() != 0;
  }

  /** Returns a value as it is now, just after a rising edge of the first clock. */
  BigInteger peek(Port port) {
    byte[] present = values.clone();
    present[clock.offset()] = 1;
    step(present, now);
    return valueIn(present, port);
  }

  /** Makes a whole period of the only clock, at the usual rate. */
  void clock() {
    now += PinModel.PERIOD_PICOSECONDS;
    step(values, WHOLE_CLOCK);
  }

  /** Takes the outputs that a rising edge is about to find. */
  void sample(long picoseconds) {
    step(values, picoseconds);
  }

  /** Lets the design see its inputs, among them the clocks that have changed. */
  void settle(long picoseconds) {
    now = picoseconds;
    step(values.clone(), picoseconds);
  }

  /** Says how long one of the clocks is that a waveform's length is counted in. */
  void setClockPeriod(long picoseconds) {
    clockPicoseconds = picoseconds;
  }

  void writeWaveform(Path file, long lastClocks) throws IOException {
    double start = now - (lastClocks - 0.5) * clockPicoseconds;
    long firstClock = Math.max(0, (long) (start / PinModel.PERIOD_PICOSECONDS));
    byte[] block = new byte[values.length];
    try (PinModel replay = new PinModel(library, clock, file, firstClock)) {
      journal.replay(
          entry -> {
            long time = entry.getLong();
            inputs.forEach(port -> entry.get(block, port.offset(), port.bytes()));
            apply(replay, block, time);
          });
    }
  }

  @Override
  public void close() {
    model.close();
    journal.close();
  }

  private void step(byte[] block, long time) {
    ByteBuffer entry = ByteBuffer.allocate(Long.BYTES + block.length).putLong(time);
    inputs.forEach(port -> entry.put(block, port.offset(), port.bytes()));
    String failure = apply(model, block, time);
    journal.add(entry.array());
    if (failure != null) {
      throw new AssertionError(failure.strip());
    }
  }

  private static @Nullable String apply(PinModel model, byte[] block, long time) {
    return time == WHOLE_CLOCK ? model.clock(block) : model.settle(block, time);
  }

  private static BigInteger valueIn(byte[] block, Port port) {
    byte[] highestFirst = new byte[port.bytes()];
    for (int i = 0; i < highestFirst.length; i++) {
      highestFirst[i] = block[port.offset() + highestFirst.length - 1 - i];
    }
    return new BigInteger(1, highestFirst);
  }

  private String lack(String what) {
    return "the design has no " + what + "; it has " + String.join(", ", ports.keySet());
  }
}
