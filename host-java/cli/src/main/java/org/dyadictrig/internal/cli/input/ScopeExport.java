package org.dyadictrig.internal.cli.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.dyadictrig.internal.text.Numerals;

/**
 * Takes out the settings that an oscilloscope saves above or beside its header, since their numbers
 * would pass for rows. The table is known by its first column: a name for time, and then a number.
 */
final class ScopeExport {
  private static final Pattern SETTING =
      Pattern.compile(
          "(?i)(?:model|(?:record|memory) length|sampl(?:e|ing) (?:rate|interval|period)|vertical|horizontal)\\b.*+");
  private static final Pattern AXIS =
      Pattern.compile(
          "(?i)(?:time(?! ?base)|seconds?|source|sequence|samples?$|index|[tx])(?![a-z]).*+");

  /** Rigol's header ends with the names of two settings, whose values end the row of units. */
  private static final Pattern TIME_BASE =
      Pattern.compile("(?i)[,;\t][ \"]*+Start[ \",;\t]++Increment[ \",;\t]*+$");

  private final ReadOptions options;
  private boolean mayReadOn;

  private ScopeExport(ReadOptions options) {
    this.options = options;
    mayReadOn = options.isRegularFile();
  }

  /** Leaves the lines at a plain header if there are such settings, and as they are if not. */
  static void skipSettings(Lines lines, ReadOptions options, Consumer<String> notes)
      throws IOException {
    ScopeExport export = new ScopeExport(options);
    List<Line> top = new ArrayList<>(lines.peek(LayoutFinder.MAX_TITLES, export::endsTop));
    top.removeIf(line -> line.isBlank() || line.isComment());
    int row = top.size() - 1;
    if (row < 1 || !export.startsWithNumber(top.get(row)) || !starts(top.get(row - 1), AXIS)) {
      return;
    }
    Line last = top.get(row - 1);
    boolean hasUnits = row > 1 && starts(top.get(row - 2), AXIS) && !hasNumber(top.get(row - 2));
    Line header = hasUnits ? top.get(row - 2) : last;
    List<Line> above = top.subList(0, top.indexOf(header));
    if (hasUnits && TIME_BASE.matcher(header.text()).find()) {
      String names = TIME_BASE.matcher(header.text()).replaceFirst("");
      lines.rewriteWith(
          line ->
              line.equals(header) || line.equals(last)
                  ? firstCells(line, Delimiter.splitByFirst(names).size())
                  : line);
    } else if (hasNumber(last)) {
      return;
    }
    // A name that was asked for finds its own header, which may be further up.
    if (!options.needsHeader()
        && above.stream().anyMatch(line -> hasNumber(line) || starts(line, SETTING))) {
      lines.skipTo(header.number());
      notes.accept("the lines above line " + header.number() + " are skipped as settings");
    }
  }

  /** In a pipe, a row with a label may be a call that waits, unless a setting has been seen. */
  private boolean endsTop(Line line) {
    if (line.isBlank() || line.isComment()) {
      return false;
    }
    mayReadOn |= starts(line, SETTING) || TIME_BASE.matcher(line.text()).find();
    return startsWithNumber(line) || (!mayReadOn && mayBeCall(line));
  }

  private boolean mayBeCall(Line line) {
    return !Cells.numberColumns(FirstRow.split(line, null, options).cells(), options).isEmpty();
  }

  private boolean startsWithNumber(Line line) {
    return options.isOperand(Delimiter.splitByFirst(line.text()).get(0));
  }

  private static boolean hasNumber(Line line) {
    List<String> cells = Delimiter.splitByFirst(line.text());
    return cells.stream().anyMatch(Numerals::isNumber) && !Cells.numberTheirColumns(cells);
  }

  private static boolean starts(Line line, Pattern name) {
    List<String> cells = Delimiter.splitByFirst(line.text());
    return cells.size() > 1 && name.matcher(cells.get(0)).matches();
  }

  private static Line firstCells(Line line, int count) {
    List<String> kept = Delimiter.splitByFirst(line.text()).stream().limit(count).toList();
    return new Line(line.number(), Delimiter.firstIn(line.text()).join(kept));
  }
}
