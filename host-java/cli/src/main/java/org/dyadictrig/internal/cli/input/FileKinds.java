package org.dyadictrig.internal.cli.input;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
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
    Integer implied = radixOf(given.fileName());
    List<Line> top = lines.peek(LayoutFinder.MAX_TITLES, FileKinds::tellsKind);
    Line first = top.stream().filter(FileKinds::tellsKind).findFirst().orElse(new Line(0, ""));
    String text = Delimiter.withoutRemark(first.text());
    boolean twiddles = TwiddleReader.isHeading(first);
    boolean coefficients = extension.equals(".coe") || CoeReader.declaresRadix(first);
    boolean words = twiddles || coefficients || implied != null || given.radix() != null;
    if (given.operandCount() == 2 && given.columns().size() < 2) {
      if (!words && ComplexReader.suits(lines, given)) {
        return ComplexReader.open(lines, given, notes);
      } else if (given.columns().size() == 1) {
        throw new IllegalArgumentException(
            "there are no complex numbers in that column; for two columns, give --column Y,X");
      }
    }
    if (twiddles) {
      return new TwiddleReader(lines, first, given);
    } else if (coefficients) {
      return new CoeReader(lines, given, notes);
    }
    // A number such as 0.125 or 0x1p-3 shows that the file holds no words, whatever its name.
    if (implied != null && Numerals.isNumber(text) && Numerals.word(text, 16) == null) {
      implied = null;
    }
    ReadOptions options = given.withDefaults(null, implied);
    if (given.radix() == null && implied != null) {
      notes.accept("a " + extension + " file is read as words in radix " + implied);
    }
    boolean hasColumns = !options.columns().isEmpty() || options.delimiter() != null;
    boolean memory = implied != null || text.startsWith("@") || text.startsWith("/*");
    if (memory && !hasColumns && options.radix() != null) {
      return new ReadmemReader(lines, options, notes);
    }
    Layout layout = new LayoutFinder(lines, options, notes).find();
    return layout == null ? null : new TableReader(lines, layout, options, notes);
  }

  /** Returns whether a line could say what kind of input this is. */
  private static boolean tellsKind(Line line) {
    return TwiddleReader.isHeading(line)
        || !(line.isBlank() || line.isComment() || CoeReader.mayPrecedeRadix(line));
  }

  private static String extension(String fileName) {
    int dot = fileName.lastIndexOf('.');
    return dot < 0 ? "" : fileName.substring(dot).toLowerCase(Locale.ROOT);
  }
}
