package org.dyadictrig.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.util.List;
import org.dyadictrig.reference.DoubleReference;
import org.dyadictrig.reference.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FullScaleOptionTest {
  @ParameterizedTest
  @CsvSource({
    "cos 0, cos, 0.9999999995, true",
    "cos 1/2, cos, -1, false",
    "cos 0 --bits 16, cos, 0.9999694824, true",
    "asin 1, value, 0.9999999995, true",
    "acos 1.00001 --bits 16, value, 0.9999694824, true",
    "acos -1, acos_degrees, 180, false",
    "sqrt 1/4 --bits 8, sqrt, 0.5, false",
    "sqrt 1 --bits 8, value, 0.9921875, true",
  })
  void showsNumbersAndSaysWhenOneSaturates(
      String arguments, String column, String shown, boolean noted) {
    Run run = Run.eval(arguments + " --full-scale --format json");
    assertEquals(List.of(shown), run.column(column));
    assertEquals(noted, run.err().contains("+1 saturates"), run.err());
  }

  @Test
  void writesBinary() {
    ByteBuffer words = Run.binary("sincos -1/4 0 --full-scale --bits 16 --format s16");
    assertEquals(-32768, words.getShort(0));
    assertEquals(32767, words.getShort(6));
    ByteBuffer numbers = Run.binary("cos 0 --full-scale --format f64");
    assertEquals(1 - 0x1p-31, numbers.getDouble());
  }

  @Rows(
      """
      sin 1/8 --digits 5          ! --digits has no fixed-point values
      sinpi 1                     ! sinpi has no fixed-point values
      sqrt 1.44                   ! outside [0, 1]
      asin 1.00002 --bits 16      ! outside [-1, 1]
      asin -1.00002 --bits 16     ! outside [-1, 1]
      asin 32768 --raw --bits 16  ! [-32768, 32767], the words that asin takes at 16 bits, full scale
      """)
  void refusesWithTheCause(String arguments, String cause) {
    Run.eval(arguments + " --full-scale").assertRefused(cause);
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 16, 32})
  void aTableMatchesMpfr(int bits) {
    int size = 1338;
    long max = (1L << (bits - 1)) - 1;
    List<String> rows = Run.of("table --full-scale --bits", bits, size).result().lines().toList();
    try (DoubleReference reference = new DoubleReference()) {
      for (int j = 0; j < size; j++) {
        long cosine = Math.min(max, reference.twiddleWord(false, j, size, bits - 1));
        long sine = Math.min(max, reference.twiddleWord(true, j, size, bits - 1));
        assertEquals(j + "," + cosine + "," + sine, rows.get(j + 1));
      }
    }
  }

  /**
   * The nearest doubles are ties. Decimal series give 1895940403.49999997 and 741550932.5000000003.
   */
  @ParameterizedTest
  @CsvSource({"3618, 623, 1895940403", "19122, 1073, 741550933"})
  void aTableIsRoundedOnce(String size, int j, int sine) {
    String row = Run.of("table", size, "--full-scale").result().lines().toList().get(j + 1);
    assertTrue(row.endsWith("," + sine), row);
  }

  @Test
  void aTableIsQ31ByDefault() {
    assertEquals(
        "index,cos,sin\n0,2147483647,0\n1,-2147483648,0\n",
        Run.of("table", "2", "--full-scale").result());
  }

  @Test
  void aMemoryFileIsReadBackAtItsOwnScaleOnly() {
    String q15 = Run.of("table 4 --bits 16 --full-scale --format readmemh").result();
    assertTrue(q15.endsWith("Q1.15.\n7fff0000\n00007fff\n80000000\n00008000\n"), q15);
    assertEquals("0\n16384\n-32768\n-16384\n", Run.eval("atan2 --raw --bits 16", q15).result());
    String asin = "asin --raw --bits 16 --column sin";
    assertTrue(Run.eval(asin + " --full-scale", q15).result().endsWith("\n0\n-16384\n"));
    Run.eval("rotate --bits 16", q15).assertRefused("has no angles");
    Run.eval(asin, q15).assertRefused("has 15 fraction bits, not 14; see --full-scale");
  }

  @Test
  void selftestNeedsACoreThatHasTheFormats() {
    Run.of("selftest", "--backend", "sim", "--full-scale").assertRefused("no full-scale formats");
    String backend = "sim:" + Models.build("--fast --full-scale --functions sincos");
    String report = Run.of("selftest --full-scale --calls 20 --backend", backend).result();
    assertTrue(report.contains("tested at 32 bits, full scale"), report);
  }
}
