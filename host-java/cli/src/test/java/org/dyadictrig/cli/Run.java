package org.dyadictrig.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** One run of the command line in this process. */
record Run(int exitCode, String out, String err) {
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
    int status = Main.run(new Terminal(input, out, err, stream -> false), split(words, more));
    String text = out instanceof ByteArrayOutputStream bytes ? bytes.toString(UTF_8) : "";
    return new Run(status, text, err.toString(UTF_8));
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
