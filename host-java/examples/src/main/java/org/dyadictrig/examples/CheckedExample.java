package org.dyadictrig.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.dyadictrig.DyadicTrig;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the examples share: the backend, the report with its checks, and the picture. */
abstract class CheckedExample implements Callable<Integer> {
  @Option(names = "--backend", paramLabel = "NAME", description = "The backend (default: sim).")
  String backend = "sim";

  @Option(names = "--plot", paramLabel = "FILE", description = "Draw an SVG picture with gnuplot.")
  @Nullable Path picture;

  @Spec @Nullable CommandSpec spec;

  private boolean failed;

  /** Returns the word length that the example works in. */
  abstract int bits();

  /** Does the work, and returns the columns of data for the example's gnuplot script. */
  abstract double[][] run(DyadicTrig trig) throws IOException;

  @Override
  public final Integer call() throws IOException, InterruptedException {
    // An example is there to show the core, however short its batches.
    try (DyadicTrig trig =
        DyadicTrig.builder().backend(backend).bits(bits()).offloadThreshold(1).open()) {
      print("backend", trig.backend().name() + ", " + trig.format());
      double[][] columns = run(trig);
      print("calls on the core", Long.toString(trig.statistics().deviceCalls()));
      if (picture != null) {
        plot(columns, picture);
      }
    }
    return failed ? 1 : 0;
  }

  final void report(String quantity, double value) {
    print(quantity, number(value));
  }

  /** Reports a measurement, and fails the example unless it lies in the interval. */
  final void check(String quantity, double value, double least, double most) {
    boolean holds = value >= least && value <= most;
    failed |= !holds;
    String verdict = holds ? "ok" : "FAILED";
    print(
        quantity,
        number(value) + "  " + verdict + ": expected " + number(least) + " to " + number(most));
  }

  private static String number(double value) {
    return value == Math.rint(value)
        ? Long.toString((long) value)
        : String.format(Locale.ROOT, "%.5g", value);
  }

  private void print(String label, String text) {
    Objects.requireNonNull(spec).commandLine().getOut().printf("%-36s %s%n", label, text);
  }

  private void plot(double[][] columns, Path file) throws IOException, InterruptedException {
    StringBuilder script = new StringBuilder("$data << END\n");
    for (int row = 0; row < columns[0].length; row++) {
      for (double[] column : columns) {
        script.append(column[row]).append(' ');
      }
      script.append('\n');
    }
    script.append("END\nset terminal svg size 720,360 background 'white'\nset grid\n");
    try (InputStream in = getClass().getResourceAsStream(getClass().getSimpleName() + ".gp")) {
      script.append(new String(Objects.requireNonNull(in).readAllBytes(), UTF_8));
    }
    Process gnuplot = new ProcessBuilder("gnuplot").start();
    try (var input = gnuplot.getOutputStream()) {
      input.write(script.toString().getBytes(UTF_8));
    }
    byte[] svg = gnuplot.getInputStream().readAllBytes();
    if (gnuplot.waitFor() != 0) {
      throw new IllegalStateException(
          "gnuplot failed: " + new String(gnuplot.getErrorStream().readAllBytes(), UTF_8));
    }
    Files.write(file, svg);
  }
}
