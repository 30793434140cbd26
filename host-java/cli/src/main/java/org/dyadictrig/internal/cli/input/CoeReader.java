package org.dyadictrig.internal.cli.input;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.dyadictrig.internal.text.Excerpt;
import org.jspecify.annotations.Nullable;

/**
 * Reads a Xilinx coefficient file: lines of {@code keyword = value;} of which one gives the radix
 * and one the words. What follows a semicolon on its line is a comment.
 */
final class CoeReader extends MemoryReader {
  /** Only a semicolon with nothing after it ends a value from the start of a line. */
  private static final String REMARK = "^\\s*+(?:#(?!N/A|[A-Z/0]++!)|%|//|;\\s*+\\S)|(?<=;).";

  private static final String TOKEN = "^\\s*+\\w++\\s*+=|[^,;=\\s]++|[;=]";
  private static final String RADIX = "(?:memory_initialization_)?radix";
  private static final Pattern RADIX_LINE = Pattern.compile("(?i)\\s*+" + RADIX + "\\s*+=[^;]*+;");
  private static final Pattern OTHER_LINE =
      Pattern.compile("\\s*+(?:;(?=[^;]*?\\p{L}{2})[^;]*+$|;\\D*+$|\\w++\\s*+=[^;]*+;)");
  private static final List<String> DATA =
      List.of("memory_initialization_vector", "coefdata", "memdata");

  private int radix;
  private String keyword = "";
  private boolean dataSeen;

  CoeReader(Lines lines, ReadOptions options, Consumer<String> notes) {
    super(new Tokens(lines, REMARK, "/*", TOKEN), options, notes);
    radix = Objects.requireNonNullElse(options.radix(), 0);
  }

  static boolean declaresRadix(Line line) {
    return RADIX_LINE.matcher(line.text()).lookingAt();
  }

  /** Returns whether a line is a comment or another keyword, and not a row between semicolons. */
  static boolean mayPrecedeRadix(Line line) {
    return OTHER_LINE.matcher(line.text()).lookingAt() && !declaresRadix(line);
  }

  @Override
  @Nullable String nextWord() throws IOException {
    for (String token = tokens.next(); token != null; token = tokens.next()) {
      if (token.equals(";") || (token.endsWith("=") && token.length() > 1)) {
        keyword = token.substring(0, token.length() - 1).strip().toLowerCase(Locale.ROOT);
        dataSeen |= DATA.contains(keyword);
      } else if (keyword.isEmpty()) {
        throw line()
            .refusal(Excerpt.of(token) + " is outside any 'keyword = value;' of a .coe file");
      } else if (DATA.contains(keyword)) {
        return token;
      } else if (keyword.matches(RADIX)) {
        if (!token.matches("2|8|10|16")) {
          throw line().refusal("the radix " + Excerpt.of(token) + " is not 2, 8, 10 or 16");
        }
        radix = obeyed(Integer.parseInt(token));
      }
    }
    if (!dataSeen) {
      throw line().refusal("no line starts with memory_initialization_vector or coefdata");
    }
    return null;
  }

  @Override
  WordSpelling spelling() {
    if (radix == 0) {
      throw line().refusal("no radix is declared above the words; give --radix");
    }
    return new WordSpelling(radix, 0);
  }
}
