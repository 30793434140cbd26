package org.dyadictrig.internal.bus.litex;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.time.Duration;
import org.dyadictrig.internal.bus.Log;

/** The bytes to and from litex_server, with a time limit on each wait. */
final class ServerConnection implements AutoCloseable {
  /** The longest single wait, and so the delay before an interrupted thread notices. */
  private static final int WAIT_MILLIS = 50;

  private static final String LOST = "litex_server closed the connection";

  private final Socket socket;
  private final InputStream input;
  private final Duration patience;

  private ServerConnection(Socket socket, Duration patience) throws IOException {
    this.socket = socket;
    this.input = new BufferedInputStream(socket.getInputStream());
    this.patience = patience;
  }

  static ServerConnection open(String host, int port, Duration patience) throws IOException {
    Socket socket = new Socket();
    try {
      // A write gets no reply, so Nagle's algorithm would hold the next request back for 40 ms.
      socket.setTcpNoDelay(true);
      socket.setSoTimeout(WAIT_MILLIS);
      socket.connect(new InetSocketAddress(host, port), (int) patience.toMillis());
      return new ServerConnection(socket, patience);
    } catch (IOException failure) {
      socket.close();
      throw new IOException(
          "cannot connect (" + failure + "); start litex_server, and check the host and port",
          failure);
    }
  }

  void send(ByteBuffer bytes) throws IOException {
    try {
      socket.getOutputStream().write(bytes.array(), bytes.arrayOffset(), bytes.position());
    } catch (SocketException failure) {
      throw new IOException(LOST, failure);
    }
  }

  /**
   * Fills the rest of a buffer. After an interrupt, another call goes on where this one stopped.
   *
   * @param remedy what to tell the user if the server stays silent
   */
  void receive(ByteBuffer bytes, String remedy) throws IOException {
    long deadline = System.nanoTime() + patience.toNanos();
    while (bytes.hasRemaining()) {
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException("interrupted while waiting for litex_server");
      }
      // One more read follows the deadline, so that a stalled JVM loses no reply.
      boolean lastTry = System.nanoTime() - deadline >= 0;
      readSome(bytes);
      if (lastTry && bytes.hasRemaining()) {
        throw new IOException("no answer in " + patience.toMillis() + " ms; " + remedy);
      }
    }
  }

  private void readSome(ByteBuffer bytes) throws IOException {
    int count;
    try {
      count = input.read(bytes.array(), bytes.arrayOffset() + bytes.position(), bytes.remaining());
    } catch (SocketTimeoutException nothingYet) {
      return;
    } catch (SocketException failure) {
      throw new IOException(LOST, failure);
    }
    if (count < 0) {
      throw new IOException(LOST);
    }
    bytes.position(bytes.position() + count);
  }

  @Override
  public void close() {
    try {
      socket.close();
    } catch (IOException failure) {
      Log.warn("cannot close the connection to litex_server: " + failure);
    }
  }
}
