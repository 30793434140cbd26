package org.dyadictrig.internal.cli.input;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.dyadictrig.internal.text.Excerpt;
import org.dyadictrig.internal.text.Unit;
import org.jspecify.annotations.Nullable;

/**
 * Reads words of no declared radix as binary, if the first ones have a 0 or a 1 for each bit. That
 * is decided once for each column, and a later word that disagrees is refused.
 */
final class BinaryWords implements OperandReader {
  /** The rows of a file that are looked at. A pipe may have only one until that is answered. */
  private static final int FIRST_ROWS = 8;

  private final OperandReader source;
  private final Deque<Row> ahead = new ArrayDeque<>();
  private @Nullable IllegalArgumentException refusalAhead;

  /** For each column, the digits of its binary words, or 0 if they are not binary. */
  private final int[] digits;

  private final boolean anyBinary;

  /** Takes the word length of each operand's column. A memory has one column for all operands. */
  BinaryWords(OperandReader source, List<Integer> bits, ReadOptions options, Consumer<String> notes)
      throws IOException {
    this.source = source;
    digits = bits.stream().mapToInt(Integer::intValue).toArray();
    readAhead(options.isRegularFile() ? FIRST_ROWS : 1);
    for (Row row : ahead) {
      for (int n = 0; n < row.operands().size(); n++) {
        String word = row.operands().get(n);
        // Below the first word, only one that is padded in another radix speaks against binary.
        boolean first = row.equals(ahead.peekFirst()) && n == column(n);
        if (!isBinary(word, n)
            && (first || word.matches("\\p{XDigit}{" + digits[column(n)] + "}"))) {
          digits[column(n)] = 0;
        }
      }
    }
    anyBinary = !ahead.isEmpty() && Arrays.stream(digits).anyMatch(count -> count > 0);
    if (anyBinary) {
      notes.accept(
          "words with a 0 or a 1 for each bit are read as binary; if they are not, give --radix");
    }
  }

  private void readAhead(int rows) throws IOException {
    try {
      for (Row row = source.next(); row != null; row = source.next()) {
        ahead.add(row);
        if (ahead.size() == rows) {
          return;
        }
      }
    } catch (IllegalArgumentException refusal) {
      refusalAhead = refusal;
    }
  }

  /** Returns whether any column is read as binary. */
  boolean found() {
    return anyBinary;
  }

  private int column(int operand) {
    return operand % digits.length;
  }

  private boolean isBinary(String word, int operand) {
    return word.length() == digits[column(operand)]
        && word.chars().allMatch(c -> c == '0' || c == '1');
  }

  @Override
  public @Nullable Row next() throws IOException {
    if (ahead.isEmpty() && refusalAhead != null) {
      throw refusalAhead;
    }
    Row row = ahead.isEmpty() ? source.next() : ahead.removeFirst();
    if (row == null || !anyBinary) {
      return row;
    }
    List<WordSpelling> spellings = new ArrayList<>();
    for (int n = 0; n < row.operands().size(); n++) {
      WordSpelling other =
          row.spellings().isEmpty() ? new WordSpelling(10, 0) : row.spellings().get(n);
      spellings.add(takesAsBinary(row, n) ? new WordSpelling(2, digits[column(n)]) : other);
    }
    return new Row(row.line(), row.operands(), spellings);
  }

  private boolean takesAsBinary(Row row, int operand) {
    String word = row.operands().get(operand);
    int count = digits[column(operand)];
    if (count > 0 && !isBinary(word, operand)) {
      throw new Line(row.line(), word)
          .refusal(
              "%s is not %s binary digits, as the words above it are; give --radix"
                  .formatted(Excerpt.of(word), count));
    }
    return count > 0;
  }

  @Override
  public DecimalMarks marks() {
    return source.marks();
  }

  @Override
  public @Nullable Unit headerUnit() {
    return source.headerUnit();
  }
}
