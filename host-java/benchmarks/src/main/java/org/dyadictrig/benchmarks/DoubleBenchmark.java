package org.dyadictrig.benchmarks;

import static java.util.Map.entry;

import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import org.dyadictrig.AngleUnit;
import org.dyadictrig.DyadicMath;
import org.dyadictrig.ExactMath;
import org.dyadictrig.RadicalTrig;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Functions on a batch of seeded doubles, ours and the JDK's. */
@State(Scope.Thread)
@OperationsPerInvocation(DoubleBenchmark.CALLS)
public class DoubleBenchmark {
  /** Too many operands for a branch predictor to learn. */
  static final int CALLS = 65_536;

  private static final Map<String, DoubleBinaryOperator> FUNCTIONS =
      Map.ofEntries(
          entry("sinPi", (a, b) -> DyadicMath.sinPi(a)),
          entry("cosPi", (a, b) -> DyadicMath.cosPi(a)),
          entry("atan2Pi", DyadicMath::atan2Pi),
          entry("mathSin", (a, b) -> Math.sin(Math.PI * a)),
          entry("mathCos", (a, b) -> Math.cos(Math.PI * a)),
          entry("mathAtan2", (a, b) -> Math.atan2(a, b) / Math.PI),
          entry("mathAcos", (a, b) -> Math.acos(a) / Math.PI),
          entry("sin", (a, b) -> ExactMath.sin(a)),
          entry("cos", (a, b) -> ExactMath.cos(a)),
          entry("tan", (a, b) -> ExactMath.tan(a)),
          entry("asin", (a, b) -> ExactMath.asin(a)),
          entry("acos", (a, b) -> ExactMath.acos(a)),
          entry("atan", (a, b) -> ExactMath.atan(a)),
          entry("atan2", ExactMath::atan2),
          entry("StrictMath.sin", (a, b) -> StrictMath.sin(a)),
          entry("StrictMath.cos", (a, b) -> StrictMath.cos(a)),
          entry("StrictMath.tan", (a, b) -> StrictMath.tan(a)),
          entry("StrictMath.asin", (a, b) -> StrictMath.asin(a)),
          entry("StrictMath.acos", (a, b) -> StrictMath.acos(a)),
          entry("StrictMath.atan", (a, b) -> StrictMath.atan(a)),
          entry("StrictMath.atan2", StrictMath::atan2),
          entry("Math.sin", (a, b) -> Math.sin(a)),
          entry("Math.tan", (a, b) -> Math.tan(a)));

  @Param("sinPi")
  String function = "";

  /** The first operands are uniform between minus and plus this. */
  @Param("1")
  double scale;

  /** Likewise for the second operands. */
  @Param("1")
  double width;

  private final double[] operands = new double[CALLS];
  private final double[] xs = new double[CALLS];
  private final double[] results = new double[CALLS];
  private final RadicalTrig radicals = RadicalTrig.of(20, AngleUnit.HALF_TURNS);
  private DoubleBinaryOperator operator = Double::sum;

  @Setup
  public void prepare() {
    operator = Objects.requireNonNull(FUNCTIONS.get(function));
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < CALLS; i++) {
      operands[i] = scale * random.nextDouble(-1, 1);
      xs[i] = width * random.nextDouble(-1, 1);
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
  public void sines() {
    ExactMath.sin(operands, results);
  }

  @Benchmark
  public void angles() {
    ExactMath.atan2(operands, xs, results);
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
