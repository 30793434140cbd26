package org.dyadictrig.cli;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.dyadictrig.internal.cli.recording.Recording;
import org.dyadictrig.internal.cli.recording.RecordingFormat;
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
              chunk("mine", new byte[3_000_000]),
              chunk("LIST", new byte[16]));
      assertEquals(points.expected("atan2"), Run.eval(PHASES, file).result());
    }
  }

  /** What FFmpeg, SoX, arecord and GStreamer write to a pipe, and then sizes that are stale. */
  @Rows(
      """
      ffffffff ! ffffffff ! false
      7ffff024 ! 7ffff000 ! false
      80000024 ! 80000000 ! false
      7fff0024 ! 7fff0000 ! false
      ffffffff ! 0        ! false
      24       ! 0        ! false
      0        ! 0        ! false
      3c       ! 18       ! true
      100000   ! 18       ! true
      """)
  void everySampleAndNoChunkIsReadWhateverTheSizes(
      String fileSize, String dataSize, boolean noted) {
    byte[] info = chunk("LIST", "INFO".getBytes(UTF_8), chunk("ISFT", new byte[5]));
    List<byte[]> trailers =
        List.of(
            new byte[0],
            info,
            join(info, new byte[21]),
            join(chunk("cue ", new byte[28]), chunk("mine", new byte[3]), info),
            join("ID3\4\0\0\0\0\1\2".getBytes(UTF_8), new byte[130]),
            join("TAG".getBytes(UTF_8), new byte[125]),
            join(info, Arrays.copyOf(plain().array(), DATA)));
    for (int bits : new int[] {8, 16, 24}) {
      Samples points = Samples.of(bits);
      String expected = points.expected("atan2");
      byte[] whole =
          riff(format(1, bits, false), chunk("data", points.as(bits == 8 ? "cu8" : "cs" + bits)));
      ByteBuffer.wrap(whole)
          .order(LITTLE_ENDIAN)
          .putInt(4, HexFormat.fromHexDigits(fileSize))
          .putInt(DATA_SIZE, HexFormat.fromHexDigits(dataSize));
      for (byte[] trailer : trailers) {
        Run run = Run.eval(PHASES, join(whole, trailer));
        assertEquals(expected, run.result());
        assertEquals(
            noted,
            run.err().contains("goes on past the " + 0x18 * 4 / bits + " samples"),
            run::err);
        assertEquals(run, Run.withInput(Run.inSmallParts(join(whole, trailer)), "eval " + PHASES));
      }
    }
  }

  @Test
  void samplesThatSpellAChunkAreStillSamples() {
    byte[] data =
        join(
            chunk("LIST", new byte[8]),
            chunk("cue "),
            "JUNKTAG.".getBytes(UTF_8),
            samples.as("cs16"));
    byte[] file = join(riff(format(1, 16, false), chunk("data")), samples.as("cs16"), data);
    assertEquals(
        samples.expected("atan2") + Run.eval("atan2 --raw --input-format cs16", data).result(),
        Run.eval(PHASES, file).result());
  }

  @Test
  void aSizeThatWrappedPastFourGigabytesStillFindsTheEnd() throws IOException {
    byte[] header = riff(format(3, 64, false), chunk("data", new byte[32]));
    byte[] block = new byte[1 << 20];
    List<InputStream> parts = new ArrayList<>(List.of(new ByteArrayInputStream(header)));
    Stream.generate(() -> new ByteArrayInputStream(block)).limit(1 << 12).forEach(parts::add);
    parts.add(new ByteArrayInputStream(chunk("mine", new byte[24])));
    Recording recording =
        Objects.requireNonNull(RecordingFormat.named("wav"))
            .open(new SequenceInputStream(Collections.enumeration(parts)), note -> {});
    long count = 0;
    for (int size = recording.next(); size > 0; size = recording.next()) {
      count += size;
    }
    assertEquals((1L << 28) + 2, count);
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
  void aSecondFileJoinedOnIsNotDroppedInSilence() {
    Run run = Run.eval(PHASES, join(plain().array(), plain().array()));
    run.assertRefused("is it several files joined?");
    assertEquals(samples.expected("atan2"), run.out());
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
