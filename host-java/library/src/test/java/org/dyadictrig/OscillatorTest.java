package org.dyadictrig;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.SplittableRandom;
import org.dyadictrig.reference.FixedReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The oscillator's step, and its use one sample at a time. {@link IqTest} has its blocks. */
class OscillatorTest {
  private static final double[] RATES = {
    1, 3, 48_000, 0x1p20, 2 * Math.PI, Math.nextDown(2.0), Double.MIN_VALUE, 1e-300, 1e308
  };

  @Test
  void stepIsTheNearestWithTiesToEven() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 30_000; i++) {
      double rate = i % 4 == 0 ? random.nextDouble(1, 1e9) : RATES[random.nextInt(RATES.length)];
      double turns =
          switch (i % 3) {
            case 0 -> Math.scalb(random.nextDouble(-1, 1), random.nextInt(-80, 12));
            // On or beside a tie of the step, and of the quotient's first digit.
            case 1 -> ((random.nextLong() >> random.nextInt(12, 64)) + 0.5) * 0x1p-64;
            default -> (random.nextInt() >> random.nextInt(4, 32)) * 0x1p-27;
          };
      double frequency = Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, turns * rate));
      assertEquals(
          nearest(frequency, rate), new Oscillator(frequency, rate).step(), frequency + "/" + rate);
    }
    assertEquals(nearest(1e308, 7), new Oscillator(1e308, 7).step());
  }

  @ParameterizedTest
  @CsvSource({"software, 32, false", "software, 9, false", "sim, 16, true"})
  void singleSamplesFollowCorrections(String backend, int bits, boolean fullScale) {
    SplittableRandom random = new SplittableRandom(2);
    Oscillator oscillator = new Oscillator(1000, 48_000);
    long phase = 0;
    long step = nearest(1000, 48_000);
    try (DyadicTrig trig =
        DyadicTrig.builder().backend(backend).bits(bits).fullScale(fullScale).open()) {
      for (int i = 0; i < 200; i++) {
        int[] angle = {(int) (phase >> (64 - bits))};
        int[][] words = FixedReference.results("sincos", bits, fullScale, angle);
        assertEquals(new SinCos(words[0][0], words[1][0]), oscillator.next(trig));
        double correction = random.nextDouble(-9, 9);
        oscillator.adjustPhase(correction);
        oscillator.adjustFrequency(correction, 48_000);
        phase += step + nearest(correction, 2 * Math.PI);
        step += nearest(correction, 48_000);
      }
    }
    assertEquals(phase, oscillator.phase());
    assertEquals(step, oscillator.step());
  }

  @Test
  void refusedCallChangesNothing() {
    Oscillator oscillator = new Oscillator(1, 4);
    DyadicTrig closed = DyadicTrig.open("software", 32);
    closed.close();
    assertThrows(IllegalArgumentException.class, () -> oscillator.adjustPhase(Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> oscillator.adjustFrequency(1, -1));
    assertThrows(IllegalStateException.class, () -> oscillator.next(closed));
    assertEquals(0, oscillator.phase());
    assertEquals(1L << 62, oscillator.step());
  }

  private static long nearest(double part, double whole) {
    return new BigDecimal(part)
        .multiply(new BigDecimal(0x1p64))
        .divide(new BigDecimal(whole), 0, RoundingMode.HALF_EVEN)
        .longValue();
  }
}
