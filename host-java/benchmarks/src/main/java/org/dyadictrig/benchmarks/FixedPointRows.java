package org.dyadictrig.benchmarks;

import java.util.ArrayList;
import java.util.List;

/** The software backend at 32 bits beside its peers. Times are for one call. */
final class FixedPointRows {
  private static final List<String> FUNCTIONS = List.of("sincos", "tan", "acos", "atan2");

  private FixedPointRows() {}

  static List<BenchRow> rows() {
    List<BenchRow> rows = new ArrayList<>();
    rows.add(BenchRow.speedUp("math-sincos", "batch of 4,096", 6, batch("sincos"), math("sincos")));
    for (String f : FUNCTIONS) {
      rows.add(BenchRow.speedUp("peers-" + f, "batch of 4,096", 2, batch(f), peers(f)));
    }
    rows.add(scalarRow("sin"));
    FUNCTIONS.forEach(f -> rows.add(scalarRow(f)));
    for (String f : FUNCTIONS) {
      rows.add(
          BenchRow.speedUp(
              "short-" + f, "batch of 16", 1, batch(f).withParam("length", 16), peers(f)));
    }
    if (BenchRow.ON_X86) {
      FUNCTIONS.forEach(f -> rows.add(BenchRow.flagged("avx2-" + f, 2, batch(f), "-XX:UseAVX=2")));
    }
    FUNCTIONS.forEach(f -> rows.add(BenchRow.flagged("nofma-" + f, 2, batch(f), "-XX:-UseFMA")));
    rows.add(nearTieRow("sin", "near-ties only"));
    rows.add(nearTieRow("atan2", "the hardest operands only"));
    return rows;
  }

  private static BenchRow scalarRow(String f) {
    return BenchRow.speedUp(
        "scalar-" + f, "one call", 1, Case.of("", ScalarBenchmark.class, f), peers(f));
  }

  private static BenchRow nearTieRow(String f, String what) {
    Case ours = Case.of("", NearTieBenchmark.class, f).withLongWarmUp();
    return BenchRow.cost("near-ties-" + f, what, Target.NONE, ours, math(f));
  }

  static Case batch(String f) {
    return Case.of("", BatchBenchmark.class, f).withParam("length", BatchState.CALLS);
  }

  private static Case[] peers(String f) {
    return new Case[] {math(f), peer("jafama", f), peer("Hipparchus", f)};
  }

  private static Case math(String f) {
    return peer("Math", f);
  }

  private static Case peer(String library, String f) {
    return Case.of(library, PeerBenchmark.class, f).withParam("library", library);
  }
}
