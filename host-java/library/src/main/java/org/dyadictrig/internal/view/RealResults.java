package org.dyadictrig.internal.view;

import static org.dyadictrig.internal.software.WideWords.nextDoubt;

import org.dyadictrig.TrigFunction;
import org.dyadictrig.WordKind;
import org.dyadictrig.internal.driver.Batch;
import org.dyadictrig.internal.driver.Run;
import org.dyadictrig.internal.driver.Scratch;
import org.dyadictrig.internal.software.FloatPoints;
import org.dyadictrig.internal.software.WideWords;

/**
 * Turns result words into real numbers. A device answers long after it asked, so what a result
 * needs of its operand is worked out again: the scale of a point, or that it had no word.
 */
record RealResults(TrigFunction function, RealWords words, Batch.Source operands, Run run)
    implements Batch.Sink {
  @Override
  public boolean overwrites(Batch.Source source) {
    return source instanceof RealOperands reals && run.overwrites(reals.run);
  }

  /** Software keeps the words in doubles throughout. */
  @Override
  public boolean computes(Batch.Source source, int from, int count) {
    if (!(source instanceof RealOperands reals)) {
      return false;
    }
    Scratch block = Scratch.own();
    if (function == TrigFunction.HYPOT && run.holdsFloats()) {
      computeFloatLengths(reals.run, block, from, count);
      return true;
    }
    reals.round(block, from, count);
    double[] b = function.operandCount() == 2 ? block.wideB : block.wideA;
    WideWords.evaluate(
        function, words.format(), block.wideA, b, scale(), block.first, block.second, count);
    store(block, from, count);
    return true;
  }

  @Override
  public void write(int from, int count, int[] first, int[] second) {
    WordKind kind = function.resultKind();
    boolean needsOperands = kind == WordKind.COORDINATE || lackedWords(operands);
    double scale = scale();
    if (kind != WordKind.ANGLE && !needsOperands) {
      run.write(from, count, first, second, scale);
      return;
    }
    Scratch block = Scratch.own();
    if (needsOperands) {
      ((RealOperands) operands).round(block, from, count);
    }
    for (int i = 0; i < count; i++) {
      block.first[i] = first[i] * scale;
      block.second[i] = second[i] * scale;
    }
    store(block, from, count);
  }

  private void computeFloatLengths(Run points, Scratch block, int from, int count) {
    double[] doubts = block.second;
    points.read(from, count, block.realA, block.realB);
    FloatPoints.lengths(
        words.format().bits(), block.realA, block.realB, block.first, doubts, count);
    for (int i = nextDoubt(doubts, 0, count); i >= 0; i = nextDoubt(doubts, i + 1, count)) {
      block.first[i] = words.hypot(block.realA[i], block.realB[i]);
    }
    run.write(from, count, block.first, block.second);
  }

  /** Returns what a step of a result is worth, where that is a power of two for all of them. */
  private double scale() {
    WordKind kind = function.resultKind();
    return kind == WordKind.VALUE || kind == WordKind.RATIO ? words.toReal(kind, 1) : 1;
  }

  private void store(Scratch block, int from, int count) {
    double[] first = block.first;
    WordKind kind = function.resultKind();
    if (kind == WordKind.ANGLE) {
      words.toAngles(first, run.holdsFloats(), count);
    }
    for (int i = 0; kind == WordKind.COORDINATE && i < count; i++) {
      first[i] = Math.scalb(first[i], -block.fractionBits[i]);
    }
    if (lackedWords(operands)) {
      mend(block, count);
    }
    run.write(from, count, first, block.second);
  }

  private static boolean lackedWords(Batch.Source source) {
    return source instanceof RealOperands reals && reals.lackedWords;
  }

  /** Replaces the results of the block's operands that have no word. */
  private void mend(Scratch block, int count) {
    for (int i = 0; i < count; i++) {
      if (!words.hasWords(function, block.realA[i], block.realB[i])) {
        block.first[i] = words.withoutWord(function, block.realA[i], block.realB[i]);
        block.second[i] = block.first[i];
      }
    }
  }
}
