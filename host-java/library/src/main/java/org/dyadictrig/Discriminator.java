package org.dyadictrig;

/**
 * An FM discriminator: it gives the step in phase from each sample to the next, and carries the
 * last phase from block to block.
 *
 * <pre>{@code
 * Discriminator fm = new Discriminator();
 * fm.demodulate(trig.iq(block), steps);
 * }</pre>
 *
 * <p>A sample's phase is the angle word behind {@link Iq#phase}. Its step is that word less the one
 * before, wrapped, with no further rounding. So the steps add up to the last phase and some whole
 * turns, and do not depend on how the samples are cut into blocks. The phase before the first
 * sample is 0.
 *
 * <p>For floats the step is then rounded once to radians, in (-&pi;, &pi;]. A sample that is not
 * finite gives NaN, and counts as phase 0 for the next, as the origin does. Not thread-safe.
 */
public final class Discriminator {
  /** 2^32 is one turn, whatever the format. */
  private int phase;

  /** Starts at phase 0. */
  public Discriminator() {}

  /**
   * Computes the step to each sample. A call that throws stores nothing, and can be made again.
   *
   * @param <A> the kind of array or buffer
   * @param steps one for each sample, as for {@link Iq#phase}
   */
  public <A> void demodulate(Iq<A> samples, A steps) {
    phase = samples.stepsFrom(phase, steps);
  }
}
