package org.dyadictrig.internal.cli.recording;

import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How I and Q are each stored. As a format, it is a recording of nothing but samples.
 *
 * @param bytes the size of I, and of Q
 */
public record SampleType(Kind kind, int bytes, ByteOrder order) implements RecordingFormat {
  /** What the bits mean. */
  public enum Kind {
    SIGNED,
    /** Zero is at half the range, as WAV and SigMF's own reader have it: 128 in a byte. */
    UNSIGNED,
    FLOAT
  }

  /** SigMF's names, and those of radio tools, which have s for i and leave out _le. */
  private static final Pattern NAME =
      Pattern.compile("c(?:[siu](?:8|16|32)|f(?:32|64))(?:_le|_be)?");

  /** Returns the type with a name such as cu8, sc16, c16, cfile or cf32_le, or null. */
  static @Nullable SampleType named(String name) {
    // UHD swaps the letters, PortaPack leaves out the s, and GNU Radio's floats are a cfile.
    String lower =
        name.toLowerCase(Locale.ROOT)
            .replaceFirst("^([suf])c", "c$1")
            .replaceFirst("^c(?=\\d)", "cs")
            .replace("cfile", "cf32");
    if (!NAME.matcher(lower).matches()) {
      return null;
    }
    Kind kind =
        lower.startsWith("cf") ? Kind.FLOAT : lower.startsWith("cu") ? Kind.UNSIGNED : Kind.SIGNED;
    return new SampleType(
        kind,
        Integer.parseInt(lower.replaceAll("\\D", "")) / Byte.SIZE,
        lower.endsWith("_be") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }

  @Override
  public Recording open(InputStream in, Consumer<String> notes) {
    return new Recording(in, this, () -> {});
  }

  /** Returns whether samples are whole numbers. */
  public boolean isWhole() {
    return kind != Kind.FLOAT;
  }

  /** Returns the whole number at an index, which counts I and Q alike. */
  int word(ByteBuffer data, int index) {
    int at = index * bytes;
    int signed =
        switch (bytes) {
          case 1 -> data.get(at);
          case 2 -> data.getShort(at);
          // Only WAV has these, and it is little-endian.
          case 3 -> data.get(at + 2) << Short.SIZE | data.getChar(at);
          default -> data.getInt(at);
        };
    return kind == Kind.UNSIGNED ? signed ^ (-1 << (Byte.SIZE * bytes - 1)) : signed;
  }

  /** Returns the number at such an index. */
  double number(ByteBuffer data, int index) {
    if (isWhole()) {
      return word(data, index);
    }
    return bytes == Float.BYTES ? data.getFloat(index * bytes) : data.getDouble(index * bytes);
  }
}
