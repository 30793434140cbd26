package org.dyadictrig.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelftestCommandTest {
  @Test
  void testsAtTheCoresWidthByDefault() {
    Run run = Run.of("selftest", "--backend", "sim", "--calls", "1");
    assertTrue(run.result().startsWith("sim: pipelined core of 32 bits, tested at 32"), run.out());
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
