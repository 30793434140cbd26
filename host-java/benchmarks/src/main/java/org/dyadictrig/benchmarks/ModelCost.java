package org.dyadictrig.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.dyadictrig.DyadicTrig;
import org.dyadictrig.TrigFunction;
import org.dyadictrig.internal.bus.Endpoint;
import org.dyadictrig.internal.bus.shim.SimulatorBus;
import org.dyadictrig.internal.driver.Registers;
import org.dyadictrig.internal.harness.Harness;

/** What a batch takes on a model. These are counts, so they do not depend on the PC. */
record ModelCost(long clocks, long busyClocks, long accesses) {
  private static final int USUAL_STALL_PERCENT = 10;

  static ModelCost of(Route route, TrigFunction function, int calls) {
    return of(route, function, calls, USUAL_STALL_PERCENT);
  }

  static ModelCost of(Route route, TrigFunction function, int calls, int stallPercent) {
    SimulatorBus model = route.startModel();
    try (DyadicTrig trig = Harness.named(new Endpoint("sim", () -> model), 32)) {
      if (route != Route.REGISTERS) {
        model.setMemoryTiming(30, stallPercent);
      }
      Runnable batch = route.batch(function, calls).apply(trig);
      long busy = -busyClocks(model);
      long clocks = -model.clocks();
      long accesses = -model.accesses();
      batch.run();
      clocks += model.clocks();
      accesses += model.accesses();
      return new ModelCost(clocks, busy + busyClocks(model), accesses);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static int busyClocks(SimulatorBus model) throws IOException {
    int[] count = new int[1];
    model.read(Registers.BUSY_ADDRESS, count, 1);
    return count[0];
  }
}
