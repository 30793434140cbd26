package org.dyadictrig.cli;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.dyadictrig.FixedFormat;
import org.dyadictrig.WordKind;
import org.dyadictrig.internal.cli.output.TwiddleFormat;
import org.dyadictrig.internal.doubles.Twiddle;
import org.dyadictrig.internal.text.Excerpt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "table",
    header = "Write a correctly rounded FFT twiddle table, as CSV or as a memory file.",
    description = "Entry j of N holds the cosine and the sine of j/N turn.%n",
    footer = {
      "%nExamples:",
      "  dyadic table 16",
      "  dyadic table 8 --bits 12 --format readmemh",
      "  dyadic table 2^10 --bits 16 --full-scale --output twiddles.hex",
      "  dyadic table 1338 --bits 18 --output twiddles.coe"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the parent.
final class TableCommand implements Callable<Integer> {
  private static final int MAX_EXPONENT = 24;

  @ParentCommand Main main;

  @Parameters(
      paramLabel = "N",
      description = "The number of entries, up to 2^" + MAX_EXPONENT + ": 1338 or 2^10.")
  String size = "";

  @Option(
      names = "--bits",
      paramLabel = "B",
      description =
          "Write words of 8 to 32 bits, with B - 2 fraction bits (default: doubles in CSV, 32 for"
              + " memory files).")
  @Nullable Integer bits;

  @Option(names = "--full-scale", description = BackendOptions.FULL_SCALE)
  boolean fullScale;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "csv, readmemh, coe or mif (default: by the extension of --output, else csv).")
  @Nullable TwiddleFormat format;

  @Mixin OutputOption output = new OutputOption();

  @Override
  public Integer call() throws IOException {
    int entries = entries();
    TwiddleFormat file =
        format == null ? TwiddleFormat.ofFile(String.valueOf(output.file())) : format;
    int width = Objects.requireNonNullElse(bits, FixedFormat.MAX_BITS);
    FixedFormat words = fullScale ? FixedFormat.fullScale(width) : FixedFormat.of(width);
    output.write(
        main.terminal(),
        (out, bytes) -> {
          out.write(file.heading(entries, words));
          for (int j = 0; j < entries; j++) {
            Twiddle cosine = Twiddle.cosine(j, entries);
            Twiddle sine = Twiddle.sine(j, entries);
            out.write(
                file == TwiddleFormat.CSV && bits == null && !fullScale
                    ? j + "," + cosine.toDouble() + "," + sine.toDouble() + "\n"
                    : file.entry(
                        j, j == entries - 1, word(cosine, words), word(sine, words), words.bits()));
          }
        });
    return ExitCode.OK;
  }

  private static int word(Twiddle value, FixedFormat format) {
    return format.clamp(value.toWord(format.fractionBits(WordKind.VALUE)));
  }

  private int entries() {
    double entries = 0;
    if (size.matches("2\\^\\d{1,2}")) {
      entries = Math.scalb(1.0, Integer.parseInt(size.substring("2^".length())));
    } else if (size.matches("\\d{1,18}")) {
      entries = Double.parseDouble(size);
    }
    Failures.require(
        entries >= 1 && entries <= 1 << MAX_EXPONENT,
        "the size must be a whole number from 1 to 2^%s, such as 1338 or 2^10, not %s"
            .formatted(MAX_EXPONENT, Excerpt.of(size)));
    return (int) entries;
  }
}
