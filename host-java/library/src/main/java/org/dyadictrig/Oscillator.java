package org.dyadictrig;

import java.math.BigInteger;
import org.dyadictrig.internal.driver.Batch;
import org.dyadictrig.internal.exact.Dyadic;

/**
 * A numerically controlled oscillator, which carries its phase from block to block.
 *
 * <pre>{@code
 * Oscillator shift = new Oscillator(-1234, 48_000);
 * shift.mix(trig.iq(block));
 * }</pre>
 *
 * <p>The phase has 64 bits, and 2^64 is one turn. A sample's angle is the top bits of the phase, as
 * many as its format has, and the step is added after each sample. A call that throws leaves the
 * phase as it was. Not thread-safe.
 */
public final class Oscillator {
  private long phase;
  private long step;

  /** Starts at phase 0, with a frequency as for {@link #setFrequency}. */
  public Oscillator(double frequency, double sampleRate) {
    setFrequency(frequency, sampleRate);
  }

  /**
   * Sets the step to the one nearest to frequency / sampleRate turns. The phase does not jump.
   *
   * @param frequency of either sign, in the unit of the rate
   * @throws IllegalArgumentException unless both are finite and the rate is positive
   */
  public void setFrequency(double frequency, double sampleRate) {
    if (!(Double.isFinite(frequency) && Double.isFinite(sampleRate) && sampleRate > 0)) {
      throw new IllegalArgumentException(
          "an oscillator needs a finite frequency and a positive rate, not %s and %s"
              .formatted(frequency, sampleRate));
    }
    BigInteger nearest =
        Dyadic.of(frequency)
            .toRational()
            .divide(Dyadic.of(sampleRate).toRational())
            .nearestSteps(Long.SIZE);
    step = nearest.longValue();
  }

  /** Returns what each sample adds to the phase. */
  public long step() {
    return step;
  }

  /** Sets that exactly, as to model hardware with a shorter accumulator in the top bits. */
  public void setStep(long step) {
    this.step = step;
  }

  /** Returns the phase of the next sample. */
  public long phase() {
    return phase;
  }

  /** Sets the phase of the next sample. */
  public void setPhase(long phase) {
    this.phase = phase;
  }

  /** Sets the samples to the oscillator's next cosines and sines, as {@link Iq#setPhasors} does. */
  public void fill(Iq<?> samples) {
    samples.setPhasorsBy(angles(samples));
    phase += step * samples.samples;
  }

  /** Shifts the samples up by the oscillator's frequency, in place, as {@link Iq#rotate} does. */
  public void mix(Iq<?> samples) {
    samples.rotateBy(angles(samples));
    phase += step * samples.samples;
  }

  private Batch.Source angles(Iq<?> samples) {
    int unused = Long.SIZE - samples.bits();
    return (from, count, angles, none) -> {
      long now = phase + step * from;
      for (int i = 0; i < count; i++) {
        angles[i] = (int) (now >> unused);
        now += step;
      }
    };
  }
}
