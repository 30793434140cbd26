package org.dyadictrig.benchmarks;

import java.util.function.Function;
import org.dyadictrig.DyadicTrig;
import org.dyadictrig.TrigFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The host's time for a whole batch: copies, checks, settling and the audit, or software's work.
 */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up methods.
public class HostBenchmark {
  @Param public Route route;

  @Param("SINCOS")
  public TrigFunction function;

  @Param("4096")
  public int length;

  /** The threads of software, or 0 for the route's device. */
  @Param("0")
  public int threads;

  private Function<DyadicTrig, Runnable> operands;
  private ReplayBus bus;
  private Runnable batch;

  static Case onDevice(Route route, TrigFunction function, int calls) {
    return Case.of(route.label(), HostBenchmark.class, "evaluate")
        .withParam("route", route.name())
        .withParam("function", function.name())
        .withParam("length", calls)
        .withLongWarmUp();
  }

  /** Words are given in arrays, which is software's quickest way. */
  static Case inSoftware(Route route, TrigFunction function, int calls, int threads) {
    Route form = route == Route.DOUBLES || route == Route.FLOATS ? route : Route.ARRAYS;
    return onDevice(form, function, calls).withParam("threads", threads).labelled("software");
  }

  @Setup
  public void record() {
    operands = route.batch(function, length);
    if (threads > 0) {
      batch = operands.apply(DyadicTrig.builder().backend("software").threads(threads).open());
    } else {
      bus = new ReplayBus(route.startModel());
      try (DyadicTrig trig = bus.open()) {
        operands.apply(trig).run();
      }
    }
  }

  /** A replay starts from the opening, which is not timed. */
  @Setup(Level.Invocation)
  public void open() {
    if (threads == 0) {
      batch = operands.apply(bus.open());
      bus.writeAhead();
    }
  }

  @Benchmark
  public void evaluate() {
    batch.run();
  }
}
