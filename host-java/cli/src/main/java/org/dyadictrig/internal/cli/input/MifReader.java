package org.dyadictrig.internal.cli.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.dyadictrig.internal.text.Excerpt;
import org.dyadictrig.internal.text.Numerals;
import org.dyadictrig.internal.text.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * Reads a Quartus memory initialization file, and gives the word at each address in order. The
 * whole memory is held, since a later entry replaces an earlier one: files often start by clearing
 * all.
 */
final class MifReader extends MemoryReader {
  private record Word(String text, long line) {}

  private static final int MAX_DEPTH = 1 << 22;
  private static final String TOKEN = "\\.\\.|-?\\w++|\\S";
  private static final Pattern WORD = Pattern.compile("-?\\w++");
  private static final Pattern FITS_LONG = Pattern.compile("\\d{1,18}");
  private static final Pattern START = Pattern.compile("\\s*+(?:--|%|\\w++\\s*+=)");
  private static final Pattern RADIX_LINE =
      Pattern.compile("(?i)(?:^|;)\\s*+(?:address|data)_radix\\s*+=");

  private int width;
  private int addressRadix = 16;
  private int dataRadix = 16;
  private boolean unsigned;
  private Word[] memory = {};
  private int given;

  MifReader(Lines lines, ReadOptions options, Consumer<String> notes) throws IOException {
    super(new Tokens(lines, "--", "%", TOKEN), options, notes);
    for (String keyword = take(); !keyword.equalsIgnoreCase("CONTENT"); keyword = take()) {
      expect("=");
      set(keyword, take());
      expect(";");
    }
    if (width == 0 || memory.length == 0) {
      throw tokens.line().refusal("WIDTH and DEPTH must stand above CONTENT");
    }
    dataRadix = obeyed(dataRadix);
    expect("BEGIN");
    for (String token = take(); !token.equalsIgnoreCase("END"); token = take()) {
      readEntry(token);
    }
    for (String token = tokens.next(); token != null; token = tokens.next()) {
      if (!token.equals(";")) {
        throw tokens.line().refusal(Excerpt.of(token) + " follows END");
      }
    }
    long unset = Arrays.stream(memory).filter(Objects::isNull).count();
    if (unset > 0) {
      notes.accept(
          unset + " of the " + memory.length + " addresses have no word, and are read as 0");
      Word zero = new Word("0", tokens.line().number());
      Arrays.setAll(memory, address -> Objects.requireNonNullElse(memory[address], zero));
    }
  }

  static boolean declaresRadix(Line line) {
    return !line.isComment() && RADIX_LINE.matcher(line.text()).find();
  }

  static boolean mayStartWith(Line line) {
    return START.matcher(line.text()).lookingAt();
  }

  private void set(String keyword, String value) {
    switch (keyword.toUpperCase(Locale.ROOT)) {
      case "WIDTH" -> width = number(value, 10, 1, Integer.SIZE, "a WIDTH");
      case "DEPTH" -> memory = new Word[number(value, 10, 1, MAX_DEPTH, "a DEPTH")];
      case "ADDRESS_RADIX" -> addressRadix = radix(value);
      case "DATA_RADIX" -> {
        dataRadix = radix(value);
        unsigned = value.equalsIgnoreCase("UNS");
      }
      default ->
          throw tokens.line().refusal(Excerpt.of(keyword) + " is not a keyword of a .mif file");
    }
  }

  private int radix(String name) {
    return switch (name.toUpperCase(Locale.ROOT)) {
      case "BIN" -> 2;
      case "OCT" -> 8;
      case "DEC", "UNS" -> 10;
      case "HEX" -> 16;
      default ->
          throw tokens.line().refusal(Excerpt.of(name) + " is not BIN, OCT, DEC, UNS or HEX");
    };
  }

  /** Reads "A : D D;", whose words start at A, or "[A..B] : D D;", whose words repeat up to B. */
  private void readEntry(String start) throws IOException {
    boolean range = start.equals("[");
    int first = address(range ? take() : start, 0);
    int last = memory.length - 1;
    if (range) {
      expect("..");
      last = address(take(), first);
      expect("]");
    }
    expect(":");
    List<Word> words = new ArrayList<>();
    for (String token = take(); words.isEmpty() || !token.equals(";"); token = take()) {
      if (!WORD.matcher(token).matches()) {
        throw unexpected(token, words.isEmpty() ? "a word" : "';'");
      } else if (first + words.size() > last) {
        throw tokens
            .line()
            .refusal(Excerpt.of(token) + " lies past the end of its range or of DEPTH");
      }
      words.add(new Word(signed(token), tokens.line().number()));
    }
    for (int n = 0; n < (range ? last - first + 1 : words.size()); n++) {
      memory[first + n] = words.get(n % words.size());
    }
  }

  /** UNS is one more way to show a word's bits, and so two's complement as HEX is. */
  private String signed(String word) {
    if (unsigned && dataRadix == 10 && FITS_LONG.matcher(word).matches()) {
      long value = Long.parseLong(word);
      return value >> (width - 1) == 1 ? Long.toString(value - (1L << width)) : word;
    }
    return word;
  }

  private int address(String text, int least) {
    return number(text, addressRadix, least, memory.length - 1, "an address");
  }

  private int number(String text, int radix, int least, int most, String what) {
    Quantity word = Numerals.word(text, radix);
    double value = word == null ? -1 : word.value().toDouble();
    if (value < least || value > most) {
      throw unexpected(
          text,
          "%s from %s to %s"
              .formatted(what, Integer.toString(least, radix), Integer.toString(most, radix)));
    }
    return (int) value;
  }

  private String take() throws IOException {
    String token = tokens.next();
    if (token == null) {
      throw tokens.line().refusal("the file is cut short: it has no END");
    }
    return token;
  }

  private void expect(String wanted) throws IOException {
    String token = take();
    if (!token.equalsIgnoreCase(wanted)) {
      throw unexpected(token, Excerpt.of(wanted));
    }
  }

  private IllegalArgumentException unexpected(String token, String wanted) {
    return tokens.line().refusal("expected " + wanted + " but found " + Excerpt.of(token));
  }

  @Override
  @Nullable String nextWord() {
    return given == memory.length ? null : memory[given++].text;
  }

  @Override
  Line line() {
    return new Line(memory[given - 1].line, "");
  }

  @Override
  WordSpelling spelling() {
    return new WordSpelling(dataRadix, width);
  }
}
