package org.dyadictrig.junit;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dyadictrig.internal.bus.shim.PinModel;
import org.dyadictrig.internal.bus.shim.PinModel.Port;
import org.dyadictrig.junit.WithSimulatedDesign.Clock;

/**
 * A Verilated design with AXI4-Stream and AXI4-Lite ports, from {@link WithSimulatedDesign}.
 *
 * <pre>{@code
 * design.send("s_axis", List.of(Beat.of(16, x, y, angle)));
 * Beat turned = design.receive("m_axis", 1).get(0);
 * }</pre>
 *
 * <p>A port has its name in Verilog, and an element of an array port is named like {@code taps[2]}.
 * A stream is named by what comes before {@code _tvalid}, and an AXI4-Lite port by what comes
 * before {@code _awvalid} or {@code _arvalid}. Those endings may be in capitals. Streams that are
 * in capitals or in arrays ({@code s_axis[1]}) start to move when the test first names one.
 *
 * <p>The clock is {@code aclk} or {@code clk}, and the reset is {@code aresetn}, {@code resetn},
 * {@code rst_n}, {@code rst} or {@code reset}. They may all be in capitals, and the annotation can
 * name others. Other inputs are zero until they are set. An {@code inout} can only be read.
 *
 * <p>Clocks pass only in {@link #receive}, {@link #run} and the register accesses, and then every
 * stream moves. A hang, a broken handshake and Verilog's {@code $error}, {@code $fatal}, {@code
 * $stop} and {@code $finish} are each an {@link AssertionError}. Not thread-safe.
 */
public final class Design {
  private static final int PATIENCE_CLOCKS = 100_000;

  /** The "rst" of first and burst is no reset, and an enable or a handshake is no clock. */
  private static final Pattern CLOCK_OR_RESET =
      Pattern.compile(
          "(?i)(clk|clock|reset|(?<!fi|bu|wo)rst)(?!_?(en|ce|sel|div|done)|.*(valid|ready|last))");

  private final RecordedPins pins;
  private final Clocks edges;
  private final Map<String, StreamEnd> streams = new LinkedHashMap<>();
  private final Map<String, Bus> registerPorts;
  private final Random random = new Random(0);
  private int stallPercent;
  private long clocks;

  Design(RecordedPins pins) {
    this(pins, List.of(), List.of(), List.of());
  }

  private Design(
      RecordedPins pins, List<Clock> named, List<String> activeLow, List<String> activeHigh) {
    this.pins = pins;
    registerPorts = Bus.with(pins, "a[wr]valid");
    edges = new Clocks(pins, named, Bus.with(pins, "(t|aw|ar)valid").keySet());
    Resets.pulse(pins, edges, activeLow, activeHigh);
    for (Bus bus : Bus.with(pins, "tvalid").values()) {
      StreamEnd end = new StreamEnd(pins, bus, () -> random.nextInt(100) < stallPercent);
      streams.put(bus.name, end);
      edges.attach(bus.name, end);
    }
  }

  static Design open(WithSimulatedDesign settings) throws IOException {
    List<Clock> named = List.of(settings.clocks());
    RecordedPins pins =
        new RecordedPins(Path.of(settings.value()), named.isEmpty() ? null : named.get(0).value());
    try {
      return new Design(
          pins, named, List.of(settings.activeLowResets()), List.of(settings.activeHighResets()));
    } catch (RuntimeException | AssertionError failure) {
      pins.close();
      throw failure;
    }
  }

  /** From now on, stalls each stream in about so many clocks of a hundred. A seed repeats them. */
  public void stall(int percent, long seed) {
    if (percent < 0 || percent > 99) {
      throw new IllegalArgumentException(
          "a stream can stall in 0 to 99% of clocks, not " + percent);
    }
    stallPercent = percent;
    random.setSeed(seed);
  }

  /**
   * Queues beats for a stream into the design. Unless they have been {@linkplain #set set}, TKEEP
   * and TSTRB are all ones, and TDEST is zero.
   *
   * @throws IllegalArgumentException if a beat needs a port that is missing or too narrow
   */
  public void send(String stream, List<Beat> beats) {
    beats.forEach(stream(stream, true)::add);
  }

  /** As {@link #send}, with a TKEEP and a TDEST for each beat. TSTRB follows TKEEP. */
  public void sendRouted(String stream, List<RoutedBeat> beats) {
    beats.forEach(stream(stream, true)::add);
  }

  /**
   * Runs until a stream out of the design has given so many beats, and returns them. It fails after
   * 100,000 clocks in which none came and the design took none.
   */
  public List<Beat> receive(String stream, int count) {
    return receiveRouted(stream, count).stream().map(RoutedBeat::beat).toList();
  }

  /** As {@link #receive}, with each beat's TKEEP and TDEST. */
  public List<RoutedBeat> receiveRouted(String stream, int count) {
    StreamEnd end = stream(stream, false);
    List<StreamEnd> watched =
        streams.values().stream().filter(each -> each.intoDesign || each == end).toList();
    runUntil(
        () -> end.beats.size() >= count,
        () -> watched.stream().mapToLong(each -> each.moved).sum(),
        () ->
            "%s gave %s of %s beats, and then none for %s clocks%s"
                .formatted(stream, end.beats.size(), count, PATIENCE_CLOCKS, unsent()));
    return Stream.generate(end.beats::removeFirst).limit(count).toList();
  }

  /** Runs for some clocks. What the design gives meanwhile waits for {@link #receive}. */
  public void run(long count) {
    for (long clock = 0; clock < count; clock++) {
      edges.tick();
      clocks++;
    }
  }

  /**
   * Reads from a byte address of an AXI4-Lite port, and returns the word, not sign-extended. It
   * fails on an error response, and after 100,000 clocks without one of any kind.
   */
  public long readRegister(String bus, long address) {
    return complete(bus, RegisterAccess.read(pins, registerPort(bus), address));
  }

  /**
   * Writes a signed or unsigned word, and fails as {@link #readRegister} does. All its bytes are
   * written, unless WSTRB has been {@linkplain #set set}.
   */
  public void writeRegister(String bus, long address, long value) {
    complete(bus, RegisterAccess.write(pins, registerPort(bus), address, value));
  }

  /** Returns the clocks since the reset. */
  public long clocks() {
    return clocks;
  }

  /** Holds an input at a value, which may be signed or unsigned. */
  public void set(String port, long value) {
    set(port, BigInteger.valueOf(value));
  }

  /** Holds an input of any width at a value, which may be signed or unsigned. */
  public void set(String port, BigInteger value) {
    Port input = pins.port(port);
    pins.hold(input, RecordedPins.unsigned(input, value));
  }

  /** Returns the low 64 bits of a port, as the last rising edge found it, and not sign-extended. */
  public long get(String port) {
    return getWide(port).longValue();
  }

  /** As {@link #get}, but returns all the bits, unsigned. */
  public BigInteger getWide(String port) {
    return pins.get(pins.port(port));
  }

  /**
   * Returns the low 64 bits of a port as it is now: after the last rising edge, and after the
   * inputs that have been set since. No clock passes.
   */
  public long peek(String port) {
    return peekWide(port).longValue();
  }

  /** As {@link #peek}, but returns all the bits, unsigned. */
  public BigInteger peekWide(String port) {
    return pins.peek(pins.port(port));
  }

  RecordedPins pins() {
    return pins;
  }

  /**
   * Returns a warning of the inputs that look like a clock or a reset and were never driven, or "".
   */
  String undrivenInputs() {
    List<String> names =
        pins.ports().stream()
            .filter(
                port ->
                    port.isInput() && port.bits() == 1 && !pins.isHeld(port) && !edges.drives(port))
            .map(Port::name)
            .filter(name -> CLOCK_OR_RESET.matcher(name).find())
            .toList();
    return names.isEmpty()
        ? ""
        : "these inputs look like a clock or a reset, but stayed at 0: "
            + String.join(", ", names)
            + ". Name them in @WithSimulatedDesign, or set them";
  }

  private long complete(String bus, RegisterAccess access) {
    edges.attach(bus, access);
    try {
      runUntil(access::isDone, () -> 0, access::progress);
    } finally {
      edges.detach(access);
    }
    return access.result();
  }

  /** Fails when the count of progress has stood still for too long. */
  private void runUntil(BooleanSupplier done, LongSupplier progress, Supplier<String> state) {
    for (int idle = 0; !done.getAsBoolean(); ) {
      if (idle == PATIENCE_CLOCKS) {
        String hint = undrivenInputs();
        throw new AssertionError(
            "the design hung: " + state.get() + (hint.isEmpty() ? "" : "; " + hint));
      }
      long before = progress.getAsLong();
      run(1);
      idle = progress.getAsLong() == before ? idle + 1 : 0;
    }
  }

  private Bus registerPort(String name) {
    Bus bus = registerPorts.get(name);
    if (bus == null) {
      throw new IllegalArgumentException(
          "the design has no AXI4-Lite port " + name + "; it has " + registerPorts.keySet());
    }
    return bus;
  }

  private StreamEnd stream(String name, boolean intoDesign) {
    StreamEnd end = streams.get(streams.containsKey(name) ? name : PinModel.verilogName(name));
    if (end == null) {
      throw new IllegalArgumentException(
          "the design has no port " + name + "_tvalid; its streams are " + streams.keySet());
    }
    if (end.intoDesign != intoDesign) {
      throw new IllegalArgumentException(
          name + " leads " + (intoDesign ? "out of" : "into") + " the design");
    }
    if (end.asleep) {
      streams.values().forEach(each -> each.asleep = false);
    }
    return end;
  }

  private String unsent() {
    return streams.values().stream()
        .filter(end -> end.intoDesign)
        .map(
            end ->
                "; "
                    + end.name
                    + (end.beats.isEmpty() ? " has taken all" : " has left " + end.beats.size()))
        .collect(Collectors.joining());
  }
}
