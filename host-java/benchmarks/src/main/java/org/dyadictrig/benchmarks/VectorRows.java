package org.dyadictrig.benchmarks;

import java.util.List;

/** The software backend beside the fastest peer: the JDK's incubating vector routines. */
final class VectorRows {
  private VectorRows() {}

  static List<BenchRow> rows() {
    return List.of(
        row("sincos", "32-bit words", 1.3, FixedPointRows.batch("sincos"), "SIN and COS"),
        BenchRow.speedUp(
            "vector-radians",
            "32-bit sincos on double[] radians, batch of 65,536",
            1,
            SignalRows.signal("sinCos"),
            peer("runLong", "long SIN and COS")),
        row("atan2", "32-bit words", 1, FixedPointRows.batch("atan2"), "ATAN2"),
        row("phasors", "Q15 sincos on short[]", 0.7, view("phasors"), "float SIN and COS"),
        row("phase", "16-bit phase on short[]", 0.7, view("phase"), "float ATAN2"),
        row("sinpi", "sinPi on double[]", 0.33, view("sinPi"), "SIN"));
  }

  private static BenchRow row(String name, String what, double atLeast, Case ours, String routine) {
    return BenchRow.speedUp(
        "vector-" + name, what + ", batch of 4,096", atLeast, ours, peer("run", routine));
  }

  private static Case peer(String method, String routine) {
    return Case.of("vector " + routine, VectorBenchmark.class, method)
        .withParam("routine", routine)
        .withJvmFlag("--add-modules=jdk.incubator.vector");
  }

  private static Case view(String method) {
    return Case.of("", ViewBenchmark.class, method).withLongWarmUp();
  }
}
