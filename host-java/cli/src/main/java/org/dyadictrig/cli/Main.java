package org.dyadictrig.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code dyadic} command. */
@Command(
    name = "dyadic",
    header = "Correctly rounded trigonometry, on an FPGA, on its simulation or in software.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      EvalCommand.class,
      ExplainCommand.class,
      TableCommand.class,
      InfoCommand.class,
      SelftestCommand.class,
      CheckoutCommand.Synth.class,
      CheckoutCommand.Model.class,
      CheckoutCommand.Verilog.class,
      CheckoutCommand.Bench.class,
      CheckoutCommand.Example.class,
    },
    footer = {
      "%nExit status: 0 success, 1 a backend or the system failed, 2 bad input.",
      "%nExamples:",
      "  dyadic eval sincos 1/16 45deg",
      "  dyadic eval --help"
    })
public final class Main implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = Integer.MAX_VALUE,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", description = "Show the version.")
  boolean version;

  private Main(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    // The library's warnings, such as a fallback to software, as one plain line each.
    System.getProperties()
        .putIfAbsent("java.util.logging.SimpleFormatter.format", "dyadic: %5$s%n");
    System.exit(run(Terminal.ofProcess(), args));
  }

  static int run(Terminal terminal, String... args) {
    try {
      // A PrintWriter on standard output would hide a failed write.
      StringWriter help = new StringWriter();
      int status = commandLine(terminal).setOut(new PrintWriter(help)).execute(args);
      terminal.out().append(help.toString()).flush();
      return status;
    } catch (Exception | LinkageError | VirtualMachineError failure) {
      return Failures.report(failure, terminal);
    }
  }

  static CommandLine commandLine(Terminal terminal) {
    CommandLine dyadic =
        new CommandLine(new Main(terminal))
            .setErr(terminal.err())
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setUsageHelpLongOptionsMaxWidth(24)
            .setExecutionStrategy(Main::execute)
            .setParameterExceptionHandler((e, args) -> Failures.reportUsage(e, terminal))
            .setExecutionExceptionHandler((e, command, parsed) -> Failures.report(e, terminal));
    Choices.register(dyadic);
    // So that -0.5rad and -pi/4 are operands. No option has a short name but -h.
    for (CommandLine command : dyadic.getSubcommands().values()) {
      command.setUnmatchedOptionsArePositionalParams(
          !command.getCommandSpec().positionalParameters().isEmpty());
    }
    return dyadic;
  }

  static String version() {
    return Objects.requireNonNullElse(
        Main.class.getPackage().getImplementationVersion(), "(not from a jar)");
  }

  Terminal terminal() {
    return terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (version) {
      terminal.out().write("dyadic-trig " + version() + "\n");
      return ExitCode.OK;
    }
    commandLine(terminal).usage(terminal.err());
    return ExitCode.USAGE;
  }

  private static int execute(ParseResult parsed) {
    ParseResult command = parsed.subcommand();
    if (command != null && !(command.commandSpec().userObject() instanceof CheckoutCommand)) {
      for (var positional : command.matchedPositionalsSet()) {
        for (String value : positional.originalStringValues()) {
          if (value.startsWith("--")) {
            throw new UnmatchedArgumentException(
                command.commandSpec().commandLine(), List.of(value));
          }
        }
      }
    }
    return new CommandLine.RunLast().execute(parsed);
  }
}
