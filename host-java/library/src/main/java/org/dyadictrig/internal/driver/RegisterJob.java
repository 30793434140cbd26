package org.dyadictrig.internal.driver;

import static org.dyadictrig.internal.driver.Registers.COMMAND_CALLS;
import static org.dyadictrig.internal.driver.Registers.FLAGS_CLAMPED;
import static org.dyadictrig.internal.driver.Registers.OPERANDS_ADDRESS;
import static org.dyadictrig.internal.driver.Registers.RESULTS_ADDRESS;

import java.io.IOException;
import java.nio.IntBuffer;
import org.dyadictrig.TrigFunction;
import org.dyadictrig.internal.bus.RegisterBus;

/**
 * The calls that one half of the device's buffers holds, in the layout of docs/registers.md. An
 * instance is used again for each job of its half.
 */
final class RegisterJob {
  private static final int GROUP_WORDS = 16;
  private static final int FLAG_BITS = 2;
  private static final int CRC_WORDS = 2;
  private static final int ANY_CLAMPED = FLAGS_CLAMPED.with(1) * 0x55555555;

  private final int offset;
  private final int crcSeed;

  /** The command and operands on the way out, then the record on the way back. */
  private final int[] words;

  private final IntBuffer a;
  private final IntBuffer b;
  private final int[] first;
  private final int[] second;
  private final int[] ties;

  private int calls;
  private boolean pairs;
  private int shift;
  private int operandCrc;

  RegisterJob(Description core, int half) {
    words = new int[core.bufferWords() / 2];
    a = IntBuffer.allocate(words.length);
    b = IntBuffer.allocate(words.length / 2);
    first = new int[words.length];
    second = new int[words.length / 2];
    ties = new int[words.length];
    offset = half * words.length;
    crcSeed = core.crcSeed();
  }

  /** Returns the most calls of a function that a job holds. */
  int capacity(TrigFunction function) {
    int mostWords = (words.length - CRC_WORDS) * GROUP_WORDS / (GROUP_WORDS + 1);
    return mostWords / Math.max(function.operandCount(), function.resultCount());
  }

  int calls() {
    return calls;
  }

  /** Writes the command and operands for {@code count} calls, from index {@code from}. */
  void send(RegisterBus bus, Batch batch, int from, int count, int tag) throws IOException {
    calls = count;
    pairs = batch.function().resultCount() == 2;
    shift = Integer.SIZE - batch.format().bits();
    Run kept = Run.of(batch.function().operandCount(), a, b).at(from);
    Batch.copy(batch.operands(), kept, from, from + count);
    int length = 1 + count * batch.function().operandCount();
    if (batch.function().operandCount() == 2) {
      interleave(a.array(), b.array());
    } else {
      a.get(0, words, 1, count);
    }
    for (int i = 1; shift > 0 && i < length; i++) {
      words[i] <<= shift;
    }
    words[0] = Registers.command(batch, tag) | COMMAND_CALLS.with(count);
    bus.write(OPERANDS_ADDRESS + offset, words, length);
    operandCrc = Crc.consume(crcSeed, words, length);
  }

  private void interleave(int[] ys, int[] xs) {
    for (int i = 0; i < calls; i++) {
      words[2 * i + 1] = ys[i];
      words[2 * i + 2] = xs[i];
    }
  }

  /** Reads the job's record, and throws unless it is intact and answers what was sent. */
  Answers receive(RegisterBus bus) throws IOException {
    int resultWords = pairs ? 2 * calls : calls;
    int length = resultWords + (resultWords + GROUP_WORDS - 1) / GROUP_WORDS + CRC_WORDS;
    bus.read(RESULTS_ADDRESS + offset, words, length);
    int tieCount = 0;
    int allFlags = 0;
    for (int done = 0; done < resultWords; done += GROUP_WORDS) {
      int start = done + done / GROUP_WORDS;
      int count = Math.min(GROUP_WORDS, resultWords - done);
      int flags = words[start + count] & (-1 >>> (Integer.SIZE - FLAG_BITS * count));
      System.arraycopy(words, start, first, done, count);
      tieCount = list(flags & ~ANY_CLAMPED, done, tieCount);
      allFlags |= flags;
    }
    int echoedCrc = words[length - 2];
    if (words[length - 1] != Crc.consume(crcSeed, words, length - 1)) {
      throw new IOException("the results failed their CRC");
    }
    if (echoedCrc != operandCrc) {
      throw new IOException("the core did not use the command and operands that were sent");
    }
    if ((allFlags & ANY_CLAMPED) != 0) {
      throw Answers.clamped();
    }
    unpack(resultWords);
    IntBuffer listed = IntBuffer.wrap(ties, 0, tieCount);
    return new Answers(calls, a, b, IntBuffer.wrap(first), IntBuffer.wrap(second), listed, false);
  }

  /** Adds a group's flagged words to the list, and returns its new length. */
  private int list(int flags, int firstWord, int listed) {
    int length = listed;
    for (int left = flags; left != 0; left &= left - 1) {
      int word = firstWord + Integer.numberOfTrailingZeros(left) / FLAG_BITS;
      ties[length++] =
          pairs
              ? ((word >> 1) << Answers.TIE_FLAG_BITS) | (1 + (word & 1))
              : (word << Answers.TIE_FLAG_BITS) | 1;
    }
    return length;
  }

  private void unpack(int resultWords) {
    for (int i = 0; shift > 0 && i < resultWords; i++) {
      first[i] >>= shift;
    }
    for (int i = 0; pairs && i < calls; i++) {
      second[i] = first[2 * i + 1];
      first[i] = first[2 * i];
    }
  }
}
