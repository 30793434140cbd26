package org.dyadictrig;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.SplittableRandom;
import org.dyadictrig.reference.FixedReference;
import org.dyadictrig.reference.SampleOperands;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The discriminator against MPFR's phases, with the samples cut into blocks at random. */
class DiscriminatorTest {
  @ParameterizedTest
  @CsvSource({"software, 32, 3000", "software, 9, 3000", "sim, 16, 300"})
  void stepsAreDifferencesOfPhaseWords(String backend, int bits, int count) {
    int[][] points = SampleOperands.edgesAndSamples("atan2", bits, count, 1);
    int n = points[0].length;
    float[] floats = new float[2 * n];
    int[][] scaled = new int[2][n];
    RealReference reference = new RealReference(bits, false, true);
    for (int i = 0; i < n; i++) {
      floats[2 * i] = points[1][i] * 0.3f;
      floats[2 * i + 1] = points[0][i] * 0.3f;
      int[] point = reference.point(floats[2 * i + 1], floats[2 * i], false);
      scaled[0][i] = point[0];
      scaled[1][i] = point[1];
    }
    int[] floatWords = steps(bits, scaled);
    float[] expected = new float[n];
    for (int i = 0; i < n; i++) {
      double turns = Math.scalb((double) floatWords[i], -bits);
      expected[i] = (float) FixedReference.radiansOfTurns(turns == -0.5 ? 0.5 : turns, 24);
    }

    int[] words = new int[n];
    float[] radians = new float[n];
    Discriminator ofWords = new Discriminator();
    Discriminator ofFloats = new Discriminator();
    SplittableRandom random = new SplittableRandom(2);
    try (DyadicTrig trig = DyadicTrig.open(backend, bits)) {
      for (int from = 0, length; from < n; from += length) {
        length = Math.min(n - from, random.nextInt(3) * random.nextInt(count / 4));
        ofWords.demodulate(Iq.of(trig, points[1], points[0]).slice(from, length), words);
        ofFloats.demodulate(trig.iq(floats).slice(from, length), radians);
      }
    }
    assertArrayEquals(steps(bits, points), words);
    assertArrayEquals(expected, radians);
  }

  @Test
  void threadsGiveTheStepsOfOne() {
    int[] samples = new SplittableRandom(3).ints(1 << 20).toArray();
    int[][] steps = new int[2][samples.length / 2];
    for (int threads = 1; threads <= 2; threads++) {
      try (DyadicTrig trig = DyadicTrig.builder().backend("software").threads(threads).open()) {
        new Discriminator().demodulate(trig.iq(samples), steps[threads - 1]);
      }
    }
    assertArrayEquals(steps[0], steps[1]);
  }

  @Test
  void halfATurnIsPositiveAndWhatIsNotFiniteHasPhaseZero() {
    float pi = (float) Math.PI;
    float[] xs = {-1, 1, Float.NaN, 0, Float.NEGATIVE_INFINITY, 0, 0};
    float[] ys = {0, 0, 1, 1, 1, -1, 0};
    float[] steps = new float[xs.length];
    try (DyadicTrig trig = DyadicTrig.open("software", 32)) {
      new Discriminator().demodulate(Iq.of(trig, xs, ys), steps);
    }
    assertArrayEquals(new float[] {pi, pi, Float.NaN, pi / 2, Float.NaN, -pi / 2, pi / 2}, steps);
  }

  private static int[] steps(int bits, int[][] points) {
    int[] steps = FixedReference.results("atan2", bits, points)[0];
    for (int i = steps.length - 1; i > 0; i--) {
      steps[i] = (steps[i] - steps[i - 1]) << -bits >> -bits;
    }
    return steps;
  }
}
