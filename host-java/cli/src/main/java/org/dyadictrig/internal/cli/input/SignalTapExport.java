package org.dyadictrig.internal.cli.input;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dyadictrig.internal.text.Numerals;

/**
 * Turns an export of Quartus's SignalTap into a plain table. Its CSV has groups above the header.
 * Its text has a legend of the signals, and only their keys above the columns.
 */
final class SignalTapExport {
  private static final int MAX_SIGNALS = 5000;
  private static final String[] END = {"Data:", "sample"};
  private static final Pattern LEGEND_ENTRY =
      Pattern.compile("\\s*+\\d++[\\s,]*+=[\\s,]*+([^,]++),*+");
  private static final Pattern BETWEEN_CELLS = Pattern.compile("\\s*+,\\s*+|\\s++");

  /** A sample that was not stored has an X for every bit. */
  private static final Pattern NOT_STORED = Pattern.compile("-?[\\d.]++(?:,X++)++,*+");

  private final Consumer<String> notes;
  private boolean gapNoted;

  private SignalTapExport(Consumer<String> notes) {
    this.notes = notes;
  }

  /**
   * Returns whether this is such an export. If so, it leaves the lines at a header, above rows that
   * have commas between their cells.
   */
  static boolean skipToTable(Lines lines, Line first, Consumer<String> notes) throws IOException {
    if (!is(first, "Signal Legend:", "Groups:")) {
      return false;
    }
    List<Line> top = lines.peek(MAX_SIGNALS, line -> is(line, END));
    Line last = top.get(top.size() - 1);
    if (!is(last, END)) {
      return false;
    }
    lines.skipTo(last.number() + 1);
    notes.accept("lines up to " + last.number() + " describe the signals of a SignalTap export");
    if (is(last, "sample")) {
      List<String> names =
          top.stream()
              .map(
                  line ->
                      LEGEND_ENTRY.matcher(String.join(",", Delimiter.splitByFirst(line.text()))))
              .filter(Matcher::matches)
              .map(entry -> entry.group(1))
              .toList();
      lines.unread(List.of(new Line(last.number(), "sample," + Delimiter.COMMA.join(names))));
    }
    lines.rewriteWith(new SignalTapExport(notes)::row);
    return true;
  }

  private Line row(Line line) {
    String text = line.text().strip();
    if (line.cut() || !Numerals.startsLikeNumber(text)) {
      return line;
    }
    text = BETWEEN_CELLS.matcher(text).replaceAll(",");
    boolean gap = NOT_STORED.matcher(text).matches();
    if (gap && !gapNoted) {
      gapNoted = true;
      notes.accept(
          "line " + line.number() + " has an X for every signal; all such rows are skipped");
    }
    return new Line(line.number(), gap ? "" : text);
  }

  private static boolean is(Line line, String... names) {
    List<String> cells = Delimiter.splitByFirst(line.text());
    return Cells.filled(cells) == 1
        && Stream.of(names).anyMatch(cells.get(0).strip()::equalsIgnoreCase);
  }
}
