package org.dyadictrig;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Points of floats where their scale or their rounding is about to change, against MPFR. */
public class FloatPointsTest {
  private static final float[] EDGES = {
    0, Float.MIN_VALUE, Float.MIN_NORMAL, 1e-12f, Math.nextDown(1f), 1, 3, Float.MAX_VALUE
  };

  @ParameterizedTest
  @ValueSource(ints = {8, 16, 23, 24, 25, 32})
  void hardPointsFollowTheDefinition(int bits) {
    requireAsDefined(bits, 2000, 1);
  }

  /** Checks so many points, so many times over. */
  public static void requireAsDefined(int bits, int count, int rounds) {
    SplittableRandom random = new SplittableRandom(bits);
    RealReference reference = new RealReference(bits, false, true);
    float[] samples = new float[2 * count];
    float[] angles = new float[count];
    float[][] polar = new float[2][count];
    float[] turned = new float[2 * count];
    for (int i = 0; i < count; i++) {
      float[] point = hardPoint(bits, random);
      int first = random.nextInt(2);
      float x = samples[2 * i] = random.nextBoolean() ? point[first] : -point[first];
      float y = samples[2 * i + 1] = random.nextBoolean() ? point[1 - first] : -point[1 - first];
      angles[i] = (float) (i % 2 == 0 ? random.nextDouble(-7, 7) : random.nextInt(8) * Math.PI / 4);
      polar[0][i] = (float) reference.of(TrigFunction.ATAN2, y, x, true);
      polar[1][i] = (float) reference.of(TrigFunction.HYPOT, y, x, true);
      System.arraycopy(reference.rotated(y, x, reference.angle(angles[i])), 0, turned, 2 * i, 2);
    }
    try (DyadicTrig trig = DyadicTrig.open("software", bits)) {
      for (int round = 0; round < rounds; round++) {
        float[][] results = new float[2][count];
        float[] moved = samples.clone();
        trig.iq(moved).polar(results[0], results[1]);
        trig.iq(moved).rotate(angles);
        assertArrayEquals(polar, results);
        assertArrayEquals(turned, moved);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"software", "sim"})
  void whatIsNotFiniteGivesWhatMathGives(String backend) {
    float inf = Float.POSITIVE_INFINITY;
    float[] xs = {inf, -inf, 1, Float.NaN, inf, Float.NaN};
    float[] ys = {inf, -1, -inf, 1, Float.NaN, Float.NaN};
    float[][] polar = new float[2][xs.length];
    try (DyadicTrig trig = DyadicTrig.open(backend, 32)) {
      Iq.of(trig, xs, ys).polar(polar[0], polar[1]);
    }
    for (int i = 0; i < xs.length; i++) {
      assertEquals((float) StrictMath.atan2(ys[i], xs[i]), polar[0][i]);
      assertEquals((float) StrictMath.hypot(ys[i], xs[i]), polar[1][i]);
    }
  }

  private static float[] hardPoint(int bits, SplittableRandom random) {
    double limit = Math.scalb(1.0, bits - 1);
    double nearLimit = limit + random.nextInt(-10, 4) / 4.0;
    double tie = (random.nextLong((long) limit) >> random.nextInt(bits)) + 0.5;
    double angle = random.nextDouble(Math.PI / 2);
    double root = Math.floor(Math.sqrt(limit * random.nextDouble(0.5, 1)));
    return switch (random.nextInt(5)) {
      case 0 ->
          new float[] {EDGES[random.nextInt(EDGES.length)], EDGES[random.nextInt(EDGES.length)]};
      case 1 -> nudged(nearLimit, tie, random);
      case 2 -> nudged(nearLimit * Math.cos(angle), nearLimit * Math.sin(angle), random);
      case 3 -> nudged(limit * 0.6, tie, random);
      // The length of (r^2, r) is a hair below r^2 + 1/2.
      default -> nudged(root * root, root, random);
    };
  }

  /** Scales a point at random, and may move a coordinate to a neighbouring float. */
  private static float[] nudged(double x, double y, SplittableRandom random) {
    int exponent = random.nextInt(-160, 96);
    float[] point = {(float) Math.scalb(x, exponent), (float) Math.scalb(y, exponent)};
    int which = random.nextInt(2);
    point[which] += (float) random.nextInt(-1, 2) * Math.ulp(point[which]);
    return point;
  }
}
