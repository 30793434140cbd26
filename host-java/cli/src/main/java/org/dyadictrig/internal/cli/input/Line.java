package org.dyadictrig.internal.cli.input;

import java.util.regex.Pattern;

/**
 * A line of input without its line end, and its number, from 1.
 *
 * @param cut whether this is a piece of a very long line, and more of that line follows
 */
record Line(long number, String text, boolean cut) {
  /** What a spreadsheet saves for a failed formula. It starts with '#' but is a row's cell. */
  private static final Pattern ERROR_CELL =
      Pattern.compile("#(?:N/A|NV|NAME\\?|[A-Z/0]++!)(?:[,;\t|].*|\\s*)", Pattern.DOTALL);

  private static final Pattern SPACED_COMMENT = Pattern.compile("\\s*+(?:#++|%++|//)\\s");

  Line(long number, String text) {
    this(number, text, false);
  }

  boolean isComment() {
    String start = text.stripLeading();
    return start.startsWith("//")
        || start.startsWith("%")
        || (start.startsWith("#") && !ERROR_CELL.matcher(start).matches());
  }

  /** Returns whether a space follows the mark of a comment, as none does in a label like #7. */
  boolean isPlainlyComment() {
    return SPACED_COMMENT.matcher(text).lookingAt();
  }

  /** Returns whether there is nothing here but spaces and the separators of an empty row. */
  boolean isBlank() {
    for (int i = 0; i < text.length(); i++) {
      if (",;\t".indexOf(text.charAt(i)) < 0 && !Character.isSpaceChar(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  IllegalArgumentException refusal(String cause) {
    return new IllegalArgumentException("line " + number + ": " + cause);
  }
}
