package org.dyadictrig.internal.cli.input;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dyadictrig.internal.text.Excerpt;
import org.dyadictrig.internal.text.Numerals;
import org.dyadictrig.internal.text.Unit;
import org.jspecify.annotations.Nullable;

/** A line read as the names of the columns. */
record Header(Line line, List<String> names) {
  /** A name's last word, as in "angle (deg)", "angle_deg", "angle in degrees" or "angle/°". */
  private static final Pattern LAST_WORD =
      Pattern.compile(
          "(?: in)?[ _/(\\[]{0,3}((?<![a-z])(?:"
              + Unit.FIRST_WORD
              + ")?[a-z]++|[°˚º]|(?<=[(\\[/])弧?度) ?[)\\]]?$");

  private static final Pattern BETWEEN_WORDS = Pattern.compile("\\P{L}++|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern IN_PHASE = Pattern.compile("(?i)in[- _]?phase");

  /**
   * What ends the name of a probe: Vivado's "top/nco/phase[15:0]", Quartus's "nco|phase[15..0]".
   */
  private static final Pattern BIT_RANGE = Pattern.compile("\\[(\\d{1,4})(?::|\\.\\.)(\\d{1,4})]$");

  private static final Pattern SPACES = Pattern.compile("\\s++");

  /** No name is longer, and Unicode's normalisation takes quadratic time on a run of accents. */
  private static final int LONGEST_NAME = 1000;

  private static final Pattern VOLTS_OR_AMPERES =
      Pattern.compile("[(\\[]?(?:[mµμuk]?[VA]|(?i:volt|ampere|value)s?)[)\\]]?");

  /** Reads a line as a header. A comment may be one, since NumPy and gnuplot write them so. */
  static Header of(Line line, Delimiter delimiter, int width) {
    String text =
        line.isComment() ? line.text().replaceFirst("^\\s*(?:[#/]+\\s*|%+ *)", "") : line.text();
    List<String> names = delimiter.split(text);
    if (delimiter == Delimiter.SPACE && width == 1 && !names.isEmpty()) {
      String name = names.size() > 1 ? text.strip() : names.get(0);
      return new Header(line, List.of(name.replaceFirst("(?<![,;])[,;]++$", "")));
    }
    return new Header(line, names);
  }

  /** Returns the index of each operand's column, or null if this header does not name them all. */
  @Nullable List<Integer> find(ReadOptions options) {
    List<Integer> found = new ArrayList<>();
    for (int operand = 0; operand < options.operandCount(); operand++) {
      List<Integer> matches =
          options.columns().isEmpty()
              ? usual(operand, options)
              : chosen(options.columns().get(operand));
      if (matches.size() != 1 || (options.columns().isEmpty() && found.containsAll(matches))) {
        return null;
      }
      found.add(matches.get(0));
    }
    return found;
  }

  /** Returns the unit that a column's name ends in, or null. */
  @Nullable Unit unit(int column) {
    Matcher word = LAST_WORD.matcher(fold(name(column)));
    return word.find() ? Unit.named(word.group(1)) : null;
  }

  /** Returns the column whose unit counts: of y, x and an angle, the angle's. */
  static int unitColumn(List<Integer> columns) {
    return columns.get(columns.size() == 3 ? 2 : 0);
  }

  String name(int column) {
    return column < names.size() ? names.get(column) : "";
  }

  /** Returns the width that a probe's name gives, as i[11:0] does, or 0. */
  int bits(int column) {
    Matcher range = BIT_RANGE.matcher(name(column));
    return range.find()
        ? Math.abs(Integer.parseInt(range.group(1)) - Integer.parseInt(range.group(2))) + 1
        : 0;
  }

  String excerpt() {
    return Excerpt.of(String.join(", ", names));
  }

  /** Returns whether this has more than a title's one cell at the left. */
  boolean spansColumns() {
    return names.stream().skip(1).anyMatch(name -> !name.isEmpty());
  }

  /** Returns whether this row, under a header, gives units for the operands' columns. */
  boolean givesUnits(List<Integer> columns) {
    String first = name(unitColumn(columns));
    return Cells.unitIn(first) != null
        || (spansColumns() && String.join("", names).matches("-+"))
        || (VOLTS_OR_AMPERES.matcher(Numerals.narrowed(first)).matches()
            && columns.stream().map(this::name).allMatch(first::equals));
  }

  /** Refuses to take columns as y, x and any angle, against what their names say. */
  void requireNoOtherOrder(List<Integer> columns, ReadOptions options) {
    List<Integer> ys = usual(0, options);
    List<Integer> xs = usual(1, options);
    String y = fold(name(columns.get(0)));
    String x = fold(name(columns.get(1)));
    String cause = null;
    List<Integer> angles = columns.size() == 3 ? usual(2, options) : List.of();
    if (!angles.isEmpty() && !angles.contains(columns.get(2))) {
      cause = "may not have the angle last";
    } else if (ys.isEmpty() != xs.isEmpty()) {
      cause = "has no column for " + (xs.isEmpty() ? "x or I" : "y or Q");
    } else if (ys.isEmpty()
        ? !y.equals(x) && (y.replace('x', 'y').equals(x) || y.replace('i', 'q').equals(x))
        : !ys.contains(columns.get(0)) || !xs.contains(columns.get(1))) {
      cause = "may have x before y";
    }
    if (cause != null) {
      throw line.refusal("the header %s %s%s".formatted(excerpt(), cause, options.columnAdvice()));
    }
  }

  /** Of two operands, any word of a name counts, as in "pos_x": missing it would swap them. */
  private List<Integer> usual(int operand, ReadOptions options) {
    List<List<String>> usual = options.usualNames();
    if (names.stream().anyMatch(Numerals::isNumber)) {
      return List.of();
    } else if (usual.size() == 1) {
      return where(name -> usual.get(0).contains(stem(name)));
    }
    // A probe's path counts only if no probe's own name tells, since Vivado ends instances in _i.
    boolean byProbes =
        names.stream()
            .map(Header::probe)
            .anyMatch(name -> hasWord(name, usual.get(0)) || hasWord(name, usual.get(1)));
    return where(name -> hasWord(byProbes ? probe(name) : name, usual.get(operand)));
  }

  private static boolean hasWord(String name, List<String> words) {
    return BETWEEN_WORDS
        .splitAsStream(IN_PHASE.matcher(name).replaceAll("Inphase"))
        .map(Header::fold)
        .anyMatch(words::contains);
  }

  private List<Integer> chosen(String column) {
    if (ReadOptions.isColumnNumber(column)) {
      return List.of(Integer.parseInt(column) - 1);
    }
    String wanted = fold(column);
    List<Integer> exact = where(name -> fold(name).equals(wanted));
    List<Integer> matches = exact.isEmpty() ? where(name -> stem(name).equals(wanted)) : exact;
    if (matches.isEmpty()) {
      matches = where(name -> endsPath(fold(name), wanted));
    }
    if (matches.size() > 1) {
      throw line.refusal(
          "several columns are named " + Excerpt.of(column) + "; give --column a number");
    }
    return matches;
  }

  private List<Integer> where(Predicate<String> test) {
    return IntStream.range(0, names.size())
        .filter(column -> test.test(names.get(column)))
        .boxed()
        .toList();
  }

  /** Returns a name without its unit, or a probe's without its path and bits. */
  private static String stem(String fullName) {
    String probe = probe(fullName);
    String name = fold(probe.isEmpty() ? fullName : probe);
    Matcher word = LAST_WORD.matcher(name);
    return word.find() && Unit.named(word.group(1)) != null
        ? name.substring(0, word.start())
        : name;
  }

  /** Returns a probe's name without its path and bits, or nothing for any other name. */
  private static String probe(String name) {
    Matcher range = BIT_RANGE.matcher(name);
    int path = Math.max(name.lastIndexOf('/'), name.lastIndexOf('|'));
    return range.find() ? name.substring(path + 1, range.start()) : "";
  }

  /** Returns whether a probe's path ends so, with or without its bits. */
  private static boolean endsPath(String name, String end) {
    return Stream.of(name, BIT_RANGE.matcher(name).replaceFirst(""))
        .anyMatch(path -> path.equals(end) || path.endsWith("/" + end) || path.endsWith("|" + end));
  }

  private static String fold(String name) {
    String composed =
        name.length() > LONGEST_NAME ? name : Normalizer.normalize(name, Normalizer.Form.NFC);
    return SPACES
        .matcher(Numerals.narrowed(composed))
        .replaceAll(" ")
        .strip()
        .toLowerCase(Locale.ROOT);
  }
}
