package org.dyadictrig.internal.cli.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dyadictrig.internal.text.Numerals;
import org.jspecify.annotations.Nullable;

/** What parts the cells of a row. Those that are rarer in running text come first. */
public enum Delimiter {
  TAB('\t'),
  SEMICOLON(';'),
  COMMA(','),
  BAR('|'),
  /** Any run of spaces and tabs, as in a plain list. */
  SPACE(' ');

  private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"(?!\\S)|\\S++");
  private static final Pattern REMARK = Pattern.compile("\\s(?:#|//)");

  // Cells as RFC 4180 has them, but for spaces around the quotes. D is the delimiter.
  private static final String SPACES = "[\\s&&[^D]]*+";
  private static final String OPENED = SPACES + "\"((?:[^\"]++|\"\")*+)";
  private static final String CELL =
      "(?:" + OPENED + "\"" + SPACES + "|" + SPACES + "(?!\")[^D\n]*+)(?![^D])";

  final char symbol;
  private final String separator;
  private final Pattern cell;
  private final Pattern openRow;

  Delimiter(char symbol) {
    this.symbol = symbol;
    // String.split needs no regular expression for one escaped character.
    separator = "\\" + symbol;
    cell = Pattern.compile(CELL.replace('D', symbol));
    openRow = Pattern.compile(("(?:" + CELL + "[D])*+" + OPENED).replace('D', symbol));
  }

  boolean leavesQuoteOpen(String row) {
    return row.indexOf('"') >= 0 && openRow.matcher(row).matches();
  }

  /** Returns whether a quote is open by some delimiter, while none is known yet. */
  static boolean anyLeavesQuoteOpen(String row) {
    return row.chars().filter(c -> c == '"').count() % 2 == 1
        && Arrays.stream(values()).anyMatch(d -> d != SPACE && d.leavesQuoteOpen(row));
  }

  /** Returns the delimiter that ends the first cell, for a line whose table is not known yet. */
  static Delimiter firstIn(String row) {
    return Stream.of(COMMA, SEMICOLON, TAB)
        .min(Comparator.comparingInt(delimiter -> delimiter.split(row.strip()).get(0).length()))
        .orElseThrow();
  }

  /** Splits such a line. */
  static List<String> splitByFirst(String row) {
    return firstIn(row).split(row.strip());
  }

  /** Joins cells into a row that {@link #split} takes apart again. */
  String join(List<String> cells) {
    return cells.stream()
        .map(
            text ->
                text.indexOf(symbol) < 0 && text.indexOf('"') < 0
                    ? text
                    : '"' + text.replace("\"", "\"\"") + '"')
        .collect(Collectors.joining(String.valueOf(symbol)));
  }

  /** Splits one whole row. Text whose quotes are malformed is a single cell. */
  List<String> split(String row) {
    return this == SPACE
        ? words(withoutRemark(row))
        : Objects.requireNonNullElse(cells(row), List.of(row));
  }

  /** Returns the cells of a CSV row, or null if a quote is left open or text follows it. */
  @Nullable List<String> cells(String row) {
    List<String> cells = new ArrayList<>();
    if (row.indexOf('"') < 0 && row.indexOf('\n') < 0) {
      for (String bare : row.split(separator, -1)) {
        cells.add(bare.strip());
      }
      return cells;
    }
    Matcher next = cell.matcher(row);
    for (int start = 0; start <= row.length(); start = next.end() + 1) {
      if (!next.region(start, row.length()).lookingAt()) {
        return null;
      }
      cells.add(next.start(1) < 0 ? next.group().strip() : next.group(1).replace("\"\"", "\""));
    }
    return cells;
  }

  /** Cuts off a comment that follows an operand. */
  static String withoutRemark(String text) {
    if (text.indexOf('#') < 0 && text.indexOf('/') < 0) {
      return text.strip();
    }
    Matcher remark = REMARK.matcher(text);
    return (remark.find() ? text.substring(0, remark.start()) : text).strip();
  }

  private static boolean isOneWord(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) <= '"') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  private static List<String> words(String text) {
    if (isOneWord(text)) {
      return List.of(text);
    }
    List<String> words = new ArrayList<>();
    for (Matcher match = WORD.matcher(text); match.find(); ) {
      words.add(match.group(1) == null ? match.group() : match.group(1));
    }
    return Numerals.withUnitsJoined(words);
  }
}
