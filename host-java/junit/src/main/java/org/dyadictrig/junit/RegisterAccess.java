package org.dyadictrig.junit;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.dyadictrig.internal.bus.shim.PinModel.Port;

/**
 * One read or write on an AXI4-Lite port of the design. Between accesses, the port is left alone.
 */
final class RegisterAccess implements Clocks.End {
  private static final List<String> RESPONSES = List.of("OKAY", "EXOKAY", "SLVERR", "DECERR");

  /** A channel, with the half of its handshake that the test drives, and the design's half. */
  private record Channel(String name, Port ours, Port theirs) {}

  private final RecordedPins pins;
  private final Bus bus;
  private final String description;
  private final Channel answer;
  private final List<Channel> open = new ArrayList<>();
  private long data;
  private int response;

  private RegisterAccess(
      RecordedPins pins, Bus bus, String kind, long address, String answer, String... requests) {
    this.pins = pins;
    this.bus = bus;
    description = "the %s of 0x%x on %s".formatted(kind, address, bus.name);
    for (String request : requests) {
      open.add(new Channel(request, bus.port(request + "valid"), bus.port(request + "ready")));
    }
    this.answer = new Channel(answer, bus.port(answer + "ready"), bus.port(answer + "valid"));
    open.add(this.answer);
    bus.require(requests[0] + "addr", BigInteger.valueOf(address));
    bus.set(requests[0] + "addr", BigInteger.valueOf(address));
  }

  static RegisterAccess read(RecordedPins pins, Bus bus, long address) {
    return new RegisterAccess(pins, bus, "read", address, "r", "ar");
  }

  static RegisterAccess write(RecordedPins pins, Bus bus, long address, long value) {
    RegisterAccess access = new RegisterAccess(pins, bus, "write", address, "b", "aw", "w");
    Port data = bus.port("wdata");
    pins.set(data, RecordedPins.unsigned(data, BigInteger.valueOf(value)));
    bus.restore("wstrb", RecordedPins::ones);
    return access;
  }

  @Override
  public void drive() {
    open.forEach(channel -> pins.set(channel.ours, true));
  }

  @Override
  public void observe() {
    for (Channel channel : List.copyOf(open)) {
      if (pins.isHigh(channel.ours) && pins.isHigh(channel.theirs)) {
        pins.set(channel.ours, false);
        open.remove(channel);
        if (channel.equals(answer)) {
          takeAnswer();
        }
      }
    }
  }

  private void takeAnswer() {
    if (!open.isEmpty()) {
      throw new AssertionError(
          description + " broke the rules of AXI4-Lite: it was answered before it was taken");
    }
    data = bus.get("rdata").longValue();
    response = bus.get(answer.name + "resp").intValue() % RESPONSES.size();
  }

  boolean isDone() {
    return open.isEmpty();
  }

  String progress() {
    return description
        + " still waits for "
        + open.stream().map(channel -> channel.theirs.name()).toList();
  }

  /** Returns what a read gave. */
  long result() {
    if (response != 0) {
      throw new AssertionError(description + " ended in " + RESPONSES.get(response));
    }
    return data;
  }
}
