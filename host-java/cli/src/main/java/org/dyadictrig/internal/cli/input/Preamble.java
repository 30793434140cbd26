package org.dyadictrig.internal.cli.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.dyadictrig.internal.text.Excerpt;
import org.dyadictrig.internal.text.Numerals;
import org.jspecify.annotations.Nullable;

/** The lines above the first row of numbers: titles, a header, and perhaps faulty rows. */
final class Preamble {
  /** Hex digits, but for the names that converters and declination usually have. */
  private static final Pattern HEX_WORD =
      Pattern.compile("(?i)(?!(?:adc|dac|dec)\\d?$)[\\da-f]{2,}");

  private final List<Line> lines = new ArrayList<>();
  private @Nullable Line lastComment;

  void add(Line line) {
    lines.add(line);
  }

  void addComment(Line line) {
    lastComment = line;
  }

  /** Returns the lines that are not blank or comments. */
  List<Line> lines() {
    return Collections.unmodifiableList(lines);
  }

  @Nullable Line last() {
    return lines.isEmpty() ? null : lines.get(lines.size() - 1);
  }

  /** Returns the nearest line that names the operands' columns. */
  @Nullable Header namedHeader(FirstRow row, ReadOptions options) {
    int width = row.cells().size();
    for (int i = lines.size() - 1; i >= 0; i--) {
      Header header = row.header(lines.get(i));
      // A title may have the very words that name the columns.
      boolean shaped =
          row.delimiter() == Delimiter.SPACE
              ? header.names().size() == width
              : header.spansColumns() || row.isSingle();
      if (shaped && header.find(options) != null) {
        return header;
      }
    }
    if (lastComment == null || options.bareCalls() || likelyHeader(row) != null) {
      return null;
    }
    Header header = row.header(lastComment);
    return header.names().size() == width && header.find(options) != null ? header : null;
  }

  /**
   * Returns the line that stands where a header would and has its shape. Of several together it is
   * the top one, since the others may be rows whose operands are missing.
   */
  @Nullable Header likelyHeader(FirstRow row) {
    int top = lines.size() - 1;
    while (top >= 0 && !isShaped(top, row)) {
      top--;
    }
    while (top > 0
        && isShaped(top - 1, row)
        && endAlike(lines.get(top - 1), lines.get(top), row.delimiter())
        && mayBeRowUnder(lines.get(top - 1), row.header(lines.get(top)))) {
      top--;
    }
    return top < 0 ? null : row.header(lines.get(top));
  }

  /** Returns how many lines at the top are titles: those above the header, or above any row. */
  int titleCount(FirstRow row, @Nullable Header header) {
    if (header != null && lines.contains(header.line())) {
      return lines.indexOf(header.line());
    }
    Line last = last();
    boolean joinsTable =
        last != null
            && row.delimiter() != Delimiter.SPACE
            && last.number() + 1 == row.line().number()
            && row.delimiter().split(last.text()).size() > 1;
    return lines.size() - (joinsTable || (last != null && isFaultyRow(lines.size() - 1)) ? 1 : 0);
  }

  /** Refuses to drop, as a title or a header, what may be a row of hex words. */
  void requireNoHexWords(FirstRow row) {
    if (!String.join("", row.cells()).matches("\\p{XDigit}++")) {
      return;
    }
    int digits = row.cells().get(0).length();
    Predicate<String> mayBeWord =
        HEX_WORD.asMatchPredicate().and(cell -> cell.length() > 2 || cell.length() == digits);
    for (Line line : lines) {
      List<String> cells = row.delimiter().split(line.text());
      if (cells.size() == row.cells().size() && cells.stream().allMatch(mayBeWord)) {
        throw line.refusal(
            Excerpt.of(line.text())
                + " may be hex or a name; say which with --radix 16 or --column NAME");
      }
    }
  }

  private boolean isShaped(int index, FirstRow row) {
    Header header = row.header(lines.get(index));
    int width = row.cells().size();
    if (width == 1 || (row.isSingle() && !header.spansColumns())) {
      return !isFaultyRow(index);
    }
    return header.spansColumns() && header.names().size() == width;
  }

  /** A title with a comma in it lacks the trailing comma of the header below. */
  private static boolean endAlike(Line upper, Line lower, Delimiter delimiter) {
    return delimiter == Delimiter.SPACE
        || delimiter.split(upper.text()).size() == delimiter.split(lower.text()).size();
  }

  /** Returns whether a line is more like a bad row than like a title, as "about 45" is. */
  private boolean isFaultyRow(int index) {
    String text = lines.get(index).text().replace("\"", "").strip();
    return Cells.isFailedOperand(text) || (index > 0 && hasNumber(text));
  }

  /** In a list every title has a header's shape, so only a row of units leads further up. */
  private static boolean mayBeRowUnder(Line upper, Header lower) {
    return (lower.spansColumns() || Cells.unitIn(lower.name(0)) != null)
        && (upper.number() + 1 == lower.line().number()
            || lower.names().stream()
                .anyMatch(
                    name -> !name.isEmpty() && (Cells.isFailedOperand(name) || hasNumber(name))));
  }

  private static boolean hasNumber(String text) {
    return Delimiter.SPACE.split(text).stream().anyMatch(Numerals::isNumber);
  }
}
