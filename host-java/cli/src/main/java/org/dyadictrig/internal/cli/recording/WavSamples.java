package org.dyadictrig.internal.cli.recording;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;

/**
 * The samples of a WAV file, without the chunks that follow them. The size in the header may be a
 * placeholder, stale or wrapped past 4 GB, so it is believed only if no samples follow it.
 */
final class WavSamples extends FilterInputStream {
  /** What recorders and tag editors put after the samples. */
  private static final List<String> NAMES =
      List.of(
          "LIST", "cue ", "id3 ", "ID3", "TAG", "bext", "iXML", "axml", "_PMX", "auxi", "smpl",
          "inst", "acid", "cart", "fact", "PEAK", "JUNK", "PAD ", "RIFF");

  /** The first two bytes of each name, by which nearly all samples are told apart at once. */
  private static final BitSet NAME_STARTS = new BitSet();

  static {
    NAMES.forEach(name -> NAME_STARTS.set(name.charAt(0) << Byte.SIZE | name.charAt(1)));
  }

  /** The most bytes that are held while it is unclear whether they are samples. */
  private static final int LOOKAHEAD = 1 << 21;

  private static final int MOST_CHUNKS = 32;
  private static final int CHUNK_HEADER = 8;
  private static final int ID3_HEADER = 10;
  private static final int ID3V1_BYTES = 128;
  private static final int LIST_HEADER = 12;

  /** SoX, arecord and GStreamer write a size near 2^31 when they cannot go back to fill it in. */
  private static final long LEAST_PLACEHOLDER = 0x7FFF_0000L;

  private static final long GREATEST_PLACEHOLDER = 0x8000_0000L;

  private final int sampleBytes;
  private final long promisedAfter;
  private final Consumer<String> notes;
  private long declaredEnd;
  private long position;
  private boolean mayEndAnywhere;
  private boolean ended;

  /** Takes the bytes of samples that the header declares, and those that it declares after them. */
  WavSamples(InputStream in, int sampleBytes, long size, long after, Consumer<String> notes) {
    super(new BufferedInputStream(in));
    this.sampleBytes = sampleBytes;
    this.notes = notes;
    declaredEnd = size;
    promisedAfter = after;
    mayEndAnywhere =
        size == 0
            || size == WavHeader.LARGEST_SIZE
            || (size >= LEAST_PLACEHOLDER && size <= GREATEST_PLACEHOLDER);
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (!ended && position == declaredEnd) {
      ended = skipChunks(true);
      if (!ended && !mayEndAnywhere) {
        notes.accept(
            "the WAV file goes on past the "
                + position / sampleBytes
                + " samples that its header declares, and is read to its end");
      }
      mayEndAnywhere = true;
      declaredEnd += WavHeader.LARGEST_SIZE + 1;
    }
    if (ended) {
      return -1;
    }
    int room = (int) Math.min(length, declaredEnd - position);
    int count = mayEndAnywhere ? readUpToName(target, offset, room) : in.read(target, offset, room);
    if (count < 0 && !mayEndAnywhere) {
      throw Recording.cutShort(
          position / sampleBytes, "its header promises " + declaredEnd / sampleBytes);
    }
    ended = count < 0;
    position += Math.max(0, count);
    return count;
  }

  /**
   * Stops before a sample that spells a chunk's name, so that only such a sample waits for more.
   */
  private int readUpToName(byte[] target, int offset, int room) throws IOException {
    in.mark(room);
    int count = in.read(target, offset, room);
    for (int at = Math.floorMod(-position, sampleBytes); at < count; at += sampleBytes) {
      if (mayBeName(target, offset + at, count - at)) {
        in.reset();
        return at == 0 && skipChunks(false) ? -1 : in.read(target, offset, Math.max(1, at));
      }
    }
    return count;
  }

  private static boolean mayBeName(byte[] bytes, int at, int count) {
    if (count > 1 && !NAME_STARTS.get((bytes[at] & 0xFF) << Byte.SIZE | (bytes[at + 1] & 0xFF))) {
      return false;
    }
    return count < Integer.BYTES || hasKnownName(new String(bytes, at, Integer.BYTES, ISO_8859_1));
  }

  private static boolean hasKnownName(String head) {
    return NAMES.stream().anyMatch(head::startsWith);
  }

  /** Passes over the rest of the file if it is only chunks. Otherwise it reads nothing. */
  private boolean skipChunks(boolean atDeclaredEnd) throws IOException {
    String head = peek();
    long length = lengthOf(head);
    boolean declared = hasKnownName(head) || (length > 0 && length <= promisedAfter);
    if (head.isEmpty()
        || (atDeclaredEnd && declared)
        || head.matches("(?s)LIST....(INFO|adtl)|RIFF....WAVE")) {
      skipToEnd();
      return true;
    }
    // Samples may spell a name too, but hardly a chain of sizes that leads to the very end.
    in.mark(LOOKAHEAD + LIST_HEADER);
    long skipped = 0;
    for (int n = 0; n < MOST_CHUNKS && length > 0 && skipped + length <= LOOKAHEAD; n++) {
      skipped += length;
      long missing = length - WavHeader.skip(in, length);
      // Some writers leave out the byte that pads the last chunk.
      if (missing > 1) {
        break;
      }
      head = new String(in.readNBytes(LIST_HEADER), ISO_8859_1);
      if (head.isEmpty()) {
        return true;
      }
      in.reset();
      WavHeader.skip(in, skipped);
      length = lengthOf(head);
    }
    in.reset();
    return false;
  }

  /** Passes over what is sure to start as a chunk. Zeros may pad it, and the last may be cut. */
  private void skipToEnd() throws IOException {
    for (String head = peek(); head.length() >= CHUNK_HEADER; head = peek()) {
      long length = head.matches("\\x00++") ? head.length() : lengthOf(head);
      boolean whole = WavHeader.skip(in, length) >= length - 1;
      // A stream may end with the header that its writer could not put at the start.
      boolean harmless =
          head.startsWith("data")
              ? head.length() == CHUNK_HEADER
              : length > 0 && (whole || hasKnownName(head));
      if (!harmless) {
        throw WavHeader.refusal(
            "has more than chunks after its samples; is it several files joined?");
      }
    }
  }

  private String peek() throws IOException {
    in.mark(LIST_HEADER);
    byte[] head = in.readNBytes(LIST_HEADER);
    in.reset();
    return new String(head, ISO_8859_1);
  }

  /** Returns the bytes of the chunk or the ID3 tag that starts so, or 0 if none does. */
  private static long lengthOf(String head) {
    if (head.matches("(?s)ID3[\\x02-\\x04].{6,}")) {
      // The size has seven bits in each byte.
      long size =
          head.substring(6, ID3_HEADER).chars().reduce(0, (sum, part) -> sum << 7 | (part & 0x7F));
      return ID3_HEADER + size;
    } else if (head.startsWith("TAG")) {
      return ID3V1_BYTES;
    } else if (head.startsWith("RIFF")) {
      return LIST_HEADER;
    } else if (!head.matches("(?s)\\w[\\w ]{3}.{4,}")) {
      return 0;
    }
    ByteBuffer header = ByteBuffer.wrap(head.getBytes(ISO_8859_1)).order(LITTLE_ENDIAN);
    long size = Integer.toUnsignedLong(header.getInt(Integer.BYTES));
    return CHUNK_HEADER + size + size % 2;
  }
}
