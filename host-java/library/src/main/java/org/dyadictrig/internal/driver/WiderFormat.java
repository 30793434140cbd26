package org.dyadictrig.internal.driver;

import org.dyadictrig.FixedFormat;
import org.dyadictrig.TrigFunction;
import org.dyadictrig.WordKind;
import org.dyadictrig.internal.software.Software;

/**
 * Serves a full-scale format on a core that lacks it. Its values are those of the plain format that
 * is one bit wider, so only angles change their scale, and +1 saturates.
 */
record WiderFormat(Batch batch, int wideBits, Counters counters)
    implements Batch.Source, Batch.Sink {
  /** Angles come back at the core's width, so that few are ties. */
  static Batch of(Batch batch, int coreWidth, Counters counters) {
    TrigFunction function = batch.function();
    int bits = function.resultKind() == WordKind.ANGLE ? coreWidth : batch.format().bits() + 1;
    WiderFormat wider = new WiderFormat(batch, bits, counters);
    return new Batch(function, FixedFormat.of(bits), wider, wider, batch.from(), batch.to());
  }

  @Override
  public void read(int from, int count, int[] a, int[] b) {
    batch.operands().read(from, count, a, b);
    int shift =
        wideBits
            - batch.format().bits()
            - (batch.function().operandKind() == WordKind.ANGLE ? 0 : 1);
    for (int i = 0; i < count; i++) {
      a[i] <<= shift;
    }
  }

  @Override
  public void write(int from, int count, int[] first, int[] second) {
    if (batch.function().resultKind() == WordKind.ANGLE) {
      batch.operands().read(from, count, second, second);
      narrowAngles(second, first, count);
    } else {
      for (int i = 0; i < count; i++) {
        first[i] = batch.format().clamp(first[i]);
        second[i] = batch.format().clamp(second[i]);
      }
    }
    batch.results().write(from, count, first, second);
  }

  /** Software settles those that land on a tie. */
  private void narrowAngles(int[] operands, int[] angles, int count) {
    FixedFormat format = batch.format();
    int spare = wideBits - format.bits();
    for (int i = 0; i < count; i++) {
      int halves = angles[i] + (1 << (spare - 1));
      if (halves << -spare != 0) {
        angles[i] = Software.wrap(halves >> spare, format.bits());
      } else {
        angles[i] = Software.evaluate(batch.function(), format, operands[i], 0);
        counters.flaggedWords.incrementAndGet();
      }
    }
  }
}
