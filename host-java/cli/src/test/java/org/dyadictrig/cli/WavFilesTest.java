package org.dyadictrig.cli;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WavFilesTest {
  private static final String PHASES = "atan2 --raw --input-format wav";

  /** Offsets in a plain file. */
  private static final int DATA_SIZE = 40;

  private static final int DATA = 44;

  private final Samples samples = Samples.of(16);

  private static ByteBuffer bytes(int count) {
    return ByteBuffer.allocate(count).order(LITTLE_ENDIAN);
  }

  private static byte[] join(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }

  private static byte[] chunk(String name, byte[]... parts) {
    byte[] body = join(parts);
    return join(
        name.getBytes(UTF_8),
        bytes(4).putInt(body.length).array(),
        body,
        new byte[body.length % 2]);
  }

  private static byte[] riff(byte[]... chunks) {
    return chunk("RIFF", "WAVE".getBytes(UTF_8), join(chunks));
  }

  private static byte[] format(int encoding, int bits, boolean extensible) {
    ByteBuffer format = bytes(extensible ? 40 : 16);
    format.putChar((char) (extensible ? 0xFFFE : encoding)).putChar((char) 2).putInt(8000);
    format.putInt(2000 * bits).putChar((char) (bits / 4)).putChar((char) bits);
    if (extensible) {
      format.putChar((char) 22).putChar((char) bits).putInt(3).putInt(encoding);
      format.put(HexFormat.of().parseHex("00001000800000aa00389b71"));
    }
    return chunk("fmt ", format.array());
  }

  private ByteBuffer plain() {
    byte[] file = riff(format(1, 16, false), chunk("data", samples.as("cs16")));
    return ByteBuffer.wrap(file).order(LITTLE_ENDIAN);
  }

  @ParameterizedTest
  @CsvSource({
    "cu8, 8, 8",
    "cs16, 16, 16",
    "cs24, 24, 24",
    "cs32, 32, 32",
    "cf32, 32, 24",
    "cf64, 64, 32"
  })
  void everyEncodingMatchesMpfrAmongOtherChunks(String type, int bits, int significant) {
    Samples points = Samples.of(significant);
    for (boolean extensible : new boolean[] {false, true}) {
      byte[] file =
          riff(
              chunk("JUNK", new byte[70_001]),
              format(type.startsWith("cf") ? 3 : 1, bits, extensible),
              chunk("auxi", new byte[5]),
              chunk("data", points.as(type)),
              chunk("LIST", new byte[16]));
      assertEquals(points.expected("atan2"), Run.eval(PHASES, file).result());
    }
  }

  /** The sizes that FFmpeg, SoX and arecord write to a pipe, and that of an unfinished header. */
  @ParameterizedTest
  @CsvSource({"ffffffff, ffffffff", "7ffff024, 7ffff000", "80000024, 80000000", "24, 0", "0, 0"})
  void aStreamOfUnknownLengthIsReadToItsEnd(String fileSize, String dataSize) {
    ByteBuffer file = plain().putInt(4, HexFormat.fromHexDigits(fileSize));
    file.putInt(DATA_SIZE, HexFormat.fromHexDigits(dataSize));
    assertEquals(samples.expected("atan2"), Run.eval(PHASES, file.array()).result());
  }

  @Test
  void rf64TakesItsSizesFromItsFirstChunk() {
    byte[] data = chunk("data", samples.as("cs16"));
    ByteBuffer.wrap(data).putInt(4, -1);
    byte[] file =
        riff(chunk("ds64", new byte[28]), format(1, 16, false), data, chunk("LIST", new byte[4]));
    ByteBuffer sizes =
        ByteBuffer.wrap(file).order(LITTLE_ENDIAN).put("RF64".getBytes(UTF_8)).putInt(-1);
    sizes.putLong(20, file.length - 8).putLong(28, data.length - 8);
    assertEquals(samples.expected("atan2"), Run.eval(PHASES, file).result());
    sizes.putLong(28, 1L << 34);
    Run.eval(PHASES, file).assertRefused("its header promises " + (1L << 32));
    sizes.putLong(28, -2);
    Run.eval(PHASES, file).assertRefused("no valid size");
  }

  @Test
  void anEmptyFileHasNoSamplesWhateverFollows() {
    byte[] file = riff(format(1, 16, false), chunk("data"), chunk("LIST", new byte[8]));
    assertEquals("", Run.eval(PHASES, file).result());
  }

  @Test
  void aCutAtAnyByteIsNamedAndLosesNoWholeSample() {
    List<String> expected = samples.expected("atan2").lines().toList();
    for (int length = 0; length < DATA + 13; length++) {
      Run run = Run.eval(PHASES, Arrays.copyOf(plain().array(), length));
      run.assertRefused("cut short");
      assertEquals(expected.subList(0, Math.max(0, length - DATA) / 4), run.out().lines().toList());
    }
  }

  @Test
  void samplesPastAStaleLengthAreNotDroppedInSilence() {
    ByteBuffer file = plain().putInt(4, DATA).putInt(DATA_SIZE, 8);
    Run.eval(PHASES, file.array()).assertRefused("goes on past the length in its header");
  }

  @ParameterizedTest
  @CsvSource({
    "3, 88, not with RIFF",
    "8, 65, not a WAVE",
    "12, 70, chunk before its samples",
    "16, 14, of only 14 bytes",
    "20, 2, neither PCM nor floating point",
    "20, 3, samples of 16 bits",
    "22, 1, needs two channels",
    "32, 6, in frames of 6 bytes",
  })
  void anUnsuitableHeaderIsRefusedWithItsCause(int offset, byte value, String cause) {
    Run.eval(PHASES, plain().put(offset, value).array()).assertRefused(cause);
  }

  @Test
  void aSpoiltHeaderGivesTheRightSamplesOrARefusal() {
    Random random = new Random(12);
    String expected = samples.expected("atan2");
    for (int round = 0; round < 200; round++) {
      // A shorter data chunk is a valid file, so its size is left alone.
      Run run =
          Run.eval(PHASES, plain().put(random.nextInt(DATA_SIZE), (byte) random.nextInt()).array());
      if (run.exitCode() == 0) {
        assertEquals(expected, run.out());
      } else {
        run.assertRefused("the WAV file ");
      }
    }
  }
}
