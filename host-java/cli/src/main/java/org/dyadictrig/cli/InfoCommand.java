package org.dyadictrig.cli;

import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.dyadictrig.BackendException;
import org.dyadictrig.BackendInfo;
import org.dyadictrig.CoreInfo;
import org.dyadictrig.DyadicTrig;
import org.dyadictrig.FixedFormat;
import org.dyadictrig.TrigFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "info",
    header = "Show which backend computes and why, and what its core can do.",
    description =
        "With auto, it also tries the simulator, and gives the cause and the remedy if native code"
            + " cannot be loaded.%n",
    footer = {"%nExamples:", "  dyadic info", "  dyadic info --backend sim"})
@SuppressWarnings("NullAway.Init") // picocli sets the parent.
final class InfoCommand implements Callable<Integer> {
  @ParentCommand Main main;

  @Option(names = "--backend", paramLabel = "NAME", description = BackendOptions.NAMES)
  String backend = "auto";

  @Override
  public Integer call() throws IOException {
    // Every core serves the narrowest format, so none is refused for its width.
    try (DyadicTrig trig = DyadicTrig.open(backend, FixedFormat.MIN_BITS)) {
      BackendInfo info = trig.backend();
      line("dyadic-trig", Main.version());
      line(
          "java",
          Runtime.version()
              + " on "
              + System.getProperty("os.name")
              + " "
              + System.getProperty("os.arch"));
      line("backend", info.name());
      line("why", info.reason());
      if (info.core().isPresent()) {
        describe(info.core().get());
        if (info.core().get().dma()) {
          line("transfer", info.transfer());
        }
      } else {
        line("formats", formats(FixedFormat.MAX_BITS));
        line("functions", functions(function -> true));
      }
    }
    if (backend.equals("auto")) {
      line("simulator", simulator());
    }
    return ExitCode.OK;
  }

  private void describe(CoreInfo core) throws IOException {
    line("core", design(core));
    line("registers", "version " + core.version());
    line("buffer", core.bufferWords() + " words");
    line("formats", formats(core.width()));
    if (core.fullScale()) {
      line("full scale", formats(core.width()));
    }
    line("functions", functions(core.functions()::contains));
    if (core.functions().size() < TrigFunction.values().length) {
      line("not built", functions(function -> !core.functions().contains(function)));
    }
  }

  private static String simulator() {
    try (DyadicTrig sim = DyadicTrig.open("sim", FixedFormat.MIN_BITS)) {
      CoreInfo core = sim.backend().core().orElseThrow();
      return "available as --backend sim: " + core.width() + " bits, " + design(core);
    } catch (BackendException unavailable) {
      return "not available: " + unavailable.getMessage();
    }
  }

  private static String design(CoreInfo core) {
    if (core.compact()) {
      return "compact, one call at a time";
    }
    int clocks = core.interval();
    return (core.fast() ? "fast" : "pipelined")
        + ", a result "
        + (clocks == 1 ? "every clock" : "at least every " + clocks + " clocks");
  }

  private static String formats(int width) {
    return FixedFormat.MIN_BITS + " to " + width + " bits";
  }

  private static String functions(Predicate<TrigFunction> filter) {
    return Arrays.stream(TrigFunction.values())
        .filter(filter)
        .map(TrigFunction::toString)
        .collect(Collectors.joining(" "));
  }

  private void line(String label, String value) throws IOException {
    main.terminal().out().write(String.format("%-12s %s", label, value) + "\n");
  }
}
