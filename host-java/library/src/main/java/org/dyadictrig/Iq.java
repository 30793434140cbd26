package org.dyadictrig;

import static java.util.Objects.requireNonNull;

import java.nio.Buffer;
import java.nio.ShortBuffer;
import java.util.function.Function;
import org.dyadictrig.internal.driver.Batch;
import org.dyadictrig.internal.driver.Run;
import org.dyadictrig.internal.view.Pipeline;

/**
 * Complex samples, I and Q in turn, as {@link DyadicTrig#iq(short[])} and its kin see them.
 *
 * <pre>{@code
 * trig.iq(samples).phase(phases);
 * }</pre>
 *
 * <p>It is a view, and holds no copy. Every other argument has the samples' type, and one element
 * for each sample. Integers are the format's words; floats are real numbers, with angles in
 * radians. A buffer counts from its position to its limit, and neither moves. No two may share
 * memory. Methods throw as the array calls of {@link DyadicTrig} do; {@link
 * DeviceFaultException#resumeIndex()} counts samples.
 *
 * @param <A> the kind of array or buffer
 */
public class Iq<A> {
  private final Pipeline pipeline;
  private final A data;
  private final Function<A, Buffer> view;
  final int samples;

  Iq(Pipeline pipeline, A data, Function<A, Buffer> view) {
    Buffer numbers = view.apply(data);
    if (numbers instanceof ShortBuffer && pipeline.format().bits() > Short.SIZE) {
      throw new IllegalArgumentException(
          "a short cannot hold a word of %s; open a format of at most 16 bits"
              .formatted(pipeline.format()));
    }
    if (numbers.limit() % 2 != 0) {
      throw new IllegalArgumentException("I and Q come in pairs, but there are " + numbers.limit());
    }
    this.pipeline = pipeline;
    this.data = data;
    this.view = view;
    this.samples = numbers.limit() / 2;
  }

  /** Computes {@code atan2(Q, I)} of each sample. */
  public final void phase(A phases) {
    Run results = oneEach("phases", phases);
    pipeline.evaluate(TrigFunction.ATAN2, pipeline.radians(), checkedPoints(), results, samples);
  }

  /** Computes {@code hypot(Q, I)} of each sample. Words saturate. */
  public final void magnitude(A magnitudes) {
    Run results = oneEach("magnitudes", magnitudes);
    pipeline.evaluate(TrigFunction.HYPOT, pipeline.radians(), checkedPoints(), results, samples);
  }

  /** Computes both {@link #phase} and {@link #magnitude}. */
  public final void polar(A phases, A magnitudes) {
    if (phases == magnitudes && samples > 0) {
      throw new IllegalArgumentException("polar: phases and magnitudes need a place each");
    }
    Run angles = oneEach("phases", phases);
    Run lengths = oneEach("magnitudes", magnitudes);
    pipeline.polar(checkedPoints(), angles, lengths, samples);
  }

  /**
   * Turns each sample anticlockwise by its angle, in place. Q becomes Q cos a + I sin a, and I
   * becomes I cos a - Q sin a, each rounded once. Words saturate at &plusmn;(2<sup>B-1</sup> - 1).
   *
   * @throws UnsupportedFunctionException on a device that was asked for by name, as none has this
   */
  public void rotate(A angles) {
    rotateBy(checkedAngles(angles));
  }

  /** Sets each sample to the cosine and the sine of its angle, as values. */
  public void setPhasors(A angles) {
    setPhasorsBy(checkedAngles(angles));
  }

  void rotateBy(Batch.Source angles) {
    pipeline.rotate(checkedPoints(), angles, samples);
  }

  void setPhasorsBy(Batch.Source angles) {
    pipeline.evaluate(TrigFunction.SINCOS, pipeline.radians(), angles, points(), samples);
  }

  int bits() {
    return pipeline.format().bits();
  }

  private Run oneEach(String noun, A numbers) {
    Buffer buffer = view.apply(requireNonNull(numbers, noun));
    if (buffer.limit() != samples) {
      String advice = samples == 0 || buffer.limit() == 0 ? "; does a buffer need flip()?" : "";
      throw new IllegalArgumentException(
          "there are %s samples, but %s %s%s".formatted(samples, buffer.limit(), noun, advice));
    }
    return Run.of(buffer);
  }

  private Run points() {
    Buffer numbers = view.apply(data);
    if (numbers.limit() != 2 * samples) {
      throw new IllegalStateException("the buffer's length has changed; ask for a new view of it");
    }
    return Run.ofPairs(numbers);
  }

  private Run checkedPoints() {
    return pipeline.checked(TrigFunction.ATAN2, "I/Q word", points());
  }

  private Run checkedAngles(A angles) {
    return pipeline.checked(TrigFunction.SINCOS, "angle", oneEach("angles", angles));
  }
}
