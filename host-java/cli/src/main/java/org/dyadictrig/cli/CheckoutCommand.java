package org.dyadictrig.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/**
 * A command that works on the project's sources. The launcher runs it without coming here, so the
 * jar only lists it, and says where it can be had.
 */
abstract class CheckoutCommand implements Callable<Integer> {
  private static final String NEEDS_CHECKOUT =
      "This needs a checkout of dyadic-trig."
          + " There, ./dyadic ${COMMAND-NAME} --help has the options.";
  private static final String EXAMPLE = "%nExample, in a checkout:";

  @Parameters(hidden = true)
  List<String> arguments = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    String name = getClass().getAnnotation(Command.class).name();
    throw new IOException(
        name
            + " needs a checkout of dyadic-trig, not the jar alone; there, run "
            + ("./dyadic " + name + " " + String.join(" ", arguments)).strip());
  }

  @Command(
      name = "synth",
      header = "Build a bitstream for a board, or report area.",
      description = NEEDS_CHECKOUT,
      footer = {EXAMPLE, "  ./dyadic synth icebreaker"})
  static final class Synth extends CheckoutCommand {}

  @Command(
      name = "model",
      header = "Build a simulated core with other parameters.",
      description = NEEDS_CHECKOUT,
      footer = {EXAMPLE, "  ./dyadic model --width 16"})
  static final class Model extends CheckoutCommand {}

  @Command(
      name = "verilog",
      header = "Write a top module as one Verilog file.",
      description = NEEDS_CHECKOUT,
      footer = {EXAMPLE, "  ./dyadic verilog dyadic_nco --output dyadic_nco.v"})
  static final class Verilog extends CheckoutCommand {}

  @Command(
      name = "bench",
      header = "Measure speed beside other libraries.",
      description = NEEDS_CHECKOUT,
      footer = {EXAMPLE, "  ./dyadic bench"})
  static final class Bench extends CheckoutCommand {}

  @Command(
      name = "example",
      header = "Run a worked example.",
      description = NEEDS_CHECKOUT,
      footer = {EXAMPLE, "  ./dyadic example oscillator"})
  static final class Example extends CheckoutCommand {}
}
