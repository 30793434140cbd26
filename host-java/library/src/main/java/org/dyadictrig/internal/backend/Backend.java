package org.dyadictrig.internal.backend;

import org.dyadictrig.BackendInfo;
import org.dyadictrig.SinCos;
import org.dyadictrig.Statistics;
import org.dyadictrig.TrigFunction;
import org.dyadictrig.internal.driver.Batch;
import org.dyadictrig.internal.driver.Driver;
import org.dyadictrig.internal.driver.MappedWords;

/** What computes the checked calls of one {@code DyadicTrig}. Thread-safe. */
public interface Backend extends AutoCloseable {
  /** Work in software, which threads can share. */
  interface Slice {
    void compute(int from, int to);
  }

  /** Computes one word of any function but sincos. */
  default int evaluate(TrigFunction function, int a, int b) {
    int[] word = {a};
    evaluate(function, word, function.operandCount() == 2 ? new int[] {b} : word, word, word, 0, 1);
    return word[0];
  }

  /** Computes one call of sincos. */
  default SinCos sinCos(int angle) {
    int[] sine = {angle};
    int[] cosine = new int[1];
    evaluate(TrigFunction.SINCOS, sine, sine, sine, cosine, 0, 1);
    return new SinCos(sine[0], cosine[0]);
  }

  /** Computes calls on arrays, as {@link Batch#of} takes them; a batch would cost an allocation. */
  void evaluate(
      TrigFunction function, int[] a, int[] b, int[] first, int[] second, int from, int to);

  /** Computes a batch. */
  void evaluate(Batch batch);

  /** Computes two functions, of one result each, for the same calls. A fault treats them as one. */
  void evaluateBoth(Batch one, Batch other);

  /** Runs the work that rotates points, which no device can do. */
  void rotate(int calls, Slice work);

  /** Returns whether a batch of this length stays in software, though there may be a device. */
  default boolean isShort(int calls) {
    return false;
  }

  /** Returns a buffer of zeros, where the device can reach it if it can be. Never waits. */
  default MappedWords allocate(int length) {
    return MappedWords.ordinary(length);
  }

  /** See {@link Driver#evaluate}. Never falls back. */
  void evaluateUnsettled(Batch batch, byte[] nearTie);

  /** Returns the backend in use. */
  BackendInfo info();

  /** Returns the backend that computes a function. */
  BackendInfo infoFor(TrigFunction function);

  /** Returns the counts so far. */
  Statistics statistics();

  /** Waits for a call on the device to end, and releases the device. */
  @Override
  void close();
}
