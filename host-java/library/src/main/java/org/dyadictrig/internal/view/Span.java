package org.dyadictrig.internal.view;

import java.nio.Buffer;
import java.util.Objects;

/** The calls that a slice of a view takes from each of its arrays. */
public record Span(int offset, int length) {
  /** Returns a part of this, and throws unless it is one. */
  public Span slice(int start, int count) {
    return new Span(offset + Objects.checkFromIndexSize(start, count, length), count);
  }

  /** Returns this part of a buffer with so many numbers for each call, or throws if it is short. */
  public Buffer of(Buffer numbers, int perCall) {
    Objects.checkFromIndexSize(offset, length, numbers.limit() / perCall);
    return numbers.slice(perCall * offset, perCall * length);
  }
}
