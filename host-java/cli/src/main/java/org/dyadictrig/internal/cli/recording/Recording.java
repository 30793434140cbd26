package org.dyadictrig.internal.cli.recording;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Streams interleaved I/Q samples, one block at a time. */
public final class Recording {
  /** What a format verifies once the last sample has been read. */
  interface Ending {
    void check() throws IOException;
  }

  private static final int BLOCK_SAMPLES = 16_384;
  private static final SampleType CS16 =
      new SampleType(SampleType.Kind.SIGNED, Short.BYTES, ByteOrder.LITTLE_ENDIAN);

  private final InputStream in;
  private final SampleType type;
  private final Ending ending;
  private final int sampleBytes;
  private final byte[] bytes;
  private final ByteBuffer block;
  private int[][] words = new int[2][0];
  private int filled;
  private int count;
  private long bytesRead;

  Recording(InputStream in, SampleType type, Ending ending) {
    this.in = in;
    this.type = type;
    this.ending = ending;
    sampleBytes = 2 * type.bytes();
    bytes = new byte[BLOCK_SAMPLES * sampleBytes];
    block = ByteBuffer.wrap(bytes).order(type.order());
  }

  /** Returns how the samples are stored. */
  public SampleType type() {
    return type;
  }

  /**
   * Moves to the next block and returns its number of samples, or 0 at the end. It waits for one
   * sample only, and gives every whole sample before it reports a cut.
   */
  public int next() throws IOException {
    filled -= count * sampleBytes;
    System.arraycopy(bytes, count * sampleBytes, bytes, 0, filled);
    count = 0;
    while (filled < sampleBytes) {
      int read = in.read(bytes, filled, bytes.length - filled);
      if (read < 0) {
        end();
        return 0;
      }
      filled += read;
      bytesRead += read;
    }
    count = filled / sampleBytes;
    return count;
  }

  /** Returns I, the real part, of a sample of this block. */
  public double inPhase(int sample) {
    return type.number(block, 2 * sample);
  }

  /** Returns Q, the imaginary part. */
  public double quadrature(int sample) {
    return type.number(block, 2 * sample + 1);
  }

  /** Returns a block of whole numbers as Q, then I, in arrays that the next block may reuse. */
  public int[][] words() {
    if (words[0].length != count) {
      words = new int[2][count];
    }
    int[] quadrature = words[0];
    int[] inPhase = words[1];
    if (type.equals(CS16)) {
      // The usual type: a bulk copy, and a loop that the compiler turns into vector instructions.
      block.asIntBuffer().get(inPhase);
      for (int n = 0; n < inPhase.length; n++) {
        quadrature[n] = inPhase[n] >> Short.SIZE;
        inPhase[n] = inPhase[n] << Short.SIZE >> Short.SIZE;
      }
      return words;
    }
    for (int n = 0; n < inPhase.length; n++) {
      inPhase[n] = type.word(block, 2 * n);
      quadrature[n] = type.word(block, 2 * n + 1);
    }
    return words;
  }

  static IllegalArgumentException cutShort(long samples, String sign) {
    return new IllegalArgumentException(
        "the recording is cut short after " + samples + " samples: " + sign);
  }

  private void end() throws IOException {
    if (filled > 0) {
      throw cutShort(
          bytesRead / sampleBytes, "the next has " + filled + " of its " + sampleBytes + " bytes");
    }
    ending.check();
  }
}
