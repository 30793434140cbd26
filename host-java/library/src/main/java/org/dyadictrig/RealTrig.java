package org.dyadictrig;

import java.lang.reflect.Array;
import java.nio.Buffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.function.Function;
import org.dyadictrig.internal.backend.Operands;
import org.dyadictrig.internal.driver.Run;
import org.dyadictrig.internal.view.Pipeline;
import org.dyadictrig.internal.view.RealWords;
import org.dyadictrig.internal.view.Span;
import org.jspecify.annotations.Nullable;

/**
 * The functions of a {@link DyadicTrig} on doubles and floats, to about nine digits; {@link
 * ExactMath} gives every digit. It comes from {@link DyadicTrig#radians()} or {@link
 * DyadicTrig#degrees()}.
 *
 * <pre>{@code
 * trig.radians().sinCos(angles, sines, cosines);
 * double heading = trig.degrees().atan2(north, east);
 * }</pre>
 *
 * <p>The operand is rounded once to the format, and the correctly rounded word once to the result's
 * type. So results are the same on every backend, and <b>only as precise as the format</b>: at 32
 * bits, a sine is within 1.2e-9. The pair of {@code atan2} and {@code hypot} is first scaled by the
 * power of two that best fills the words. NaN, infinities and whatever else has no word give what
 * {@link StrictMath} gives. Thread-safe; it throws as its {@code DyadicTrig} does.
 */
public final class RealTrig {
  private final Pipeline pipeline;
  private final RealWords words;

  /** Null for whole arrays. */
  private final @Nullable Span span;

  RealTrig(Pipeline pipeline, RealWords words, @Nullable Span span) {
    this.pipeline = pipeline;
    this.words = words;
    this.span = span;
  }

  /**
   * Returns a view whose array forms work on the same part of every array. The arrays may then
   * differ in length, and {@link DeviceFaultException#resumeIndex()} counts from the offset.
   *
   * <pre>{@code
   * trig.radians().slice(offset, length).sinCos(angles, sines, cosines);
   * }</pre>
   *
   * @throws IndexOutOfBoundsException if either is negative, or this is a slice that ends earlier
   */
  public RealTrig slice(int offset, int length) {
    Span all = span == null ? new Span(0, Integer.MAX_VALUE) : span;
    return new RealTrig(pipeline, words, all.slice(offset, length));
  }

  /** Returns the sine of an angle. */
  public double sin(double angle) {
    return one(TrigFunction.SIN, angle);
  }

  /** Returns the cosine of an angle. */
  public double cos(double angle) {
    return one(TrigFunction.COS, angle);
  }

  /** Returns the tangent of an angle. It saturates as a ratio does: near 32,768 at 32 bits. */
  public double tan(double angle) {
    return one(TrigFunction.TAN, angle);
  }

  /** Returns the arcsine, or NaN outside [-1, 1]. */
  public double asin(double value) {
    return one(TrigFunction.ASIN, value);
  }

  /** Returns the arccosine, or NaN outside [-1, 1]. */
  public double acos(double value) {
    return one(TrigFunction.ACOS, value);
  }

  /** Returns the arctangent. Its operand keeps only half the format's bits after the point. */
  public double atan(double ratio) {
    return one(TrigFunction.ATAN, ratio);
  }

  /** Returns the angle of the point (x, y), and 0 for the origin. Half a turn is positive. */
  public double atan2(double y, double x) {
    return two(TrigFunction.ATAN2, y, x);
  }

  /** Returns the distance of the point (x, y) from the origin. */
  public double hypot(double y, double x) {
    return two(TrigFunction.HYPOT, y, x);
  }

  /** Computes sines and cosines, for whole arrays of one length. */
  public void sinCos(double[] angles, double[] sines, double[] cosines) {
    evaluate(TrigFunction.SINCOS, angles, sines, cosines);
  }

  /** Computes sines and cosines, for whole arrays of one length. */
  public void sinCos(float[] angles, float[] sines, float[] cosines) {
    evaluate(TrigFunction.SINCOS, angles, sines, cosines);
  }

  /**
   * Computes any function for whole arrays of one length. A result may be an operand's array.
   *
   * <pre>{@code
   * trig.degrees().evaluate(TrigFunction.ATAN2, norths, easts, headings);
   * }</pre>
   */
  public void evaluate(TrigFunction function, double[]... operandsThenResults) {
    evaluate(function, operandsThenResults, DoubleBuffer::wrap);
  }

  /** Like {@link #evaluate(TrigFunction, double[][])}, for floats. */
  public void evaluate(TrigFunction function, float[]... operandsThenResults) {
    evaluate(function, operandsThenResults, FloatBuffer::wrap);
  }

  private <A> void evaluate(TrigFunction function, A[] arrays, Function<A, Buffer> wrap) {
    int operands = function.operandCount();
    int results = function.resultCount();
    if (arrays.length != operands + results) {
      throw new IllegalArgumentException(
          "%s needs %s operand and %s result array(s), not %s in all"
              .formatted(function, operands, results, arrays.length));
    }
    int calls = span == null ? Array.getLength(arrays[0]) : span.length();
    for (A array : arrays) {
      if (span == null && Array.getLength(array) != calls) {
        throw new IllegalArgumentException(
            "the arrays differ in length: " + Arrays.stream(arrays).map(Array::getLength).toList());
      }
    }
    Operands.checkResultsApart(function, arrays[operands], arrays[arrays.length - 1], calls);
    Run in = run(arrays, 0, operands, wrap);
    pipeline.evaluate(function, words, in, run(arrays, operands, results, wrap), calls);
  }

  private <A> Run run(A[] arrays, int index, int count, Function<A, Buffer> wrap) {
    Buffer first = inView(wrap.apply(arrays[index]));
    return Run.of(count, first, count == 2 ? inView(wrap.apply(arrays[index + 1])) : first);
  }

  private Buffer inView(Buffer numbers) {
    return span == null ? numbers : span.of(numbers, 1);
  }

  private double one(TrigFunction function, double x) {
    return words.evaluate(pipeline.openBackend(), function, x);
  }

  private double two(TrigFunction function, double y, double x) {
    return words.evaluate(pipeline.openBackend(), function, y, x);
  }
}
