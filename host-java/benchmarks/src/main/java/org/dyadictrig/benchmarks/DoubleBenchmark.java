package org.dyadictrig.benchmarks;

import static org.dyadictrig.benchmarks.BatchState.CALLS;

import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import org.dyadictrig.AngleUnit;
import org.dyadictrig.DyadicMath;
import org.dyadictrig.RadicalTrig;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Functions of half turns on a batch of seeded doubles, ours and those of {@link Math}. */
@State(Scope.Thread)
@OperationsPerInvocation(CALLS)
public class DoubleBenchmark {
  private static final Map<String, DoubleBinaryOperator> FUNCTIONS =
      Map.of(
          "sinPi", (a, b) -> DyadicMath.sinPi(a),
          "cosPi", (a, b) -> DyadicMath.cosPi(a),
          "atan2Pi", DyadicMath::atan2Pi,
          "mathSin", (a, b) -> Math.sin(Math.PI * a),
          "mathCos", (a, b) -> Math.cos(Math.PI * a),
          "mathAtan2", (a, b) -> Math.atan2(a, b) / Math.PI,
          "mathAcos", (a, b) -> Math.acos(a) / Math.PI);

  @Param("sinPi")
  String function = "";

  /** The first operands are uniform between minus and plus this. */
  @Param("1")
  double scale;

  private final double[] operands = new double[CALLS];
  private final double[] xs = new SplittableRandom(2).doubles(CALLS, -1, 1).toArray();
  private final double[] results = new double[CALLS];
  private final RadicalTrig radicals = RadicalTrig.of(20, AngleUnit.HALF_TURNS);
  private DoubleBinaryOperator operator = Double::sum;

  @Setup
  public void prepare() {
    operator = Objects.requireNonNull(FUNCTIONS.get(function));
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < CALLS; i++) {
      operands[i] = scale * random.nextDouble(-1, 1);
    }
  }

  /** Each JVM sees one function, so its calls inline. */
  @Benchmark
  public void oneByOne() {
    for (int i = 0; i < CALLS; i++) {
      results[i] = operator.applyAsDouble(operands[i], xs[i]);
    }
  }

  @Benchmark
  public void radicalCos() {
    radicals.cos(operands, results);
  }

  @Benchmark
  public void radicalAcos() {
    radicals.acos(operands, results);
  }
}
