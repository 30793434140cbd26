package org.dyadictrig.internal.doubles;

import static org.dyadictrig.internal.doubles.AngleScale.RADIANS;
import static org.dyadictrig.internal.doubles.EstimateBlock.SIZE;
import static org.dyadictrig.internal.doubles.SineEstimate.QUADRANT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.dyadictrig.internal.doubles.Estimate.Finish;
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
      boolean huge = i % 8 == 0;
      double angle = Math.scalb(angle(unit), huge ? random.nextInt(970) : 0);
      NodeOffset.Use use =
          (node, head, tail, error) -> {
            Estimate sine = SineEstimate.fine(node, head, tail, error);
            Estimate cosine = SineEstimate.fine(node + QUADRANT, head, tail, error);
            check("sin" + unit, angle, 0, sine);
            check("cos" + unit, angle, 0, cosine);
            SineEstimate.quick(node, head, tail, error, checker("sin" + unit, angle, 0));
            SineEstimate.quick(node + QUADRANT, head, tail, error, checker("cos" + unit, angle, 0));
            if (!Double.isNaN(cosine.rounded())) {
              Finish tangent = checker("tan" + unit, angle, 0);
              SineEstimate.ratio(node, node + QUADRANT, head, tail, error, tangent);
              sine.dividedBy(cosine, tangent);
            }
            return 0;
          };
      if (unit.isEmpty() && (huge || i % 8 == 1)) {
        NodeOffset.ofLarge(angle, use);
      } else {
        NodeOffset.of(scale(unit), angle, use);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "deg", "pi"})
  void anglesLieWithinTheirBounds(String unit) {
    for (int i = 0; i < SAMPLES; i++) {
      double[] point = point();
      AngleEstimate.of(point[0], point[1], angleChecker("atan2", unit, point[0], point[1]));
      double small = Math.scalb(random.nextDouble(), -random.nextInt(12));
      double value =
          sign() * (i % 2 == 0 ? small : 1 - Math.scalb(1 + small, -random.nextInt(1, 53)));
      ArcsineEstimate.of(value, 0, angleChecker("asin", unit, value, 0));
      ArcsineEstimate.of(-value, QUADRANT, angleChecker("acos", unit, value, 0));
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
      Hypotenuse.estimate(point[0], point[1], checker("hypot", point[0], point[1]));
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
    NodeOffset.Use fine =
        (node, head, tail, error) -> SineEstimate.fine(node, head, tail, error).rounded();
    assertLeavesOpenAtMostOneIn(3_000, x -> NodeOffset.of(RADIANS, 7 * x, RoundedSines.SIN));
    assertLeavesOpenAtMostOneIn(3_000, x -> NodeOffset.of(RADIANS, 1e15 * x, RoundedSines.SIN));
    assertLeavesOpenAtMostOneIn(1_500, x -> NodeOffset.of(RADIANS, 7 * x, RoundedSines.TAN));
    assertLeavesOpenAtMostOneIn(30_000, x -> NodeOffset.of(RADIANS, 7 * x, fine));
    assertLeavesOpenAtMostOneIn(100_000, x -> ArcsineEstimate.of(x, 0, RADIANS));
    assertLeavesOpenAtMostOneIn(300_000, x -> AngleEstimate.of(random.nextDouble(), x, RADIANS));
  }

  @Test
  void aTieWithinTheErrorIsNotDecided() {
    assertEquals(Double.NaN, new Estimate(1, 0x1.01p-53, 0x1p-60).rounded());
    assertEquals(Math.nextUp(1.0), new Estimate(1, 0x1.01p-53, 0x1p-62).rounded());
    assertEquals(Double.NaN, new Estimate(2.5, 0x1p-40, 0x1p-39).rounded(-1074));
    assertEquals(3 * Double.MIN_VALUE, new Estimate(2.5, 0x1p-40, 0x1p-41).rounded(-1074));
  }

  private void assertLeavesOpenAtMostOneIn(int calls, DoubleUnaryOperator rounded) {
    int allowed = 30;
    long open =
        random.doubles((long) allowed * calls, -1, 1).map(rounded).filter(Double::isNaN).count();
    assertTrue(open <= allowed, () -> open + " of " + allowed * calls + " were left open");
  }

  private static AngleScale scale(String unit) {
    return Map.of("", RADIANS, "deg", AngleScale.DEGREES, "pi", AngleScale.HALF_TURNS).get(unit);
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

  private Finish angleChecker(String function, String unit, double a, double b) {
    AngleScale scale = scale(unit);
    return (high, low, error) -> {
      Estimate radians = new Estimate(high, low, error);
      return check(
          function + unit,
          a,
          b,
          unit.isEmpty() ? radians : radians.times(scale.perRadian(), scale.perRadianLow()));
    };
  }

  private Finish checker(String function, double a, double b) {
    return (high, low, error) -> check(function, a, b, new Estimate(high, low, error));
  }

  /** Returns the real error. */
  private double check(String function, double a, double b, Estimate estimate) {
    double error = Math.abs(reference.excess(function, a, b, estimate.high(), estimate.low()));
    assertTrue(
        error <= estimate.error(),
        () -> function + " " + a + " " + b + " is off by " + error + " in " + estimate);
    return error;
  }
}
