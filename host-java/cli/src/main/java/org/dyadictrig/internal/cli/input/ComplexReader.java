package org.dyadictrig.internal.cli.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.dyadictrig.internal.text.ComplexText;
import org.dyadictrig.internal.text.Excerpt;
import org.jspecify.annotations.Nullable;

/** Reads one column of complex numbers as y and x: the imaginary part, then the real. */
record ComplexReader(TableReader column) implements OperandReader {
  /** The most lines, comments included, that are held while the first row is sought. */
  private static final int MAX_LINES_ABOVE = 1000;

  /** Returns whether the first row is to be read as complex, and leaves all lines unread. */
  static boolean suits(Lines lines, ReadOptions options) throws IOException {
    ReadOptions complex = options.forComplexCells();
    List<Line> top = new ArrayList<>();
    Line above = null;
    boolean found = false;
    while (!found && top.size() < MAX_LINES_ABOVE) {
      Line line = lines.next();
      if (line == null) {
        break;
      }
      top.add(line);
      if (line.isBlank() || line.isComment()) {
        continue;
      }
      FirstRow row = FirstRow.split(joined(line), above, complex);
      found =
          row.isData(above, complex)
              && (!options.columns().isEmpty() || isClear(row, top, options));
      boolean mayBeReal = options.columns().isEmpty();
      if (options.bareCalls()
          || (mayBeReal && FirstRow.split(line, above, options).isData(above, options))) {
        break;
      }
      above = line;
    }
    lines.unread(top);
    return found;
  }

  /** Among other columns, 2j may be a label, and those that a header calls y and x come first. */
  private static boolean isClear(FirstRow row, List<Line> top, ReadOptions options) {
    return row.cells().size() == 1
        || (row.cells().stream()
                .anyMatch(cell -> ComplexText.of(cell) != null && !cell.matches("\\w++"))
            && top.stream().allMatch(line -> row.header(line).find(options) == null));
  }

  static @Nullable ComplexReader open(Lines lines, ReadOptions options, Consumer<String> notes)
      throws IOException {
    ReadOptions complex = options.forComplexCells();
    lines.rewriteWith(ComplexReader::joined);
    Layout layout = new LayoutFinder(lines, complex, notes).find();
    return layout == null
        ? null
        : new ComplexReader(new TableReader(lines, layout, complex, notes));
  }

  private static Line joined(Line line) {
    return new Line(line.number(), ComplexText.joined(line.text()), line.cut());
  }

  @Override
  public @Nullable Row next() throws IOException {
    Row row = column.next();
    if (row == null) {
      return null;
    }
    String cell = row.operands().get(0);
    ComplexText point = ComplexText.of(cell);
    if (point == null) {
      throw new Line(row.line(), cell)
          .refusal(Excerpt.of(cell) + " is not a complex number, such as 1+0i");
    }
    return new Row(row.line(), List.of(point.imaginary(), point.real()), List.of());
  }

  @Override
  public DecimalMarks marks() {
    return column.marks();
  }
}
