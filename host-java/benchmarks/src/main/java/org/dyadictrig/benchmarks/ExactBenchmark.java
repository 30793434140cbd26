package org.dyadictrig.benchmarks;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import org.dyadictrig.AngleUnit;
import org.dyadictrig.DyadicAngle;
import org.dyadictrig.ExactTrig;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** The radicals on big integers, to 1,000 digits. */
@State(Scope.Thread)
public class ExactBenchmark {
  private static final int CALLS = 8;
  private static final int DEPTH = 20;
  private static final MathContext DIGITS = new MathContext(1000);

  private final DyadicAngle[] angles =
      new SplittableRandom(1)
          .ints(CALLS, -1 << (DEPTH - 1), 1 << (DEPTH - 1))
          .mapToObj(n -> DyadicAngle.of(n | 1, DEPTH, AngleUnit.TURNS))
          .toArray(DyadicAngle[]::new);

  private final BigDecimal turn = BigDecimalMath.pi(DIGITS).multiply(BigDecimal.valueOf(2));

  @Benchmark
  @OperationsPerInvocation(CALLS)
  public void cos(Blackhole sink) {
    for (DyadicAngle angle : angles) {
      sink.consume(ExactTrig.cos(angle, DIGITS));
    }
  }

  @Benchmark
  @OperationsPerInvocation(CALLS)
  public void bigMathCos(Blackhole sink) {
    for (DyadicAngle angle : angles) {
      sink.consume(BigDecimalMath.cos(turn.multiply(angle.toBigDecimal(), DIGITS), DIGITS));
    }
  }
}
