package org.dyadictrig;

import static java.util.Objects.requireNonNull;

import java.nio.Buffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import java.util.function.Function;
import org.dyadictrig.internal.driver.Batch;
import org.dyadictrig.internal.driver.Run;
import org.dyadictrig.internal.view.Pipeline;
import org.dyadictrig.internal.view.Span;
import org.jspecify.annotations.Nullable;

/**
 * Complex samples: I and Q in turn from {@link DyadicTrig#iq(short[])} and its kin, or in an array
 * each from {@link #of}.
 *
 * <pre>{@code
 * trig.iq(samples).phase(phases);
 * Iq.of(trig, inPhase, quadrature).slice(0, received).magnitude(magnitudes);
 * }</pre>
 *
 * <p>It is a view, and holds no copy. Every other argument has the samples' type, and one element
 * for each sample. Integers are the format's words; floats are real numbers, with angles in
 * radians. A buffer counts from its position to its limit, and neither moves. No two may share
 * memory. Methods throw as the array calls of {@link DyadicTrig} do; {@link
 * DeviceFaultException#resumeIndex()} counts the view's samples.
 *
 * @param <A> the kind of array or buffer
 */
public class Iq<A> {
  private final Pipeline pipeline;

  /** I and Q in turn, or I alone. */
  private final A data;

  private final @Nullable A quadrature;
  private final Function<A, Buffer> view;

  /** The length of the data when the view was made. */
  private final int numbers;

  /** Null for a view of all the data. */
  private final @Nullable Span span;

  final int samples;

  Iq(Pipeline pipeline, A data, @Nullable A quadrature, Function<A, Buffer> view) {
    Buffer buffer = view.apply(data);
    this.pipeline = pipeline;
    this.data = data;
    this.quadrature = quadrature;
    this.view = view;
    this.numbers = buffer.limit();
    this.span = null;
    this.samples = quadrature == null ? numbers / 2 : numbers;
    if (buffer instanceof ShortBuffer && pipeline.format().bits() > Short.SIZE) {
      throw new IllegalArgumentException(
          "a short cannot hold a word of %s; open a format of at most 16 bits"
              .formatted(pipeline.format()));
    }
    if (quadrature == null && numbers % 2 != 0) {
      throw new IllegalArgumentException("I and Q come in pairs, but there are " + numbers);
    }
    if (quadrature != null && view.apply(quadrature).limit() != numbers) {
      throw new IllegalArgumentException(
          "there are %s of I, but %s of Q".formatted(numbers, view.apply(quadrature).limit()));
    }
    requireApart("I and Q", data, quadrature);
  }

  private Iq(Iq<A> whole, Span span) {
    this.pipeline = whole.pipeline;
    this.data = whole.data;
    this.quadrature = whole.quadrature;
    this.view = whole.view;
    this.numbers = whole.numbers;
    this.span = span;
    this.samples = span.length();
  }

  /** Like {@link DyadicTrig#iq(short[])}, with I and Q in an array each, of one length. */
  public static Iq<short[]> of(DyadicTrig trig, short[] inPhase, short[] quadrature) {
    return new Iq<>(trig.pipeline, inPhase, requireNonNull(quadrature), ShortBuffer::wrap);
  }

  /** Like {@link DyadicTrig#iq(ShortBuffer)}, with I and Q in a buffer each, of one length. */
  public static Iq<ShortBuffer> of(DyadicTrig trig, ShortBuffer inPhase, ShortBuffer quadrature) {
    return new Iq<>(trig.pipeline, inPhase, requireNonNull(quadrature), ShortBuffer::slice);
  }

  /** Like {@link DyadicTrig#iq(int[])}, with I and Q in an array each, of one length. */
  public static Iq<int[]> of(DyadicTrig trig, int[] inPhase, int[] quadrature) {
    return new Iq<>(trig.pipeline, inPhase, requireNonNull(quadrature), IntBuffer::wrap);
  }

  /** Like {@link DyadicTrig#iq(IntBuffer)}, with I and Q in a buffer each, of one length. */
  public static Iq<IntBuffer> of(DyadicTrig trig, IntBuffer inPhase, IntBuffer quadrature) {
    return new Iq<>(trig.pipeline, inPhase, requireNonNull(quadrature), IntBuffer::slice);
  }

  /** Like {@link DyadicTrig#iq(float[])}, with I and Q in an array each, of one length. */
  public static Iq<float[]> of(DyadicTrig trig, float[] inPhase, float[] quadrature) {
    return new Iq<>(trig.pipeline, inPhase, requireNonNull(quadrature), FloatBuffer::wrap);
  }

  /** Like {@link DyadicTrig#iq(FloatBuffer)}, with I and Q in a buffer each, of one length. */
  public static Iq<FloatBuffer> of(DyadicTrig trig, FloatBuffer inPhase, FloatBuffer quadrature) {
    return new Iq<>(trig.pipeline, inPhase, requireNonNull(quadrature), FloatBuffer::slice);
  }

  /**
   * Returns a view of some of these samples. Other arguments keep their indices, so sample k still
   * goes with element k, and they need only reach to the slice's end.
   *
   * @param offset the first sample; a pair of I and Q counts as one
   * @param length the number of samples
   * @throws IndexOutOfBoundsException unless this view has them all
   */
  public final Iq<A> slice(int offset, int length) {
    return new Iq<>(this, (span == null ? new Span(0, samples) : span).slice(offset, length));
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
    requireApart("polar: phases and magnitudes", phases, magnitudes);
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

  int stepsFrom(int phase, A steps) {
    Run results = oneEach("steps", steps);
    return pipeline.phaseSteps(checkedPoints(), phase, results, samples);
  }

  int bits() {
    return pipeline.format().bits();
  }

  private Run oneEach(String noun, A others) {
    Buffer buffer = view.apply(requireNonNull(others, noun));
    if (span == null && buffer.limit() != samples) {
      String advice = samples == 0 || buffer.limit() == 0 ? "; does a buffer need flip()?" : "";
      throw new IllegalArgumentException(
          "there are %s samples, but %s %s%s".formatted(samples, buffer.limit(), noun, advice));
    }
    requireApart("the samples and the other arguments", others, data);
    requireApart("the samples and the other arguments", others, quadrature);
    return Run.of(span == null ? buffer : span.of(buffer, 1));
  }

  private void requireApart(String subject, A one, @Nullable A other) {
    if (one == other && samples > 0) {
      throw new IllegalArgumentException(subject + " need a place each");
    }
  }

  private Run points() {
    return quadrature == null
        ? Run.ofPairs(inView(data, 2))
        : Run.of(2, inView(quadrature, 1), inView(data, 1));
  }

  private Buffer inView(A part, int perSample) {
    Buffer buffer = view.apply(part);
    if (buffer.limit() != numbers) {
      throw new IllegalStateException("the buffer's length has changed; ask for a new view of it");
    }
    return span == null ? buffer : span.of(buffer, perSample);
  }

  private Run checkedPoints() {
    return pipeline.checked(TrigFunction.ATAN2, quadrature == null ? "I/Q word" : "Q", points());
  }

  private Run checkedAngles(A angles) {
    return pipeline.checked(TrigFunction.SINCOS, "angle", oneEach("angles", angles));
  }
}
