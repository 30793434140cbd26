package org.dyadictrig.internal.cli.eval;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.dyadictrig.DyadicTrig;
import org.dyadictrig.TrigFunction;
import org.dyadictrig.WordKind;
import org.dyadictrig.internal.cli.eval.Operation.Variant;
import org.dyadictrig.internal.cli.eval.Quantiser.Call;
import org.dyadictrig.internal.cli.input.WordSpelling;
import org.dyadictrig.internal.cli.output.BinaryWriter;
import org.dyadictrig.internal.cli.recording.Recording;
import org.dyadictrig.internal.cli.recording.SampleType;
import org.dyadictrig.internal.exact.Radians;
import org.dyadictrig.internal.text.Quantity;
import org.dyadictrig.internal.text.Unit;

/** What the fixed-point calculators share: a backend, and batches of words to and from it. */
abstract class FixedCalculator implements Calculator<Call> {
  final Operation operation;
  final DyadicTrig trig;
  final WordParser words;
  final Quantiser quantiser;
  private final Quantiser second;
  private int[][] results = {{}};

  FixedCalculator(Operation operation, DyadicTrig trig, Consumer<String> notes) {
    this.operation = operation;
    this.trig = trig;
    quantiser = new Quantiser(operation, operation.function(), trig.format());
    second =
        new Quantiser(
            operation, rotates() ? TrigFunction.SINCOS : TrigFunction.ATAN2, trig.format());
    words =
        new WordParser(operation.operandKind(operation.operandCount() - 1), trig.format(), notes);
  }

  @Override
  public final int wordBits() {
    return trig.format().bits();
  }

  @Override
  public final Quantity parse(String text, WordSpelling spelling) {
    return words.parse(text, spelling);
  }

  @Override
  public Call accept(double y, double x, boolean whole) {
    return quantise(each -> each.ofPoint(y, x));
  }

  /** Makes a call of anything but rotate. Each part of polar scales the point for itself. */
  final Call quantise(Function<Quantiser, Call> take) {
    Call call = take.apply(quantiser);
    return operation.variant() == Variant.POLAR ? call.with(take.apply(second)) : call;
  }

  final Call quantise(List<Quantity> operands, BiFunction<Quantiser, List<Quantity>, Call> take) {
    return rotates()
        ? take.apply(quantiser, operands).with(take.apply(second, operands.subList(2, 3)))
        : quantise(each -> take.apply(each, operands));
  }

  @Override
  public final void write(List<Call> calls, BinaryWriter out, Unit unit) throws IOException {
    int[][] columns = results(calls);
    if (out.takesWords()) {
      out.write(columns);
      return;
    }
    double perTurn = unit.measure().roughlyPerTurn();
    double[] numbers = new double[calls.size() * columns.length];
    for (int i = 0; i < numbers.length; i++) {
      int word = columns[i % columns.length][i / columns.length];
      Call call = calls.get(i / columns.length);
      WordKind kind = operation.resultKind(i % columns.length);
      if (kind == WordKind.ANGLE) {
        double turns = resultTurns(word, call);
        numbers[i] = unit == Unit.RAD ? Radians.fromTurns(turns) : turns * perTurn;
      } else {
        int scale =
            kind == WordKind.COORDINATE ? call.fractionBits() : trig.format().fractionBits(kind);
        numbers[i] = Math.scalb((double) word, -scale);
      }
    }
    out.write(numbers);
  }

  /** Integers that fit the words need no scaling: it would not change their angle. */
  @Override
  public final boolean writeBlock(Recording recording, BinaryWriter out) throws IOException {
    SampleType type = recording.type();
    if (!out.takesWords() || !type.isWhole() || type.bytes() * Byte.SIZE > trig.format().bits()) {
      return false;
    }
    int[][] points = recording.words();
    out.write(results(points, points));
    return true;
  }

  /** Half a turn is negative for a point just below the axis. */
  final double resultTurns(int word, Call call) {
    double turns = trig.format().toTurns(word);
    boolean ofPoint = operation.operandKind(0) == WordKind.COORDINATE;
    return turns == 0.5 && ofPoint && call.negative() ? -turns : turns;
  }

  /** Returns an array for each operand. */
  final int[][] operands(List<Call> calls) {
    int[][] columns = new int[operation.operandCount()][calls.size()];
    for (int n = 0; n < columns.length; n++) {
      for (int i = 0; i < calls.size(); i++) {
        Call call = calls.get(i);
        columns[n][i] = n == 0 ? call.a() : n == 1 ? call.b() : call.last().a();
      }
    }
    return columns;
  }

  /** Returns an array for each result, which the next batch may reuse. */
  final int[][] results(List<Call> calls) {
    int[][] operands = operands(calls);
    boolean polar = operation.variant() == Variant.POLAR;
    return results(operands, polar ? operands(calls.stream().map(Call::last).toList()) : operands);
  }

  private int[][] results(int[][] operands, int[][] forPhase) {
    if (results[0].length != operands[0].length) {
      results = new int[operation.resultNames().size()][operands[0].length];
    }
    switch (operation.variant()) {
      case POLAR -> {
        trig.atan2(forPhase[0], forPhase[1], results[0]);
        trig.hypot(operands[0], operands[1], results[1]);
      }
      case ROTATE -> rotate(operands[0], operands[1], operands[2]);
      default -> trig.evaluate(operation.function(), operands, results);
    }
    return results;
  }

  private void rotate(int[] y, int[] x, int[] angles) {
    int[] samples = new int[2 * angles.length];
    Arrays.setAll(samples, i -> (i % 2 == 0 ? x : y)[i / 2]);
    trig.iq(samples).rotate(angles);
    Arrays.setAll(results[0], i -> samples[2 * i + 1]);
    Arrays.setAll(results[1], i -> samples[2 * i]);
  }

  final boolean rotates() {
    return operation.variant() == Variant.ROTATE;
  }
}
