package org.dyadictrig.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PipesTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  /** Returns a pipe whose writer sends a line, and looks at the output before it sends another. */
  private InputStream conversation(String line, int count, List<Long> answersSeen) {
    return new SequenceInputStream(
        new Enumeration<InputStream>() {
          @Override
          public boolean hasMoreElements() {
            return answersSeen.size() < count;
          }

          @Override
          public InputStream nextElement() {
            answersSeen.add(out.toString(UTF_8).lines().count());
            return new ByteArrayInputStream(line.getBytes(UTF_8));
          }
        });
  }

  private Run runWithFailingOutput(String command, String failure) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(failure);
          }
        };
    InputStream endless = conversation("0\n", Integer.MAX_VALUE, new ArrayList<>());
    return Run.between(endless, failing, command);
  }

  /** Here '<' is a carriage return. */
  @Rows(
      """
      sin ! 0~
      sin ! 0<
      sin --bits 8 ! 00000010~
      sin --column 2 ! label,0~
      atan2 ! 1 2~
      atan2 ! 1 2<
      atan2 ! 1,2<~
      atan2 ! (1+2j)~
      atan2 ! "1";"2"~
      atan2 --input-format cs8 ! ab
      """)
  void answersEachLineOrSampleBeforeWaitingForTheNext(String arguments, String line) {
    List<Long> answersSeen = new ArrayList<>();
    Run.between(
            conversation(line.replace('<', '\r'), 4, answersSeen), out, "eval --raw " + arguments)
        .result();
    assertEquals(List.of(0L, 1L, 2L, 3L), answersSeen);
  }

  @Test
  void keepsEveryRowInOrderAcrossBatches() {
    StringBuilder input = new StringBuilder();
    StringBuilder expected = new StringBuilder();
    for (int i = 0; i < 10_000; i++) {
      input.append(3 * i).append(',').append(4 * i).append('\n');
      expected.append(5 * i).append('\n');
    }
    assertEquals(expected.toString(), Run.eval("hypot --raw", input.toString()).result());
  }

  @Test
  void aClosedPipeEndsAnEndlessInputQuietly() {
    assertEquals(new Run(0, "", ""), runWithFailingOutput("eval sin", "Broken pipe"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "eval sin",
        "eval sin 0 --format s32",
        "--help",
        "table --help",
        "--version",
        "table 4",
        "explain 1/8",
        "info --backend software",
        "selftest --backend sim --calls 1"
      })
  void aFullDiskIsAFailure(String command) {
    assertEquals(
        new Run(1, "", "dyadic: cannot write standard output: No space\n"),
        runWithFailingOutput(command, "No space"));
  }

  @Test
  void progressWaitsAndThenMakesWayForNotes() {
    Terminal terminal = new Terminal(InputStream.nullInputStream(), out, err, stream -> Run.SCREEN);
    AtomicLong nanos = new AtomicLong();
    Progress progress = new Progress(terminal, 200, nanos::get);
    progress.update(10, 1);
    assertEquals("", err.toString(UTF_8));
    nanos.set(1_000_000_000);
    progress.update(4096, 50);
    terminal.note("done");
    String shown = "dyadic: 25%, 4,096 rows";
    assertEquals(
        "\r\r" + shown + "\r" + " ".repeat(shown.length()) + "\rdyadic: done\n",
        err.toString(UTF_8));
  }
}
