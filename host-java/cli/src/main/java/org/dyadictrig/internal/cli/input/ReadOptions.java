package org.dyadictrig.internal.cli.input;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.dyadictrig.internal.text.ComplexText;
import org.dyadictrig.internal.text.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * What the user and the function say about an input. A null is found out from the input.
 *
 * @param fileName the name of the input, or empty
 * @param usualNames for each operand, the column names that mean it without being asked for
 * @param columns the columns asked for, by name or by number from 1; or none
 * @param skip how many lines to pass over unread
 * @param bareCalls whether every line is a call, so that none may be taken for a title
 * @param wordBits the length of a word if the operands are sure to be words, or else 0
 */
public record ReadOptions(
    String fileName,
    List<List<String>> usualNames,
    List<String> columns,
    @Nullable Delimiter delimiter,
    DecimalMarks.@Nullable Mark decimalMark,
    @Nullable Charset encoding,
    @Nullable Integer radix,
    int skip,
    boolean bareCalls,
    int wordBits) {

  private static final List<List<String>> COMPLEX_NAMES = List.of(List.of("z", "iq"));

  /** Returns the options for one column that holds both operands. */
  ReadOptions forComplexCells() {
    return new ReadOptions(
        fileName,
        COMPLEX_NAMES,
        columns,
        delimiter,
        decimalMark,
        encoding,
        radix,
        skip,
        bareCalls,
        wordBits);
  }

  /** Returns whether reading ahead is sure to keep no program waiting for an answer. */
  boolean isRegularFile() {
    return Files.isRegularFile(Path.of(fileName));
  }

  boolean wantsComplexCells() {
    return usualNames.equals(COMPLEX_NAMES);
  }

  int operandCount() {
    return usualNames.size();
  }

  /** Returns what to add to a refusal that --column would settle. */
  String columnAdvice() {
    return "; choose with --column "
        + List.of("NAME or --column NUMBER", "Y,X", "Y,X,ANGLE").get(operandCount() - 1);
  }

  /** Returns the order of several operands. */
  String order() {
    return operandCount() == 2 ? "y, then x" : "y, x, then the angle";
  }

  static boolean isColumnNumber(String column) {
    return column.matches("\\d{1,9}");
  }

  ReadOptions withDefaults(@Nullable Delimiter otherDelimiter, @Nullable Integer otherRadix) {
    Delimiter d = delimiter == null ? otherDelimiter : delimiter;
    Integer r = radix == null ? otherRadix : radix;
    return new ReadOptions(
        fileName, usualNames, columns, d, decimalMark, encoding, r, skip, bareCalls, wordBits);
  }

  /** Returns how each operand is written if they are words in a known radix, or else nothing. */
  public List<WordSpelling> spellings() {
    return radix == null
        ? List.of()
        : Collections.nCopies(operandCount(), new WordSpelling(radix, 0));
  }

  /** Returns whether a cell is a number of the kind that is wanted, or a word in the radix. */
  boolean isOperand(String cell) {
    if (wantsComplexCells()) {
      return ComplexText.of(cell) != null;
    }
    return Numerals.isNumber(cell) || (radix != null && Numerals.word(cell, radix) != null);
  }

  /** Returns whether every column was asked for by its number. */
  boolean hasColumnNumbers() {
    return !columns.isEmpty() && !needsHeader();
  }

  /** Returns whether only a header can say where the operands are. */
  boolean needsHeader() {
    return !columns.stream().allMatch(ReadOptions::isColumnNumber);
  }
}
