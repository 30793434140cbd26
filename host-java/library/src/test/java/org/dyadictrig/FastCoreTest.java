package org.dyadictrig;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.dyadictrig.reference.FixedReference;
import org.dyadictrig.reference.Models;
import org.dyadictrig.reference.SampleOperands;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The fast core behind the driver: the audit passes a sound one, and refuses a broken one. */
class FastCoreTest {
  @ParameterizedTest
  @EnumSource
  void narrowCoreMatchesMpfr(TrigFunction function) {
    check(Models.tinyWithDma(), 8, function, samples(function, 8));
  }

  @Tag("long")
  @ParameterizedTest
  @EnumSource
  void wideCoreMatchesMpfr(TrigFunction function) {
    for (int bits : new int[] {9, 16, 31, 32}) {
      check(Models.build("--fast"), bits, function, samples(function, bits));
    }
  }

  /** Flagged words are furthest off here, and the audit checks each of them. */
  @Tag("long")
  @ParameterizedTest
  @CsvSource({"TAN, 1073720511", "COT, 21313", "TANSQ, 1069741824", "COTSQ, 4000000"})
  void auditAccusesNoRatioNearItsPole(TrigFunction function, int angle) {
    int[] angles = IntStream.range(angle - 2000, angle + 2000).toArray();
    check(Models.build("--fast"), 32, function, new int[][] {angles});
  }

  @Tag("long")
  @Test
  void auditRefusesOneWrongSign(@TempDir Path folder) throws IOException {
    String model =
        Models.mutant(
            "--fast --width 16 --functions sincos --buffer-words 64",
            folder,
            "rtl/fast/dyadic_fast_level.v",
            ".COMPLEMENTED(1)",
            ".COMPLEMENTED(0)");
    String message =
        assertThrows(BackendUnavailableException.class, () -> DyadicTrig.open("sim:" + model, 16))
            .getMessage();
    assertTrue(message.contains("the core miscomputed"), message);
  }

  private static int[][] samples(TrigFunction function, int bits) {
    return SampleOperands.edgesAndSamples(function.toString(), bits, 1000, bits);
  }

  private static void check(String model, int bits, TrigFunction function, int[][] operands) {
    int[][] results = new int[function.resultCount()][operands[0].length];
    try (DyadicTrig trig = DyadicTrig.open("sim:" + model, bits)) {
      assertTrue(trig.backend().core().orElseThrow().fast());
      trig.evaluate(function, operands, results);
      assertEquals(operands[0].length, trig.statistics().deviceCalls());
    }
    assertArrayEquals(
        FixedReference.results(function.toString(), bits, operands), results, bits + " bits");
  }
}
