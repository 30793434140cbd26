package org.dyadictrig.internal.cli.input;

import java.util.List;
import java.util.function.Consumer;
import org.dyadictrig.internal.text.Excerpt;

/** The row under the header of a capture by Vivado's ILA, which gives each column's radix. */
final class IlaRadixes {
  private static final String MARK = "Radix - ";

  private IlaRadixes() {}

  static boolean areOn(Line line) {
    return line.text().replace("\"", "").stripLeading().startsWith(MARK);
  }

  /** Returns how the columns are written. A probe's name, such as i[11:0], gives its width. */
  static List<WordSpelling> of(
      Header probes,
      Header radixes,
      List<Integer> columns,
      ReadOptions options,
      Consumer<String> notes) {
    boolean overruled = options.radix() != null;
    String obeyed = overruled ? ", but --radix is obeyed" : "";
    notes.accept("line " + radixes.line().number() + " gives each column's radix" + obeyed);
    return overruled
        ? options.spellings()
        : columns.stream()
            .map(column -> new WordSpelling(radix(radixes, column), probes.bits(column)))
            .toList();
  }

  private static int radix(Header radixes, int column) {
    String name = radixes.name(column).replace(MARK, "");
    return switch (name) {
      case "BINARY" -> 2;
      case "OCTAL" -> 8;
      case "SIGNED", "UNSIGNED" -> 10;
      case "HEX" -> 16;
      default ->
          throw radixes
              .line()
              .refusal(
                  "column %s has the radix %s; export it as HEX or SIGNED"
                      .formatted(column + 1, Excerpt.of(name)));
    };
  }
}
