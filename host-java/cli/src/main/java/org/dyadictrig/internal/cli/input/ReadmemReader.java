package org.dyadictrig.internal.cli.input;

import java.io.IOException;
import java.math.BigInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a file for Verilog's $readmemh or $readmemb: words, addresses and comments. */
final class ReadmemReader extends MemoryReader {
  private boolean jumpNoted;
  private long address;

  /** Takes options that have a radix. */
  ReadmemReader(Lines lines, ReadOptions options, Consumer<String> notes) {
    super(new Tokens(lines, "//|#", "/*", "\\S[^\\s/]*+"), options, notes);
  }

  @Override
  @Nullable String nextWord() throws IOException {
    for (String token = tokens.next(); token != null; token = tokens.next()) {
      String word = token.charAt(0) + token.substring(1).replace("_", "");
      if (word.startsWith(":")) {
        throw line().refusal("this is Intel HEX; convert it for $readmemh, as srec_cat -VMem does");
      } else if (!word.startsWith("@") || !word.matches("@\\p{XDigit}++")) {
        address++;
        return word;
      }
      moveTo(new BigInteger(word.substring(1), 16).longValue());
    }
    return null;
  }

  private void moveTo(long target) {
    if (target != address && !jumpNoted) {
      jumpNoted = true;
      notes.accept(
          "line " + line().number() + " jumps to another address; results follow the file's order");
    }
    address = target;
  }

  @Override
  WordSpelling spelling() {
    return options.spellings().get(0);
  }
}
