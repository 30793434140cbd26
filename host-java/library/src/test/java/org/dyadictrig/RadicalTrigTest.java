package org.dyadictrig;

import static org.dyadictrig.AngleUnit.HALF_TURNS;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dyadictrig.reference.DoubleReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RadicalTrigTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final DoubleReference reference = new DoubleReference();
  private final SplittableRandom random = new SplittableRandom(10);

  static IntStream depths() {
    return IntStream.rangeClosed(0, RadicalTrig.MAX_DEPTH);
  }

  @AfterEach
  void closeReference() {
    reference.close();
  }

  @ParameterizedTest
  @MethodSource("depths")
  void forwardFunctionsLieWithinTheirStatedErrors(int depth) {
    RadicalTrig trig = RadicalTrig.of(depth, HALF_TURNS);
    double[] angles = besideQuarters(3).toArray();
    checkForward(trig, "sinpi", angles, trig::sin, trig::sinSquared);
    checkForward(trig, "cospi", angles, trig::cos, trig::cosSquared);
    checkForward(trig, "tanpi", angles, trig::tan, trig::tanSquared);
    checkForward(trig, "cotpi", angles, trig::cot, trig::cotSquared);
  }

  @ParameterizedTest
  @MethodSource("depths")
  void inversesLieOnTheGridWithinTheirStatedError(int depth) {
    RadicalTrig trig = RadicalTrig.of(depth, HALF_TURNS);
    double[] values = besideQuarters(1).toArray();
    double[] ratios = DoubleStream.of(values).flatMap(x -> DoubleStream.of(x, 1 / x)).toArray();
    checkInverse(trig, "asinpi", values, trig::asin);
    checkInverse(trig, "acospi", values, trig::acos);
    checkInverse(trig, "atanpi", ratios, trig::atan);
    checkInverse(trig, "acotpi", ratios, trig::acot);
  }

  @Test
  void everyAngleOfDepthTwentyComesBackInPlace() {
    RadicalTrig trig = RadicalTrig.of(20, AngleUnit.QUARTER_TURNS);
    assertEquals(AngleUnit.QUARTER_TURNS, trig.unit());
    double[] angles = IntStream.rangeClosed(0, 1 << 20).mapToDouble(n -> n * 0x1p-20).toArray();
    double[] values = angles.clone();
    trig.cos(values, values);
    trig.acos(values, values);
    trig.tan(values, values);
    trig.atan(values, values);
    assertArrayEquals(angles, values);
  }

  @Test
  void axesAreExactAndPolesTakeTheNumeratorsSign() {
    RadicalTrig trig = RadicalTrig.of(20, AngleUnit.TURNS);
    double[] axes = {-0.5, -0.25, 0, 0.25, 0.5, 1e300};
    assertArrayEquals(new double[] {0, -1, 0, 1, 0, 0}, apply(trig::sin, axes));
    assertArrayEquals(new double[] {-1, 0, 1, 0, -1, 1}, apply(trig::cos, axes));
    assertArrayEquals(new double[] {0, -INFINITY, 0, INFINITY, 0, 0}, apply(trig::tan, axes));
    assertArrayEquals(
        new double[] {-INFINITY, 0, INFINITY, 0, -INFINITY, INFINITY}, apply(trig::cot, axes));
  }

  @Test
  void operandsOutsideTheDomainGiveNan() {
    RadicalTrig trig = RadicalTrig.of(20, HALF_TURNS);
    double[] nans = {Double.NaN, Double.NaN};
    assertArrayEquals(nans, apply(trig::cos, new double[] {Double.NaN, INFINITY}));
    assertArrayEquals(nans, apply(trig::acos, new double[] {Math.nextUp(1.0), -INFINITY}));
    assertArrayEquals(nans, apply(trig::atan, nans));
  }

  @Test
  void badDepthsAndLengthsAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> RadicalTrig.of(-1, HALF_TURNS));
    assertThrows(IllegalArgumentException.class, () -> RadicalTrig.of(51, HALF_TURNS));
    RadicalTrig trig = RadicalTrig.of(4, HALF_TURNS);
    assertThrows(IllegalArgumentException.class, () -> trig.sin(new double[2], new double[3]));
  }

  /** Multiples of 1/4, operands near them at every scale, and uniform ones. */
  private DoubleStream besideQuarters(int limit) {
    DoubleStream tiny = DoubleStream.of(-Double.MIN_VALUE, -1e-300, 1e-300, Math.nextUp(-1.0));
    DoubleStream quarters =
        DoubleStream.concat(tiny, IntStream.rangeClosed(-4, 4).mapToDouble(n -> n / 4.0));
    DoubleStream near =
        random
            .doubles(100, -1, 1)
            .map(x -> random.nextInt(-4, 5) / 4.0 + Math.scalb(x, -random.nextInt(55)));
    return DoubleStream.concat(
            DoubleStream.concat(quarters, near), random.doubles(50, -limit, limit))
        .filter(x -> Math.abs(x) <= limit);
  }

  private void checkForward(
      RadicalTrig trig,
      String function,
      double[] angles,
      BiConsumer<double[], double[]> plain,
      BiConsumer<double[], double[]> squared) {
    double[] values = apply(plain, angles);
    double[] squares = apply(squared, angles);
    double relative = (trig.depth() + 3) * 0x1p-50;
    for (int i = 0; i < angles.length; i++) {
      double onGrid = reference.of(function, onGrid(trig, angles[i]), 0);
      if (Double.isFinite(onGrid)) {
        assertEquals(onGrid, values[i], relative * Math.abs(onGrid));
        assertEquals(onGrid * onGrid, squares[i], relative * onGrid * onGrid);
      }
      if (function.equals("sinpi") || function.equals("cospi")) {
        double exact = reference.of(function, angles[i], 0);
        assertEquals(exact, values[i], trig.valueError());
        assertEquals(exact * exact, squares[i], trig.valueError());
      }
    }
  }

  private void checkInverse(
      RadicalTrig trig, String function, double[] values, BiConsumer<double[], double[]> inverse) {
    double[] angles = apply(inverse, values);
    for (int i = 0; i < values.length; i++) {
      assertEquals(0, reference.excess(function, values[i], 0, angles[i]), trig.angleError());
      assertEquals(onGrid(trig, angles[i]), angles[i], 0);
    }
  }

  private static double onGrid(RadicalTrig trig, double halfTurns) {
    return Math.scalb(Math.rint(Math.scalb(halfTurns, trig.depth() + 1)), -trig.depth() - 1);
  }

  private static double[] apply(BiConsumer<double[], double[]> function, double[] operands) {
    double[] results = new double[operands.length];
    function.accept(operands, results);
    return results;
  }
}
