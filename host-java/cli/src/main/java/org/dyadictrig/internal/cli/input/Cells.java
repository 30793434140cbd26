package org.dyadictrig.internal.cli.input;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dyadictrig.internal.text.Numerals;
import org.dyadictrig.internal.text.Unit;
import org.jspecify.annotations.Nullable;

/** Judges what the cells of a row hold. */
final class Cells {
  private static final Pattern MISSING =
      Pattern.compile("(?i)|-|\\?|n/?a|null|none|#.*|[=+@].*", Pattern.DOTALL);
  private static final Pattern NUMBERED =
      Pattern.compile("(?i)(?:x-axis|time[^,\\d]*+|)(?:,\\d\\d?)++,*+");

  private Cells() {}

  /** Returns the number of cells without the empty ones at the end, which trailing commas leave. */
  static int filled(List<String> cells) {
    int count = cells.size();
    while (count > 0 && cells.get(count - 1).isBlank()) {
      count--;
    }
    return count;
  }

  static List<Integer> numberColumns(List<String> cells, ReadOptions options) {
    return IntStream.range(0, cells.size())
        .filter(column -> options.isOperand(Delimiter.withoutRemark(cells.get(column))))
        .boxed()
        .toList();
  }

  static boolean areAllNumbers(List<String> cells, ReadOptions options) {
    return !cells.isEmpty() && numberColumns(cells, options).size() == cells.size();
  }

  /** Returns whether a cell is more like a missing or mistyped operand than like a name. */
  static boolean isFailedOperand(String cell) {
    return Numerals.startsLikeNumber(cell) || MISSING.matcher(cell).matches();
  }

  /** Returns whether a row numbers its columns, as oscilloscopes and pandas do in a header. */
  static boolean numberTheirColumns(List<String> cells) {
    return cells.size() > 1 && NUMBERED.matcher(String.join(",", cells)).matches();
  }

  /** Returns the unit in a cell that holds nothing else but brackets, or null. */
  static @Nullable Unit unitIn(String cell) {
    return Unit.named(Numerals.narrowed(cell).replaceAll("[()\\[\\] ]", ""));
  }

  /** Splits a row of a one-column list, where "pi / 4" is one operand and not three cells. */
  static List<String> ofList(String text, ReadOptions options) {
    List<String> words = Delimiter.SPACE.split(text);
    if (words.size() == 1) {
      return words;
    }
    String whole = Delimiter.withoutRemark(text);
    return Numerals.isNumber(whole) || !areAllNumbers(words, options) ? List.of(whole) : words;
  }

  /** Refuses text that held bytes which are not of the input's encoding. */
  static void requireDecoded(String text, Line line) {
    if (text.indexOf(0xFFFD) >= 0) {
      throw line.refusal(
          "some bytes are not text in this encoding; name the file's own, as in"
              + " --encoding windows-1252");
    }
  }
}
