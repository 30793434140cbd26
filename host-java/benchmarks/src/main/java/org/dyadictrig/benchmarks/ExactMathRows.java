package org.dyadictrig.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;

/** {@code ExactMath} beside the JDK. Angles and x are within 7 of zero, and y within 1. */
final class ExactMathRows {
  private static final String LARGE = "1e15";
  private static final String NO_FMA = "-XX:-UseFMA";

  private ExactMathRows() {}

  static List<BenchRow> rows() {
    Case sine = single("sin", 7);
    Case angle = single("atan2", 1).withParam("width", 7);
    Case sines = Case.of("", DoubleBenchmark.class, "sines").withParam("scale", 7).withLongWarmUp();
    Case angles =
        Case.of("", DoubleBenchmark.class, "angles").withParam("width", 7).withLongWarmUp();
    return List.of(
        strict("sin", 2, sine),
        strict("cos", 2, single("cos", 7)),
        strict("tan", 1.3, single("tan", 7)),
        strict("asin", 0.8, single("asin", 1)),
        strict("acos", 0.8, single("acos", 1)),
        strict("atan", 1.3, single("atan", 7)),
        strict("atan2", 1.3, angle),
        strict("atan2-square", 1.3, single("atan2", 1)),
        BenchRow.speedUp(
            "exactmath-sin-arrays", "`sin` on arrays", 5, sines, peer("StrictMath", sine)),
        BenchRow.speedUp(
            "exactmath-atan2-arrays", "`atan2` on arrays", 3, angles, peer("StrictMath", angle)),
        intrinsic("sin"),
        intrinsic("tan"),
        large("sin", sine),
        large("sin-arrays", sines),
        new BenchRow(
            "exactmath-large-garbage",
            "`sin` up to 1e15: bytes per call",
            Target.atMost(0.1),
            jmh -> garbage()),
        BenchRow.flagged("exactmath-nofma-sin", 2.5, sine, NO_FMA),
        BenchRow.flagged("exactmath-nofma-atan2", 2.5, angle, NO_FMA));
  }

  private static BenchRow strict(String name, double atLeast, Case ours) {
    return BenchRow.speedUp(
        "exactmath-" + name, "one call", atLeast, ours, peer("StrictMath", ours));
  }

  /** Of these functions, only the sine, the cosine and the tangent differ in {@code Math}. */
  private static BenchRow intrinsic(String function) {
    Case ours = single(function, 7);
    return BenchRow.cost(
        "exactmath-intrinsic-" + function, "one call", Target.NONE, ours, peer("Math", ours));
  }

  private static BenchRow large(String name, Case usual) {
    Case large = usual.withParam("scale", LARGE);
    return BenchRow.cost(
        "exactmath-large-" + name,
        "up to " + LARGE,
        Target.atMost(3),
        large,
        usual.labelled("up to 7"));
  }

  private static Case single(String function, int scale) {
    return Case.of("", DoubleBenchmark.class, "oneByOne")
        .withParam("function", function)
        .withParam("scale", scale);
  }

  private static Case peer(String type, Case ours) {
    return ours.withParam("function", type + "." + ours.params().get("function")).labelled(type);
  }

  /** Counts the second of two runs, since the first makes garbage until it is compiled. */
  private static Figure garbage() {
    DoubleBenchmark benchmark = new DoubleBenchmark();
    benchmark.function = "sin";
    benchmark.scale = Double.parseDouble(LARGE);
    benchmark.prepare();
    ThreadMXBean counter = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    int rounds = 500;
    long bytes = 0;
    for (int run = 0; run < 2; run++) {
      long before = counter.getCurrentThreadAllocatedBytes();
      for (int round = 0; round < rounds; round++) {
        benchmark.oneByOne();
      }
      bytes = counter.getCurrentThreadAllocatedBytes() - before;
    }
    double perCall = (double) bytes / rounds / DoubleBenchmark.CALLS;
    return new Figure(Figure.number(perCall) + " B", "", perCall);
  }
}
