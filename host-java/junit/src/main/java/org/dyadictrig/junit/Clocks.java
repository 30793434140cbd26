package org.dyadictrig.junit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.dyadictrig.internal.bus.shim.PinModel;
import org.dyadictrig.internal.bus.shim.PinModel.Port;
import org.dyadictrig.junit.WithSimulatedDesign.Clock;

/** Makes the edges of a design's clocks in the order of time, and lets each bus act on its own. */
final class Clocks {
  /** The test's end of a bus. */
  interface End {
    /** Sets the inputs for the next rising edge. */
    default void drive() {}

    /** Looks at what the last rising edge found. */
    void observe();
  }

  private static final class Domain {
    final Port clock;
    final long halfPeriod;
    final List<String> buses;
    final List<End> ends = new ArrayList<>();
    long nextEdge;
    boolean risesNext;

    Domain(Port clock, long halfPeriod, List<String> buses) {
      this.clock = clock;
      this.halfPeriod = halfPeriod;
      this.buses = buses;
    }
  }

  private static final long USUAL_HALF_PERIOD = PinModel.PERIOD_PICOSECONDS / 2;
  private static final double MIN_MEGAHERTZ = 0.001;
  private static final double MAX_MEGAHERTZ = 10_000;

  private final RecordedPins pins;
  private final List<Domain> domains = new ArrayList<>();
  private final Domain first;

  Clocks(RecordedPins pins, List<Clock> named, Collection<String> buses) {
    this.pins = pins;
    for (Clock clock : named) {
      Port port = pins.wire(clock.value());
      if (drives(port)) {
        throw new IllegalArgumentException("the clock " + port.name() + " is named twice");
      }
      if (!(clock.megahertz() >= MIN_MEGAHERTZ && clock.megahertz() <= MAX_MEGAHERTZ)) {
        throw new IllegalArgumentException(
            "a clock has 0.001 to 10000 MHz, not " + clock.megahertz());
      }
      for (String bus : clock.buses()) {
        if (!buses.contains(bus)) {
          throw new IllegalArgumentException("the design has no bus " + bus + "; it has " + buses);
        }
      }
      domains.add(new Domain(port, Math.round(5e5 / clock.megahertz()), List.of(clock.buses())));
    }
    if (named.isEmpty()) {
      domains.add(new Domain(pins.firstClock(), USUAL_HALF_PERIOD, List.of()));
    }
    first = domains.get(0);
    pins.setClockPeriod(2 * first.halfPeriod);
  }

  boolean drives(Port port) {
    return domains.stream().anyMatch(domain -> domain.clock.equals(port));
  }

  /** Returns how many periods of the first clock hold so many of the slowest. */
  long inFirstClocks(long slowestClocks) {
    long slowest = domains.stream().mapToLong(domain -> domain.halfPeriod).max().orElseThrow();
    return (slowestClocks * slowest + first.halfPeriod - 1) / first.halfPeriod;
  }

  /** A bus on the wrong clock would lose or repeat transfers, so its clock is never guessed. */
  void attach(String bus, End end) {
    List<Domain> owners =
        domains.stream()
            .filter(domain -> domains.size() == 1 || domain.buses.contains(bus))
            .toList();
    if (owners.size() != 1) {
      throw new IllegalArgumentException(
          "with several clocks, exactly one @Clock must have \"" + bus + "\" among its buses");
    }
    owners.get(0).ends.add(end);
  }

  void detach(End end) {
    domains.forEach(domain -> domain.ends.remove(end));
  }

  /** Runs until the first clock has risen once more. */
  void tick() {
    if (domains.size() == 1 && first.halfPeriod == USUAL_HALF_PERIOD) {
      // This takes one native call in place of three, and the oldest libraries have no other.
      first.ends.forEach(End::drive);
      pins.clock();
      first.ends.forEach(End::observe);
    } else {
      long rise = first.nextEdge + (first.risesNext ? 0 : first.halfPeriod);
      while (first.nextEdge <= rise) {
        makeNextEdges();
      }
    }
  }

  private void makeNextEdges() {
    long now = domains.stream().mapToLong(domain -> domain.nextEdge).min().orElseThrow();
    List<Domain> due = domains.stream().filter(domain -> domain.nextEdge == now).toList();
    List<Domain> rising = due.stream().filter(domain -> domain.risesNext).toList();
    if (!rising.isEmpty()) {
      pins.sample(now - 1);
    }
    for (Domain domain : due) {
      if (!domain.risesNext) {
        domain.ends.forEach(End::drive);
      }
      pins.set(domain.clock, domain.risesNext);
      domain.risesNext = !domain.risesNext;
      domain.nextEdge += domain.halfPeriod;
    }
    pins.settle(now);
    rising.forEach(domain -> domain.ends.forEach(End::observe));
  }
}
