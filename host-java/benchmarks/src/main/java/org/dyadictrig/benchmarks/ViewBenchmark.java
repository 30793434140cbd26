package org.dyadictrig.benchmarks;

import java.util.SplittableRandom;
import org.dyadictrig.DyadicMath;
import org.dyadictrig.DyadicTrig;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;

/** The software backend on data as users have it. */
@OperationsPerInvocation(BatchState.CALLS)
public class ViewBenchmark extends BatchState {
  private final DyadicTrig q15 =
      DyadicTrig.builder().backend("software").bits(16).fullScale(true).open();
  private final double[] angles =
      new SplittableRandom(1).doubles(CALLS, -Math.PI, Math.PI).toArray();
  private final double[] sines = new double[CALLS];
  private final short[] samples = new short[2 * CALLS];
  private final short[] phases = new short[CALLS];

  @Setup
  public void fill() {
    for (int i = 0; i < CALLS; i++) {
      samples[2 * i] = (short) xs[i];
      samples[2 * i + 1] = (short) words[i];
      phases[i] = (short) values[i];
    }
  }

  @Benchmark
  public void phasors() {
    q15.iq(samples).setPhasors(phases);
  }

  @Benchmark
  public void phase() {
    q15.iq(samples).phase(phases);
  }

  @Benchmark
  public void sinPi() {
    DyadicMath.sinPi(angles, sines);
  }
}
