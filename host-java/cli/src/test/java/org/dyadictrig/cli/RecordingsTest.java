package org.dyadictrig.cli;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecordingsTest {
  @TempDir Path folder;

  private final Samples samples = Samples.of(16);

  private Run phases(String name) {
    return Run.of("eval atan2 --raw --input", folder.resolve(name));
  }

  private Run phases(String name, String output) {
    return Run.of(
        "eval atan2 --raw --input", folder.resolve(name), "--output", folder.resolve(output));
  }

  private void writeSigmf(String metadata) throws IOException {
    Files.write(folder.resolve("a.sigmf-data"), samples.as("ci16_be"));
    Files.writeString(folder.resolve("a.sigmf-meta"), metadata.replace('\'', '"'));
  }

  @ParameterizedTest
  @CsvSource({
    "cu8, 8",
    "cs8, 8",
    "ci8, 8",
    "cs16, 16",
    "ci16_be, 16",
    "cu16_le, 16",
    "ci32_le, 32",
    "cu32_be, 32",
    "cf32, 24",
    "cf32_be, 24",
    "cf64_le, 32"
  })
  void everyTypeMatchesMpfrFromAFileAndFromAPipe(String type, int bits) throws IOException {
    Samples points = Samples.of(bits);
    byte[] bytes = points.as(type);
    String name = "a." + type.toUpperCase(Locale.ROOT);
    Files.write(folder.resolve(name), bytes);
    assertEquals(points.expected("atan2"), phases(name).result());
    InputStream pipe = Run.inSmallParts(bytes);
    assertEquals(
        points.expected("atan2"),
        Run.withInput(pipe, "eval atan2 --raw --input-format", type).result());
    if (!type.startsWith("cf")) {
      assertEquals(
          points.expected("hypot"), Run.eval("hypot --raw --input-format " + type, bytes).result());
    }
  }

  @Rows(
      """
      cs8  ! sc8 c8
      cu8  ! uc8
      cs16 ! sc16 c16 C16
      cs32 ! sc32 c32
      cf32 ! fc32 cfile
      cf64 ! fc64
      """)
  void theOtherUsualNamesAreKnown(String type, String names) throws IOException {
    Samples points = Samples.of(type.endsWith("8") ? 8 : 16);
    for (String name : Run.split(names)) {
      Files.write(folder.resolve("a." + name), points.as(type));
      assertEquals(points.expected("atan2"), phases("a." + name).result(), name);
    }
  }

  @Test
  void twoRealChannelsOfSigmfAreIAndQ() throws IOException {
    writeSigmf("{'global': {'core:datatype': 'ri16_be', 'core:num_channels': 2}}");
    Run run = phases("a.sigmf-meta");
    assertEquals(samples.expected("atan2"), run.result());
    run.assertEnded(0, "taken as I and Q");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "atan2",
        "hypot",
        "atan2 --bits 9",
        "hypot --bits 9",
        "atan2pi",
        "hypot --digits 9"
      })
  void aSampleGivesWhatItsNumbersGiveAsText(String function) {
    Random random = new Random(12);
    double[] edges = {
      0, -0.0, -1, 1, Math.nextDown(1.0), -255.5, 255.5, Double.MIN_VALUE, -Double.MAX_VALUE
    };
    ByteBuffer bytes = ByteBuffer.allocate(16 * 300).order(LITTLE_ENDIAN);
    StringBuilder text = new StringBuilder();
    while (bytes.hasRemaining()) {
      double[] point = new double[2];
      Arrays.setAll(
          point,
          i ->
              random.nextInt(3) == 0
                  ? edges[random.nextInt(edges.length)]
                  : Math.scalb(random.nextGaussian(), random.nextInt(-9, 9)));
      bytes.putDouble(point[1]).putDouble(point[0]);
      text.append("%a %a\n".formatted(point[0], point[1]));
    }
    String recorded =
        Run.eval(function + " --format csv --input-format cf64", bytes.array()).result();
    assertEquals(
        Run.eval(function + " --format csv", text.toString())
            .result()
            .replaceAll("(?m)^.*?,.*?,", ""),
        recorded.replaceAll("(?m)^.*?,", ""));
    assertTrue(recorded.matches("(?s)sample,.*\n0,.*\n299,[^\n]*\n"), recorded);
  }

  @Test
  void aCutIsNamedAfterEveryWholeSampleIsAnswered() {
    byte[] bytes = samples.as("cs16");
    Run run = Run.eval("atan2 --raw --input-format cs16", Arrays.copyOf(bytes, bytes.length + 3));
    run.assertRefused(
        "cut short after " + samples.y().length + " samples: the next has 3 of its 4 bytes");
    assertEquals(samples.expected("atan2"), run.out());
  }

  @Test
  void saysWhenAnOutputThatMayBeMeantAsBinaryIsText() throws IOException {
    Files.write(folder.resolve("a.cs16"), samples.as("cs16"));
    assertTrue(phases("a.cs16", "b.bin").err().contains("is written as text"));
    assertEquals(samples.expected("atan2"), Files.readString(folder.resolve("b.bin")));
    assertEquals("", phases("a.cs16", "b.s32").err());
  }

  @Test
  void aBadSampleIsNamedAfterThoseBeforeIt() {
    byte[] floats =
        ByteBuffer.allocate(16).putFloat(1).putFloat(0).putFloat(1).putFloat(Float.NaN).array();
    Run run = Run.eval("atan2 --raw --input-format cf32_be", floats);
    run.assertRefused("sample 1: 'NaN' is not a finite number");
    assertEquals("0\n", run.out());
    Run.eval("hypot --raw --input-format cf32_be", floats).assertRefused("floats are not words");
    Run.eval("atan2 --raw --bits 8 --input-format cs16 --format s16", new byte[] {0, 0, 0, 1})
        .assertRefused("sample 0: 256 does not fit a word of 8 bits");
  }

  @ParameterizedTest
  @CsvSource({
    "sin --input-format cs16, but sin takes one operand",
    "atan2 --input-format cs12, is not an --input-format",
    "atan2 --input-format cs16 --skip 1, a recording takes no",
    "atan2 1 2 --input-format cs16, not both",
    "atan2 --input a.sigmf, tar -xf",
    "atan2 --input lone.sigmf-data, cannot read lone.sigmf-meta",
    "atan2 --input -, give --input-format",
  })
  void refusesWhatItCannotRead(String arguments, String cause) {
    Run run = Run.eval(arguments, samples.as("cs16"));
    run.assertRefused(cause);
    assertEquals("", run.out());
  }

  @Test
  void sigmfIsReadByEitherNameOrFromAPipe() throws Exception {
    byte[] bytes = samples.as("ci16_be");
    String hash = HexFormat.of().formatHex(MessageDigest.getInstance("SHA-512").digest(bytes));
    writeSigmf(
        "{'annotations': [{'core:sample_start': 0, 'core:datatype': 'cu8'}], 'captures': [{'core:header_bytes': 0}],"
            + "'global': {'core:datatype': 'ci16_be', 'core:num_channels': 1, 'core:sha512': '"
            + hash
            + "',"
            + "'core:extensions': [{'name': 'antenna', 'optional': true}]}}");
    assertEquals(samples.expected("atan2"), phases("a.sigmf-meta").result());
    assertEquals(samples.expected("atan2"), phases("a.sigmf-data").result());
    String piped = "atan2 --raw --input-format";
    Path meta = folder.resolve("a.sigmf-meta");
    assertEquals(samples.expected("atan2"), Run.eval(piped, bytes, meta).result());
    Run.eval(piped, Arrays.copyOf(bytes, 8), meta).assertRefused("do not match core:sha512");
    phases("a.sigmf-meta", "a.sigmf-data").assertRefused("would overwrite");
    phases("a.sigmf-data", "a.sigmf-meta").assertRefused("would overwrite");
  }

  @Rows(
      """
                                                                      {}                                                              ! no core:datatype
      ~                                                               ! End of input
      {'global': {'core:datatype': 'ci16_le'                          ! End of input
      [1]                                                             ! not SigMF's JSON
      {'global': {'core:datatype': 'rf32_le'}}                        ! two real ones
      {'global': {'core:datatype': 'cf16_le'}}                        ! is not a core:datatype
      {'global': {'core:datatype': 'cu8', 'core:num_channels': 2}}    ! only one complex channel
      {'global': {'core:datatype': 'cu8', 'core:trailing_bytes': 2}}  ! non-conforming
      {'global': {'core:datatype': 'cu8', 'core:dataset': 'b.bin'}}   ! core:dataset
      {'global': {'core:datatype': 'cu8'}, 'captures': [{'core:header_bytes': 4}]} ! non-conforming
      {'global': {'core:datatype': 'cu8', 'core:extensions': [{'optional': false}]}} ! not optional
      """)
  void unsuitableMetadataIsRefusedWithItsCause(String metadata, String cause) throws IOException {
    writeSigmf(metadata);
    Run run = phases("a.sigmf-data");
    run.assertRefused(cause);
    run.assertRefused("a.sigmf-meta: ");
  }

  @Test
  void metadataMayBeLargerThanTheHeap() throws Exception {
    String captures = "{'core:sample_start':0},".repeat(1_000_000);
    writeSigmf("{'captures': [" + captures + "{}], 'global': {'core:datatype': 'ci16_be'}}");
    Process eval = Run.inSmallHeap("eval atan2 --raw --input", folder.resolve("a.sigmf-meta"));
    assertEquals(
        samples.expected("atan2"), new String(eval.getInputStream().readAllBytes(), UTF_8));
  }

  @Rows(
      """
      {'global': {'X': ]}}
      {'global': {'core:datatype': 'X'}}
      {'global': {'core:datatype': 'cu8', 'core:num_channels': 'X'}}
      {'global': {'core:datatype': 'cu8', 'core:dataset': 'X'}}
      {'captures': [{'core:header_bytes': 'X'}]}
      """)
  void aRefusalQuotesLittleOfTheMetadata(String metadata) throws IOException {
    for (int length : new int[] {1000, 100_000}) {
      writeSigmf(metadata.replace("X", "\033x".repeat(length)));
      Run run = phases("a.sigmf-meta");
      run.assertRefused("a.sigmf-meta: ");
      assertTrue(run.err().replace("" + folder, "").matches("\\p{Print}{1,400}\n"), run::err);
    }
  }

  @Test
  void spoiltMetadataIsReadOrRefusedButNeverCrashes() throws IOException {
    Random random = new Random(12);
    String[] values = {
      "null", "0", "1", "1e99", "'cu8'", "'x'", "[]", "{}", "[null]", "[{}]", "true", ""
    };
    String metadata =
        "{'global': {'core:datatype': %s, 'core:num_channels': %s, 'core:extensions': %s, 'core:sha512': %s}, 'captures': %s}";
    int read = 0;
    for (int round = 0; round < 100; round++) {
      Object[] fields = {"'ci16_be'", "1", "[]", "null", "[]"};
      fields[random.nextInt(fields.length)] = values[random.nextInt(values.length)];
      writeSigmf(metadata.formatted(fields));
      Run run = phases("a.sigmf-meta");
      assertTrue(run.exitCode() == 0 || run.exitCode() == 2, run::err);
      read += run.exitCode() == 0 ? 1 : 0;
    }
    assertTrue(read > 10 && read < 90, "both outcomes must be tried");
  }
}
