package org.dyadictrig.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dyadictrig.BackendException;

/** Prints the selected rows as a Markdown table, measured on the JDK that runs this class. */
public final class BenchRunner {
  private BenchRunner() {}

  /** Takes {@code --list} and names of rows; the property {@code forks} sets JMH's forks. */
  public static void main(String[] arguments) {
    List<String> selectors = new ArrayList<>(List.of(arguments));
    boolean list = selectors.remove("--list");
    List<BenchRow> rows = allRows();
    for (String selector : selectors) {
      if (rows.stream().noneMatch(row -> row.matches(selector))) {
        System.err.println("dyadic bench: no row is named '" + selector + "'; --list shows them");
        System.exit(2);
      }
    }
    if (!selectors.isEmpty()) {
      rows.removeIf(row -> selectors.stream().noneMatch(row::matches));
    }
    if (list) {
      rows.forEach(row -> System.out.printf("%-24s %s%n", row.name(), row.what()));
    } else {
      System.exit(printTable(rows, new Jmh(Integer.getInteger("forks", 1))) ? 0 : 1);
    }
  }

  private static List<BenchRow> allRows() {
    return Stream.of(
            FixedPointRows.rows(),
            VectorRows.rows(),
            SignalRows.rows(),
            ScalingRows.rows(),
            ExactMathRows.rows(),
            PaperRows.rows(),
            EvalRows.rows(),
            LinkRows.throughRegisters(),
            LinkRows.byDma())
        .flatMap(List::stream)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Returns whether every row could be measured; one that cannot does not cost the others. */
  private static boolean printTable(List<BenchRow> rows, Jmh jmh) {
    System.out.printf(
        "### JDK %s, %s, %d cores%n%n",
        System.getProperty("java.version"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors());
    printLine("Row", "Measures", "Ours", "Against", "Ratio", "Target", "Verdict");
    printLine("---", "---", "---:", "---", "---:", "---", "---");
    boolean complete = true;
    for (BenchRow row : rows) {
      complete &= printRow(row, jmh);
    }
    System.out.println();
    return complete;
  }

  private static boolean printRow(BenchRow row, Jmh jmh) {
    String name = "`" + row.name() + "`";
    Target target = row.target();
    try {
      Figure figure = row.measure().apply(jmh);
      String ratio = Figure.number(figure.ratio());
      String verdict = target.verdict(figure.ratio());
      printLine(name, row.what(), figure.ours(), figure.against(), ratio, target.text(), verdict);
      return true;
    } catch (IllegalStateException | BackendException e) {
      printLine(name, row.what(), "", "", "", target.text(), "FAILED");
      System.err.println("dyadic bench: " + row.name() + ": " + e.getMessage());
      return false;
    }
  }

  private static void printLine(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }
}
