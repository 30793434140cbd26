package org.dyadictrig.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.dyadictrig.DyadicTrig;
import org.dyadictrig.TrigFunction;

/** How a long software batch scales with threads and with its length. */
final class ScalingRows {
  private static final int MILLION = 1_000_000;

  private ScalingRows() {}

  static List<BenchRow> rows() {
    return List.of(
        threads("threads", "10^7 sincos", 1.7, Route.ARRAYS, 10 * MILLION),
        threads("threads-radians", "10^6 sincos on double[]", 1, Route.DOUBLES, MILLION),
        threads("threads-radians-short", "2^18 sincos on double[]", 1, Route.DOUBLES, 1 << 18),
        // A little over ten times, as the shorter batch fits a cache and the longer does not.
        BenchRow.cost(
            "linear-time",
            "10^7 sincos",
            Target.atMost(12),
            sincos(Route.ARRAYS, 10 * MILLION, 1),
            sincos(Route.ARRAYS, MILLION, 1).labelled("10^6 calls")),
        new BenchRow(
            "constant-memory",
            "10^7 sincos on a new thread: relative bytes allocated",
            Target.atMost(1.1),
            jmh -> memory()));
  }

  private static BenchRow threads(String name, String what, double least, Route form, int calls) {
    Case alone = sincos(form, calls, 1).labelled("one thread");
    return BenchRow.speedUp(name, what + ", two threads", least, sincos(form, calls, 2), alone);
  }

  private static Case sincos(Route form, int calls, int threads) {
    return HostBenchmark.inSoftware(form, TrigFunction.SINCOS, calls, threads);
  }

  private static Figure memory() {
    bytesAllocated(MILLION); // The first batch loads classes, which allocates too.
    long few = bytesAllocated(MILLION);
    long many = bytesAllocated(10 * MILLION);
    return new Figure(many + " B", "10^6 calls " + few + " B", (double) many / few);
  }

  /** On a thread of its own, so that the count includes the backend's work arrays. */
  private static long bytesAllocated(int calls) {
    Runnable batch =
        Route.ARRAYS.batch(TrigFunction.SINCOS, calls).apply(DyadicTrig.open("software", 32));
    ThreadMXBean counter = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    return CompletableFuture.supplyAsync(
            () -> {
              long before = counter.getCurrentThreadAllocatedBytes();
              batch.run();
              return counter.getCurrentThreadAllocatedBytes() - before;
            },
            task -> new Thread(task).start())
        .join();
  }
}
