package org.dyadictrig.internal.cli.input;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The tokens of a memory file without its comments. Lines and comments may have any length. */
final class Tokens {
  private final Lines lines;
  private final String opening;
  private final Matcher token;
  private Line line = new Line(0, "");

  /** The start of a token that goes on in the next piece of text. */
  private String carried = "";

  /**
   * Takes the grammar of a format.
   *
   * @param remark the pattern of what starts a comment that ends with its line
   * @param opening the text that starts a comment of several lines, whose reverse ends it
   * @param word the pattern of any other token
   */
  Tokens(Lines lines, String remark, String opening, String word) {
    this.lines = lines;
    this.opening = opening;
    String closing = Pattern.quote(new StringBuilder(opening).reverse().toString());
    String any = "(?<remark>%s).*+|%s(?:.*?%s|(?<open>.*+))|(?<word>%s)";
    token =
        Pattern.compile(
                any.formatted(remark, Pattern.quote(opening), closing, word), Pattern.DOTALL)
            .matcher("");
  }

  /** Returns the line of the last token. */
  Line line() {
    return line;
  }

  /** Returns the next token, or null at the end. */
  @Nullable String next() throws IOException {
    do {
      while (token.find()) {
        String word = token.group("word");
        String open = token.group("open");
        if (token.group("remark") != null) {
          lines.skipRestOf(line);
        } else if (open != null) {
          // A cut may fall inside the mark that closes the comment.
          carried = opening + (line.cut() ? open.substring(Math.max(0, open.length() - 1)) : "");
        } else if (word != null && line.cut() && token.end() == token.regionEnd()) {
          carried = word;
        } else if (word != null) {
          return word;
        }
      }
    } while (advance());
    return null;
  }

  private boolean advance() throws IOException {
    Line next = lines.nextPiece();
    if (next == null && !carried.isEmpty()) {
      throw line.refusal("the file ends inside a " + opening + " comment");
    } else if (carried.length() > Lines.MAX_LENGTH) {
      throw line.refusal("a word is longer than the limit of " + Lines.MAX_LENGTH + " characters");
    }
    token.reset(next == null ? "" : carried + next.text());
    carried = "";
    line = next == null ? line : next;
    return next != null;
  }
}
