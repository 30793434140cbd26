package org.dyadictrig.internal.cli.input;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dyadictrig.internal.text.Numerals;
import org.jspecify.annotations.Nullable;

/** A line that may be the first row of data, split by the delimiter that fits it best. */
record FirstRow(Line line, Delimiter delimiter, List<String> cells) {

  /** Splits a line, given the nearest line above it that is not blank or a comment. */
  static FirstRow split(Line line, @Nullable Line above, ReadOptions options) {
    Delimiter declared = options.delimiter();
    if (declared != null) {
      return new FirstRow(line, declared, declared.split(line.text()));
    }
    String text = line.text();
    FirstRow list =
        new FirstRow(
            line,
            Delimiter.SPACE,
            options.operandCount() == 1
                ? Cells.ofList(text, options)
                : Delimiter.SPACE.split(text));
    List<FirstRow> tables =
        Arrays.stream(Delimiter.values())
            .filter(d -> d != Delimiter.SPACE && text.indexOf(d.symbol) >= 0)
            .map(d -> new FirstRow(line, d, d.split(text)))
            .filter(row -> row.cells.size() > 1)
            .toList();
    for (FirstRow table : tables) {
      if (above != null && table.isAsWideAs(above)) {
        return table;
      }
    }
    if (list.isPlainCall(above, options)) {
      return list;
    }
    boolean decimalCommas =
        options.decimalMark() == DecimalMarks.Mark.COMMA
            && (commasMayBeDecimal(line) || options.isOperand(text));
    for (FirstRow table : tables) {
      if (table.delimiter != Delimiter.COMMA || !decimalCommas) {
        return table;
      }
    }
    FirstRow spaced = new FirstRow(line, Delimiter.SPACE, Delimiter.SPACE.split(text));
    return Cells.areAllNumbers(list.cells, options) ? list : spaced;
  }

  /** Returns whether this is data. A title may have a number among its words, as "Run 7" has. */
  boolean isData(@Nullable Line above, ReadOptions options) {
    boolean headed = above != null && isAsWideAs(above);
    List<Integer> numbers = Cells.numberColumns(cells, options);
    if (numbers.isEmpty() || (!headed && Cells.numberTheirColumns(cells))) {
      return false;
    }
    if (delimiter != Delimiter.SPACE || numbers.size() == cells.size()) {
      return true;
    }
    if (options.hasColumnNumbers()) {
      return options.columns().stream().allMatch(c -> numbers.contains(Integer.parseInt(c) - 1));
    }
    return options.delimiter() != null
        || (above != null && isAsWideAs(above) && header(above).find(options) != null);
  }

  /** Returns whether every comma of a line stands inside a number, as in "a 22,5". */
  static boolean commasMayBeDecimal(Line line) {
    return Delimiter.SPACE.split(line.text()).stream()
        .allMatch(word -> !word.contains(",") || Numerals.isNumber(word));
  }

  /** Reads another line as this row's header. Trailing commas may end either of them alone. */
  Header header(Line other) {
    List<String> names = Header.of(other, delimiter, cells.size()).names();
    if (delimiter == Delimiter.SPACE
        || names.size() < Cells.filled(cells)
        || Cells.filled(names) > cells.size()) {
      return new Header(other, names);
    }
    return new Header(
        other, IntStream.range(0, cells.size()).mapToObj(new Header(other, names)::name).toList());
  }

  /** Returns whether this is one cell, but for trailing commas. */
  boolean isSingle() {
    return Cells.filled(cells) <= 1;
  }

  boolean isAsWideAs(Line other) {
    return delimiter.split(other.text()).size() == cells.size();
  }

  /** Returns whether the line holds a call's operands between spaces, and nothing else. */
  private boolean isPlainCall(@Nullable Line above, ReadOptions options) {
    if (cells.size() != options.operandCount() || !Cells.areAllNumbers(cells, options)) {
      return false;
    }
    if (options.hasColumnNumbers()) {
      return false;
    }
    // A lone 0,5 is one number or two cells. Only a header of one known name settles that.
    return cells.size() > 1
        || !cells.get(0).contains(",")
        || (above != null && header(above).find(options) != null);
  }
}
