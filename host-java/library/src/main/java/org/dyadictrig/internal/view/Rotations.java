package org.dyadictrig.internal.view;

import static org.dyadictrig.internal.software.WideWords.nextDoubt;

import org.dyadictrig.internal.backend.Backend;
import org.dyadictrig.internal.driver.Batch;
import org.dyadictrig.internal.driver.Run;
import org.dyadictrig.internal.driver.Scratch;
import org.dyadictrig.internal.software.FloatPoints;
import org.dyadictrig.internal.software.Rotation;
import org.dyadictrig.internal.view.RealWords.Point;

/** Turns points of words or floats in place, a block at a time. */
record Rotations(RealWords words, Run points, Batch.Source angles) implements Backend.Slice {
  @Override
  public void compute(int from, int to) {
    Scratch block = Scratch.own();
    for (int count; (count = block.take(from, to)) > 0; from += count) {
      if (points.isReal()) {
        turnFloats(block, from, count);
      } else {
        angles.read(from, count, block.spare, block.spare);
        points.read(from, count, block.a, block.b);
        Rotation.rotate(words.format().bits(), block.a, block.b, block.spare, count);
        points.write(from, count, block.a, block.b);
      }
    }
  }

  private void turnFloats(Scratch block, int from, int count) {
    double[] turns = block.wideA;
    double[] doubts = block.wideB;
    if (angles instanceof RealOperands reals) {
      reals.round(block, from, count);
      for (int i = 0; reals.lackedWords && i < count; i++) {
        turns[i] = Double.isFinite(block.realA[i]) ? turns[i] : Double.NaN;
      }
    } else {
      ((Phases) angles).read(from, count, turns);
    }
    points.read(from, count, block.realA, block.realB);
    int bits = words.format().bits();
    FloatPoints.rotate(
        bits, block.realA, block.realB, turns, block.first, block.second, doubts, count);
    for (int i = nextDoubt(doubts, 0, count); i >= 0; i = nextDoubt(doubts, i + 1, count)) {
      turnOne(block, i, turns[i]);
    }
    points.write(from, count, block.first, block.second);
  }

  /** A point is scaled as for hypot, since a turn can bring its whole length onto an axis. */
  private void turnOne(Scratch block, int i, double angle) {
    if (!Double.isFinite(block.realA[i] + block.realB[i] + angle)) {
      block.first[i] = Double.NaN;
      block.second[i] = Double.NaN;
      return;
    }
    int bits = words.format().bits();
    Point point = words.toPoint(block.realA[i], block.realB[i], true);
    double step = Math.scalb(1.0, -point.fractionBits());
    int word = (int) (long) angle;
    block.first[i] = Rotation.combine(bits, word, point.y(), point.x()) * step;
    block.second[i] = Rotation.combine(bits, word, point.x(), -point.y()) * step;
  }
}
