package org.dyadictrig.internal.doubles;

import static org.dyadictrig.internal.doubles.EstimateBlock.SIZE;
import static org.dyadictrig.internal.doubles.SineEstimate.QUADRANT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dyadictrig.reference.DoubleReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A bound that is too small shows in a rounded result about once in a million; here, at once. */
class EstimateBoundsTest {
  private static final int SAMPLES = 10_000;

  private final DoubleReference reference = new DoubleReference();
  private final SplittableRandom random = new SplittableRandom(4);

  @AfterEach
  void closeReference() {
    reference.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "deg", "pi"})
  void sinesAndTheirQuotientsLieWithinTheirBounds(String unit) {
    for (int i = 0; i < SAMPLES; i++) {
      double angle = angle(unit);
      boolean huge = i % 8 == 0;
      angle = huge ? Math.scalb(angle, random.nextInt(970)) : angle;
      NodeOffset offset =
          unit.isEmpty() && (huge || i % 8 == 1)
              ? NodeOffset.ofLarge(angle)
              : NodeOffset.of(scale(unit), angle);
      Estimate sine = SineEstimate.fine(offset, 0);
      Estimate cosine = SineEstimate.fine(offset, QUADRANT);
      check("sin" + unit, angle, 0, SineEstimate.quick(offset, 0), sine);
      check("cos" + unit, angle, 0, SineEstimate.quick(offset, QUADRANT), cosine);
      if (!Double.isNaN(cosine.rounded())) {
        check("tan" + unit, angle, 0, SineEstimate.ratio(offset, 0), sine.dividedBy(cosine));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "deg", "pi"})
  void anglesLieWithinTheirBounds(String unit) {
    AngleScale scale = scale(unit);
    for (int i = 0; i < SAMPLES; i++) {
      double[] point = point();
      check(
          "atan2" + unit,
          point[0],
          point[1],
          scale.fromRadians(AngleEstimate.of(point[0], point[1])));
      double small = Math.scalb(random.nextDouble(), -random.nextInt(12));
      double value =
          sign() * (i % 2 == 0 ? small : 1 - Math.scalb(1 + small, -random.nextInt(1, 53)));
      check("asin" + unit, value, 0, scale.fromRadians(ArcsineEstimate.of(value, 0)));
      check("acos" + unit, value, 0, scale.fromRadians(ArcsineEstimate.of(-value, QUADRANT)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "deg", "pi"})
  void passesLieWithinTheirBounds(String unit) {
    EstimateBlock block = new EstimateBlock();
    for (int done = 0; done < SAMPLES; done += SIZE) {
      Arrays.setAll(block.firstOperands, i -> angle(unit));
      SinePasses.reduce(scale(unit), block, SIZE);
      SinePasses.estimate(block, 0, SIZE);
      check("sin" + unit, block);
      for (int i = 0; i < SIZE; i++) {
        double[] point = point();
        block.firstOperands[i] = point[0];
        block.secondOperands[i] = point[1];
      }
      AnglePasses.estimate(scale(unit), block, SIZE);
      check("atan2" + unit, block);
    }
  }

  @Test
  void lengthsLieWithinTheirBound() {
    for (int i = 0; i < SAMPLES; i++) {
      double[] point = point();
      check("hypot", point[0], point[1], Hypotenuse.estimate(point[0], point[1]));
    }
  }

  @Test
  void theTreeLiesWithinItsBound() {
    int steps = 1 << 18;
    double[] high = new double[steps + 1];
    double[] low = new double[steps + 1];
    RadicalTree.walk(steps, high, low);
    for (int i = 0; i < SAMPLES; i++) {
      int j = i < 100 ? steps - i : random.nextInt(steps);
      check("cospi", 0.5 * j / steps, 0, new Estimate(high[j], low[j], RadicalTree.error(steps)));
    }
  }

  @Test
  void theBoundsAreTightEnoughToDecideNearlyAlways() {
    assertLeavesOpenAtMostOneIn(3_000, () -> SineEstimate.quick(offset(7), 0));
    assertLeavesOpenAtMostOneIn(3_000, () -> SineEstimate.quick(offset(1e15), 0));
    assertLeavesOpenAtMostOneIn(30_000, () -> SineEstimate.fine(offset(7), 0));
    assertLeavesOpenAtMostOneIn(1_500, () -> SineEstimate.ratio(offset(7), 0));
    assertLeavesOpenAtMostOneIn(100_000, () -> ArcsineEstimate.of(random.nextDouble(-1, 1), 0));
    assertLeavesOpenAtMostOneIn(
        300_000, () -> AngleEstimate.of(random.nextDouble(), random.nextDouble(-1, 1)));
  }

  @Test
  void aTieWithinTheErrorIsNotDecided() {
    assertEquals(Double.NaN, new Estimate(1, 0x1.01p-53, 0x1p-60).rounded());
    assertEquals(Math.nextUp(1.0), new Estimate(1, 0x1.01p-53, 0x1p-62).rounded());
    assertEquals(Double.NaN, new Estimate(2.5, 0x1p-40, 0x1p-39).rounded(-1074));
    assertEquals(3 * Double.MIN_VALUE, new Estimate(2.5, 0x1p-40, 0x1p-41).rounded(-1074));
  }

  private static void assertLeavesOpenAtMostOneIn(int calls, Supplier<Estimate> estimates) {
    int allowed = 30;
    long open =
        Stream.generate(estimates)
            .limit((long) allowed * calls)
            .filter(estimate -> Double.isNaN(estimate.rounded()))
            .count();
    assertTrue(open <= allowed, () -> open + " of " + allowed * calls + " were left open");
  }

  private NodeOffset offset(double limit) {
    return NodeOffset.of(AngleScale.RADIANS, random.nextDouble(limit));
  }

  private static AngleScale scale(String unit) {
    return Map.of("", AngleScale.RADIANS, "deg", AngleScale.DEGREES, "pi", AngleScale.HALF_TURNS)
        .get(unit);
  }

  /** Returns an angle below 2^50, often beside an axis, where the bounds are tightest. */
  private double angle(String unit) {
    double quadrant = scale(unit).halfTurn() / 2;
    double axis = Math.floor(Math.scalb(1 / quadrant, random.nextInt(50)) * random.nextDouble());
    double offset =
        Math.scalb(random.nextDouble(-1, 1), -random.nextInt(random.nextBoolean() ? 10 : 60));
    return sign() * quadrant * ((random.nextBoolean() ? axis : random.nextInt(4)) + offset);
  }

  /** Half of the points are halfway between nodes, and have a coordinate beside a power of two. */
  private double[] point() {
    double x = random.nextDouble(1, 2);
    double y = Math.scalb(random.nextDouble(), -random.nextInt(12));
    if (random.nextBoolean()) {
      x = 2 - Math.scalb(random.nextDouble(), -random.nextInt(20, 50));
      double slope = random.nextBoolean() ? 0x1p-9 : random.nextInt(1, 513) * 0x1p-9;
      slope /= random.nextBoolean() ? 1 : AngleEstimate.NEARLY_ONE;
      y = x * slope * (1 + Math.scalb(random.nextDouble(-1, 1), -random.nextInt(6, 50)));
    }
    double[] point = {sign() * y, sign() * x};
    return random.nextInt(4) == 0 ? new double[] {point[1], point[0]} : point;
  }

  private int sign() {
    return random.nextBoolean() ? 1 : -1;
  }

  private void check(String function, EstimateBlock block) {
    for (int i = 0; i < SIZE; i++) {
      Estimate estimate = new Estimate(block.highs[i], block.lows[i], block.errors[i]);
      check(function, block.firstOperands[i], block.secondOperands[i], estimate);
    }
  }

  private void check(String function, double a, double b, Estimate... estimates) {
    for (Estimate estimate : estimates) {
      double error = Math.abs(reference.excess(function, a, b, estimate.high(), estimate.low()));
      assertTrue(
          error <= estimate.error(),
          () -> function + " " + a + " " + b + " is off by " + error + " in " + estimate);
    }
  }
}
