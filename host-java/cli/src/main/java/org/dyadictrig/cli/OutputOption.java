package org.dyadictrig.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.dyadictrig.internal.cli.output.ReplacedFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that sends a command's output to a file. */
final class OutputOption {
  /** What a command writes, to one of the two: as text or as bytes. */
  interface Content {
    void writeTo(Writer text, OutputStream bytes) throws IOException;
  }

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "Write to a file, which is replaced only on success.")
  @Nullable Path path;

  /** Returns the file asked for, or null for standard output. */
  @Nullable Path file() {
    return path == null || List.of("-", "/dev/stdout").contains(path.toString()) ? null : path;
  }

  void write(Terminal terminal, Content content) throws IOException {
    Path file = file();
    if (file == null) {
      content.writeTo(terminal.out(), terminal.bytesOut());
      return;
    }
    try (ReplacedFile replaced = open(file)) {
      content.writeTo(replaced.writer(), replaced.bytes());
      replaced.commit();
    } catch (IOException e) {
      throw new IOException(file + " was not written: " + Failures.cause(e), e);
    }
  }

  private static ReplacedFile open(Path file) {
    try {
      return ReplacedFile.open(file);
    } catch (IOException e) {
      throw new IllegalArgumentException("cannot write " + file + ": " + Failures.cause(e), e);
    }
  }
}
