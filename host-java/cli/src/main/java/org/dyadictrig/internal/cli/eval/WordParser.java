package org.dyadictrig.internal.cli.eval;

import java.util.function.Consumer;
import org.dyadictrig.FixedFormat;
import org.dyadictrig.WordKind;
import org.dyadictrig.internal.cli.input.WordSpelling;
import org.dyadictrig.internal.text.Excerpt;
import org.dyadictrig.internal.text.Numerals;
import org.dyadictrig.internal.text.Quantity;

/** Reads words, and speaks up once where they seem to have another radix or width. */
final class WordParser {
  private final WordKind kind;
  private final int bits;
  private final int fractionBits;
  private final Consumer<String> notes;
  private boolean settled;

  WordParser(WordKind kind, FixedFormat format, Consumer<String> notes) {
    this.kind = kind;
    bits = format.bits();
    fractionBits = format.fractionBits(kind);
    this.notes = notes;
  }

  /** Reads a word whose radix nothing declares. */
  Quantity parse(String text) {
    Quantity word = Numerals.word(text, 10);
    if (word == null) {
      throw Excerpt.refusal(
          text,
          Numerals.isNumber(text) ? "is not a whole word, as --raw needs" : "is not a number");
    }
    if (!settled
        && text.length() > 1
        && text.startsWith("0")
        && word.form() == Quantity.Form.WORD) {
      settled = true;
      notes.accept(
          Excerpt.of(text)
              + " looks like hex, but is read as decimal; say which with --radix 16, 10 or 2");
    }
    return word;
  }

  Quantity parse(String text, WordSpelling spelling) {
    int radix = spelling.radix();
    Quantity word = Numerals.word(text, radix);
    if (word == null) {
      throw Excerpt.refusal(text, "is not a word in radix " + radix);
    }
    // The width sets a word's scale and the place of its sign. A decimal coordinate needs neither.
    if (spelling.bits() != 0
        && spelling.bits() != bits
        && (radix != 10 || kind != WordKind.COORDINATE)) {
      throw word.refusal("is a word of " + spelling.bits() + " bits, not " + bits + "; see --bits");
    }
    if (kind == WordKind.VALUE
        && spelling.fractionBits() != 0
        && spelling.fractionBits() != fractionBits) {
      throw word.refusal(
          "has %s fraction bits, not %s; see --full-scale"
              .formatted(spelling.fractionBits(), fractionBits));
    }
    if (!settled && spelling.bits() == 0 && radix != 10) {
      settled = true;
      int digits = Long.toString((1L << bits) - 1, radix).length();
      if (text.replaceFirst("^-?0[xX]", "").length() != digits) {
        notes.accept(
            "%s is read as a word of %s bits, which has %s digits in radix %s; see --bits and --radix"
                .formatted(Excerpt.of(text), bits, digits, radix));
      }
    }
    return word;
  }
}
