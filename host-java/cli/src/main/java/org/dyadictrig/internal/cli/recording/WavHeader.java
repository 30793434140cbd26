package org.dyadictrig.internal.cli.recording;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.function.Consumer;
import org.dyadictrig.internal.cli.recording.SampleType.Kind;
import org.dyadictrig.internal.text.Excerpt;

/**
 * Reads the chunks of a stereo WAV or RF64 file, whose left channel is I. It never seeks, so a pipe
 * will do. The JDK's reader takes no RF64, and does not say why it refuses a file.
 */
final class WavHeader {
  private static final int PCM = 1;
  private static final int FLOAT = 3;
  private static final int EXTENSIBLE = 0xFFFE;

  /** What follows the encoding's number in the GUID of an extensible format. */
  private static final byte[] GUID_TAIL = HexFormat.of().parseHex("000000001000800000aa00389b71");

  /** As much of a chunk as is ever looked at: an extensible format. */
  private static final int KEPT_BYTES = 40;

  static final long LARGEST_SIZE = 0xFFFF_FFFFL;

  private final InputStream in;
  private long position;

  private WavHeader(InputStream in) {
    this.in = in;
  }

  static Recording read(InputStream in, Consumer<String> notes) throws IOException {
    return new WavHeader(in).findData(notes);
  }

  private Recording findData(Consumer<String> notes) throws IOException {
    String form = name();
    if (!form.matches("RIFF|RF64|BW64")) {
      throw refusal("starts with " + Excerpt.of(form) + ", not with RIFF or RF64");
    }
    long fileSize = size();
    if (!name().equals("WAVE")) {
      throw refusal("is a RIFF file, but not a WAVE");
    }
    long wideDataSize = -1;
    SampleType type = null;
    for (String chunk = name(); !chunk.equals("data"); chunk = name()) {
      ByteBuffer body = body(size());
      if (chunk.equals("fmt ")) {
        type = sampleType(body);
      } else if (chunk.equals("ds64") && body.limit() >= 2 * Long.BYTES) {
        fileSize = body.getLong(0);
        wideDataSize = body.getLong(Long.BYTES);
      }
    }
    if (type == null) {
      throw refusal("has no 'fmt ' chunk before its samples");
    }
    long size = size();
    boolean wide = size == LARGEST_SIZE && !form.equals("RIFF");
    if (wide && wideDataSize < 0) {
      throw refusal("has no valid size in a 'ds64' chunk");
    }
    long length = wide ? wideDataSize : size;
    // The file's size leaves out its first two fields.
    long afterData =
        fileSize == LARGEST_SIZE ? 0 : fileSize + 2 * Integer.BYTES - position - length;
    return type.open(new WavSamples(in, 2 * type.bytes(), length, afterData, notes), notes);
  }

  private static SampleType sampleType(ByteBuffer format) {
    if (format.limit() < 16) {
      throw refusal("has a 'fmt ' chunk of only " + format.limit() + " bytes");
    }
    int encoding = format.getChar(0);
    int channels = format.getChar(2);
    int frameBytes = format.getChar(12);
    int bits = format.getChar(14);
    if (encoding == EXTENSIBLE
        && format.limit() == KEPT_BYTES
        && format.slice(26, GUID_TAIL.length).equals(ByteBuffer.wrap(GUID_TAIL))) {
      encoding = format.getChar(24);
    }
    if (channels != 2) {
      throw refusal("needs two channels, for I and Q, but has " + channels);
    } else if (encoding != PCM && encoding != FLOAT) {
      throw refusal("has encoding " + encoding + ", which is neither PCM nor floating point");
    }
    int bytes = (bits + Byte.SIZE - 1) / Byte.SIZE;
    boolean known = encoding == PCM ? bytes >= 1 && bytes <= 4 : bits == 32 || bits == 64;
    if (!known || frameBytes != 2 * bytes) {
      throw refusal("has samples of " + bits + " bits in frames of " + frameBytes + " bytes");
    }
    Kind kind = encoding == FLOAT ? Kind.FLOAT : bytes == 1 ? Kind.UNSIGNED : Kind.SIGNED;
    return new SampleType(kind, bytes, LITTLE_ENDIAN);
  }

  /** Returns the start of a chunk, and passes over the rest and the byte that pads it. */
  private ByteBuffer body(long size) throws IOException {
    ByteBuffer start = take((int) Math.min(size, KEPT_BYTES));
    position += skip(in, size + size % 2 - start.limit());
    return start;
  }

  private String name() throws IOException {
    return ISO_8859_1.decode(take(4)).toString();
  }

  private long size() throws IOException {
    return Integer.toUnsignedLong(take(Integer.BYTES).getInt());
  }

  private ByteBuffer take(int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    position += bytes.length;
    if (bytes.length < count) {
      throw refusal("is cut short: it ends at byte " + position + ", before its first sample");
    }
    return ByteBuffer.wrap(bytes).order(LITTLE_ENDIAN);
  }

  /** Reads past some bytes, since a pipe cannot seek, and returns how many there were. */
  static long skip(InputStream in, long count) throws IOException {
    byte[] scratch = new byte[(int) Math.min(count, 1 << 16)];
    long left = count;
    for (int read = 1; read > 0; left -= read) {
      read = in.readNBytes(scratch, 0, (int) Math.min(left, scratch.length));
    }
    return count - left;
  }

  static IllegalArgumentException refusal(String cause) {
    return new IllegalArgumentException("the WAV file " + cause);
  }
}
