package org.dyadictrig.internal.cli.input;

import java.util.List;
import org.dyadictrig.internal.text.Excerpt;
import org.dyadictrig.internal.text.Numerals;
import org.jspecify.annotations.Nullable;

/** Picks the operands' columns where no header names them, if there is only one way to. */
final class UnnamedColumns {
  private UnnamedColumns() {}

  static List<Integer> choose(FirstRow row, @Nullable Header header, ReadOptions options) {
    if (options.hasColumnNumbers()) {
      return options.columns().stream().map(column -> Integer.parseInt(column) - 1).toList();
    }
    List<Integer> numbers = Cells.numberColumns(row.cells(), options);
    int wanted = options.operandCount();
    if (row.cells().size() == wanted || (header == null && Cells.filled(row.cells()) == wanted)) {
      return List.of(0, 1, 2).subList(0, wanted);
    } else if (numbers.size() == wanted && !options.bareCalls()) {
      return numbers;
    }
    String cause = mismatch(wanted, row.line());
    if (row.cells().size() > wanted) {
      cause += options.columnAdvice();
      if (header != null) {
        cause += ": the header has " + header.excerpt();
      } else if (row.delimiter() == Delimiter.COMMA && Numerals.isNumber(row.line().text())) {
        cause += ", or give --decimal comma if this is one number";
      }
    }
    throw row.line().refusal(cause);
  }

  /** Refuses to take half of a number with a decimal comma for an operand. */
  static void requireClearCommas(FirstRow row, boolean mayBeHeadedList, ReadOptions options) {
    boolean guessed = options.delimiter() == null && options.decimalMark() == null;
    if (!guessed || row.delimiter() != Delimiter.COMMA) {
      return;
    }
    String text = row.line().text();
    boolean ambiguous =
        options.wantsComplexCells()
            ? options.columns().isEmpty() && options.isOperand(text)
            : FirstRow.commasMayBeDecimal(row.line())
                && (mayBeHeadedList || Delimiter.SPACE.split(text).size() > 1);
    if (ambiguous) {
      throw row.line()
          .refusal(
              Excerpt.of(row.line().text())
                  + " may have decimal commas or commas between cells; say which with"
                  + " --decimal comma or --delimiter comma");
    }
  }

  static String mismatch(int wanted, Line line) {
    String expected =
        List.of("one operand", "two operands (y x)", "three operands (y x angle)").get(wanted - 1);
    return "expected " + expected + " but found " + Excerpt.of(line.text());
  }
}
