package org.dyadictrig.cli;

import static org.dyadictrig.cli.Failures.require;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.dyadictrig.internal.cli.eval.Operation;
import org.dyadictrig.internal.cli.input.DecimalMarks;
import org.dyadictrig.internal.cli.input.Delimiter;
import org.dyadictrig.internal.cli.input.ReadOptions;
import org.dyadictrig.internal.cli.recording.RecordingFormat;
import org.dyadictrig.internal.cli.recording.SigmfMetadata;
import org.dyadictrig.internal.text.Excerpt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where operands are read from, and how. */
final class InputOptions {
  private static final List<String> COLUMNS_READ =
      List.of(
          "one column", "two columns: give --column Y,X", "three columns: give --column Y,X,ANGLE");

  @Option(
      names = "--input",
      paramLabel = "FILE",
      description =
          "Read a list, a CSV file, a memory file or an I/Q recording; - is standard input.")
  @Nullable Path path;

  @Option(
      names = "--input-format",
      paramLabel = "FORMAT",
      description =
          "Read an I/Q recording: "
              + RecordingFormat.NAMES
              + ", a SigMF datatype, or the name of a .sigmf-meta file (default: by the extension of --input).")
  @Nullable String format;

  @Option(
      names = "--column",
      paramLabel = "COLUMN",
      description =
          "The operand's column, by name or by number from 1; for two operands, Y,X or one complex column; for rotate, Y,X,ANGLE.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "point or comma, for numbers such as 1,234 that could have either.")
  DecimalMarks.@Nullable Mark decimalMark;

  @Option(
      names = "--delimiter",
      paramLabel = "NAME",
      description = "comma, semicolon, tab, bar or space (default: found from the first row).")
  @Nullable Delimiter delimiter;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of a file with no byte-order mark (default UTF-8).")
  @Nullable Charset encoding;

  @Option(
      names = "--radix",
      paramLabel = "RADIX",
      converter = Choices.Radixes.class,
      description = "Operands are words in radix 2, 8, 10 or 16, whatever a file declares.")
  @Nullable Integer radix;

  @Option(names = "--skip", paramLabel = "N", description = "Pass over the first N lines.")
  int skip;

  /** Returns whether any option was given that means nothing for operands on the command line. */
  boolean describesFile() {
    return path != null || format != null || describesText();
  }

  private boolean describesText() {
    return !columns.isEmpty() || delimiter != null || encoding != null || skip != 0;
  }

  /** Returns the file that holds the operands, or null for standard input. */
  @Nullable Path file() {
    if (path == null || path.toString().equals("-")) {
      return null;
    }
    return Objects.requireNonNullElse(SigmfMetadata.sibling(path, SigmfMetadata.DATA), path);
  }

  /** Returns the SigMF metadata that describes the input, or null. */
  @Nullable Path metadata() {
    if (format != null) {
      return format.endsWith(SigmfMetadata.META) ? Choices.file(format) : null;
    }
    return path == null ? null : SigmfMetadata.sibling(path, SigmfMetadata.META);
  }

  /** Returns the format of the input if it is a recording, or null if it is text. */
  @Nullable RecordingFormat recordingFormat() throws IOException {
    Path metadata = metadata();
    RecordingFormat found = null;
    if (metadata != null) {
      found = readMetadata(metadata);
    } else if (format != null) {
      found = RecordingFormat.named(format);
      if (found == null) {
        throw Excerpt.refusal(
            format,
            "is not an --input-format: "
                + RecordingFormat.NAMES
                + ", a SigMF datatype or a .sigmf-meta file");
      }
    } else if (path != null) {
      found = RecordingFormat.ofFile(path);
    }
    require(
        found == null || !(describesText() || decimalMark != null || radix != null),
        "a recording takes no --column, --decimal, --delimiter, --encoding, --radix or --skip");
    return found;
  }

  private static RecordingFormat readMetadata(Path file) throws IOException {
    InputStream in = open(file);
    try (in) {
      return SigmfMetadata.read(in);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
    }
  }

  /** A program or a person that waits for answers sends calls alone, unless an option says not. */
  ReadOptions readOptions(Operation operation, boolean awaitsAnswers, int wordBits) {
    int wanted = operation.operandCount();
    // For one operand a comma is part of the name.
    List<String> chosen =
        wanted > 1 && columns.size() == 1 ? List.of(columns.get(0).split(",", -1)) : columns;
    chosen = chosen.stream().map(String::strip).toList();
    require(
        chosen.size() <= wanted && (wanted < 3 || chosen.isEmpty() || chosen.size() == 3),
        operation + " reads " + COLUMNS_READ.get(wanted - 1));
    require(
        chosen.stream().noneMatch(column -> column.matches("0*")),
        "--column takes a name, or a number from 1");
    require(skip >= 0, "--skip takes a number of lines, not " + skip);
    boolean bareCalls = awaitsAnswers && !describesFile();
    return new ReadOptions(
        path == null ? "" : path.toString(),
        operation.usualNames(),
        chosen,
        delimiter,
        decimalMark,
        encoding,
        radix,
        skip,
        bareCalls,
        wordBits);
  }

  /** Opens a file as a FileInputStream, which unlike a channel can tell when a pipe is empty. */
  static InputStream open(Path file) {
    try {
      file.getFileSystem().provider().checkAccess(file, AccessMode.READ);
      if (Files.isDirectory(file)) {
        throw new IOException("it is a folder");
      }
      return new FileInputStream(file.toFile());
    } catch (IOException e) {
      throw new IllegalArgumentException("cannot read " + file + ": " + Failures.cause(e), e);
    }
  }
}
