package org.dyadictrig.internal.bus.litex;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicInteger;
import org.dyadictrig.internal.bus.shim.Simulator;
import org.dyadictrig.internal.bus.shim.SimulatorBus;
import org.dyadictrig.reference.Models;

/**
 * Stands in for litex_server on loopback, with an 8-bit model behind it and one client at a time.
 */
final class MockServer implements AutoCloseable {
  /** Sends a reply, or something else in its place. */
  interface Replier {
    void send(byte[] reply, OutputStream client) throws IOException;
  }

  static final Replier FAITHFUL = (reply, client) -> client.write(reply);

  /** It is negative as an int. The 64 KiB below it read as zero, and the rest as all ones. */
  static final int BASE = 0xf0010000;

  volatile String greeting = "CommUART:localhost:1234";
  volatile Replier replier = FAITHFUL;

  /** What the link adds to each address, as LitePCIe does. */
  volatile int translation;

  final AtomicInteger packets = new AtomicInteger();
  final AtomicInteger longestWrite = new AtomicInteger();
  final AtomicInteger longestRead = new AtomicInteger();

  private final SimulatorBus model = Simulator.start(Models.tiny());
  private final ServerSocket listener = new ServerSocket(0, 4, InetAddress.getByName("127.0.0.1"));
  private final Thread thread = new Thread(this::acceptClients);

  MockServer() throws IOException {
    thread.setDaemon(true);
    thread.start();
  }

  String hostAndPort() {
    return "127.0.0.1:" + listener.getLocalPort();
  }

  private void acceptClients() {
    try (model) {
      while (!listener.isClosed()) {
        try (Socket client = listener.accept()) {
          client.setTcpNoDelay(true);
          client.getOutputStream().write(greeting.getBytes(StandardCharsets.UTF_8));
          DataInputStream input = new DataInputStream(client.getInputStream());
          while (true) {
            serve(input, client.getOutputStream());
          }
        } catch (IOException expected) {
          // One end has hung up.
        }
      }
    }
  }

  private void serve(DataInputStream input, OutputStream client) throws IOException {
    long packetHeader = input.readLong();
    if (packetHeader != 0x4e6f1044_00000000L || input.readShort() != 0x000f) {
      throw new IOException("not Etherbone");
    }
    int writes = input.readUnsignedByte();
    int reads = input.readUnsignedByte();
    packets.incrementAndGet();
    longestWrite.accumulateAndGet(writes, Math::max);
    longestRead.accumulateAndGet(reads, Math::max);
    int offset = writes > 0 ? input.readInt() + translation - BASE : 0;
    for (int i = 0; i < writes; i++) {
      model.write(offset / 4 + i, new int[] {input.readInt()}, 1);
    }
    if (reads > 0) {
      input.skipNBytes(4);
      ByteBuffer reply = ByteBuffer.allocate(16 + 4 * reads);
      reply.putLong(packetHeader).putInt(0x000f0000 | reads << 8).putInt(0);
      for (int i = 0; i < reads; i++) {
        reply.putInt(read(input.readInt() + translation - BASE));
      }
      model.awaitInterrupt(20); // A board runs on while a reply travels.
      replier.send(reply.array(), client);
    }
  }

  private int read(int offset) throws IOException {
    int[] word = {offset >> 16 == -1 ? 0 : -1};
    if (offset >> 16 == 0) {
      model.read(offset / 4, word, 1);
    }
    return word[0];
  }

  @Override
  public void close() throws IOException {
    listener.close();
  }
}
