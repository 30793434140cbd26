package org.dyadictrig.internal.view;

import static org.dyadictrig.internal.software.WideWords.nextDoubt;

import java.nio.FloatBuffer;
import org.dyadictrig.TrigFunction;
import org.dyadictrig.WordKind;
import org.dyadictrig.internal.driver.Batch;
import org.dyadictrig.internal.driver.Run;
import org.dyadictrig.internal.driver.Scratch;
import org.dyadictrig.internal.software.FloatPoints;
import org.dyadictrig.internal.software.Software;
import org.dyadictrig.internal.software.WideAngles;
import org.dyadictrig.internal.software.WideWords;
import org.dyadictrig.internal.view.RealWords.Point;

/** Rounds real operands to words. One that has no word is given 0. */
final class RealOperands implements Batch.Source {
  final Run run;

  /** Whether any operand so far had no word. If none had, results need not look at operands. */
  volatile boolean lackedWords;

  private final TrigFunction function;
  private final RealWords words;

  RealOperands(TrigFunction function, RealWords words, Run run) {
    this.function = function;
    this.words = words;
    this.run = run;
  }

  @Override
  public void read(int from, int count, int[] a, int[] b) {
    Scratch block = Scratch.own();
    round(block, from, count);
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
    int bits = words.format().bits();
    double[] doubts = block.first;
    int doubt;
    if (function.operandKind() == WordKind.ANGLE) {
      WideAngles unit = words.radians() ? WideAngles.RADIANS : WideAngles.DEGREES;
      doubt = unit.round(block.realA, bits, block.wideA, doubts, count);
    } else if (function == TrigFunction.ATAN2 && run.holdsFloats()) {
      FloatPoints.toWords(bits, block.realA, block.realB, block.wideA, block.wideB, doubts, count);
      doubt = nextDoubt(doubts, 0, count);
    } else {
      for (int i = 0; i < count; i++) {
        roundOne(block, i);
      }
      return;
    }
    for (; doubt >= 0; doubt = nextDoubt(doubts, doubt + 1, count)) {
      roundOne(block, doubt);
    }
  }

  /** Replaces by NaN the float that each operand without words has been given. */
  void spoilWhereNoWords(Run results, int calls) {
    Scratch block = Scratch.own();
    for (int from = 0, count; lackedWords && (count = block.take(from, calls)) > 0; from += count) {
      run.read(from, count, block.realA, block.realB);
      for (int i = 0; i < count; i++) {
        if (!words.hasWords(function, block.realA[i], block.realB[i])) {
          ((FloatBuffer) results.first()).put(from + i, Float.NaN);
        }
      }
    }
  }

  private void roundOne(Scratch block, int i) {
    if (!words.hasWords(function, block.realA[i], block.realB[i])) {
      lackedWords = true;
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
}
