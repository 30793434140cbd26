package consumer;

import java.util.Arrays;
import org.dyadictrig.Discriminator;
import org.dyadictrig.DyadicTrig;
import org.dyadictrig.ExactMath;
import org.dyadictrig.Iq;
import org.dyadictrig.Oscillator;
import org.dyadictrig.SinCos;

/** Finds the frequency of a tone in two ways, and prints them and digests of every bit on the way. */
public final class Radio {
  private static final double RATE = 48_000;
  private static final double TONE = 1234;
  private static final int SAMPLES = 20_000;
  private static final int BLOCK = 1500;

  private Radio() {}

  public static void main(String[] args) {
    double[] angles = new double[SAMPLES];
    float[] inPhase = new float[SAMPLES];
    float[] quadrature = new float[SAMPLES];
    for (int n = 0; n < SAMPLES; n++) {
      angles[n] = 1e6 + 2 * Math.PI * TONE / RATE * n;
      double amplitude = 2 + ExactMath.sinDeg(n);
      inPhase[n] = (float) (amplitude * ExactMath.cos(angles[n]));
      quadrature[n] = (float) (amplitude * ExactMath.sin(angles[n]));
    }
    try (DyadicTrig trig = DyadicTrig.open("software", 32)) {
      Oscillator locked = lock(trig, inPhase, quadrature);
      float[][] results = receive(Iq.of(trig, inPhase, quadrature));
      double[][] sines = new double[3][SAMPLES];
      trig.radians().slice(1, SAMPLES - 2).sinCos(angles, sines[0], sines[1]);
      ExactMath.sin(angles, sines[2], 1, SAMPLES - 1);

      long byLoop = Math.round(locked.step() * 0x1p-64 * RATE);
      long bySteps = Math.round(results[0][SAMPLES - 1] / (2 * Math.PI) * RATE);
      System.out.println("locked to " + byLoop + " Hz, " + bySteps + " Hz after mixing");
      System.out.println(locked.phase() + " " + locked.step());
      System.out.println(Arrays.deepHashCode(results) + " " + Arrays.deepHashCode(sines));
    }
  }

  /** A phase-locked loop of the second order. */
  private static Oscillator lock(DyadicTrig trig, float[] inPhase, float[] quadrature) {
    Oscillator local = new Oscillator(1000, RATE);
    for (int n = 0; n < SAMPLES; n++) {
      SinCos sample = local.next(trig);
      double cos = trig.format().toValue(sample.cosine());
      double sin = trig.format().toValue(sample.sine());
      double error =
          ExactMath.atan2(
              quadrature[n] * cos - inPhase[n] * sin, inPhase[n] * cos + quadrature[n] * sin);
      local.adjustPhase(0.1 * error);
      local.adjustFrequency(0.0025 * error, 2 * Math.PI);
    }
    return local;
  }

  /** Shifts the samples down by 1 kHz, and returns their steps, phases and magnitudes. */
  private static float[][] receive(Iq<float[]> samples) {
    Oscillator shift = new Oscillator(-1000, RATE);
    Discriminator discriminator = new Discriminator();
    float[][] results = new float[3][SAMPLES];
    for (int offset = 0; offset < SAMPLES; offset += BLOCK) {
      Iq<float[]> block = samples.slice(offset, Math.min(BLOCK, SAMPLES - offset));
      shift.mix(block);
      discriminator.demodulate(block, results[0]);
      block.polar(results[1], results[2]);
    }
    return results;
  }
}
