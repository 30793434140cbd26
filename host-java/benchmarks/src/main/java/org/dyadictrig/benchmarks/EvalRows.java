package org.dyadictrig.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The command line on long inputs. Times are CPU time for one line or sample. */
final class EvalRows {
  private static final int LINES = 2_000_000;
  private static final int SAMPLES = 1 << 28;

  /** The columns of eval, without the rounding to words. */
  private static final String AWK =
      "{ t = $1 / 360; r = t * 6.283185307179586;"
          + " printf \"%s,%.10f,%.7f,%.10f,%.10f,software\\n\", $1, t, $1, sin(r), cos(r) }";

  private interface Measurement {
    Figure take(Jmh jmh, Path scratch) throws IOException;
  }

  private EvalRows() {}

  static List<BenchRow> rows() {
    return List.of(
        row("eval-csv", "2,000,000 lines of degrees to CSV", 0.7, (jmh, file) -> csv(file)),
        row("eval-hex", "2,000,000 hex floats", 1, (jmh, file) -> hex(file)),
        row("eval-binary", "atan2 from cs16 to s32, once started", 0.3, EvalRows::binary));
  }

  private static BenchRow row(String name, String what, double atLeast, Measurement measurement) {
    return new BenchRow(
        name,
        what + ": speed-up",
        Target.atLeast(atLeast),
        jmh -> {
          try {
            Path scratch = Files.createTempFile("dyadic-bench", null);
            scratch.toFile().deleteOnExit();
            return measurement.take(jmh, scratch);
          } catch (IOException e) {
            throw new IllegalStateException(e.getMessage(), e);
          }
        });
  }

  private static Figure csv(Path file) throws IOException {
    write(
        new SplittableRandom(1)
            .longs(LINES, -180_000_000, 180_000_000)
            .mapToObj(millionths -> BigDecimal.valueOf(millionths, 6).toPlainString()),
        file);
    double ours =
        TimedCommand.eval("sincos --backend software --unit deg --format csv").nanos(file);
    return figure(ours / LINES, "awk", new TimedCommand(List.of("awk", AWK)).nanos(file) / LINES);
  }

  private static Figure hex(Path file) throws IOException {
    TimedCommand sinpi = TimedCommand.eval("sinpi --raw");
    write(halfTurns().mapToObj(Double::toHexString), file);
    double hex = sinpi.nanos(file);
    write(halfTurns().mapToObj(Double::toString), file);
    return figure(hex / LINES, "decimal lines", sinpi.nanos(file) / LINES);
  }

  private static Figure binary(Jmh jmh, Path file) throws IOException {
    TimedCommand atan2 =
        TimedCommand.eval("atan2 --backend software --input-format cs16 --format s32");
    double start = atan2.nanos(file);
    byte[] noise = new byte[1 << 20];
    new SplittableRandom(1).nextBytes(noise);
    try (OutputStream out = Files.newOutputStream(file)) {
      for (long left = 2L * Short.BYTES * SAMPLES; left > 0; left -= noise.length) {
        out.write(noise);
      }
    }
    Case batch = FixedPointRows.batch("atan2");
    return figure((atan2.nanos(file) - start) / SAMPLES, "batch of 4,096", jmh.nanos(batch));
  }

  private static DoubleStream halfTurns() {
    return new SplittableRandom(1).doubles(LINES, -1, 1);
  }

  private static void write(Stream<String> lines, Path file) throws IOException {
    Files.write(file, lines.toList());
  }

  private static Figure figure(double ours, String peer, double theirs) {
    return new Figure(Figure.time(ours), peer + " " + Figure.time(theirs), theirs / ours);
  }
}
