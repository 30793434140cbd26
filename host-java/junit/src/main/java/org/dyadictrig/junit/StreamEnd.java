package org.dyadictrig.junit;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.dyadictrig.internal.bus.shim.PinModel.Port;
import org.jspecify.annotations.Nullable;

/** The test's end of one AXI4-Stream. A stream without TREADY never waits. */
final class StreamEnd implements Clocks.End {
  /** The TKEEP of a queued beat that says nothing of TKEEP and TDEST. */
  private static final BigInteger UNSAID = BigInteger.valueOf(-1);

  final String name;
  final boolean intoDesign;

  /** Those that are still to be sent, or that the test has not taken yet. */
  final Deque<RoutedBeat> beats = new ArrayDeque<>();

  /** How many beats have moved. */
  long moved;

  /**
   * Whether its ports are left to the test. Tests that drive a stream in capitals or in an array
   * with {@link Design#set} must keep working, so such a stream waits until one is asked for.
   */
  boolean asleep;

  private final RecordedPins pins;
  private final Bus bus;
  private final BooleanSupplier stalls;
  private final Port valid;
  private final @Nullable Port ready;

  /** What was on offer at the last edge, and was not taken. */
  private @Nullable RoutedBeat waiting;

  StreamEnd(RecordedPins pins, Bus bus, BooleanSupplier stalls) {
    this.pins = pins;
    this.bus = bus;
    this.stalls = stalls;
    name = bus.name;
    valid = bus.port("tvalid");
    ready = bus.find("tready");
    intoDesign = valid.isInput();
    asleep = !valid.symbol().endsWith("_tvalid") && (intoDesign || ready != null);
  }

  void add(Beat beat) {
    signals(beat).forEach(bus::require);
    beats.addLast(new RoutedBeat(beat, UNSAID, 0));
  }

  void add(RoutedBeat routed) {
    signals(routed.beat()).forEach(bus::require);
    bus.require("tkeep", routed.keep());
    bus.require("tdest", BigInteger.valueOf(routed.dest()));
    beats.addLast(routed);
  }

  /** A beat that is on offer cannot be taken back for a stall. */
  @Override
  public void drive() {
    if (asleep) {
      return;
    }
    boolean stall = stalls.getAsBoolean();
    if (intoDesign && waiting == null) {
      pins.set(valid, !stall && !beats.isEmpty());
      if (pins.isHigh(valid)) {
        offer(beats.getFirst());
      }
    } else if (!intoDesign && ready != null) {
      pins.set(ready, !stall);
    }
  }

  @Override
  public void observe() {
    RoutedBeat offered =
        asleep || !pins.isHigh(valid) ? null : intoDesign ? beats.peekFirst() : read();
    if (waiting != null && !waiting.equals(offered)) {
      throw new AssertionError(
          "%s broke the rules of AXI4-Stream: it %s %s before that was taken"
              .formatted(name, offered == null ? "withdrew" : "changed", waiting.beat()));
    }
    waiting = offered;
    if (offered != null && (ready == null || pins.isHigh(ready))) {
      waiting = null;
      moved++;
      if (intoDesign) {
        beats.removeFirst();
      } else {
        beats.addLast(offered);
      }
    }
  }

  private void offer(RoutedBeat routed) {
    signals(routed.beat()).forEach(bus::set);
    if (routed.keep().equals(UNSAID)) {
      bus.restore("tkeep", RecordedPins::ones);
      bus.restore("tstrb", RecordedPins::ones);
      bus.restore("tdest", port -> BigInteger.ZERO);
    } else {
      bus.set("tkeep", routed.keep());
      bus.restore(
          "tstrb", port -> bus.find("tkeep") == null ? RecordedPins.ones(port) : routed.keep());
      bus.set("tdest", BigInteger.valueOf(routed.dest()));
    }
  }

  private static Map<String, BigInteger> signals(Beat beat) {
    return Map.of(
        "tdata", beat.data(),
        "tuser", beat.user(),
        "tid", BigInteger.valueOf(beat.id()),
        "tlast", beat.last() ? BigInteger.ONE : BigInteger.ZERO);
  }

  private RoutedBeat read() {
    Beat beat =
        new Beat(
            bus.get("tdata"),
            bus.get("tuser"),
            bus.get("tid").intValue(),
            bus.get("tlast").signum() != 0);
    return new RoutedBeat(beat, bus.get("tkeep"), bus.get("tdest").intValue());
  }
}
