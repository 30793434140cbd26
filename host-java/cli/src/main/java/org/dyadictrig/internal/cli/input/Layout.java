package org.dyadictrig.internal.cli.input;

import java.util.List;
import org.dyadictrig.FixedFormat;
import org.dyadictrig.internal.text.Unit;
import org.jspecify.annotations.Nullable;

/**
 * Where the operands are in each row of an input.
 *
 * @param header the names of the columns; or, if there are none, the first row with empty names
 * @param columns the index of each operand's cell
 * @param guessed whether the columns were taken for being the only ones with numbers
 * @param unit the unit that the header gives for the angle, or else the first operand
 * @param spellings as in {@link OperandReader.Row}
 */
record Layout(
    Delimiter delimiter,
    Header header,
    List<Integer> columns,
    boolean guessed,
    @Nullable Unit unit,
    List<WordSpelling> spellings) {

  /** Returns each operand's word length: that of its probe, if it has one that a word may have. */
  List<Integer> wordBits(int otherwise) {
    return columns.stream()
        .map(header::bits)
        .map(bits -> bits >= FixedFormat.MIN_BITS ? bits : otherwise)
        .toList();
  }

  /** Returns the most cells that a row may fill. */
  int width() {
    return header.names().size();
  }
}
