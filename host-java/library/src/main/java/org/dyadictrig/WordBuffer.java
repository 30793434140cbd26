package org.dyadictrig;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;

/**
 * Words outside the heap, from {@link DyadicTrig#allocate}. A device with DMA reads and writes them
 * where they lie; every other backend copies them.
 *
 * <p>While a batch is unfinished, do not change its operands or touch its results. A buffer has one
 * view of each kind, and <b>asking for it rewinds it</b> for whoever holds it already. Callers that
 * each need a position of their own, as threads do, should {@code duplicate()} it. Closing a
 * buffer, or its {@code DyadicTrig}, makes its methods throw {@link IllegalStateException} and sets
 * its views' limits to zero. Its memory is not used again while any view or batch can reach it.
 */
public interface WordBuffer extends AutoCloseable {
  /** Returns the number of words. */
  int length();

  /**
   * Returns the view of the words, with its position and limit set to the whole buffer.
   *
   * @throws IllegalStateException if an unfinished batch is to write them
   */
  IntBuffer ints();

  /**
   * Like {@link #ints()}, but as little-endian bytes, which a channel can read and write. A view
   * whose order has been changed is left to its holder, like a duplicate, and this returns a new
   * one.
   */
  ByteBuffer bytes();

  /** Returns whether the words lie in memory that the device can reach. */
  boolean isShared();

  /** Gives the buffer up. A batch that uses it goes on safely. Closing twice is harmless. */
  @Override
  void close();
}
