package org.dyadictrig.cli;

import static org.dyadictrig.cli.Failures.require;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.dyadictrig.BackendInfo;
import org.dyadictrig.BackendUnavailableException;
import org.dyadictrig.CoreInfo;
import org.dyadictrig.DyadicTrig;
import org.dyadictrig.FixedFormat;
import org.dyadictrig.internal.cli.selftest.Selftest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "selftest",
    header = "Check every function of a board or the simulator against software.",
    description =
        "Reports mismatches, the share of words flagged as near a tie, and throughput. Exits with 1"
            + " if a result is wrong or a function flags clearly more than 5%% of its words.%n",
    footer = {
      "%nExamples:",
      "  dyadic selftest --backend sim --calls 50",
      "  dyadic selftest --backend serial:/dev/ttyUSB1"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the parent.
final class SelftestCommand implements Callable<Integer> {
  private static final int MAX_CALLS = 1_000_000;

  @ParentCommand Main main;

  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description =
          "sim[:LIBRARY], uio[:DEVICE], serial:PORT[@BAUD], litex:HOST:PORT[@ADDRESS|@CSV] or auto"
              + " (the default: the board that auto finds).")
  String backend = "auto";

  @Option(
      names = "--bits",
      paramLabel = "B",
      description = "Word length, 8 to 32 (default: the core's width).")
  @Nullable Integer bits;

  @Option(
      names = "--full-scale",
      description = "Test the full-scale formats of a core that has them.")
  boolean fullScale;

  @Option(
      names = "--calls",
      paramLabel = "N",
      description = "Calls of each function, up to " + MAX_CALLS + " (default 1000).")
  int calls = 1000;

  @Option(names = "--seed", paramLabel = "S", description = "Picks the operands (default 1).")
  long seed = 1;

  @Override
  public Integer call() throws IOException {
    require(calls >= 1 && calls <= MAX_CALLS, "--calls takes 1 to " + MAX_CALLS + ", not " + calls);
    require(
        !backend.equals("software"),
        "selftest compares a device with software; name one, such as --backend sim");
    BackendInfo found = find();
    CoreInfo core = found.core().orElseThrow(() -> noBoard(found));
    // Through a wider format, the flagged share would count the host's ties as the core's.
    require(
        !fullScale || core.fullScale(),
        "this core has no full-scale formats of its own; leave out --full-scale");
    // Opened by its own name, a board cannot hide a fault by falling back to software.
    try (DyadicTrig device =
        DyadicTrig.builder()
            .backend(found.name())
            .bits(Objects.requireNonNullElse(bits, core.width()))
            .fullScale(fullScale)
            .open()) {
      boolean passed = new Selftest(device, main.terminal().out()).run(calls, seed);
      return passed ? ExitCode.OK : ExitCode.SOFTWARE;
    } catch (Terminal.ClosedPipe closed) {
      throw new IOException("standard output was closed before the test ended", closed);
    }
  }

  /** Every core serves the narrowest format. */
  private BackendInfo find() {
    try (DyadicTrig probe = DyadicTrig.open(backend, FixedFormat.MIN_BITS)) {
      return probe.backend();
    }
  }

  private static BackendUnavailableException noBoard(BackendInfo software) {
    return new BackendUnavailableException(
        "nothing to test: " + software.reason() + "; try --backend sim or --backend serial:PORT",
        null);
  }
}
