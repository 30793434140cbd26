package org.dyadictrig.internal.driver;

import java.nio.IntBuffer;
import org.dyadictrig.FixedFormat;
import org.dyadictrig.TrigFunction;
import org.dyadictrig.WordKind;
import org.dyadictrig.internal.software.Software;

/**
 * Calls of one function, already checked, at the indices {@code from} to {@code to - 1}. Words come
 * from the source and go to the sink a block at a time, so whatever those convert stays in the
 * level-1 cache, and software and every device treat all entry points alike.
 */
public record Batch(
    TrigFunction function, FixedFormat format, Source operands, Sink results, int from, int to) {
  /** Gives operands as right-aligned words; angles may be spelt unsigned. */
  public interface Source {
    /** Fills {@code a} with the operands or y, and {@code b} with any x. It may be asked again. */
    void read(int from, int count, int[] a, int[] b);
  }

  /** Takes results. Threads may give it different calls at once. */
  public interface Sink {
    /** Stores the results or sines, and any cosines. It may overwrite the arrays. */
    void write(int from, int count, int[] first, int[] second);

    /** Returns whether storing a result destroys its operand. */
    default boolean overwrites(Source operands) {
      return false;
    }

    /** Computes and stores a block in software if it has a quicker way than through ints. */
    default boolean computes(Source operands, int from, int count) {
      return false;
    }
  }

  /** Returns calls on arrays, which are laid out as {@link Software} takes them. */
  public static Batch of(
      TrigFunction f,
      FixedFormat format,
      int[] a,
      int[] b,
      int[] first,
      int[] second,
      int from,
      int to) {
    Run operands = Run.of(f.operandCount(), IntBuffer.wrap(a), IntBuffer.wrap(b));
    Run results = Run.of(f.resultCount(), IntBuffer.wrap(first), IntBuffer.wrap(second));
    return new Batch(f, format, operands, results, from, to);
  }

  /** Moves the words of some calls. */
  public static void copy(Source source, Sink sink, int from, int to) {
    if (source instanceof Run one && sink instanceof Run other && one.copiesTo(other, from, to)) {
      return;
    }
    Scratch block = Scratch.own();
    for (int count; (count = block.take(from, to)) > 0; from += count) {
      source.read(from, count, block.a, block.b);
      sink.write(from, count, block.a, block.b);
    }
  }

  /** Computes some of the calls in software. */
  public void compute(int start, int end) {
    Scratch block = Scratch.own();
    int[] b = function.operandCount() == 2 ? block.b : block.a;
    int[] second = function.resultCount() == 2 ? block.b : block.a;
    for (int count; (count = block.take(start, end)) > 0; start += count) {
      if (!results.computes(operands, start, count)) {
        operands.read(start, count, block.a, block.b);
        Software.evaluate(function, format, block.a, b, block.a, second, 0, count);
        results.write(start, count, block.a, block.b);
      }
    }
  }

  public int calls() {
    return to - from;
  }

  /** Returns whether results overwrite operands. */
  public boolean inPlace() {
    return results.overwrites(operands);
  }

  /** Returns whether any word differs from what it is in the plain format of that width. */
  public boolean hasFullScaleValues() {
    return format.isFullScale()
        && (function.operandKind() == WordKind.VALUE || function.resultKind() == WordKind.VALUE);
  }

  /** Returns some of the calls, with a place for their results. */
  public Batch part(int start, int end, Sink sink) {
    return new Batch(function, format, operands, sink, start, end);
  }
}
