package org.dyadictrig.benchmarks;

import java.util.SplittableRandom;
import org.dyadictrig.Discriminator;
import org.dyadictrig.DyadicTrig;
import org.dyadictrig.Oscillator;
import org.dyadictrig.RealTrig;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The views at 32 bits on floats and doubles, and the plain loops that they would replace. */
@State(Scope.Thread)
@OperationsPerInvocation(SignalBenchmark.CALLS)
public class SignalBenchmark {
  /** Too many for a branch predictor to learn. */
  static final int CALLS = 1 << 16;

  private static final double FREQUENCY = 1234;
  private static final double RATE = 48_000;

  /** Angles are uniform between minus and plus this. */
  @Param("7")
  double scale;

  private final DyadicTrig trig = DyadicTrig.open("software", 32);
  private final Oscillator oscillator = new Oscillator(FREQUENCY, RATE);
  private final Discriminator discriminator = new Discriminator();
  private final float[] samples = new float[2 * CALLS];
  private final float[] results = new float[CALLS];
  private final double[] angles = new double[CALLS];
  private final double[] sines = new double[CALLS];
  private final double[] cosines = new double[CALLS];

  @Setup
  public void fill() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < CALLS; i++) {
      samples[2 * i] = (float) random.nextDouble(-7, 7);
      samples[2 * i + 1] = (float) random.nextDouble(-1, 1);
      angles[i] = random.nextDouble(-scale, scale);
    }
  }

  @Benchmark
  public void phase() {
    trig.iq(samples).phase(results);
  }

  @Benchmark
  public void plainPhase() {
    for (int i = 0; i < CALLS; i++) {
      results[i] = (float) Math.atan2(samples[2 * i + 1], samples[2 * i]);
    }
  }

  @Benchmark
  public void demodulate() {
    discriminator.demodulate(trig.iq(samples), results);
  }

  @Benchmark
  public void magnitude() {
    trig.iq(samples).magnitude(results);
  }

  @Benchmark
  public void plainMagnitude() {
    for (int i = 0; i < CALLS; i++) {
      float x = samples[2 * i];
      float y = samples[2 * i + 1];
      results[i] = (float) Math.sqrt(x * x + y * y);
    }
  }

  @Benchmark
  public void mix() {
    oscillator.mix(trig.iq(samples));
  }

  @Benchmark
  public void plainMix() {
    double phase = 0;
    for (int i = 0; i < CALLS; i++) {
      float cosine = (float) Math.cos(phase);
      float sine = (float) Math.sin(phase);
      float x = samples[2 * i];
      float y = samples[2 * i + 1];
      samples[2 * i] = x * cosine - y * sine;
      samples[2 * i + 1] = y * cosine + x * sine;
      phase += 2 * Math.PI * FREQUENCY / RATE;
      if (phase > Math.PI) {
        phase -= 2 * Math.PI;
      }
    }
  }

  @Benchmark
  public void sinCos() {
    trig.radians().sinCos(angles, sines, cosines);
  }

  @Benchmark
  public void sin() {
    RealTrig radians = trig.radians();
    for (int i = 0; i < CALLS; i++) {
      sines[i] = radians.sin(angles[i]);
    }
  }

  /** The rate varies, so that nothing can be worked out once for the whole loop. */
  @Benchmark
  public long setFrequency() {
    long sum = 0;
    for (int i = 0; i < CALLS; i++) {
      oscillator.setFrequency(FREQUENCY + angles[i], RATE + i);
      sum += oscillator.step();
    }
    return sum;
  }
}
