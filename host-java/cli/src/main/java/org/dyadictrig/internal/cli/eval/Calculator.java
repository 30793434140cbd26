package org.dyadictrig.internal.cli.eval;

import java.io.IOException;
import java.util.List;
import org.dyadictrig.internal.cli.input.DecimalMarks;
import org.dyadictrig.internal.cli.input.WordSpelling;
import org.dyadictrig.internal.cli.output.BinaryWriter;
import org.dyadictrig.internal.cli.output.Column;
import org.dyadictrig.internal.cli.output.RowWriter;
import org.dyadictrig.internal.cli.recording.Recording;
import org.dyadictrig.internal.text.Excerpt;
import org.dyadictrig.internal.text.Numerals;
import org.dyadictrig.internal.text.Quantity;
import org.dyadictrig.internal.text.Unit;
import org.jspecify.annotations.Nullable;

/**
 * One way of turning operands into a row of output: in fixed point, in doubles or to many digits.
 *
 * @param <C> a call whose operands have been accepted
 */
public interface Calculator<C> {
  /** The rows of a batch that has been computed. */
  interface Rows {
    /** Writes a cell for each column of one call. */
    void write(int call, RowWriter out) throws IOException;
  }

  /** Returns the columns of a row, after those that echo the input. */
  List<Column> columns();

  /** Returns the length of a word, or 0 if this does not work in fixed point. */
  default int wordBits() {
    return 0;
  }

  /** Reads one operand. */
  default Quantity parse(String text, DecimalMarks marks) {
    return Numerals.parse(text, marks);
  }

  /** Reads one operand that is declared to be a word. */
  default Quantity parse(String text, WordSpelling spelling) {
    throw Excerpt.refusal(text, "is a fixed-point word, but --digits and doubles take numbers");
  }

  /** Accepts the operands of one call, or throws IllegalArgumentException with the cause. */
  C accept(List<Quantity> operands);

  /**
   * Accepts an angle that is known only as a double, if that is enough to decide the call. It is
   * within a relative 2^-51 of the operand. Returns null if the exact operand is needed.
   */
  default @Nullable C acceptEstimate(double turns) {
    return null;
  }

  /**
   * Accepts a sample of a recording as y and x.
   *
   * @param whole whether the recording holds integers, which may stand for words
   */
  default C accept(double y, double x, boolean whole) {
    return accept(List.of(Quantity.of(y), Quantity.of(x)));
  }

  /** Writes the results of each call as binary, with angles that are numbers in a unit. */
  default void write(List<C> calls, BinaryWriter out, Unit unit) throws IOException {
    throw new IllegalStateException("these results have no binary form");
  }

  /** Writes the results of a recording's whole block, if that can be done without any calls. */
  default boolean writeBlock(Recording recording, BinaryWriter out) throws IOException {
    return false;
  }

  /** Computes a batch, and returns what writes its rows. */
  Rows evaluate(List<C> calls);

  /** Returns how many calls are worth collecting before they are evaluated and shown. */
  default int batchSize() {
    return 4096;
  }
}
