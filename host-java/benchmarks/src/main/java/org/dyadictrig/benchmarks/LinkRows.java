package org.dyadictrig.benchmarks;

import static org.dyadictrig.TrigFunction.ATAN2;
import static org.dyadictrig.TrigFunction.SIN;
import static org.dyadictrig.TrigFunction.SINCOS;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.dyadictrig.TrigFunction;

/**
 * What the path between Java and a core costs, and so whether offloading pays. Clocks and accesses
 * are counted on sim. Time is taken on a {@link ReplayBus}, since the model's own would swamp it.
 */
final class LinkRows {
  private static final int BATCH = 4096;

  /** This many fit the level-2 cache, and a million do not. */
  private static final int LONG_BATCH = 10 * BATCH;

  private static final int MILLION = 1_000_000;

  private LinkRows() {}

  static List<BenchRow> throughRegisters() {
    return List.of(
        accesses(SIN),
        accesses(SINCOS),
        accesses(ATAN2),
        new BenchRow(
            "link-busy",
            "4,096 sincos on sim: share of clocks with the core busy",
            Target.atLeast(0.9),
            jmh -> busy(ModelCost.of(Route.REGISTERS, SINCOS, BATCH))),
        new BenchRow(
            "link-latency",
            "one sincos on sim: clocks, relative to a call in a batch",
            Target.NONE,
            jmh -> latency()),
        host("link-rate", Route.REGISTERS, SINCOS, LONG_BATCH, Target.atMost(4)),
        BenchRow.cost(
            "link-linear-time",
            "40,960 sincos on a device that takes no time",
            Target.atMost(11),
            HostBenchmark.onDevice(Route.REGISTERS, SINCOS, LONG_BATCH),
            HostBenchmark.onDevice(Route.REGISTERS, SINCOS, BATCH).labelled("4,096 calls")),
        memory("link-constant-memory", "40,960 sincos on sim", Route.REGISTERS, BATCH));
  }

  static List<BenchRow> byDma() {
    List<BenchRow> rows = new ArrayList<>();
    for (TrigFunction function : List.of(SINCOS, ATAN2)) {
      rows.add(offload("", Route.BUFFERS, function, LONG_BATCH, Target.atMost(0.5)));
      rows.add(offload("", Route.ARRAYS, function, LONG_BATCH, Target.atMost(1.2)));
      rows.add(offload("", Route.REGISTERS, function, LONG_BATCH, Target.atMost(4)));
      rows.add(offload("long-", Route.BUFFERS, function, MILLION, Target.atMost(0.5)));
      rows.add(offload("long-", Route.ARRAYS, function, MILLION, Target.atMost(1.2)));
    }
    rows.add(offload("", Route.DOUBLES, SINCOS, LONG_BATCH, Target.atMost(0.8)));
    rows.add(offload("", Route.FLOATS, SINCOS, LONG_BATCH, Target.atMost(0.8)));
    rows.add(offload("short-", Route.BUFFERS, SINCOS, 256, Target.NONE));
    rows.add(clocks("offload-clocks", 0, Target.atMost(1.15)));
    rows.add(clocks("offload-clocks-stalling", 10, Target.NONE));
    rows.add(
        new BenchRow(
            "offload-latency",
            "one sincos by DMA: clocks",
            Target.NONE,
            jmh -> {
              ModelCost cost = ModelCost.of(Route.BUFFERS, SINCOS, 1);
              return new Figure(cost.accesses() + " accesses", "", cost.clocks());
            }));
    for (Route route : List.of(Route.BUFFERS, Route.ARRAYS)) {
      String what = "sincos by DMA on " + route.label();
      rows.add(
          new BenchRow(
              "offload-accesses-" + route.label(),
              "a million " + what + ": register accesses",
              Target.atMost(200),
              jmh -> new Figure("", "", ModelCost.of(route, SINCOS, MILLION).accesses())));
      rows.add(memory("offload-memory-" + route.label(), what, route, 200_000));
    }
    return rows;
  }

  private static BenchRow offload(
      String length, Route route, TrigFunction function, int calls, Target target) {
    String name = "offload-" + length + route.label() + "-" + function;
    return host(name, route, function, calls, target);
  }

  private static BenchRow host(
      String name, Route route, TrigFunction function, int calls, Target target) {
    return BenchRow.cost(
        name,
        String.format(Locale.ROOT, "%,d %s on a device that takes no time", calls, function),
        target,
        HostBenchmark.onDevice(route, function, calls),
        HostBenchmark.inSoftware(route, function, calls, 1));
  }

  private static BenchRow memory(String name, String what, Route route, int calls) {
    String measured = what + ": bytes held for each further call";
    return new BenchRow(name, measured, Target.atMost(0.5), jmh -> LinkMemory.growth(route, calls));
  }

  private static BenchRow clocks(String name, int stallPercent, Target target) {
    return new BenchRow(
        name,
        "a million sincos, memory 30 clocks away with " + stallPercent + "% stalls: clocks a call",
        target,
        jmh -> {
          long clocks = ModelCost.of(Route.BUFFERS, SINCOS, MILLION, stallPercent).clocks();
          return new Figure(clocks + " clocks", "", (double) clocks / MILLION);
        });
  }

  private static BenchRow accesses(TrigFunction function) {
    int words = function.operandCount() + function.resultCount();
    return new BenchRow(
        "link-accesses-" + function,
        "4,096 " + function + " on sim: bus accesses a word",
        Target.atMost(1.1),
        jmh -> {
          double perCall =
              (double) ModelCost.of(Route.REGISTERS, function, BATCH).accesses() / BATCH;
          return new Figure(Figure.number(perCall) + " a call", words + " words", perCall / words);
        });
  }

  private static Figure busy(ModelCost cost) {
    double share = (double) cost.busyClocks() / cost.clocks();
    return new Figure(cost.busyClocks() + " busy", cost.clocks() + " clocks", share);
  }

  private static Figure latency() {
    ModelCost one = ModelCost.of(Route.REGISTERS, SINCOS, 1);
    double inBatch = (double) ModelCost.of(Route.REGISTERS, SINCOS, BATCH).clocks() / BATCH;
    return new Figure(
        one.clocks() + " clocks, " + one.accesses() + " accesses",
        Figure.number(inBatch) + " clocks",
        one.clocks() / inBatch);
  }
}
