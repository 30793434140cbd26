package org.dyadictrig.cli;

import static org.dyadictrig.cli.Failures.require;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dyadictrig.internal.cli.eval.Batcher;
import org.dyadictrig.internal.cli.eval.Evaluation;
import org.dyadictrig.internal.cli.input.OperandReader;
import org.dyadictrig.internal.cli.input.ReadOptions;
import org.dyadictrig.internal.cli.input.TextDecoder;
import org.dyadictrig.internal.cli.input.WatchedInput;
import org.dyadictrig.internal.cli.recording.RecordingFormat;
import org.jspecify.annotations.Nullable;

/**
 * Streams a file or standard input into a batcher, and shows how far it has come.
 *
 * @param file the input, or null for standard input
 * @param recording its format, or null if it is text
 * @param resultsOnScreen whether a line of progress would be in the way
 */
record InputFeed(
    Terminal terminal,
    @Nullable Path file,
    @Nullable RecordingFormat recording,
    ReadOptions options,
    boolean resultsOnScreen) {

  void into(Batcher<?> batcher) throws IOException {
    if (file == null) {
      read(terminal.in(), batcher);
      return;
    }
    try (InputStream in = InputOptions.open(file)) {
      read(in, batcher);
    }
  }

  private void read(InputStream bytes, Batcher<?> batcher) throws IOException {
    boolean typed = file == null && terminal.isScreen(Terminal.INPUT);
    if (typed) {
      require(recording == null, "a recording cannot be typed; give --input, or a pipe");
      terminal.note("type one call a line; Ctrl-D ends");
    }
    WatchedInput in = new WatchedInput(bytes, batcher);
    Runnable showProgress = () -> {};
    if (terminal.isScreen(Terminal.ERROR) && !resultsOnScreen && !typed) {
      Progress progress =
          new Progress(terminal, file == null ? 0 : Files.size(file), System::nanoTime);
      showProgress = () -> progress.update(batcher.count(), in.count());
    }
    try {
      if (recording == null) {
        readText(in, batcher, showProgress);
      } else {
        batcher.addSamples(recording.open(in, terminal::note), showProgress);
      }
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException((file == null ? "" : file + ": ") + e.getMessage(), e);
    } finally {
      terminal.status("");
    }
    if (batcher.count() == 0) {
      terminal.note("the input has no operands");
    }
  }

  private void readText(WatchedInput in, Batcher<?> batcher, Runnable afterRow) throws IOException {
    try {
      OperandReader reader = OperandReader.open(in, options, terminal::note);
      if (reader != null) {
        new Evaluation<>(batcher, terminal::note).addRows(reader, afterRow);
      }
    } catch (IllegalArgumentException refusal) {
      // Binary data fails in many ways, and what each of them advises is beside the point.
      TextDecoder.requireText(in.start(), options.encoding());
      throw refusal;
    }
    if (batcher.count() == 0) {
      TextDecoder.requireText(in.start(), options.encoding());
    }
  }
}
