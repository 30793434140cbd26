package org.dyadictrig.internal.cli.input;

import java.io.IOException;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.dyadictrig.internal.text.Excerpt;
import org.jspecify.annotations.Nullable;

/** Reads what {@code dyadic table} writes for a memory, as the columns cos and sin. */
final class TwiddleReader implements OperandReader {
  private static final Pattern HEADING =
      Pattern.compile(
          "(?://|;|--) Word j is \\{cos, sin\\} of j/\\d+ turn, each signed Q([12])\\.(\\d\\d?)\\.\\s*");

  /** The statements around the words of a .coe or .mif file, and its comments. */
  private static final Pattern FRAME =
      Pattern.compile(
          "(?:;|--).*|memory_initialization_(?:radix=16;|vector=)|(?:DEPTH|WIDTH) = \\d++;"
              + "|ADDRESS_RADIX = UNS;|DATA_RADIX = HEX;|CONTENT|BEGIN|END;");

  private static final Pattern AROUND_WORD = Pattern.compile("^\\d++ : |[,;]$");

  private final Lines lines;
  private final int bits;
  private final int fractionBits;
  private final List<Integer> columns;

  TwiddleReader(Lines lines, Line heading, ReadOptions options) {
    this.lines = lines;
    fractionBits = Integer.parseInt(HEADING.matcher(heading.text()).replaceFirst("$2"));
    bits = fractionBits + Integer.parseInt(HEADING.matcher(heading.text()).replaceFirst("$1"));
    if (options.operandCount() == 3) {
      throw heading.refusal("a twiddle table has no angles to rotate by");
    }
    boolean halfChosen = options.columns().size() == 1 && options.operandCount() == 2;
    List<Integer> found =
        halfChosen ? null : new Header(heading, List.of("cos", "sin")).find(options);
    if (found == null || Collections.max(found) > 1) {
      throw heading.refusal(
          "each word holds two; choose with --column "
              + (halfChosen ? "sin,cos" : "cos or --column sin"));
    }
    columns = found;
  }

  static boolean isHeading(Line line) {
    return HEADING.matcher(line.text()).matches();
  }

  @Override
  public @Nullable Row next() throws IOException {
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (!line.isBlank() && !line.isComment() && !FRAME.matcher(line.text().strip()).matches()) {
        String text = AROUND_WORD.matcher(Delimiter.withoutRemark(line.text())).replaceAll("");
        if (!text.matches("\\p{XDigit}{" + (bits + 1) / 2 + "}")) {
          throw line.refusal(Excerpt.of(text) + " is not a hex word of " + 2 * bits + " bits");
        }
        BigInteger[] halves = new BigInteger(text, 16).divideAndRemainder(BigInteger.TWO.pow(bits));
        return new Row(
            line.number(),
            columns.stream().map(column -> halves[column].toString(16)).toList(),
            Collections.nCopies(columns.size(), new WordSpelling(16, bits, fractionBits)));
      }
    }
    return null;
  }
}
