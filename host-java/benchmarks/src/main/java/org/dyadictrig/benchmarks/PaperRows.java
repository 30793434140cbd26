package org.dyadictrig.benchmarks;

import java.util.ArrayList;
import java.util.List;

/** Doubles, radicals, twiddle tables and decimals beside their peers. */
final class PaperRows {
  private PaperRows() {}

  static List<BenchRow> rows() {
    List<BenchRow> rows = new ArrayList<>(correctlyRounded());
    rows.addAll(atDepthTwenty());
    rows.add(
        BenchRow.speedUp(
            "twiddle-table",
            "2^20 doubles",
            1,
            Case.of("", TwiddleBenchmark.class, "tree"),
            Case.of("Math", TwiddleBenchmark.class, "math")));
    rows.add(
        BenchRow.speedUp(
            "thousand-digits",
            "cosine of n/2^20 turn",
            5,
            Case.of("", ExactBenchmark.class, "cos").withLongWarmUp(),
            Case.of("big-math", ExactBenchmark.class, "bigMathCos").withLongWarmUp()));
    return rows;
  }

  private static List<BenchRow> correctlyRounded() {
    Target target = Target.atMost(1.5);
    Case sine = doubles("uniform", "sinPi");
    Case angle = doubles("uniform", "atan2Pi");
    Case nearTies = Case.of("", ExactBenchmark.class, "nearTies").withLongWarmUp();
    return List.of(
        BenchRow.cost("doubles-sinpi", "`sinPi`", target, sine, doubles("Math", "mathSin")),
        BenchRow.cost(
            "doubles-cospi", "`cosPi`", target, doubles("", "cosPi"), doubles("Math", "mathCos")),
        BenchRow.cost("doubles-atan2pi", "`atan2Pi`", target, angle, doubles("Math", "mathAtan2")),
        scaled("doubles-tiny-sinpi", sine, "1e-300"),
        scaled("doubles-huge-sinpi", sine, "1e300"),
        scaled("doubles-tiny-atan2pi", angle, "1e-300"),
        BenchRow.flagged("doubles-nofma-sinpi", 2.5, sine, "-XX:-UseFMA"),
        BenchRow.flagged("doubles-nofma-atan2pi", 2.5, angle, "-XX:-UseFMA"),
        BenchRow.cost(
            "doubles-near-ties", "`sinPi` of near-ties only", Target.NONE, nearTies, sine));
  }

  private static List<BenchRow> atDepthTwenty() {
    Case cosine = Case.of("", DoubleBenchmark.class, "radicalCos");
    Case arccosine = Case.of("", DoubleBenchmark.class, "radicalAcos");
    List<BenchRow> rows = new ArrayList<>();
    rows.add(BenchRow.speedUp("radicals-cos", "depth 20", 1, cosine, doubles("Math", "mathCos")));
    rows.add(
        BenchRow.speedUp("radicals-acos", "depth 20", 1, arccosine, doubles("Math", "mathAcos")));
    if (BenchRow.ON_X86) {
      rows.add(BenchRow.flagged("radicals-avx2-cos", 2.5, cosine, "-XX:UseAVX=2"));
      rows.add(BenchRow.flagged("radicals-avx2-acos", 2.5, arccosine, "-XX:UseAVX=2"));
    }
    return rows;
  }

  private static BenchRow scaled(String name, Case uniform, String scale) {
    return BenchRow.cost(
        name, "near " + scale, Target.atMost(3), uniform.withParam("scale", scale), uniform);
  }

  private static Case doubles(String label, String function) {
    return Case.of(label, DoubleBenchmark.class, "oneByOne").withParam("function", function);
  }
}
