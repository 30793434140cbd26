package org.dyadictrig.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelftestCommandTest {
  @Test
  void testsAtTheCoresWidthByDefault() {
    Run run = Run.of("selftest", "--backend", "sim", "--calls", "1");
    assertTrue(run.result().startsWith("sim: pipelined core of 32 bits, tested at 32"), run.out());
  }

  @Test
  void theOptionsChooseTheFormatAndTheOperands() {
    String selftest = "selftest --backend sim --calls 100 --seed";
    // The last column is a speed, and the one before it the share of flagged words.
    List<String> reports =
        Stream.of(1, 1, 2)
            .map(seed -> Run.of(selftest, seed).result().replaceAll("(?m) +\\d+$", ""))
            .toList();
    assertTrue(reports.get(0).matches("(?s).*\nsin +100 .* 1600 calls.*"), reports.get(0));
    assertEquals(reports.get(0), reports.get(1));
    assertNotEquals(reports.get(0), reports.get(2));
    assertTrue(Run.of(selftest + " 1 --bits 9").result().contains("tested at 9 bits"));
  }

  @ParameterizedTest
  @CsvSource({
    "--backend=software, 2, compares a device with software",
    "--calls=0, 2, --calls takes 1 to",
    "--backend=uio:no-such-board, 1, no UIO device is named 'no-such-board'"
  })
  void refusesWithTheCause(String option, int exitCode, String cause) {
    Run.of("selftest", option).assertEnded(exitCode, cause);
  }
}
