package org.dyadictrig.internal.driver;

import java.nio.Buffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import org.dyadictrig.internal.software.PerThread;
import org.jspecify.annotations.Nullable;

/**
 * A run of one or two numbers for each call, in arrays, buffers or a device's memory. Ints and
 * shorts are words, and are moved to and from {@code int[]}; floats and doubles are moved to and
 * from {@code double[]}. No position or limit changes. A range is a slice.
 *
 * @param first the only number of each call, or its y or sine
 * @param second its x or cosine, if that has a buffer of its own
 * @param interleaved whether {@code first} holds pairs: I, which is the x or cosine, and then Q
 * @param origin the index of the call at the start of the buffers
 */
public record Run(Buffer first, @Nullable Buffer second, boolean interleaved, int origin)
    implements Batch.Source, Batch.Sink {
  private static final PerThread<int[][]> HELD = new PerThread<>(() -> new int[2][0]);

  /** Returns single numbers. */
  public static Run of(Buffer numbers) {
    return new Run(numbers, null, false, 0);
  }

  /** Returns the first buffer, or both if a call has two numbers. */
  public static Run of(int perCall, Buffer first, Buffer second) {
    return new Run(first, perCall == 2 ? second : null, false, 0);
  }

  /** Returns I/Q samples, which are ints, shorts or floats. */
  public static Run ofPairs(Buffer samples) {
    return new Run(samples, null, true, 0);
  }

  /** Returns one of this thread's two buffers for words that cannot be stored yet. */
  public static IntBuffer held(int which, int length) {
    int[][] arrays = HELD.get();
    if (arrays[which].length < length) {
      arrays[which] = new int[length];
    }
    return IntBuffer.wrap(arrays[which]);
  }

  /** Returns the same numbers, as those of the calls from an index on. */
  public Run at(int index) {
    return new Run(first, second, interleaved, index);
  }

  public boolean isReal() {
    return holdsFloats() || first instanceof DoubleBuffer;
  }

  public boolean holdsFloats() {
    return first instanceof FloatBuffer;
  }

  @Override
  public boolean overwrites(Batch.Source operands) {
    return operands instanceof Run other && (other.holds(first) || other.holds(second));
  }

  private boolean holds(@Nullable Buffer buffer) {
    return buffer != null && (isSame(first, buffer) || (second != null && isSame(second, buffer)));
  }

  private static boolean isSame(Buffer one, Buffer other) {
    return (one.hasArray() && other.hasArray())
        ? one.array() == other.array() && one.arrayOffset() == other.arrayOffset()
        : one == other;
  }

  /** Copies calls straight across, if both runs are plain ints. */
  boolean copiesTo(Run target, int from, int to) {
    if (interleaved
        || target.interleaved
        || !(first instanceof IntBuffer words && target.first instanceof IntBuffer into)) {
      return false;
    }
    into.put(from - target.origin, words, from - origin, to - from);
    if (second instanceof IntBuffer more && target.second instanceof IntBuffer rest) {
      rest.put(from - target.origin, more, from - origin, to - from);
    }
    return true;
  }

  @Override
  public void read(int from, int count, int[] a, int[] b) {
    int start = from - origin;
    if (!interleaved) {
      get(first, start, a, count);
      get(second, start, b, count);
    } else if (first instanceof IntBuffer ints) {
      for (int i = 0; i < count; i++) {
        b[i] = ints.get(2 * (start + i));
        a[i] = ints.get(2 * (start + i) + 1);
      }
    } else {
      Scratch block = Scratch.own();
      block.pairsAsShorts.put(0, (ShortBuffer) first, 2 * start, 2 * count);
      block.pairsAsInts.get(0, a, 0, count);
      for (int i = 0; i < count; i++) {
        int pair = a[i];
        b[i] = pair << Short.SIZE >> Short.SIZE;
        a[i] = pair >> Short.SIZE;
      }
    }
  }

  /** Reads real numbers. */
  public void read(int from, int count, double[] a, double[] b) {
    int start = from - origin;
    if (!interleaved) {
      get(first, start, a, count);
      get(second, start, b, count);
    } else {
      float[] pairs = Scratch.own().floats;
      ((FloatBuffer) first).get(2 * start, pairs, 0, 2 * count);
      for (int i = 0; i < count; i++) {
        b[i] = pairs[2 * i];
        a[i] = pairs[2 * i + 1];
      }
    }
  }

  @Override
  public void write(int from, int count, int[] a, int[] b) {
    int start = from - origin;
    if (!interleaved) {
      put(first, start, a, count);
      put(second, start, b, count);
    } else if (first instanceof IntBuffer ints) {
      for (int i = 0; i < count; i++) {
        ints.put(2 * (start + i), b[i]).put(2 * (start + i) + 1, a[i]);
      }
    } else {
      for (int i = 0; i < count; i++) {
        a[i] = (b[i] & 0xffff) | (a[i] << Short.SIZE);
      }
      Scratch block = Scratch.own();
      block.pairsAsInts.put(0, a, 0, count);
      ((ShortBuffer) first).put(2 * start, block.pairsAsShorts, 0, 2 * count);
    }
  }

  /** Writes real numbers, rounding them if the run holds floats. */
  public void write(int from, int count, double[] a, double[] b) {
    int start = from - origin;
    if (!interleaved) {
      put(first, start, a, count);
      put(second, start, b, count);
    } else {
      float[] pairs = Scratch.own().floats;
      for (int i = 0; i < count; i++) {
        pairs[2 * i] = (float) b[i];
        pairs[2 * i + 1] = (float) a[i];
      }
      ((FloatBuffer) first).put(2 * start, pairs, 0, 2 * count);
    }
  }

  /** Writes words times a power of two as real numbers. Going by {@code double[]} is slower. */
  public void write(int from, int count, int[] a, int[] b, double scale) {
    int start = from - origin;
    if (!interleaved) {
      put(first, start, a, scale, count);
      put(second, start, b, scale, count);
    } else {
      float[] pairs = Scratch.own().floats;
      for (int i = 0; i < count; i++) {
        pairs[2 * i] = b[i] * (float) scale;
        pairs[2 * i + 1] = a[i] * (float) scale;
      }
      ((FloatBuffer) first).put(2 * start, pairs, 0, 2 * count);
    }
  }

  private static void get(@Nullable Buffer buffer, int start, int[] words, int count) {
    if (buffer instanceof IntBuffer ints) {
      ints.get(start, words, 0, count);
    } else if (buffer != null) {
      short[] shorts = Scratch.own().shorts;
      ((ShortBuffer) buffer).get(start, shorts, 0, count);
      for (int i = 0; i < count; i++) {
        words[i] = shorts[i];
      }
    }
  }

  private static void get(@Nullable Buffer buffer, int start, double[] reals, int count) {
    if (buffer instanceof DoubleBuffer doubles) {
      doubles.get(start, reals, 0, count);
    } else if (buffer != null) {
      float[] floats = Scratch.own().floats;
      ((FloatBuffer) buffer).get(start, floats, 0, count);
      for (int i = 0; i < count; i++) {
        reals[i] = floats[i];
      }
    }
  }

  private static void put(@Nullable Buffer buffer, int start, int[] words, int count) {
    if (buffer instanceof IntBuffer ints) {
      ints.put(start, words, 0, count);
    } else if (buffer != null) {
      short[] shorts = Scratch.own().shorts;
      for (int i = 0; i < count; i++) {
        shorts[i] = (short) words[i];
      }
      ((ShortBuffer) buffer).put(start, shorts, 0, count);
    }
  }

  private static void put(
      @Nullable Buffer buffer, int start, int[] words, double scale, int count) {
    if (buffer instanceof DoubleBuffer doubles) {
      for (int i = 0; i < count; i++) {
        doubles.put(start + i, words[i] * scale);
      }
    } else if (buffer instanceof FloatBuffer floats) {
      for (int i = 0; i < count; i++) {
        floats.put(start + i, words[i] * (float) scale);
      }
    }
  }

  private static void put(@Nullable Buffer buffer, int start, double[] reals, int count) {
    if (buffer instanceof DoubleBuffer doubles) {
      doubles.put(start, reals, 0, count);
    } else if (buffer != null) {
      float[] floats = Scratch.own().floats;
      for (int i = 0; i < count; i++) {
        floats[i] = (float) reals[i];
      }
      ((FloatBuffer) buffer).put(start, floats, 0, count);
    }
  }
}
