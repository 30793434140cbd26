package org.dyadictrig;

import org.dyadictrig.internal.driver.Batch;
import org.dyadictrig.internal.view.Phases;

/**
 * A numerically controlled oscillator, which carries its phase from block to block.
 *
 * <pre>{@code
 * Oscillator shift = new Oscillator(-1234, 48_000);
 * shift.mix(trig.iq(block));
 * }</pre>
 *
 * <p>A phase-locked loop takes one sample at a time with {@link #next}, and steers with {@link
 * #adjustPhase} and {@link #adjustFrequency}.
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
    step = stepOf(frequency, sampleRate);
  }

  /**
   * Adds to the step what {@link #setFrequency} would set it to, and throws as that does. With a
   * rate of {@code 2 * Math.PI}, the change is in radians per sample.
   */
  public void adjustFrequency(double change, double sampleRate) {
    step += stepOf(change, sampleRate);
  }

  /**
   * Adds an angle to the phase: the one nearest to {@code radians / (2 * Math.PI)} turns, with the
   * quotient taken exactly.
   *
   * @throws IllegalArgumentException unless it is finite
   */
  public void adjustPhase(double radians) {
    if (!Double.isFinite(radians)) {
      throw new IllegalArgumentException("an angle must be finite, not " + radians);
    }
    phase += Phases.nearest(radians, 2 * Math.PI);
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

  /**
   * Returns the next sample, as the words that {@link #fill} would give. {@link
   * FixedFormat#toValue} turns them into doubles.
   */
  public SinCos next(DyadicTrig trig) {
    SinCos sample = trig.sinCos((int) (phase >> (Long.SIZE - trig.format().bits())));
    phase += step;
    return sample;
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

  private static long stepOf(double frequency, double sampleRate) {
    if (!(Double.isFinite(frequency) && Double.isFinite(sampleRate) && sampleRate > 0)) {
      throw new IllegalArgumentException(
          "an oscillator needs a finite frequency and a positive rate, not %s and %s"
              .formatted(frequency, sampleRate));
    }
    return Phases.nearest(frequency, sampleRate);
  }

  private Batch.Source angles(Iq<?> samples) {
    return new Phases(phase, step, samples.bits());
  }
}
