package org.dyadictrig.benchmarks;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import org.dyadictrig.AngleUnit;
import org.dyadictrig.DyadicAngle;
import org.dyadictrig.DyadicMath;
import org.dyadictrig.ExactTrig;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** The radicals on big integers: to 1,000 digits, and for doubles that no estimate decides. */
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

  /** Found by search: each sine lies within a relative 2^-73 of a tie. */
  private final double[] nearTies = {
    0x1.5440300447c45p-2,
    0x1.1e64196e8b53bp-3,
    0x1.295cfdffd9f64p-3,
    0x1.6c151ba8f49c8p-2,
    0x1.5d353f5a7a57bp-2,
    0x1.75ad6b094447ap-2,
    0x1.ac3bdc3504539p-3,
    0x1.c0144336efc2bp-2
  };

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

  @Benchmark
  @OperationsPerInvocation(CALLS)
  public void nearTies(Blackhole sink) {
    for (double angle : nearTies) {
      sink.consume(DyadicMath.sinPi(angle));
    }
  }
}
