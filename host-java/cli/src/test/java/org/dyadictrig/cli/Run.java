package org.dyadictrig.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** One run of the command line in this process. */
record Run(int exitCode, String out, String err) {
  static final Path SCREEN = Path.of("/dev/pts/none");

  /** Runs words that are parted by spaces, and after them arguments that may hold spaces. */
  static Run of(String words, Object... more) {
    return withInput(InputStream.nullInputStream(), words, more);
  }

  static Run eval(String words) {
    return of("eval " + words);
  }

  static Run eval(String words, String input, Object... more) {
    return eval(words, input.getBytes(UTF_8), more);
  }

  static Run eval(String words, byte[] input, Object... more) {
    return withInput(new ByteArrayInputStream(input), "eval " + words, more);
  }

  static Run withInput(InputStream input, String words, Object... more) {
    return between(input, new ByteArrayOutputStream(), words, more);
  }

  static Run between(InputStream input, OutputStream out, String words, Object... more) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(new Terminal(input, out, err, stream -> Path.of("")), split(words, more));
    String text = out instanceof ByteArrayOutputStream bytes ? bytes.toString(UTF_8) : "";
    return new Run(status, text, err.toString(UTF_8));
  }

  /** Runs with standard input and output open on these files, as after a shell's redirections. */
  static Run redirected(Path in, Path out, String words, Object... more) {
    ByteArrayOutputStream shown = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(InputStream.nullInputStream(), shown, shown, List.of(in, out, out)::get);
    return new Run(Main.run(terminal, split(words, more)), "", shown.toString(UTF_8));
  }

  /** Returns a pipe that never has more than a few bytes ready. */
  static InputStream inSmallParts(byte[] bytes) {
    Random random = new Random(bytes.length);
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] target, int offset, int length) {
        return super.read(target, offset, Math.min(length, random.nextInt(1, 20)));
      }

      @Override
      public synchronized int available() {
        return 0;
      }
    };
  }

  /** Starts a process with 8 MB of heap. */
  static Process inSmallHeap(String words, Object... more) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(List.of(java, "-cp", System.getProperty("java.class.path")));
    command.addAll(
        List.of(split("-Xmx8m -XX:+UseSerialGC " + Main.class.getName() + " " + words, more)));
    return new ProcessBuilder(command).redirectError(Redirect.INHERIT).start();
  }

  static String[] split(String words, Object... more) {
    return Stream.concat(
            Arrays.stream(words.split(" ")).filter(word -> !word.isEmpty()), Arrays.stream(more))
        .map(String::valueOf)
        .toArray(String[]::new);
  }

  /** Returns the binary output of an eval that must succeed. */
  static ByteBuffer binary(String words, byte... input) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    between(new ByteArrayInputStream(input), out, "eval " + words).result();
    return ByteBuffer.wrap(out.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns the output of a run that must have succeeded. */
  String result() {
    assertEquals(0, exitCode, err);
    return out;
  }

  /** Returns one column of the JSON output of a run that must have succeeded. */
  List<String> column(String name) {
    return JsonParser.parseString(result()).getAsJsonArray().asList().stream()
        .map(row -> row.getAsJsonObject().get(name).getAsString())
        .toList();
  }

  /** Asserts that the input was refused with a message that has these words. */
  void assertRefused(String words) {
    assertEnded(2, words);
  }

  void assertEnded(int status, String message) {
    assertEquals(status, exitCode, this::toString);
    assertTrue(err.contains(message), err);
  }
}
