package org.dyadictrig.internal.cli.input;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.dyadictrig.internal.cli.input.DecimalMarks.Setting;
import org.dyadictrig.internal.text.Excerpt;
import org.dyadictrig.internal.text.Numerals;
import org.dyadictrig.internal.text.Unit;
import org.jspecify.annotations.Nullable;

/** Reads a plain list or a CSV file whose layout is known. */
final class TableReader implements OperandReader {
  private static final Pattern TOTAL = Pattern.compile("(?i)(?:grand |sub)?totals?:?|sum:?");

  private final Lines lines;
  private final Layout layout;
  private final ReadOptions options;
  private final boolean csv;
  private final int lastColumn;
  private final boolean isList;
  private final DecimalMarks marks;
  private final Consumer<String> notes;
  private boolean totalNoted;

  TableReader(Lines lines, Layout layout, ReadOptions options, Consumer<String> notes) {
    this.lines = lines;
    this.layout = layout;
    this.options = options;
    this.notes = notes;
    Delimiter delimiter = layout.delimiter();
    csv = delimiter != Delimiter.SPACE;
    lastColumn = Collections.max(layout.columns());
    isList = layout.width() == 1 && lastColumn == 0 && layout.columns().size() == 1;
    Setting setting =
        switch (delimiter) {
          case SEMICOLON -> Setting.SEMICOLONS;
          case SPACE -> Setting.PLAIN_LIST;
          default -> Setting.OTHER;
        };
    marks = new DecimalMarks(options.decimalMark(), setting);
  }

  @Override
  public DecimalMarks marks() {
    return marks;
  }

  @Override
  public @Nullable Unit headerUnit() {
    return layout.unit();
  }

  @Override
  public @Nullable Row next() throws IOException {
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (isList && !Double.isNaN(Numerals.estimate(line.text()))) {
        // A bare number is no comment, and has nothing to split or check.
        return new Row(line.number(), List.of(line.text()), layout.spellings());
      } else if (line.isComment()) {
        requireNoRow(line);
      } else if (!line.isBlank()) {
        List<String> cells = cells(line);
        if (cells.size() == 1 || Cells.filled(cells) > 0) {
          checkShape(line, cells);
          return new Row(line.number(), operands(line, cells), layout.spellings());
        }
      }
    }
    return null;
  }

  private List<String> cells(Line line) throws IOException {
    if (!csv) {
      return layout.width() == 1
          ? Cells.ofList(line.text(), options)
          : Delimiter.SPACE.split(line.text());
    }
    Delimiter delimiter = layout.delimiter();
    List<String> cells =
        delimiter.cells(lines.withQuotedLines(line, delimiter::leavesQuoteOpen).text());
    if (cells == null) {
      throw line.refusal("text follows a closing quote; a quote inside a cell is written twice");
    }
    return cells;
  }

  /** Refuses to drop, as a comment, a row whose label starts with '#' or '%'. */
  private void requireNoRow(Line line) {
    String text = line.text();
    if (!csv || layout.columns().contains(0) || line.isPlainlyComment()) {
      return;
    }
    List<String> cells = layout.delimiter().split(text);
    if (cells.size() == layout.width()
        && Cells.numberColumns(cells, options).containsAll(layout.columns())) {
      throw line.refusal(
          Excerpt.of(text)
              + " may be a comment or a row; put a space after the mark of a comment, or quotes"
              + " around the first cell of a row");
    }
  }

  private void checkShape(Line line, List<String> cells) {
    int width = layout.width();
    int wanted = layout.columns().size();
    // Between spaces an empty cell leaves no trace, so a short row may have shifted.
    boolean misfit =
        !csv ? cells.size() != width : lastColumn >= cells.size() || Cells.filled(cells) > width;
    if (line.number() <= LayoutFinder.MAX_TITLES && isLikeHeader(cells)) {
      throw line.refusal(
          Excerpt.of(line.text())
              + " is not a row of numbers; if it is the header,"
              + " pass over the lines above with --skip");
    }
    if (lastColumn >= width) {
      throw line.refusal("--column names a column past the last, which is " + width);
    }
    if (misfit && width == wanted) {
      throw line.refusal(UnnamedColumns.mismatch(wanted, line));
    }
    if (misfit) {
      throw line.refusal(
          "%s does not have the %s cells of line %s"
              .formatted(Excerpt.of(line.text()), width, layout.header().line().number()));
    }
    if (width > wanted
        && layout.guessed()
        && !layout.columns().containsAll(Cells.numberColumns(cells, options))) {
      throw line.refusal("another column holds numbers too; choose with --column");
    }
    if (width > wanted && !totalNoted && TOTAL.matcher(cells.get(0)).matches()) {
      totalNoted = true;
      notes.accept("line " + line.number() + " looks like a row of totals; it is read as data");
    }
  }

  /** Returns whether a row of several cells has only names, as a header below numbers has. */
  private boolean isLikeHeader(List<String> cells) {
    return cells.size() > 1
        && cells.stream().noneMatch(cell -> Cells.isFailedOperand(cell) || options.isOperand(cell));
  }

  private List<String> operands(Line line, List<String> cells) {
    List<Integer> columns = layout.columns();
    String[] operands = new String[columns.size()];
    Arrays.setAll(operands, n -> operand(line, cells, columns.get(n)));
    return List.of(operands);
  }

  private String operand(Line line, List<String> cells, int column) {
    String cell = Delimiter.withoutRemark(cells.get(column));
    if (cell.isEmpty()) {
      String name = layout.header().name(column);
      throw line.refusal(
          "column " + (name.isEmpty() ? column + 1 : Excerpt.of(name)) + " is empty");
    }
    Cells.requireDecoded(cell, line);
    boolean unitFollows = column + 1 < cells.size() && Unit.named(cells.get(column + 1)) != null;
    return unitFollows ? cell + " " + cells.get(column + 1) : cell;
  }
}
