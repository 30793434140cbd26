package org.dyadictrig.internal.backend;

import java.util.Collections;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.dyadictrig.FixedFormat;
import org.dyadictrig.TrigFunction;
import org.dyadictrig.WordBuffer;
import org.dyadictrig.internal.driver.Claim;
import org.dyadictrig.internal.driver.MappedWords;

/** The buffers of one instance, and the claims that keep its batches from racing on them. */
public final class Buffers {
  private static final int MOST_WORDS = 1 << 28;

  private final Backend backend;
  private final FixedFormat format;
  private final Operands domains;
  private final Set<MappedWords> own = Collections.newSetFromMap(new WeakHashMap<>());
  private boolean closed;

  /** Starts with none. */
  public Buffers(Backend backend, FixedFormat format, Operands domains) {
    this.backend = backend;
    this.format = format;
    this.domains = domains;
  }

  /** Returns a new buffer of zeros. */
  public synchronized WordBuffer allocate(int length) {
    requireOpen();
    if (length < 0 || length > MOST_WORDS) {
      throw new IllegalArgumentException("a buffer holds 0 to 2^28 words, not " + length);
    }
    MappedWords buffer = backend.allocate(length);
    own.add(buffer);
    return buffer;
  }

  /** Checks a batch, and reserves its buffers until they are released. */
  public Claim claim(TrigFunction function, int calls, WordBuffer[] buffers) {
    Claim claim = reserve(function, calls, buffers);
    try {
      domains.checkBatch(claim.batch());
      return claim;
    } catch (IllegalArgumentException outside) {
      claim.release();
      throw outside;
    }
  }

  private synchronized Claim reserve(TrigFunction function, int calls, WordBuffer[] buffers) {
    requireOpen();
    int operands = function.operandCount();
    if (buffers.length != operands + function.resultCount()) {
      throw new IllegalArgumentException(
          "%s needs %s operand and %s result buffer(s), not %s in all"
              .formatted(function, operands, function.resultCount(), buffers.length));
    }
    return new Claim(
        function, format, calls, Stream.of(buffers).map(buffer -> owned(buffer, calls)).toList());
  }

  /** Closes every buffer. */
  public synchronized void close() {
    closed = true;
    own.forEach(MappedWords::close);
  }

  private MappedWords owned(WordBuffer buffer, int calls) {
    if (!(Objects.requireNonNull(buffer, "buffer") instanceof MappedWords words
        && own.contains(words))) {
      throw new IllegalArgumentException("a buffer is not from this DyadicTrig's allocate()");
    }
    if (calls < 0 || calls > words.length()) {
      throw new IndexOutOfBoundsException(
          calls + " calls do not fit a buffer of " + words.length() + " words");
    }
    return words;
  }

  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("this DyadicTrig is closed");
    }
  }
}
