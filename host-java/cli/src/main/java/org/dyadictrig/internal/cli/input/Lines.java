package org.dyadictrig.internal.cli.input;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Numbered lines of bounded length. A line is returned as soon as its end has been read. */
final class Lines {
  static final int MAX_LENGTH = 65_536;

  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private final Reader reader;
  private final char[] buffer = new char[8192];
  private final Deque<Line> returned = new ArrayDeque<>();
  private final OctaveVariables variables = new OctaveVariables();
  private final int skip;
  private UnaryOperator<Line> rewriting = UnaryOperator.identity();
  private int position;
  private int limit;
  private long count;
  private boolean afterCarriageReturn;

  Lines(Reader reader, int skip) {
    this.reader = reader;
    this.skip = skip;
  }

  /** Has every line rewritten from here on, in a way that changes nothing the second time. */
  void rewriteWith(UnaryOperator<Line> rewriting) {
    this.rewriting = rewriting;
  }

  /** Returns the next line, or null at the end. Only a comment may be longer than the limit. */
  @Nullable Line next() throws IOException {
    Line line = nextPiece();
    if (line == null || !line.cut()) {
      return line;
    } else if (!line.isPlainlyComment()) {
      throw line.refusal("longer than the limit of " + MAX_LENGTH + " characters");
    }
    skipRestOf(line);
    return new Line(line.number(), line.text());
  }

  void skipRestOf(Line piece) throws IOException {
    for (Line rest = piece; rest != null && rest.cut(); ) {
      rest = nextPiece();
    }
  }

  /** Returns the next line, or the next piece of one that is longer than the limit. */
  @Nullable Line nextPiece() throws IOException {
    if (!returned.isEmpty()) {
      return rewriting.apply(returned.removeFirst());
    }
    Line line = read();
    while (line != null && line.number() <= skip) {
      line = read();
    }
    if (line == null) {
      return null;
    }
    variables.check(line);
    return rewriting.apply(line);
  }

  private @Nullable Line read() throws IOException {
    String text = "";
    while (fill()) {
      boolean endsCrLf = afterCarriageReturn && buffer[position] == '\n';
      afterCarriageReturn = false;
      // Files joined by cat have a byte-order mark at the start of each part.
      if (endsCrLf || (buffer[position] == BYTE_ORDER_MARK && text.isEmpty())) {
        position++;
        continue;
      }
      int start = position;
      int end = Math.min(limit, start + MAX_LENGTH - text.length());
      while (position < end && !endsLine(buffer[position])) {
        position++;
      }
      String part = new String(buffer, start, position - start);
      text = text.isEmpty() ? part : text + part;
      if (position < limit && endsLine(buffer[position])) {
        afterCarriageReturn = buffer[position++] == '\r';
        return new Line(++count, text);
      } else if (position < limit) {
        return new Line(count + 1, text, true);
      }
    }
    return text.isEmpty() ? null : new Line(++count, text);
  }

  private static boolean endsLine(char c) {
    return c == '\n' || c == '\r';
  }

  /** Returns a row with the lines after it that its quotes span. */
  Line withQuotedLines(Line first, Predicate<String> leavesQuoteOpen) throws IOException {
    if (!leavesQuoteOpen.test(first.text())) {
      return first;
    }
    StringBuilder text = new StringBuilder(first.text());
    for (boolean open = true; open; ) {
      Line more = next();
      if (more == null) {
        throw first.refusal("a quote opens here and is never closed");
      }
      if (text.append('\n').append(more.text()).length() > MAX_LENGTH) {
        throw first.refusal(
            "a quote opens here and is not closed in " + MAX_LENGTH + " characters");
      }
      open = leavesQuoteOpen.test('"' + more.text());
    }
    return new Line(first.number(), text.toString());
  }

  /**
   * Returns the next lines, up to the first that passes a test, and leaves them all unread. Of a
   * very long line, only the first piece is tested and returned.
   */
  List<Line> peek(int mostPieces, Predicate<Line> isLast) throws IOException {
    List<Line> pieces = new ArrayList<>();
    List<Line> top = new ArrayList<>();
    boolean startsLine = true;
    for (Line piece = nextPiece(); piece != null; piece = nextPiece()) {
      pieces.add(piece);
      if (startsLine) {
        top.add(piece);
      }
      if ((startsLine && isLast.test(piece)) || pieces.size() == mostPieces) {
        break;
      }
      startsLine = !piece.cut();
    }
    unread(pieces);
    return top;
  }

  /** Passes over the lines above one that has been peeked at. */
  void skipTo(long number) {
    returned.removeIf(line -> line.number() < number);
  }

  /** Makes these lines the next ones again. */
  void unread(List<Line> lines) {
    for (int i = lines.size() - 1; i >= 0; i--) {
      returned.addFirst(lines.get(i));
    }
  }

  private boolean fill() throws IOException {
    // A terminal reports the end once only, so it is remembered.
    if (position == limit) {
      position = 0;
      limit = reader.read(buffer);
    }
    return limit >= 0;
  }
}
