package org.dyadictrig;

import static org.dyadictrig.RoundedFunction.floats;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Replays glibc's test cases and CORE-MATH's hard ones, from the folder in DYADIC_VECTORS. */
@Tag("vectors")
class RoundedVectorsTest {
  @ParameterizedTest
  @ValueSource(strings = {"sin", "cos", "tan", "asin", "acos", "atan", "atan2"})
  void vectorsReplay(String name) throws IOException {
    replay("glibc", new RoundedFunction(name + "Pi"));
    replay("core-math", new RoundedFunction(name + "Pi"));
    replay("core-math-radians", new RoundedFunction(name));
  }

  @Test
  void lengthsReplay() throws IOException {
    replay("core-math-radians", new RoundedFunction("hypot"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"atan2", "hypot"})
  void floatsReplay(String name) throws IOException {
    double[][] columns = read("core-math-radians", name + "f");
    RoundedFunction function = new RoundedFunction(name);
    float[] results = function.inPlace(floats(columns[0]), floats(columns[1]));
    for (int i = 0; i < results.length; i++) {
      double a = columns[0][i];
      double b = columns[1][i];
      // A few lines have operands that no float holds.
      float result = (float) a == a && (float) b == b ? results[i] : (float) function.apply(a, b);
      assertEquals((float) columns[2][i], result, function.describe(a, b));
    }
  }

  private static void replay(String source, RoundedFunction function) throws IOException {
    double[][] columns = read(source, function.label());
    for (int i = 0; i < columns[0].length; i++) {
      double a = columns[0][i];
      double b = columns[1][i];
      assertEquals(columns[2][i], function.apply(a, b), function.describe(a, b));
    }
    assertArrayEquals(columns[2], function.inPlace(columns[0], columns[1]), source);
  }

  /** Returns the first operands, the last ones and the results. */
  private static double[][] read(String source, String name) throws IOException {
    Path file = Path.of(System.getenv("DYADIC_VECTORS"), source, name + ".txt");
    List<String> lines = Files.readAllLines(file);
    assertFalse(lines.isEmpty(), file + " is empty");
    double[][] columns = new double[3][lines.size()];
    for (int i = 0; i < lines.size(); i++) {
      String[] fields = lines.get(i).replaceFirst("^=.* binary64 ", "").split(" : ");
      String[] operands = fields[0].split(" ");
      columns[0][i] = parse(operands[0]);
      columns[1][i] = parse(operands[operands.length - 1]);
      columns[2][i] = parse(fields[1]);
    }
    return columns;
  }

  private static double parse(String text) {
    return Double.parseDouble(
        text.replace("plus_infty", "Infinity")
            .replace("minus_infty", "-Infinity")
            .replaceFirst("inf$", "Infinity"));
  }
}
