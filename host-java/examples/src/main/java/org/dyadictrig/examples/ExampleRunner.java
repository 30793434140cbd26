package org.dyadictrig.examples;

import java.io.IOException;
import java.nio.file.FileSystemException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** Runs one example. It exits 1 if the example's own check or the backend fails, 2 on bad input. */
@Command(
    name = "dyadic example",
    description = "Runs a signal-processing example that checks its own answer.",
    footer = "%nExample:%n  dyadic example oscillator --plot spectrum.svg",
    subcommands = {Tone.class, FmReceiver.class, Fft.class})
public final class ExampleRunner {
  @CommandLine.Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private ExampleRunner() {}

  /** Runs the example that the arguments name. */
  public static void main(String[] args) {
    int status = commandLine().execute(args);
    if (System.out.checkError()) {
      System.err.println("dyadic example: cannot write standard output");
      status = 1;
    }
    System.exit(status);
  }

  static CommandLine commandLine() {
    return new CommandLine(new ExampleRunner())
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              // A file system exception's own message is just the path.
              Object cause =
                  failure instanceof FileSystemException ? failure : failure.getMessage();
              command.getErr().println("dyadic example: " + cause);
              return failure instanceof IllegalArgumentException || failure instanceof IOException
                  ? 2
                  : 1;
            });
  }
}
