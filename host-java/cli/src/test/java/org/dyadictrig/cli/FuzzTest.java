package org.dyadictrig.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.dyadictrig.internal.cli.eval.Operation;
import org.dyadictrig.internal.cli.input.DecimalMarks;
import org.dyadictrig.internal.cli.input.OperandReader;
import org.dyadictrig.internal.cli.input.ReadOptions;
import org.dyadictrig.internal.text.Numerals;
import org.junit.jupiter.api.Test;

/** Seeded properties of the parser. Set -Dfuzz.rounds for a longer run. */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 1500);
  private static final String[] TOKENS = {
    "0", "1", "45", "234", ".", ",", "-", "−", "+", "/", "e", "p", "pi", "*", "2^", "0x", "f", " ",
    "deg", "°", "rad", "'", "nan", "99999", "\u00a0", "\ud83d", "\0", "٣"
  };
  private static final String[] STRUCTURE = {
    "\n", "\n", "\n", "\r", ",", ";", "\t", " ", "\"", "#", "1", "22.5", "a", "angle", "x", "y",
    "(1,2)", "+2i", "(", "deg", "-", "sep=;", "\ufeff"
  };

  private final Random random = new Random(6);

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String soup(String[] tokens, int most) {
    StringBuilder text = new StringBuilder();
    for (int count = random.nextInt(most + 1); count > 0; count--) {
      text.append(pick(tokens));
    }
    return text.toString();
  }

  private static List<Integer> angles(
      byte[] file, String function, List<String> columns, Consumer<String> notes)
      throws IOException {
    ReadOptions options =
        new ReadOptions(
            "",
            Operation.named(function).usualNames(),
            columns,
            null,
            null,
            null,
            null,
            0,
            false,
            0);
    OperandReader reader = OperandReader.open(new ByteArrayInputStream(file), options, notes);
    List<Integer> words = new ArrayList<>();
    for (var row = reader == null ? null : reader.next(); row != null; row = reader.next()) {
      try {
        words.add(
            Numerals.parse(row.operands().get(0), reader.marks()).nearestSteps(16).intValue());
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException("line " + row.line() + ": " + e.getMessage(), e);
      }
    }
    return words;
  }

  @Test
  void anyTextIsANumberOrIsRefusedWithACause() {
    int accepted = 0;
    for (int round = 0; round < 10 * ROUNDS; round++) {
      String text = soup(TOKENS, 6);
      try {
        Numerals.parse(text, new DecimalMarks(null, DecimalMarks.Setting.OTHER));
        assertTrue(Numerals.isNumber(text), text);
        accepted++;
      } catch (IllegalArgumentException refusal) {
        assertEquals(IllegalArgumentException.class, refusal.getClass(), text);
        assertEquals(!Numerals.isNumber(text), refusal.getMessage().endsWith("not a number"), text);
      }
    }
    assertTrue(accepted > ROUNDS / 10, "the soup must hold numbers too");
  }

  @Test
  void anyFileIsReadOrIsRefusedWithItsLine() throws IOException {
    int rows = 0;
    for (int round = 0; round < 2 * ROUNDS; round++) {
      String file = soup(STRUCTURE, 16);
      String function = pick("sin", "sin", "atan2");
      List<String> columns =
          function.equals("sin") && random.nextBoolean() ? List.of(pick("1", "2", "a")) : List.of();
      try {
        rows += angles(file.getBytes(UTF_8), function, columns, note -> {}).size();
      } catch (IllegalArgumentException refusal) {
        assertTrue(refusal.getMessage().matches("line \\d+: .*"), file + refusal);
      } catch (RuntimeException crash) {
        throw new AssertionError(function + columns + file, crash);
      }
    }
    assertTrue(rows > 0, "the soup must hold rows too");
  }

  @Test
  void aTableReadsTheSameHoweverItIsSaved() throws IOException {
    for (int round = 0; round < ROUNDS; round++) {
      List<Integer> words = random.ints(random.nextInt(1, 6), -32768, 32768).boxed().toList();
      Table table = new Table();
      String file = table.text(words.stream().map(table::operand).toList());
      byte[] bytes = random.nextBoolean() ? file.getBytes(UTF_16) : file.getBytes(UTF_8);
      try {
        assertEquals(words, angles(bytes, "sin", table.columns(), note -> {}), file);
      } catch (IllegalArgumentException refusal) {
        throw new AssertionError(table.columns() + file, refusal);
      }
    }
  }

  @Test
  void aSpoiltCellNeverDropsItsRow() throws IOException {
    for (int round = 0; round < ROUNDS; round++) {
      Table table = new Table();
      List<String> cells = new ArrayList<>(List.of("1", "2", "3"));
      cells.set(random.nextInt(3), pick("n/a", "#N/A", "#DIV/0!", "about 4", "4S", "NaN", "=1+1"));
      String file = table.text(cells);
      try {
        throw new AssertionError(
            file + "gave " + angles(file.getBytes(UTF_8), "sin", table.columns(), note -> {}));
      } catch (IllegalArgumentException refusal) {
        assertTrue(refusal.getMessage().startsWith("line "), refusal.getMessage());
      }
    }
  }

  /** A random way to save a column of angles among others. */
  private final class Table {
    private final String delimiter = pick(",", ";", "\t");
    private final boolean decimalComma = random.nextBoolean();
    private final String lineEnd = pick("\n", "\r\n", "\r");
    private final int width = random.nextInt(1, 4);
    private final int column = random.nextInt(width);
    private final String name = pick("angle", "yaw");
    private final String choice = pick(name, Integer.toString(column + 1));

    List<String> columns() {
      return List.of(choice);
    }

    String operand(int word) {
      BigDecimal turns = BigDecimal.valueOf(word).divide(BigDecimal.valueOf(65536)).setScale(16);
      String text =
          pick(
              turns.toPlainString(),
              word + "/65536",
              turns.movePointRight(3).toPlainString() + "E-3",
              turns.multiply(BigDecimal.valueOf(360)).toPlainString() + pick("°", " DEG"),
              word + "pi/2^15");
      return text.replace(".", decimalComma ? "," : ".").replace("-", pick("-", "−"));
    }

    String text(List<String> operands) {
      StringBuilder file =
          new StringBuilder(pick("", "Bench log" + lineEnd, "Run 7, day two" + lineEnd + lineEnd));
      file.append(row(name, "other"));
      for (String operand : operands) {
        file.append(pick("", "", "", lineEnd, "# note; \"a, b" + lineEnd));
        file.append(row(operand, pick("7", "x", "a, b; c", "say \"hi\"", "two\nlines", "é\t7")));
      }
      return file.toString();
    }

    private String row(String operand, String other) {
      List<String> cells = new ArrayList<>();
      for (int i = 0; i < width; i++) {
        String cell = i == column ? operand : other;
        boolean quoted =
            cell.contains(delimiter) || cell.matches("(?s).*[\"\n].*") || random.nextInt(4) == 0;
        // Alone in its row, an unquoted 0,5 might be two cells.
        quoted |= width == 1 && cell.contains(",");
        cells.add(quoted ? '"' + cell.replace("\"", "\"\"") + '"' : pick("", " ") + cell);
      }
      return String.join(delimiter, cells) + lineEnd;
    }
  }
}
