package org.dyadictrig.internal.cli.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the contents of a memory: words with no columns, any number of them to a line. */
abstract class MemoryReader implements OperandReader {
  final Tokens tokens;
  final ReadOptions options;
  final Consumer<String> notes;

  MemoryReader(Tokens tokens, ReadOptions options, Consumer<String> notes) {
    this.tokens = tokens;
    this.options = options;
    this.notes = notes;
    if (!options.columns().isEmpty()) {
      throw new IllegalArgumentException("a memory file has no columns for --column");
    } else if (options.operandCount() > 1) {
      String groups = options.operandCount() == 2 ? "pairs: " : "threes: ";
      notes.accept("the words are taken in " + groups + options.order());
    }
  }

  /** Returns the next word, or null at the end. */
  abstract @Nullable String nextWord() throws IOException;

  /** Returns how the words so far are written. */
  abstract WordSpelling spelling();

  /** Returns the line of the last word. */
  Line line() {
    return tokens.line();
  }

  /** Returns the radix to use where the file declares one. */
  final int obeyed(int declared) {
    Integer chosen = options.radix();
    if (chosen != null && chosen != declared) {
      notes.accept("the file says radix " + declared + ", but --radix is obeyed");
    }
    return chosen == null ? declared : chosen;
  }

  @Override
  public final @Nullable Row next() throws IOException {
    int perCall = options.operandCount();
    List<String> operands = new ArrayList<>(perCall);
    for (String word = nextWord(); word != null; word = nextWord()) {
      operands.add(word);
      if (operands.size() == perCall) {
        return new Row(line().number(), operands, Collections.nCopies(perCall, spelling()));
      }
    }
    if (operands.isEmpty()) {
      return null;
    }
    throw line()
        .refusal(
            perCall == 2
                ? "the number of words is odd, so the last y has no x"
                : "the number of words is not a multiple of three, so the last call has no angle");
  }
}
