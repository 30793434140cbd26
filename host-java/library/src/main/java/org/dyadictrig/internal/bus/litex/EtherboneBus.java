package org.dyadictrig.internal.bus.litex;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import org.dyadictrig.internal.bus.RegisterBus;
import org.jspecify.annotations.Nullable;

/**
 * Registers through litex_server, which speaks Etherbone over TCP, big-endian. A packet holds one
 * record: some writes, and then some reads. Only reads are answered, with a record of writes.
 *
 * <p>At most one reply is ever owed. With more, a host that died could make the server's second
 * send fail, and the server would then keep its lock for ever.
 */
final class EtherboneBus implements RegisterBus {
  /** The magic number, version 1, and addresses and words of 32 bits. */
  private static final int PACKET_START = 0x4e6f1044;

  private static final short ALL_BYTE_ENABLES = 0x0f;
  private static final int COUNTS_OFFSET = 10;
  private static final int REPLY_HEADER_BYTES = 16;
  private static final int MOST_PACKET_BYTES = 2048;
  private static final int MOST_GREETING_BYTES = 300;

  /**
   * LiteX's UART and JTAG bridges drop a command after 100 ms, and the server then waits for ever.
   * This many words take 22 ms at its default of 115,200 baud.
   */
  private static final int READ_WORDS = 64;

  /** TCP loses nothing, but the server's link to the board may. */
  private static final int RETRIES = 6;

  private static final String IF_NO_GREETING =
      "check that this is litex_server, of LiteX 2024.12 or later, and has fewer than four clients";
  private static final String IF_NO_REPLY =
      "check the board and its link, and restart litex_server, which waits for ever on a silent one";

  private final ServerConnection server;
  private final Link link;
  private final int base;
  private final ByteBuffer request = ByteBuffer.allocate(MOST_PACKET_BYTES);
  private final ByteBuffer reply = ByteBuffer.allocate(MOST_PACKET_BYTES).limit(0);

  private boolean inGreeting = true;
  private int wordsWrittenSinceReply;

  /** Once the connection has failed it stays so, and the next call opens another. */
  private @Nullable IOException broken;

  /**
   * Reads the start of the greeting, such as {@code CommUART:localhost:1234}, and sends nothing.
   */
  EtherboneBus(ServerConnection server, LitexAddress address) throws IOException {
    this.server = server;
    StringBuilder greeting = new StringBuilder();
    while (greeting.indexOf(":") < 0) {
      greeting.append((char) nextByte(IF_NO_GREETING));
      if (greeting.length() > MOST_GREETING_BYTES || !greeting.toString().matches("\\w+:?")) {
        throw new IOException("something else answers on this port; " + IF_NO_GREETING);
      }
    }
    this.link = Link.named(greeting.substring(0, greeting.length() - 1));
    this.base = address.base(link);
  }

  /**
   * Throws if nothing is mapped at the core's address. LiteX's bus then gives all ones, but only
   * after a million clocks, so a read of several words would outlast the bridge's 100 ms.
   */
  void requireMapped() throws IOException {
    if (readWord(0) == -1) {
      throw noCore(-1);
    }
  }

  @Override
  public void read(int address, int[] words, int count) throws IOException {
    for (int done = 0; done < count; done += READ_WORDS) {
      int burst = Math.min(count - done, READ_WORDS);
      beginRecord(0, burst);
      putReads(address + done, burst);
      exchange(burst);
      reply.slice(REPLY_HEADER_BYTES, burst * Integer.BYTES).asIntBuffer().get(words, done, burst);
    }
  }

  @Override
  public void write(int address, int[] words, int count) throws IOException {
    for (int done = 0; done < count; done += link.writeWords) {
      int burst = Math.min(count - done, link.writeWords);
      // A read now and then bounds what is queued, so no send blocks and one time limit serves.
      wordsWrittenSinceReply += burst;
      int reads = wordsWrittenSinceReply >= link.writeWords ? 1 : 0;
      beginRecord(burst, reads);
      request.putInt(byteAddress(address + done));
      for (int i = 0; i < burst; i++) {
        request.putInt(words[done + i]);
      }
      if (reads > 0) {
        putReads(0, reads);
      }
      exchange(reads);
    }
  }

  /** There is no interrupt, and the round trip of each poll is pause enough. */
  @Override
  public void awaitInterrupt(int timeoutMicros) {}

  @Override
  public int retries() {
    return broken == null ? RETRIES : 0;
  }

  /** TCP keeps its place, so this only checks that the core is there. */
  @Override
  public void resynchronize(int zeroAddress, int knownAddress, int knownWord) throws IOException {
    int word = readWord(knownAddress);
    if (word != knownWord) {
      throw noCore(word);
    }
  }

  private IOException noCore(int word) {
    return new IOException(
        "no dyadic-trig core is at 0x%08x, which reads 0x%08x; check the address and the bitstream"
            .formatted(base, word));
  }

  private int readWord(int address) throws IOException {
    int[] word = new int[1];
    read(address, word, 1);
    return word[0];
  }

  private int byteAddress(int address) {
    return base + address * Integer.BYTES;
  }

  private void beginRecord(int writes, int reads) {
    request.clear().putInt(PACKET_START).putInt(0);
    request.putShort(ALL_BYTE_ENABLES).put((byte) writes).put((byte) reads);
  }

  private void putReads(int address, int count) {
    request.putInt(0); // The address of the reply, which the server ignores.
    for (int i = 0; i < count; i++) {
      request.putInt(byteAddress(address + i));
    }
  }

  /** Sends the request, and waits for the words that it reads. */
  private void exchange(int reads) throws IOException {
    if (broken != null) {
      throw broken;
    }
    try {
      server.receive(reply, IF_NO_REPLY); // An interrupted call leaves its reply owed.
      server.send(request);
      if (reads > 0) {
        receiveReply(reads);
      }
    } catch (InterruptedIOException interrupted) {
      throw interrupted;
    } catch (IOException failure) {
      broken = failure;
      throw failure;
    }
  }

  private void receiveReply(int words) throws IOException {
    wordsWrittenSinceReply = 0;
    reply.clear().limit(REPLY_HEADER_BYTES + words * Integer.BYTES);
    if (inGreeting) {
      skipGreeting();
      reply.putInt(PACKET_START);
    }
    server.receive(reply, IF_NO_REPLY);
    if (reply.getInt(0) != PACKET_START || reply.getShort(COUNTS_OFFSET) != words << Byte.SIZE) {
      throw notEtherbone();
    }
  }

  /** The greeting has no terminator, so it ends where the first reply starts. */
  private void skipGreeting() throws IOException {
    for (int latest = 0, skipped = 0; latest != PACKET_START; skipped++) {
      if (skipped > MOST_GREETING_BYTES) {
        throw notEtherbone();
      }
      latest = latest << Byte.SIZE | nextByte(IF_NO_REPLY);
    }
    inGreeting = false;
  }

  private int nextByte(String remedy) throws IOException {
    ByteBuffer one = ByteBuffer.allocate(1);
    server.receive(one, remedy);
    return Byte.toUnsignedInt(one.get(0));
  }

  private static IOException notEtherbone() {
    return new IOException("the server's reply is not the Etherbone record that was asked for");
  }

  @Override
  public void close() {
    server.close();
  }
}
