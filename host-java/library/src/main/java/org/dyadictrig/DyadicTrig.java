package org.dyadictrig;

import static org.dyadictrig.internal.backend.Operands.commonLength;
import static org.dyadictrig.internal.backend.Operands.last;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.dyadictrig.internal.backend.Backend;
import org.dyadictrig.internal.backend.BackendChooser;
import org.dyadictrig.internal.backend.Buffers;
import org.dyadictrig.internal.backend.Operands;
import org.dyadictrig.internal.backend.Submissions;
import org.dyadictrig.internal.driver.Batch;
import org.dyadictrig.internal.driver.Claim;
import org.dyadictrig.internal.view.Pipeline;
import org.dyadictrig.internal.view.RealWords;

/**
 * Trigonometry on fixed-point words; <b>for radians or degrees in doubles, use {@link
 * ExactMath}</b>. Here {@code sin(1)} compiles, but takes 1 for a word: 2<sup>-32</sup> of a turn
 * at 32 bits. Results are correctly rounded, on a board, a simulated core or in software.
 *
 * <pre>{@code
 * try (DyadicTrig trig = DyadicTrig.open("auto", 32)) {
 *   trig.sinCos(angles, sines, cosines);
 * }
 * }</pre>
 *
 * <p>Operands and results are the words of one {@link FixedFormat}, sign-extended to {@code int};
 * {@link WordKind} gives their scales. Each function has a scalar form, a form for whole arrays of
 * one length, and a form for the indices {@code from} (inclusive) to {@code to} (exclusive) of each
 * array. An output array may be an input array. Instances are thread-safe.
 *
 * <p>An operand outside its domain, or too wide for the format, is an {@link
 * IllegalArgumentException} that leaves the outputs untouched. A backend asked for by name throws a
 * {@link BackendException} where {@code auto} would go on in software. Any call after {@link
 * #close()} is an {@link IllegalStateException}.
 */
public final class DyadicTrig implements AutoCloseable {
  private final FixedFormat format;
  private final Operands operands;
  private final Backend backend;
  final Pipeline pipeline;
  private final Buffers buffers;
  private final Submissions submissions;
  private volatile boolean closed;

  private DyadicTrig(FixedFormat format, Backend backend) {
    this.format = format;
    this.operands = new Operands(format);
    this.backend = backend;
    this.pipeline = new Pipeline(format, backend, operands, this::requireOpen);
    this.buffers = new Buffers(backend, format, operands);
    this.submissions = new Submissions(backend);
  }

  /**
   * Opens a backend for a format.
   *
   * @param backend {@code auto} (a UIO board if there is one, else software), {@code software},
   *     {@code sim}, {@code sim:LIBRARY}, {@code uio}, {@code uio:DEVICE}, {@code serial:PORT} or
   *     {@code litex:HOST:PORT}
   * @param bits the word length, 8 to 32
   * @throws IllegalArgumentException for an unknown backend or word length
   * @throws BackendUnavailableException if a backend asked for by name cannot be opened
   * @throws UnsupportedFunctionException if its core is narrower than the format
   */
  public static DyadicTrig open(String backend, int bits) {
    return builder().backend(backend).bits(bits).open();
  }

  /** Returns a builder set to {@code auto}, 32 bits and one thread. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the format of operands and results, with its conversions. */
  public FixedFormat format() {
    return format;
  }

  /** Returns the backend now in use, and why. */
  public BackendInfo backend() {
    return backend.info();
  }

  /**
   * Returns the backend that now computes a function, and why: with {@code auto}, software stands
   * in for functions that the core lacks.
   *
   * @throws UnsupportedFunctionException if a backend asked for by name lacks the function
   */
  public BackendInfo backendFor(TrigFunction function) {
    return backend.infoFor(function);
  }

  /** Returns the counts so far; they stay readable after closing. */
  public Statistics statistics() {
    return backend.statistics();
  }

  /** Returns this instance's functions on doubles and floats, with angles in radians. */
  public RealTrig radians() {
    return new RealTrig(pipeline, pipeline.radians(), null);
  }

  /** Returns this instance's functions on doubles and floats, with angles in degrees. */
  public RealTrig degrees() {
    return new RealTrig(pipeline, new RealWords(format, false), null);
  }

  /**
   * Returns a view of words, I and Q in turn. {@link Iq#of} takes them from an array each.
   *
   * @throws IllegalArgumentException if their number is odd, or the format has over 16 bits
   */
  public Iq<short[]> iq(short[] samples) {
    return new Iq<>(pipeline, samples, null, ShortBuffer::wrap);
  }

  /** Like {@link #iq(short[])}, for the words from a buffer's position to its limit. */
  public Iq<ShortBuffer> iq(ShortBuffer samples) {
    return new Iq<>(pipeline, samples, null, ShortBuffer::slice);
  }

  /** Like {@link #iq(short[])}, for any format. */
  public Iq<int[]> iq(int[] samples) {
    return new Iq<>(pipeline, samples, null, IntBuffer::wrap);
  }

  /** Like {@link #iq(ShortBuffer)}, for any format. */
  public Iq<IntBuffer> iq(IntBuffer samples) {
    return new Iq<>(pipeline, samples, null, IntBuffer::slice);
  }

  /** Like {@link #iq(short[])}, for real numbers, which are treated as {@link #radians()} does. */
  public Iq<float[]> iq(float[] samples) {
    return new Iq<>(pipeline, samples, null, FloatBuffer::wrap);
  }

  /** Like {@link #iq(float[])}, for the numbers from a buffer's position to its limit. */
  public Iq<FloatBuffer> iq(FloatBuffer samples) {
    return new Iq<>(pipeline, samples, null, FloatBuffer::slice);
  }

  /**
   * Returns the sine of an angle word, as a value. {@code sin(1)} is the sine of one step: for
   * radians, see {@link ExactMath#sin(double)}.
   */
  public int sin(int angle) {
    return one(TrigFunction.SIN, angle);
  }

  /** Computes {@link #sin(int)} for whole arrays. */
  public void sin(int[] angles, int[] sines) {
    sin(angles, sines, 0, commonLength(angles, sines));
  }

  /** Computes {@link #sin(int)} for a range of indices. */
  public void sin(int[] angles, int[] sines, int from, int to) {
    batch(TrigFunction.SIN, angles, angles, sines, sines, from, to);
  }

  /** Returns the cosine of an angle, as a value. */
  public int cos(int angle) {
    return one(TrigFunction.COS, angle);
  }

  /** Computes {@link #cos(int)} for whole arrays. */
  public void cos(int[] angles, int[] cosines) {
    cos(angles, cosines, 0, commonLength(angles, cosines));
  }

  /** Computes {@link #cos(int)} for a range of indices. */
  public void cos(int[] angles, int[] cosines, int from, int to) {
    batch(TrigFunction.COS, angles, angles, cosines, cosines, from, to);
  }

  /** Returns the sine and the cosine of an angle, as values. */
  public SinCos sinCos(int angle) {
    check(TrigFunction.SINCOS, angle);
    return backend.sinCos(angle);
  }

  /** Computes {@link #sinCos(int)} for whole arrays. */
  public void sinCos(int[] angles, int[] sines, int[] cosines) {
    sinCos(angles, sines, cosines, 0, commonLength(angles, sines, cosines));
  }

  /** Computes {@link #sinCos(int)} for a range of indices. */
  public void sinCos(int[] angles, int[] sines, int[] cosines, int from, int to) {
    batch(TrigFunction.SINCOS, angles, angles, sines, cosines, from, to);
  }

  /** Returns the square of the sine of an angle, rounded once, as a value. */
  public int sinSq(int angle) {
    return one(TrigFunction.SINSQ, angle);
  }

  /** Computes {@link #sinSq(int)} for whole arrays. */
  public void sinSq(int[] angles, int[] squares) {
    sinSq(angles, squares, 0, commonLength(angles, squares));
  }

  /** Computes {@link #sinSq(int)} for a range of indices. */
  public void sinSq(int[] angles, int[] squares, int from, int to) {
    batch(TrigFunction.SINSQ, angles, angles, squares, squares, from, to);
  }

  /** Returns the square of the cosine of an angle, rounded once, as a value. */
  public int cosSq(int angle) {
    return one(TrigFunction.COSSQ, angle);
  }

  /** Computes {@link #cosSq(int)} for whole arrays. */
  public void cosSq(int[] angles, int[] squares) {
    cosSq(angles, squares, 0, commonLength(angles, squares));
  }

  /** Computes {@link #cosSq(int)} for a range of indices. */
  public void cosSq(int[] angles, int[] squares, int from, int to) {
    batch(TrigFunction.COSSQ, angles, angles, squares, squares, from, to);
  }

  /** Returns the tangent of an angle, as a saturated ratio; a pole takes the sign of the sine. */
  public int tan(int angle) {
    return one(TrigFunction.TAN, angle);
  }

  /** Computes {@link #tan(int)} for whole arrays. */
  public void tan(int[] angles, int[] ratios) {
    tan(angles, ratios, 0, commonLength(angles, ratios));
  }

  /** Computes {@link #tan(int)} for a range of indices. */
  public void tan(int[] angles, int[] ratios, int from, int to) {
    batch(TrigFunction.TAN, angles, angles, ratios, ratios, from, to);
  }

  /**
   * Returns the cotangent of an angle, as a saturated ratio; a pole takes the sign of the cosine.
   */
  public int cot(int angle) {
    return one(TrigFunction.COT, angle);
  }

  /** Computes {@link #cot(int)} for whole arrays. */
  public void cot(int[] angles, int[] ratios) {
    cot(angles, ratios, 0, commonLength(angles, ratios));
  }

  /** Computes {@link #cot(int)} for a range of indices. */
  public void cot(int[] angles, int[] ratios, int from, int to) {
    batch(TrigFunction.COT, angles, angles, ratios, ratios, from, to);
  }

  /** Returns the square of the tangent of an angle, rounded once, as a saturated ratio. */
  public int tanSq(int angle) {
    return one(TrigFunction.TANSQ, angle);
  }

  /** Computes {@link #tanSq(int)} for whole arrays. */
  public void tanSq(int[] angles, int[] ratios) {
    tanSq(angles, ratios, 0, commonLength(angles, ratios));
  }

  /** Computes {@link #tanSq(int)} for a range of indices. */
  public void tanSq(int[] angles, int[] ratios, int from, int to) {
    batch(TrigFunction.TANSQ, angles, angles, ratios, ratios, from, to);
  }

  /** Returns the square of the cotangent of an angle, rounded once, as a saturated ratio. */
  public int cotSq(int angle) {
    return one(TrigFunction.COTSQ, angle);
  }

  /** Computes {@link #cotSq(int)} for whole arrays. */
  public void cotSq(int[] angles, int[] ratios) {
    cotSq(angles, ratios, 0, commonLength(angles, ratios));
  }

  /** Computes {@link #cotSq(int)} for a range of indices. */
  public void cotSq(int[] angles, int[] ratios, int from, int to) {
    batch(TrigFunction.COTSQ, angles, angles, ratios, ratios, from, to);
  }

  /** Returns the arcsine of a value in [-1, 1], as an angle in [-1/4, 1/4] turn. */
  public int asin(int value) {
    return one(TrigFunction.ASIN, value);
  }

  /** Computes {@link #asin(int)} for whole arrays. */
  public void asin(int[] values, int[] angles) {
    asin(values, angles, 0, commonLength(values, angles));
  }

  /** Computes {@link #asin(int)} for a range of indices. */
  public void asin(int[] values, int[] angles, int from, int to) {
    batch(TrigFunction.ASIN, values, values, angles, angles, from, to);
  }

  /**
   * Returns the arccosine of a value in [-1, 1], as an angle in [0, 1/2] turn; half a turn is the
   * most negative word.
   */
  public int acos(int value) {
    return one(TrigFunction.ACOS, value);
  }

  /** Computes {@link #acos(int)} for whole arrays. */
  public void acos(int[] values, int[] angles) {
    acos(values, angles, 0, commonLength(values, angles));
  }

  /** Computes {@link #acos(int)} for a range of indices. */
  public void acos(int[] values, int[] angles, int from, int to) {
    batch(TrigFunction.ACOS, values, values, angles, angles, from, to);
  }

  /** Returns the arctangent of a ratio, as an angle in [-1/4, 1/4] turn. */
  public int atan(int ratio) {
    return one(TrigFunction.ATAN, ratio);
  }

  /** Computes {@link #atan(int)} for whole arrays. */
  public void atan(int[] ratios, int[] angles) {
    atan(ratios, angles, 0, commonLength(ratios, angles));
  }

  /** Computes {@link #atan(int)} for a range of indices. */
  public void atan(int[] ratios, int[] angles, int from, int to) {
    batch(TrigFunction.ATAN, ratios, ratios, angles, angles, from, to);
  }

  /**
   * Returns the arccotangent of a ratio, as an angle in [0, 1/2] turn; half a turn is the most
   * negative word.
   */
  public int acot(int ratio) {
    return one(TrigFunction.ACOT, ratio);
  }

  /** Computes {@link #acot(int)} for whole arrays. */
  public void acot(int[] ratios, int[] angles) {
    acot(ratios, angles, 0, commonLength(ratios, angles));
  }

  /** Computes {@link #acot(int)} for a range of indices. */
  public void acot(int[] ratios, int[] angles, int from, int to) {
    batch(TrigFunction.ACOT, ratios, ratios, angles, angles, from, to);
  }

  /** Returns the square root of a value that is not negative, as a value. */
  public int sqrt(int value) {
    return one(TrigFunction.SQRT, value);
  }

  /** Computes {@link #sqrt(int)} for whole arrays. */
  public void sqrt(int[] values, int[] roots) {
    sqrt(values, roots, 0, commonLength(values, roots));
  }

  /** Computes {@link #sqrt(int)} for a range of indices. */
  public void sqrt(int[] values, int[] roots, int from, int to) {
    batch(TrigFunction.SQRT, values, values, roots, roots, from, to);
  }

  /**
   * Returns the angle of the point (x, y), and 0 for the origin; half a turn is the most negative
   * word.
   */
  public int atan2(int y, int x) {
    return two(TrigFunction.ATAN2, y, x);
  }

  /** Computes {@link #atan2(int, int)} for whole arrays. */
  public void atan2(int[] ys, int[] xs, int[] angles) {
    atan2(ys, xs, angles, 0, commonLength(ys, xs, angles));
  }

  /** Computes {@link #atan2(int, int)} for a range of indices. */
  public void atan2(int[] ys, int[] xs, int[] angles, int from, int to) {
    batch(TrigFunction.ATAN2, ys, xs, angles, angles, from, to);
  }

  /** Returns the distance of the point (x, y) from the origin, in the same scale, saturated. */
  public int hypot(int y, int x) {
    return two(TrigFunction.HYPOT, y, x);
  }

  /** Computes {@link #hypot(int, int)} for whole arrays. */
  public void hypot(int[] ys, int[] xs, int[] lengths) {
    hypot(ys, xs, lengths, 0, commonLength(ys, xs, lengths));
  }

  /** Computes {@link #hypot(int, int)} for a range of indices. */
  public void hypot(int[] ys, int[] xs, int[] lengths, int from, int to) {
    batch(TrigFunction.HYPOT, ys, xs, lengths, lengths, from, to);
  }

  /**
   * Computes a function chosen at run time, for whole arrays.
   *
   * @param operands {@link TrigFunction#operandCount()} arrays: y, then x, where there are two
   * @param results {@link TrigFunction#resultCount()} arrays: sines, then cosines, where there are
   *     two
   */
  public void evaluate(TrigFunction function, int[][] operands, int[][] results) {
    int[] b = last(function, "operand", operands, function.operandCount());
    int[] second = last(function, "result", results, function.resultCount());
    commonLength(operands[0], b, results[0]);
    batch(function, operands[0], b, results[0], second, 0, commonLength(b, second));
  }

  /**
   * Computes a function for the first words of some buffers. A device with DMA works on them where
   * they lie, unless a result is also an operand.
   *
   * <pre>{@code
   * trig.evaluate(TrigFunction.SINCOS, calls, angles, sines, cosines);
   * }</pre>
   *
   * @param operandsThenResults buffers of this instance, in the order of the function's array form
   * @throws IllegalStateException if one is closed, or an unfinished batch is to write an operand,
   *     or to read or write a result
   */
  public void evaluate(TrigFunction function, int calls, WordBuffer... operandsThenResults) {
    Claim claim = buffers.claim(function, calls, operandsThenResults);
    try {
      backend.evaluate(claim.batch());
    } finally {
      claim.release();
    }
  }

  /**
   * Checks a batch as {@link #evaluate(TrigFunction, int, WordBuffer...)} does, with the same
   * exceptions, and then leaves it to a daemon thread. Batches run in the order of submission, and
   * a future is done before any later one. Callbacks run in any order, and may wait for later
   * futures.
   *
   * @return a future that completes once the results are in place, or with the exception that
   *     {@code evaluate} would throw. Cancelling it returns once nothing more will be written, and
   *     leaves the results undefined. Cancelling one that is chained to it does not stop the batch
   * @throws java.util.concurrent.RejectedExecutionException if 64 callbacks of this instance have
   *     been blocked for a second, or no thread can be started
   */
  public CompletableFuture<Void> submit(
      TrigFunction function, int calls, WordBuffer... operandsThenResults) {
    return submissions.submit(buffers.claim(function, calls, operandsThenResults));
  }

  /**
   * Returns a buffer of zeros that this instance can evaluate on. Allocate few, and keep them: when
   * the device's memory is full, this runs the garbage collector, and failing that gives ordinary
   * memory and logs a warning.
   *
   * @param length the number of words, up to 2^28
   */
  public WordBuffer allocate(int length) {
    return buffers.allocate(length);
  }

  /**
   * Returns results as the core rounded and flagged them, with no near-tie settled: what a user of
   * the RTL alone would get. The arrays are laid out as for {@link #evaluate(TrigFunction, int[][],
   * int[][])}. The words are audited like any others, so one that breaks the promise of {@link
   * CoreWord} may end the call.
   *
   * @throws BackendException if no core can compute the function; this never falls back
   */
  public CoreWord[][] coreWords(TrigFunction function, int[]... operands) {
    int[] b = last(function, "operand", operands, function.operandCount());
    int calls = commonLength(operands[0], b);
    int[][] words = new int[function.resultCount()][calls];
    int[] second = words[words.length - 1];
    requireOpen();
    this.operands.checkBatch(function, operands[0], b, words[0], second, 0, calls);
    byte[] nearTie = new byte[calls];
    backend.evaluateUnsettled(
        Batch.of(function, format, operands[0], b, words[0], second, 0, calls), nearTie);
    CoreWord[][] results = new CoreWord[words.length][calls];
    for (int result = 0; result < words.length; result++) {
      for (int i = 0; i < calls; i++) {
        results[result][i] = new CoreWord(words[result][i], (nearTie[i] >> result & 1) != 0);
      }
    }
    return results;
  }

  /**
   * Cancels unfinished futures, waits for any other batch on the device to end, and then closes the
   * buffers and releases the device. It waits at most a second for their callbacks. Closing twice
   * is harmless.
   */
  @Override
  public void close() {
    closed = true;
    submissions.close();
    buffers.close();
    backend.close();
  }

  private int one(TrigFunction function, int operand) {
    check(function, operand);
    return backend.evaluate(function, operand, operand);
  }

  private int two(TrigFunction function, int y, int x) {
    check(function, y);
    operands.check(function, x);
    return backend.evaluate(function, y, x);
  }

  private void batch(
      TrigFunction function, int[] a, int[] b, int[] first, int[] second, int from, int to) {
    requireOpen();
    operands.checkBatch(function, a, b, first, second, from, to);
    backend.evaluate(function, a, b, first, second, from, to);
  }

  private void check(TrigFunction function, int operand) {
    requireOpen();
    operands.check(function, operand);
  }

  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("this DyadicTrig is closed");
    }
  }

  /** The settings of an instance. Not thread-safe. */
  public static final class Builder {
    private String backend = "auto";
    private FixedFormat format = FixedFormat.of(FixedFormat.MAX_BITS);
    private int threads = 1;
    private int offloadThreshold = 4096;

    private Builder() {}

    /** Sets the backend, named as for {@link DyadicTrig#open}. */
    public Builder backend(String name) {
      backend = Objects.requireNonNull(name, "backend");
      return this;
    }

    /** Sets the word length, 8 to 32. */
    public Builder bits(int bits) {
      format = format.isFullScale() ? FixedFormat.fullScale(bits) : FixedFormat.of(bits);
      return this;
    }

    /**
     * Sets whether values have {@linkplain FixedFormat#fullScale B - 1 fraction bits}, as Q15 has.
     */
    public Builder fullScale(boolean fullScale) {
      format = fullScale ? FixedFormat.fullScale(format.bits()) : FixedFormat.of(format.bits());
      return this;
    }

    /**
     * Lets software split a large batch over up to this many threads: the caller's, and those of
     * the common fork-join pool.
     */
    public Builder threads(int count) {
      if (count < 1) {
        throw new IllegalArgumentException("threads must be at least 1, not " + count);
      }
      threads = count;
      return this;
    }

    /**
     * Sets the fewest calls in a batch that {@code auto} gives to a board: 4,096 by default, and 1
     * for every call. Software is quicker on shorter batches. A backend asked for by name ignores
     * this.
     */
    public Builder offloadThreshold(int calls) {
      if (calls < 0) {
        throw new IllegalArgumentException("the offload threshold is negative: " + calls);
      }
      offloadThreshold = calls;
      return this;
    }

    /** Opens the backend, and throws as {@link DyadicTrig#open} does. */
    public DyadicTrig open() {
      return new DyadicTrig(
          format, BackendChooser.open(backend, format, threads, offloadThreshold));
    }
  }
}
