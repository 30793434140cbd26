package org.dyadictrig.benchmarks;

import java.util.List;
import java.util.Locale;

/** Float I/Q beside plain loops, and what large angles and new frequencies cost. */
final class SignalRows {
  private SignalRows() {}

  static List<BenchRow> rows() {
    Case atan2 = signal("plainPhase").labelled("`Math.atan2`");
    return List.of(
        BenchRow.speedUp("signal-phase", "phase on float[]", 4, signal("phase"), atan2),
        BenchRow.speedUp("signal-fm", "discriminator on float[]", 4, signal("demodulate"), atan2),
        BenchRow.speedUp(
            "signal-magnitude",
            "magnitude on float[]",
            0.33,
            signal("magnitude"),
            signal("plainMagnitude").labelled("`Math.sqrt`")),
        BenchRow.speedUp(
            "signal-mix",
            "mix on float[]",
            3,
            signal("mix"),
            signal("plainMix").labelled("`Math.sin` and `cos`")),
        largeAngles("sin", "1e6"),
        largeAngles("sin", "1e15"),
        largeAngles("sinCos", "1e15"),
        new BenchRow(
            "signal-frequency",
            "setFrequency: nanoseconds",
            Target.atMost(10),
            jmh -> {
              double nanos = jmh.nanos(signal("setFrequency"));
              return new Figure(Figure.time(nanos), "", nanos);
            }));
  }

  static Case signal(String method) {
    return Case.of("", SignalBenchmark.class, method).withLongWarmUp();
  }

  private static BenchRow largeAngles(String method, String scale) {
    return BenchRow.cost(
        "signal-" + method.toLowerCase(Locale.ROOT) + "-" + scale,
        "radians()." + method + " within " + scale,
        Target.atMost(3),
        signal(method).withParam("scale", scale),
        signal(method).labelled("within 7"));
  }
}
