package org.dyadictrig.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dyadictrig.reference.DoubleReference;
import org.dyadictrig.reference.FixedReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableCommandTest {
  @ParameterizedTest
  @CsvSource({"2^8, 256", "1338, 1338"})
  void csvDoublesReadBackAsMpfrs(String size, int n) {
    List<String> lines = Run.of("table", size).out().lines().toList();
    assertEquals("index,cos,sin", lines.get(0));
    assertEquals(n + 1, lines.size());
    try (DoubleReference reference = new DoubleReference()) {
      for (int j = 0; j < n; j++) {
        String[] cells = lines.get(j + 1).split(",", -1);
        assertEquals(j, Integer.parseInt(cells[0]));
        assertEquals(reference.twiddle(false, j, n), Double.parseDouble(cells[1]));
        assertEquals(reference.twiddle(true, j, n), Double.parseDouble(cells[2]));
      }
    }
  }

  @Test
  void vendorsFilesHaveTheirSyntax() {
    assertEquals(
        """
        ; Word j is {cos, sin} of j/3 turn, each signed Q2.6.
        memory_initialization_radix=16;
        memory_initialization_vector=
        4000,
        e037,
        e0c9;
        """,
        Run.of("table", "3", "--bits", "8", "--format", "coe").result());
    assertEquals(
        """
        -- Word j is {cos, sin} of j/3 turn, each signed Q2.6.
        DEPTH = 3;
        WIDTH = 16;
        ADDRESS_RADIX = UNS;
        DATA_RADIX = HEX;
        CONTENT
        BEGIN
        0 : 4000;
        1 : e037;
        2 : e0c9;
        END;
        """,
        Run.of("table", "3", "--bits", "8", "--format", "mif").result());
  }

  @ParameterizedTest
  @CsvSource({"t.coe, 13", "t.MIF, 13", "t.csv, 16", "t.hex, 8", "t.hex, 13", "t.hex, 32"})
  void evalReadsEachFileBackAsMpfrsWords(String name, int bits, @TempDir Path folder)
      throws IOException {
    Path file = folder.resolve(name);
    Run.of("table 21 --bits", bits, "--output", file).result();
    List<String> sines = new ArrayList<>();
    List<String> cosines = new ArrayList<>();
    try (DoubleReference reference = new DoubleReference()) {
      for (int j = 0; j < 21; j++) {
        sines.add("" + reference.twiddleWord(true, j, 21, bits - 2));
        cosines.add("" + reference.twiddleWord(false, j, 21, bits - 2));
      }
    }
    String options = " --raw --format json --bits " + bits;
    for (Object[] input : new Object[][] {{}, {"--input", file}}) {
      Run pairs = Run.eval("atan2" + options, Files.readString(file), input);
      assertEquals(List.of(sines, cosines), List.of(pairs.column("y"), pairs.column("x")));
      assertEquals(
          cosines,
          Run.eval("acos --column cos" + options, Files.readString(file), input).column("value"));
    }
  }

  @Test
  void csvWordsAreSignedDecimals() {
    assertEquals(
        "index,cos,sin\n0,64,0\n1,0,64\n2,-64,0\n3,0,-64\n",
        Run.of("table", "4", "--bits", "8").out());
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 13, 32})
  void aHexFileHoldsOneWordForEachEntry(int bits, @TempDir Path folder) throws IOException {
    Path file = folder.resolve("twiddles.hex");
    assertEquals(0, Run.of("table", "64", "--bits", "" + bits, "--output", "" + file).exitCode());
    List<String> lines = Files.readAllLines(file);
    assertEquals(65, lines.size());
    assertTrue(lines.get(0).startsWith("//"));
    for (int j = 0; j < 64; j++) {
      long word = Long.parseUnsignedLong(lines.get(j + 1), 16);
      int angle = j << (bits - 6);
      assertEquals(
          FixedReference.word("cos", bits, angle, 0), word << (64 - 2 * bits) >> (64 - bits));
      assertEquals(FixedReference.word("sin", bits, angle, 0), word << (64 - bits) >> (64 - bits));
    }
  }

  /** The double of this entry lands on a tie between two 32-bit words. */
  @Test
  void theLargestTableStreamsAndRoundsOnce() throws IOException {
    int j = 801_919;
    Process table = Run.inSmallHeap("table 2^24 --bits 32");
    try (BufferedReader out = table.inputReader();
        DoubleReference reference = new DoubleReference()) {
      long cosine = reference.word("cospi", j * 0x1p-23, 30);
      long sine = reference.word("sinpi", j * 0x1p-23, 30);
      assertEquals(j + "," + cosine + "," + sine, out.lines().skip(j + 1).findFirst().orElse(""));
    } finally {
      table.destroy();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"--format csv", "--format csv --bits 16", "--format readmemh"})
  void everyFormatIsWrittenInLessMemoryThanItsTable(String options, @TempDir Path folder)
      throws IOException, InterruptedException {
    Path file = folder.resolve("table");
    assertEquals(0, Run.inSmallHeap("table 2^20 " + options, "--output", "" + file).waitFor());
    try (Stream<String> lines = Files.lines(file)) {
      assertEquals((1 << 20) + 1, lines.count());
    }
  }

  @Test
  void readmemhDefaultsToThirtyTwoBits() {
    String out = Run.of("table", "2", "--format", "readmemh").out();
    assertTrue(out.endsWith("Q2.30.\n4000000000000000\nc000000000000000\n"), out);
  }

  @ParameterizedTest
  @CsvSource({
    "1.5, whole number",
    "0, from 1",
    "-8, from 1",
    "16777217, to 2^24",
    "2^25, to 2^24",
    "2^64, to 2^24",
    "8 --bits 33, 8 to 32 bits",
    "8 --format json, --format"
  })
  void badInputExitsTwoAndNamesTheCause(String arguments, String cause) {
    Run run = Run.of("table " + arguments);
    run.assertRefused(cause);
    assertEquals("", run.out());
  }
}
