package org.dyadictrig.cli;

import static org.dyadictrig.cli.Failures.require;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.dyadictrig.BackendInfo;
import org.dyadictrig.DyadicTrig;
import org.dyadictrig.TrigFunction;
import org.dyadictrig.WordKind;
import org.dyadictrig.internal.cli.eval.Batcher;
import org.dyadictrig.internal.cli.eval.Calculator;
import org.dyadictrig.internal.cli.eval.DecimalCalculator;
import org.dyadictrig.internal.cli.eval.DigitsCalculator;
import org.dyadictrig.internal.cli.eval.DoubleCalculator;
import org.dyadictrig.internal.cli.eval.Evaluation;
import org.dyadictrig.internal.cli.eval.Operation;
import org.dyadictrig.internal.cli.eval.WordCalculator;
import org.dyadictrig.internal.cli.input.DecimalMarks;
import org.dyadictrig.internal.cli.input.FileKinds;
import org.dyadictrig.internal.cli.input.ReadOptions;
import org.dyadictrig.internal.cli.output.Format;
import org.dyadictrig.internal.cli.recording.RecordingFormat;
import org.dyadictrig.internal.text.Unit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "eval",
    header = "Evaluate a function on operands, a file or standard input.",
    customSynopsis = "dyadic eval FUNCTION [OPERAND...] [OPTION...]",
    sortOptions = false,
    description = {
      "%nFunctions:",
      "  of an angle     sin cos sincos sinsq cossq tan cot tansq cotsq",
      "  of a number     asin acos atan acot sqrt",
      "  of y, then x    atan2 hypot polar",
      "  of y, x, angle  rotate",
      "  on doubles      sinpi cospi tanpi cotpi asinpi acospi atanpi acotpi atan2pi",
      ""
    },
    footer = {
      "%nExamples:",
      "  dyadic eval sincos 1/16 45deg -0.5rad",
      "  dyadic eval atan2 3 -4 --bits 16",
      "  dyadic eval rotate 3 4 30deg",
      "  dyadic eval cos 1/7 10deg 1rad --digits 50",
      "  dyadic eval sinpi 0.1",
      "  dyadic eval sin --raw 536870912",
      "  dyadic eval sin --input log.csv --column heading --unit deg --output sin.csv",
      "  dyadic eval atan2 --input capture.cs16 --unit rad --output phase.f32"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the parent and the function.
final class EvalCommand implements Callable<Integer> {
  @ParentCommand Main main;

  @Parameters(index = "0", paramLabel = "FUNCTION", description = "One of the above.")
  String functionName;

  @Parameters(
      index = "1..*",
      paramLabel = "OPERAND",
      description =
          "An angle such as 1/16 (turns), 45deg, -0.5rad or pi/4, or a number. With none, and no"
              + " --input, standard input is read.")
  List<String> operands = new ArrayList<>();

  @Mixin BackendOptions backend = new BackendOptions();

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description =
          "The unit of bare angles, and of results with --digits, f32 or f64: turn (the default), deg or rad.")
  @Nullable Unit unit;

  @Option(
      names = "--raw",
      description =
          "Read signed decimal words, one call a line, and print the result words alone. Doubles"
              + " are printed as hex floats.")
  boolean raw;

  @Option(
      names = "--core-words",
      description = "With --raw, print words as the core returned them, with ~ where flagged.")
  boolean coreWords;

  @Option(
      names = "--digits",
      paramLabel = "N",
      description = "Compute N significant digits, up to 10000, from exact operands.")
  @Nullable Integer digits;

  @Mixin InputOptions input = new InputOptions();

  @Mixin OutputOption output = new OutputOption();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "table, csv or json; or binary: s16 or s32 for words, f32 or f64 for numbers (default: by the extension of --output, else table).")
  @Nullable Format format;

  @Override
  public Integer call() throws IOException {
    Operation operation = Operation.named(functionName);
    checkOptions(operation);
    if (operation.onDoubles()) {
      evaluate(operation, new DoubleCalculator(operation, raw));
    } else if (digits != null) {
      evaluate(
          operation,
          new DigitsCalculator(
              operation, digits, backend.bits, Objects.requireNonNullElse(unit, Unit.TURN)));
    } else {
      evaluateInFixedPoint(operation);
    }
    return ExitCode.OK;
  }

  private void evaluateInFixedPoint(Operation operation) throws IOException {
    if (raw && FileKinds.radixOf(String.valueOf(output.file())) != null) {
      main.terminal().note("words are written in decimal; read them back with --radix 10");
    }
    try (DyadicTrig trig = backend.open()) {
      // Refuses a function that the core lacks before any input is read.
      for (TrigFunction part : operation.parts()) {
        BackendInfo chosen = trig.backendFor(part);
        require(
            !coreWords || chosen.core().isPresent(),
            "--core-words needs a core, but the backend is software; try --backend sim");
      }
      if (operation.variant() == Operation.Variant.ROTATE) {
        require(!coreWords, "--core-words needs a core, and no core has rotate");
        // Only a call asks the backend about rotate.
        trig.iq(new int[2]).rotate(new int[1]);
      }
      evaluate(
          operation,
          raw
              ? new WordCalculator(operation, trig, coreWords, main.terminal()::note)
              : new DecimalCalculator(operation, trig, unit == Unit.RAD, main.terminal()::note));
    }
  }

  private void checkOptions(Operation operation) throws IOException {
    Format chosen = outputFormat();
    require(
        operands.isEmpty() || !input.describesFile(),
        "give operands or a file, not both: --input, --input-format, --column, --delimiter,"
            + " --encoding and --skip are for files");
    require(
        operands.stream().noneMatch(operand -> operand.indexOf(0xFFFD) >= 0),
        "an operand " + Choices.LOCALE_REMEDY);
    require(!coreWords || (raw && chosen == null), "--core-words needs --raw, and no --format");
    if (operation.onDoubles()) {
      require(
          unit == null && digits == null && backend.bits == null,
          operation + " works on doubles in half turns, and takes no --unit, --digits or --bits");
    } else if (digits != null) {
      require(
          operation.variant() == Operation.Variant.PLAIN,
          operation + " works in fixed point, and takes no --digits");
      require(
          operation.takesAngle() || backend.bits == null,
          operation + " --digits takes no --bits: its operands are exact");
      require(
          unit == null
              || operation.takesAngle()
              || operation.function().resultKind() == WordKind.ANGLE,
          operation + " has no angle for --unit");
    } else {
      require(
          unit == null || !raw || chosen == Format.F32 || chosen == Format.F64,
          "--raw reads words, which have no --unit");
    }
    if (operation.onDoubles() || digits != null) {
      require(
          !backend.fullScale,
          (digits == null ? operation : "--digits")
              + " has no fixed-point values for --full-scale");
      require(
          !coreWords && List.of("auto", "software").contains(backend.name),
          (digits == null ? operation : "--digits") + " runs in software only, not on a core");
    }
    if (chosen != null && chosen.isBinary()) {
      checkBinary(operation, chosen);
    }
    if (operands.isEmpty()) {
      checkFiles();
    }
  }

  private void checkFiles() throws IOException {
    Path from = Objects.requireNonNullElse(input.file(), main.terminal().file(Terminal.INPUT));
    Path to = Objects.requireNonNullElse(output.file(), main.terminal().file(Terminal.OUTPUT));
    // The JVM opens this file first, so it gets the descriptor of a closed standard input.
    Path modules = Path.of(System.getProperty("java.home"), "lib", "modules");
    require(!isSameFile(from, modules), "standard input is closed; give operands or --input");
    String writer = output.file() == null ? "standard output" : "--output";
    for (Path read : List.of(from, Objects.requireNonNullElse(input.metadata(), from))) {
      require(!isSameFile(read, to), writer + " would overwrite the input, " + read);
    }
  }

  /** A terminal or a socket may well be both read and written. */
  private static boolean isSameFile(Path one, Path other) throws IOException {
    return Files.isRegularFile(one) && Files.exists(other) && Files.isSameFile(one, other);
  }

  private void checkBinary(Operation operation, Format binary) {
    require(!resultsOnScreen(), "binary is not for a terminal; give --output, or a pipe");
    require(digits == null, "--digits has no binary format");
    require(!operation.onDoubles() || binary == Format.F64, operation + " gives doubles: use f64");
    require(
        binary != Format.S16 || (backend.bits != null && backend.bits <= Short.SIZE),
        "s16 holds words of up to 16 bits; give --bits 16, or use s32");
    require(
        raw || !binary.holdsWords() || operation.function().resultKind() != WordKind.COORDINATE,
        operation + " has words of one scale only with --raw; or use f32");
  }

  /** Returns the format of the output, or null for results alone as text. */
  private @Nullable Format outputFormat() {
    Format implied = Format.ofFile(String.valueOf(output.file()));
    return format == null && (!raw || implied.isBinary()) ? implied : format;
  }

  private boolean resultsOnScreen() {
    return output.file() == null && main.terminal().isScreen(Terminal.OUTPUT);
  }

  private void evaluate(Operation operation, Calculator<?> calculator) throws IOException {
    Terminal terminal = main.terminal();
    RecordingFormat recording = input.recordingFormat();
    require(
        recording == null || operation.operandCount() == 2,
        "a recording holds pairs of I and Q, for atan2, hypot or polar, but "
            + operation
            + (operation.operandCount() == 1 ? " takes one operand" : " takes an angle too"));
    if (recording != null
        && format == null
        && output.file() != null
        && Format.ofFile(String.valueOf(output.file())) == Format.TABLE) {
      terminal.note(
          output.file() + " is written as text; for binary, give --format s16, s32, f32 or f64");
    }
    Batcher.Settings settings =
        new Batcher.Settings(operation, raw, outputFormat(), unit, recording != null);
    boolean ofWords = raw || FileKinds.radixOf(String.valueOf(input.file())) != null;
    ReadOptions options =
        input.readOptions(
            operation,
            raw || terminal.isScreen(Terminal.INPUT),
            ofWords ? calculator.wordBits() : 0);
    output.write(
        terminal,
        (text, bytes) -> {
          Batcher<?> batcher = new Batcher<>(calculator, settings, text, bytes);
          if (operands.isEmpty()) {
            new InputFeed(terminal, input.file(), recording, options, resultsOnScreen())
                .into(batcher);
          } else {
            DecimalMarks marks = new DecimalMarks(input.decimalMark, DecimalMarks.Setting.OTHER);
            new Evaluation<>(batcher, terminal::note)
                .addArguments(operands, marks, options.spellings());
          }
          batcher.finish();
        });
  }
}
