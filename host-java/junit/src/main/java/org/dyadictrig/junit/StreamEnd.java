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
  final String name;
  final boolean intoDesign;

  /** Those that are still to be sent, or that the test has not taken yet. */
  final Deque<Beat> beats = new ArrayDeque<>();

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
  private @Nullable Beat waiting;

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
    bus.require("tkeep", beat.nullBytes());
    bus.require("tdest", BigInteger.valueOf(beat.dest()));
    beats.addLast(beat);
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
    Beat offered = asleep || !pins.isHigh(valid) ? null : intoDesign ? beats.peekFirst() : read();
    if (waiting != null && !waiting.equals(offered)) {
      throw new AssertionError(
          "%s broke the rules of AXI4-Stream: it %s %s before that was taken"
              .formatted(name, offered == null ? "withdrew" : "changed", waiting));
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

  private void offer(Beat beat) {
    signals(beat).forEach(bus::set);
    bus.setBytesBut("tkeep", beat.nullBytes());
    bus.setBytesBut("tstrb", beat.nullBytes());
    Port dest = bus.find("tdest");
    if (dest != null && dest.isInput()) {
      BigInteger value = BigInteger.valueOf(beat.dest());
      pins.set(dest, beat.dest() == 0 ? pins.heldOr(dest, value) : value);
    }
  }

  private static Map<String, BigInteger> signals(Beat beat) {
    return Map.of(
        "tdata", beat.data(),
        "tuser", beat.user(),
        "tid", BigInteger.valueOf(beat.id()),
        "tlast", beat.last() ? BigInteger.ONE : BigInteger.ZERO);
  }

  private Beat read() {
    Port keep = bus.find("tkeep");
    return new Beat(
        bus.get("tdata"),
        bus.get("tuser"),
        bus.get("tid").intValue(),
        bus.get("tlast").signum() != 0,
        keep == null ? BigInteger.ZERO : RecordedPins.ones(keep).andNot(pins.get(keep)),
        bus.get("tdest").intValue());
  }
}
