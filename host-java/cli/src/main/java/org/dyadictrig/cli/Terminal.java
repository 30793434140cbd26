package org.dyadictrig.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;

/** The standard streams of a command. Text is written as UTF-8 whatever the locale. */
final class Terminal {
  static final int INPUT = 0;
  static final int OUTPUT = 1;
  static final int ERROR = 2;

  /** The reader of standard output has had enough, as head does. That is not a failure. */
  static final class ClosedPipe extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final InputStream in;
  private final OutputStream bytesOut;
  private final Writer out;
  private final PrintWriter err;
  private final IntFunction<Path> files;
  private int statusLength;

  /** Takes the streams, and what gives the file of each. An empty path is an unknown one. */
  Terminal(InputStream in, OutputStream out, OutputStream err, IntFunction<Path> files) {
    this.in = in;
    bytesOut = new PipeWatcher(out);
    this.out = new BufferedWriter(new OutputStreamWriter(bytesOut, UTF_8));
    this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
    this.files = files;
  }

  /** Returns this process's streams. System.out would hide a failed write. */
  static Terminal ofProcess() {
    return new Terminal(
        new FileInputStream(FileDescriptor.in),
        new FileOutputStream(FileDescriptor.out),
        System.err,
        Terminal::openFile);
  }

  InputStream in() {
    return in;
  }

  Writer out() {
    return out;
  }

  OutputStream bytesOut() {
    return bytesOut;
  }

  PrintWriter err() {
    return err;
  }

  /** Returns the file that a standard stream is open on. */
  Path file(int descriptor) {
    return files.apply(descriptor);
  }

  /** Returns whether a standard stream is a terminal. */
  boolean isScreen(int descriptor) {
    return file(descriptor).toString().matches("/dev/(pts/|tty|console).*");
  }

  /** Tells the user something on standard error. */
  void note(String message) {
    status("");
    err.println("dyadic: " + message);
  }

  /** Shows a line on standard error that the next status or note overwrites. */
  void status(String text) {
    if (statusLength > 0 || !text.isEmpty()) {
      err.print("\r" + " ".repeat(statusLength) + "\r" + text);
      err.flush();
      statusLength = text.length();
    }
  }

  /** Returns what Linux says a descriptor is open on. Java 17 itself cannot tell. */
  private static Path openFile(int descriptor) {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor));
    } catch (IOException | UnsupportedOperationException notLinux) {
      return Path.of("");
    }
  }

  private static final class PipeWatcher extends FilterOutputStream {
    private boolean failed;

    PipeWatcher(OutputStream out) {
      super(out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      if (failed) {
        // The failure has been reported, and its exit status must stand.
        return;
      }
      try {
        out.write(bytes, offset, length);
      } catch (IOException failure) {
        failed = true;
        // The message is in the user's language, hence the second test.
        if (String.valueOf(failure.getMessage()).contains("pipe")
            || (out instanceof FileOutputStream
                && openFile(OUTPUT).toString().startsWith("pipe:"))) {
          throw new ClosedPipe();
        }
        throw new IOException("cannot write standard output: " + failure.getMessage(), failure);
      }
    }
  }
}
