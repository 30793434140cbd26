package org.dyadictrig.internal.driver;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import org.dyadictrig.internal.software.PerThread;
import org.dyadictrig.internal.software.WideWords;
import org.dyadictrig.internal.software.Workspace;

/** The arrays in which one thread converts a block of calls. Each is used from index 0. */
public final class Scratch {
  private static final int CALLS = WideWords.BLOCK;

  private static final PerThread<Scratch> OWN = new PerThread<>(Scratch::new);

  /** Held, so that it is not replaced while its arrays are in use here. */
  private final Workspace work = Workspace.OWN.get();

  /** Operands as real numbers. */
  public final double[] realA = work.realA;

  public final double[] realB = work.realB;

  /** Results as real numbers. */
  public final double[] first = work.first;

  public final double[] second = work.second;

  /** Operands as {@link WideWords}. */
  public final double[] wideA = work.wideA;

  public final double[] wideB = work.wideB;

  /** The scale that each point's words have. */
  public final int[] fractionBits = new int[CALLS];

  /** Operands as words, and then their results. */
  public final int[] a = new int[CALLS];

  public final int[] b = new int[CALLS];

  /** Angles, where a call has those too. */
  public final int[] spare = new int[CALLS];

  final float[] floats = new float[2 * CALLS];
  final short[] shorts = new short[CALLS];

  private final ByteBuffer bytes =
      ByteBuffer.allocate(CALLS * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);

  /** The same memory, since C2 vectorises no loop that takes every other short. */
  final ShortBuffer pairsAsShorts = bytes.asShortBuffer();

  final IntBuffer pairsAsInts = bytes.asIntBuffer();

  private Scratch() {}

  /** Returns this thread's. */
  public static Scratch own() {
    return OWN.get();
  }

  /** Returns how many calls of a range fit a block. */
  public int take(int from, int to) {
    return Math.min(CALLS, to - from);
  }
}
