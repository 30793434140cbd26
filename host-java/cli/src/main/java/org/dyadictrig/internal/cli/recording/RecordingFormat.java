package org.dyadictrig.internal.cli.recording;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A way to store I/Q samples. What cannot be read is an IllegalArgumentException. */
public interface RecordingFormat {
  /** The names to suggest. */
  String NAMES = "cu8, cs8, cs16, cf32, wav";

  /** Reads up to the first sample. What is assumed, then or later, is told to notes. */
  Recording open(InputStream in, Consumer<String> notes) throws IOException;

  /** Returns the format with a name such as cs16 or wav, or null. */
  static @Nullable RecordingFormat named(String name) {
    return name.equalsIgnoreCase("wav") ? WavHeader::read : SampleType.named(name);
  }

  /** Returns the format that a file's extension names, or null. */
  static @Nullable RecordingFormat ofFile(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".sigmf")) {
      throw new IllegalArgumentException(
          file + " is a SigMF archive; unpack it with tar -xf, and give its .sigmf-meta file");
    }
    return name.contains(".") ? named(name.substring(name.lastIndexOf('.') + 1)) : null;
  }
}
