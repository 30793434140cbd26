package org.dyadictrig.junit;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dyadictrig.internal.bus.shim.PinModel.Port;
import org.jspecify.annotations.Nullable;

/**
 * The ports that share a prefix. The signal "tdata" of the bus {@code s_axis} is {@code
 * s_axis_tdata} or {@code s_axis_TDATA}, and that of {@code s_axis[1]} is {@code s_axis_tdata[1]}.
 */
final class Bus {
  private static final Pattern PORT = Pattern.compile("(.*)_(\\p{Alpha}+)(\\[.*|)");

  final String name;
  private final RecordedPins pins;
  private final Map<String, Port> signals = new HashMap<>();

  private Bus(RecordedPins pins, String name) {
    this.pins = pins;
    this.name = name;
  }

  /** Returns the buses that have a signal like this, in the order of those signals. */
  static Map<String, Bus> with(RecordedPins pins, String telling) {
    Map<String, Bus> all = new HashMap<>();
    Map<String, Bus> found = new LinkedHashMap<>();
    for (Port port : pins.ports()) {
      Matcher parts = PORT.matcher(port.name());
      if (parts.matches()) {
        Bus bus = all.computeIfAbsent(parts.group(1) + parts.group(3), name -> new Bus(pins, name));
        String signal = parts.group(2).toLowerCase(Locale.ROOT);
        if (signal.equals(parts.group(2)) || !bus.signals.containsKey(signal)) {
          bus.signals.put(signal, port);
        }
        if (signal.matches(telling)) {
          found.put(bus.name, bus);
        }
      }
    }
    return found;
  }

  @Nullable Port find(String signal) {
    return signals.get(signal);
  }

  Port port(String signal) {
    Port port = signals.get(signal);
    if (port == null) {
      throw new IllegalArgumentException("the design has no port " + name + "_" + signal);
    }
    return port;
  }

  /** Returns zero for a signal that the bus lacks. */
  BigInteger get(String signal) {
    Port port = find(signal);
    return port == null ? BigInteger.ZERO : pins.get(port);
  }

  /** Throws unless a signal can take a value. One that the bus lacks can be zero. */
  void require(String signal, BigInteger value) {
    if (value.signum() != 0) {
      RecordedPins.requireInput(port(signal), value);
    }
  }

  /** Sets a signal, if the bus has it. */
  void set(String signal, BigInteger value) {
    Port port = find(signal);
    if (port != null) {
      pins.set(port, value);
    }
  }

  /** Sets an input, if the bus has it, to what the test has set, or else to its usual value. */
  void restore(String signal, Function<Port, BigInteger> usual) {
    Port port = find(signal);
    if (port != null && port.isInput()) {
      pins.set(port, pins.heldOr(port, usual.apply(port)));
    }
  }
}
