package org.dyadictrig.internal.cli.input;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.dyadictrig.internal.text.Numerals;
import org.jspecify.annotations.Nullable;

/** Picks the reader by what an input declares: in its name, or in its first line of content. */
public final class FileKinds {
  private FileKinds() {}

  /** Returns the radix that a file's extension implies, or null. */
  public static @Nullable Integer radixOf(String fileName) {
    return switch (extension(fileName)) {
      case ".hex", ".mem", ".memh", ".vmem" -> 16;
      case ".memb" -> 2;
      default -> null;
    };
  }

  static @Nullable OperandReader open(Lines lines, ReadOptions given, Consumer<String> notes)
      throws IOException {
    String extension = extension(given.fileName());
    List<Line> top = lines.peek(LayoutFinder.MAX_TITLES, FileKinds::tellsKind);
    Line first = top.stream().filter(FileKinds::tellsKind).findFirst().orElse(new Line(0, ""));
    String text = Delimiter.withoutRemark(first.text());
    // Xilinx's .mif is a list of binary words, and Quartus's starts with a keyword or a comment.
    boolean xilinx = extension.equals(".mif") && text.matches("[01]{2,}");
    Integer implied = xilinx ? Integer.valueOf(2) : radixOf(given.fileName());
    if (TwiddleReader.isHeading(first)) {
      return new TwiddleReader(lines, first, given);
    } else if (extension.equals(".coe") || CoeReader.declaresRadix(first)) {
      return new CoeReader(lines, given, notes);
    } else if (MifReader.declaresRadix(first)
        || (extension.equals(".mif") && top.stream().anyMatch(MifReader::mayStartWith))) {
      return new MifReader(lines, given, notes);
    }
    boolean signalTap = SignalTapExport.skipToTable(lines, first, notes);
    if (given.operandCount() == 2 && given.columns().size() < 2) {
      if (!signalTap
          && implied == null
          && given.radix() == null
          && ComplexReader.suits(lines, given)) {
        return ComplexReader.open(lines, given, notes);
      } else if (given.columns().size() == 1) {
        throw new IllegalArgumentException(
            "there are no complex numbers in that column; for two columns, give --column Y,X");
      }
    }
    // A number such as 0.125 or 0x1p-3 shows that the file holds no words, whatever its name.
    if (implied != null && Numerals.isNumber(text) && Numerals.word(text, 16) == null) {
      implied = null;
    }
    boolean hasColumns = !given.columns().isEmpty() || given.delimiter() != null;
    boolean memory = implied != null || text.startsWith("@") || text.startsWith("/*");
    return openRows(lines, given, implied, memory && !hasColumns, notes);
  }

  /** Opens a table, or a file for $readmem. Neither need say in what radix its words are. */
  private static @Nullable OperandReader openRows(
      Lines lines,
      ReadOptions given,
      @Nullable Integer implied,
      boolean memory,
      Consumer<String> notes)
      throws IOException {
    ReadOptions options = given.withDefaults(null, implied);
    OperandReader reader;
    List<Integer> bits = List.of(options.wordBits());
    boolean declared = given.radix() != null || Objects.equals(implied, 2);
    if (memory && options.radix() != null) {
      reader = new ReadmemReader(lines, options, notes);
    } else {
      if (!options.bareCalls()) {
        ScopeExport.skipSettings(lines, options, notes);
      }
      Layout layout = new LayoutFinder(lines, options, notes).find();
      if (layout == null) {
        return null;
      }
      reader = new TableReader(lines, layout, options, notes);
      declared |= !layout.spellings().equals(options.spellings());
      bits = layout.wordBits(options.wordBits());
    }
    if (!declared && options.wordBits() > 0) {
      BinaryWords binary = new BinaryWords(reader, bits, options, notes);
      if (binary.found()) {
        return binary;
      }
      reader = binary;
    }
    if (given.radix() == null && implied != null) {
      notes.accept(
          "a " + extension(given.fileName()) + " file is read as words in radix " + implied);
    }
    return reader;
  }

  /** Returns whether a line could say what kind of input this is. */
  private static boolean tellsKind(Line line) {
    boolean silent =
        line.isBlank()
            || line.isComment()
            || line.text().startsWith("--")
            || CoeReader.mayPrecedeRadix(line);
    return !silent || TwiddleReader.isHeading(line) || MifReader.declaresRadix(line);
  }

  private static String extension(String fileName) {
    int dot = fileName.lastIndexOf('.');
    return dot < 0 ? "" : fileName.substring(dot).toLowerCase(Locale.ROOT);
  }
}
