package org.dyadictrig.junit;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * What was done to a model, to do again for a waveform. It lies compressed in a temporary file, so
 * that a test of any length takes the same memory.
 */
final class Journal implements AutoCloseable {
  interface Reader {
    void accept(ByteBuffer entry) throws IOException;
  }

  private final Deflater deflater = new Deflater(Deflater.BEST_SPEED);
  private final FileOutputStream writing;
  private final FileInputStream reading;
  private final DataOutputStream out;
  private long entries;
  private boolean closed;

  Journal() {
    try {
      Path file = Files.createTempFile("dyadic-journal", null);
      writing = new FileOutputStream(file.toFile());
      reading = new FileInputStream(file.toFile());
      Files.delete(file); // It lasts while it is open, so even a killed JVM leaves nothing.
    } catch (IOException failure) {
      throw explained(failure);
    }
    out =
        new DataOutputStream(
            new BufferedOutputStream(new DeflaterOutputStream(writing, deflater, true)));
  }

  void add(byte[] entry) {
    if (closed) {
      return;
    }
    try {
      out.writeInt(entry.length);
      out.write(entry);
      entries++;
    } catch (IOException failure) {
      throw explained(failure);
    }
  }

  void replay(Reader reader) throws IOException {
    out.flush();
    reading.getChannel().position(0);
    DataInputStream in =
        new DataInputStream(new BufferedInputStream(new InflaterInputStream(reading)));
    for (long entry = 0; entry < entries; entry++) {
      reader.accept(ByteBuffer.wrap(in.readNBytes(in.readInt())));
    }
  }

  @Override
  public void close() {
    closed = true;
    try (writing;
        reading) {
      deflater.end();
    } catch (IOException failure) {
      throw explained(failure);
    }
  }

  private static UncheckedIOException explained(IOException failure) {
    return new UncheckedIOException(
        "cannot keep the test's history in java.io.tmpdir: " + failure, failure);
  }
}
