package org.dyadictrig.junit;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.dyadictrig.internal.bus.shim.PinModel.Port;

/** Takes a design through its reset. */
final class Resets {
  private static final int CLOCKS = 16;
  private static final Map<String, Boolean> USUAL_LEVELS =
      Map.of("aresetn", false, "resetn", false, "rst_n", false, "rst", true, "reset", true);

  private Resets() {}

  /** Asserts the usual resets and the named ones, and releases them together. */
  static void pulse(
      RecordedPins pins, Clocks clocks, List<String> activeLow, List<String> activeHigh) {
    // Beside a clock in lower case, a name in capitals stays the test's own to drive.
    boolean anyCase = !pins.firstClock().name().matches("a?clk");
    Map<Port, Boolean> levels = new HashMap<>();
    for (Port port : pins.ports()) {
      Boolean level =
          USUAL_LEVELS.get(anyCase ? port.name().toLowerCase(Locale.ROOT) : port.name());
      if (level != null && port.isInput()) {
        levels.put(port, level);
      }
    }
    activeLow.forEach(name -> levels.put(pins.wire(name), false));
    activeHigh.forEach(name -> levels.put(pins.wire(name), true));

    levels.forEach(pins::set);
    for (long left = clocks.inFirstClocks(CLOCKS); left > 0; left--) {
      clocks.tick();
    }
    levels.forEach((port, level) -> pins.hold(port, level ? BigInteger.ZERO : BigInteger.ONE));
  }
}
