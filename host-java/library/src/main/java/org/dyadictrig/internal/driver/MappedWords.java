package org.dyadictrig.internal.driver;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import org.dyadictrig.WordBuffer;
import org.jspecify.annotations.Nullable;

/** A {@link WordBuffer}, in an {@link Arena} or in ordinary memory. */
public final class MappedWords implements WordBuffer {
  /** The user's views are apart from the library's, whose limit never changes. */
  private record Views(IntBuffer ints, ByteBuffer bytes, IntBuffer own) {}

  private static final int WRITING = -1;

  private final int length;
  private final int offset;
  private volatile @Nullable Arena arena;
  private volatile @Nullable Views views;
  private volatile boolean closed;

  /** How many unfinished batches read it, or {@link #WRITING}. */
  private int claims;

  MappedWords(ByteBuffer memory, @Nullable Arena arena, int offset) {
    this.length = memory.capacity() / Integer.BYTES;
    this.offset = offset;
    this.arena = arena;
    ByteBuffer bytes = memory.duplicate().order(ByteOrder.LITTLE_ENDIAN);
    views = new Views(bytes.asIntBuffer(), bytes, bytes.asIntBuffer());
  }

  /** Returns a buffer that no device can reach. */
  public static MappedWords ordinary(int length) {
    return new MappedWords(ByteBuffer.allocateDirect(length * Integer.BYTES), null, 0);
  }

  @Override
  public int length() {
    requireOpen();
    return length;
  }

  @Override
  public synchronized IntBuffer ints() {
    requireFree(false);
    return views().ints().clear();
  }

  @Override
  public synchronized ByteBuffer bytes() {
    requireFree(false);
    Views open = views();
    // Whoever changed the order keeps that view, and the next caller must not inherit it.
    if (open.bytes().order() != ByteOrder.LITTLE_ENDIAN) {
      open =
          new Views(
              open.ints(), open.bytes().duplicate().order(ByteOrder.LITTLE_ENDIAN), open.own());
      views = open;
    }
    return open.bytes().clear();
  }

  @Override
  public boolean isShared() {
    requireOpen();
    return arena != null;
  }

  /** Returns the library's own view, for a batch that has claimed it; never change its position. */
  IntBuffer words() {
    return views().own();
  }

  /** Reserves it for a batch, or throws if that would race with another. */
  synchronized void claim(boolean toWrite) {
    requireFree(toWrite);
    claims = toWrite ? WRITING : claims + 1;
  }

  /** Ends one claim. */
  synchronized void release() {
    claims = Math.max(0, claims - 1);
    letGoIfUnused();
  }

  @Override
  public synchronized void close() {
    closed = true;
    Views open = views;
    if (open != null) {
      open.ints().limit(0);
      open.bytes().limit(0);
    }
    letGoIfUnused();
  }

  boolean liesIn(Arena candidate) {
    return arena == candidate;
  }

  /** Returns its place in its arena, in bytes. */
  int offset() {
    return offset;
  }

  /** Makes it ordinary memory, where it is and with what it holds. */
  void withdraw() throws IOException {
    Arena from = arena;
    if (from != null) {
      from.withdraw(offset);
      arena = null;
    }
  }

  private void letGoIfUnused() {
    if (closed && claims == 0) {
      views = null;
    }
  }

  private Views views() {
    Views open = views;
    if (open == null) {
      throw closedError();
    }
    return open;
  }

  private void requireFree(boolean toWrite) {
    requireOpen();
    if (claims == WRITING || (toWrite && claims > 0)) {
      throw new IllegalStateException(
          "this WordBuffer holds the %s of an unfinished batch; wait for that first"
              .formatted(claims == WRITING ? "results" : "operands"));
    }
  }

  private void requireOpen() {
    if (closed) {
      throw closedError();
    }
  }

  private static IllegalStateException closedError() {
    return new IllegalStateException("this WordBuffer, or its DyadicTrig, is closed");
  }
}
