package org.dyadictrig.internal.view;

import org.dyadictrig.TrigFunction;
import org.dyadictrig.WordKind;
import org.dyadictrig.internal.driver.Batch;
import org.dyadictrig.internal.driver.Run;
import org.dyadictrig.internal.driver.Scratch;
import org.dyadictrig.internal.software.Software;
import org.dyadictrig.internal.software.WideWords;
import org.dyadictrig.internal.view.RealWords.Point;

/** Rounds real operands to words. One that has no word is given 0. */
final class RealOperands implements Batch.Source {
  /** 1 / (2 pi) and 1 / 360, each to 28 bits and then the rest. */
  private static final double[] TURNS_A_RADIAN = {0x1.45f306ep-3, -0x1.b1bbead603d8bp-34};

  private static final double[] TURNS_A_DEGREE = {0x1.6c16c16p-9, 0x1.82d82d82d82d8p-38};

  final Run run;

  /** Whether any operand so far had no word. If none had, results need not look at operands. */
  volatile boolean lackedWords;

  private final TrigFunction function;
  private final RealWords words;
  private final double[] turns;

  RealOperands(TrigFunction function, RealWords words, Run run) {
    this.function = function;
    this.words = words;
    this.run = run;
    this.turns = words.radians() ? TURNS_A_RADIAN : TURNS_A_DEGREE;
  }

  @Override
  public void read(int from, int count, int[] a, int[] b) {
    Scratch block = Scratch.own();
    run.read(from, count, block.realA, block.realB);
    if (function.operandKind() != WordKind.ANGLE || !roundSmallAngles(block, count)) {
      round(block, count);
    }
    WideWords.narrow(block.wideA, a, count);
    if (function.operandCount() == 2) {
      WideWords.narrow(block.wideB, b, count);
    }
    int bits = words.format().bits();
    for (int i = 0; bits < Integer.SIZE && i < count; i++) {
      a[i] = Software.wrap(a[i], bits);
    }
  }

  /** Leaves a block with the operands, their wide words, and the scales of points. */
  void round(Scratch block, int from, int count) {
    run.read(from, count, block.realA, block.realB);
    round(block, count);
  }

  private void round(Scratch block, int count) {
    boolean angles = function.operandKind() == WordKind.ANGLE;
    if (!(angles ? roundAngles(block, count) : roundEach(block, count))) {
      lackedWords = true;
    }
  }

  /** An int drops whole turns by itself, so usual angles need no reduction. False if any does. */
  private boolean roundSmallAngles(Scratch block, int count) {
    double steps = (turns[0] + turns[1]) * (1L << words.format().bits());
    WideWords.roundSmallAngles(block.realA, steps, block.wideA, block.first, count);
    double[] doubts = block.first;
    int i = WideWords.nextDoubt(doubts, 0, count);
    for (; i >= 0 && !Double.isNaN(doubts[i]); i = WideWords.nextDoubt(doubts, i + 1, count)) {
      block.wideA[i] = words.toWord(function, block.realA[i]);
    }
    return i < 0;
  }

  private boolean roundAngles(Scratch block, int count) {
    double[] angles = block.realA;
    double[] doubts = block.first;
    WideWords.roundAngles(
        angles, turns[0], turns[1], words.format().bits(), block.wideA, doubts, count);
    boolean allFinite = true;
    int i = WideWords.nextDoubt(doubts, 0, count);
    for (; i >= 0; i = WideWords.nextDoubt(doubts, i + 1, count)) {
      allFinite &= Double.isFinite(angles[i]);
      block.wideA[i] = Double.isFinite(angles[i]) ? words.toWord(function, angles[i]) : 0;
    }
    return allFinite;
  }

  private boolean roundEach(Scratch block, int count) {
    boolean allHaveWords = true;
    for (int i = 0; i < count; i++) {
      if (!words.hasWords(function, block.realA[i], block.realB[i])) {
        allHaveWords = false;
        block.wideA[i] = 0;
        block.wideB[i] = 0;
      } else if (function.operandCount() == 1) {
        block.wideA[i] = words.toWord(function, block.realA[i]);
      } else {
        Point point = words.toPoint(block.realA[i], block.realB[i], function == TrigFunction.HYPOT);
        block.wideA[i] = point.y();
        block.wideB[i] = point.x();
        block.fractionBits[i] = point.fractionBits();
      }
    }
    return allHaveWords;
  }
}
