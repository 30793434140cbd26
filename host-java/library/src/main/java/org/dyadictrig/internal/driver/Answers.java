package org.dyadictrig.internal.driver;

import java.io.IOException;
import java.nio.IntBuffer;

/**
 * A job that came back intact, with the core's own words. Its first call has index 0 in each
 * buffer, and the second of each pair means nothing unless a call has two such words.
 *
 * @param ties up to its limit, an entry for each call with a flagged word: 4 times the index, plus
 *     1 if the first word is flagged and 2 if the second is. A call may have two entries
 * @param stored whether the results lie in the caller's own buffers
 */
record Answers(
    int calls,
    IntBuffer a,
    IntBuffer b,
    IntBuffer first,
    IntBuffer second,
    IntBuffer ties,
    boolean stored) {
  static final int TIE_FLAG_BITS = 2;
  static final int TIE_FLAGS = 3;

  static IOException clamped() {
    return new IOException("the core clamped an operand that had been checked");
  }
}
