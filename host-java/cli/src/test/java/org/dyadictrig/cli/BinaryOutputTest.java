package org.dyadictrig.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.dyadictrig.reference.FixedReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinaryOutputTest {
  private static double[] doubles(String arguments) {
    ByteBuffer bytes = Run.binary(arguments + " --format f64");
    return IntStream.range(0, bytes.limit() / 8).mapToDouble(i -> bytes.getDouble(8 * i)).toArray();
  }

  /** Samples that fit the words go through in blocks, and the others call by call. */
  @ParameterizedTest
  @CsvSource({
    "atan2, cs16, 16, 16, s16", "atan2, cs16, 16, 32, s32", "atan2, cu8, 8, 12, s16",
    "atan2, cf32, 16, 16, s16", "hypot --raw, cs16, 16, 16, s16",
        "hypot --raw, ci16_be, 12, 12, s32",
    "atan2, ci16_be, 16, 16, s32",
  })
  void wordsMatchMpfr(String function, String type, int sampleBits, int bits, String format) {
    Samples samples = Samples.of(sampleBits);
    int[] expected =
        FixedReference.results(function.substring(0, 5), bits, samples.y(), samples.x())[0];
    byte[] once = samples.as(type);
    // Enough for several blocks.
    int repeats = 40_000 / expected.length + 1;
    ByteBuffer input = ByteBuffer.allocate(once.length * repeats);
    IntStream.range(0, repeats).forEach(i -> input.put(once));
    ByteBuffer out =
        Run.binary(
            function + " --input-format " + type + " --bits " + bits + " --format " + format,
            input.array());
    for (int i = 0; i < repeats * expected.length; i++) {
      assertEquals(
          expected[i % expected.length], format.equals("s16") ? out.getShort() : out.getInt());
    }
    assertFalse(out.hasRemaining());
  }

  @Test
  void numbersAreWhatTheWordsStandFor() {
    assertArrayEquals(new double[] {1, 0, 0, -1}, doubles("sincos 90deg 1/2"));
    assertArrayEquals(new double[] {0.125, -0.5}, doubles("atan2 1 1 -1e-30 -1"));
    assertArrayEquals(new double[] {135}, doubles("atan2 1 -1 --raw --unit deg"));
    assertArrayEquals(
        new double[] {FixedReference.radiansOfTurns(0.375)}, doubles("atan2 1 -1 --unit rad"));
    assertArrayEquals(new double[] {0.625, 5e9}, doubles("hypot 3/8 4/8 3e9 4e9"));
    assertArrayEquals(new double[] {-1}, doubles("tan -1/8"));
    assertArrayEquals(new double[] {Math.sqrt(0.5), Double.NaN}, doubles("sinpi 0.25 inf"));
    assertEquals((float) Math.PI, Run.binary("acos -1 --unit rad --format f32").getFloat());
  }

  @Test
  void theExtensionChoosesTheFormatAndACutKeepsTheOldFile(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("a.s16");
    Run.of("eval sincos --raw --bits 12 1024 2048 --output", file).result();
    assertEquals("00040000000000fc", HexFormat.of().formatHex(Files.readAllBytes(file)));
    Run.eval("atan2 --input-format cs16 --bits 16 --output", new byte[5], file)
        .assertRefused("cut short");
    assertEquals(8, Files.size(file));
  }

  @Test
  void aTerminalGetsNoBinary() {
    Run.redirected(Run.SCREEN, Run.SCREEN, "eval sin 0 --format s32")
        .assertRefused("binary is not for a terminal");
  }
}
