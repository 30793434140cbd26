package org.dyadictrig.internal.driver;

import java.io.IOException;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import org.dyadictrig.FixedFormat;
import org.dyadictrig.TrigFunction;
import org.dyadictrig.WordKind;
import org.dyadictrig.internal.software.Software;

/**
 * Holds a core's arithmetic, which no CRC covers, to software's. docs/architecture.md says what it
 * can miss.
 */
final class Audit {
  /** A job is sampled in about this many places, so one of no more words is checked in full. */
  private static final int SAMPLES = 8;

  private static final int LONGEST_STRETCH = 64;

  /** 2^32 over the golden ratio, whose multiples spread evenly over any range. */
  private static final int GOLDEN_STEP = 0x9e3779b9;

  /** Software is quickest on many words at once, so they are gathered first. */
  private static final int BLOCK = 1024;

  /** Of Knuth's 64-bit linear congruential generator. */
  private static final long MULTIPLIER = 6364136223846793005L;

  private final int[] indices = new int[BLOCK];
  private final int[] as = new int[BLOCK];
  private final int[] bs = new int[BLOCK];
  private final int[] givens = new int[BLOCK];
  private final int[] rights = new int[BLOCK];
  private long random = ThreadLocalRandom.current().nextLong();

  /** Returns fixed calls across a function's domain, few enough to be checked in full. */
  static Batch knownAnswers(TrigFunction function, int bits) {
    FixedFormat format = FixedFormat.of(bits);
    long min = format.minOperand(function);
    long span = format.maxOperand(function) - min + 1;
    int calls = SAMPLES / function.resultCount();
    int[][] operands = new int[2][calls];
    for (int i = 0; i < 2 * calls; i++) {
      long share = Integer.toUnsignedLong((i + 1) * GOLDEN_STEP);
      int word = (int) (min + ((share * span) >>> Integer.SIZE));
      // Nearly all ratios are huge, and would try only the end of the range of atan.
      operands[i / calls][i % calls] =
          function.operandKind() == WordKind.RATIO ? word >> (i * bits / 12) : word;
    }
    int[] a = operands[0];
    int[] b = operands[function.operandCount() - 1];
    return Batch.of(function, format, a, b, new int[calls], new int[calls], 0, calls);
  }

  /**
   * Checks and settles every flagged word of a job, then checks one word, picked at random, in each
   * stretch. Returns how many words it settled.
   */
  int settle(Batch batch, Answers job) throws IOException {
    int words = job.calls() * batch.function().resultCount();
    int stretch = Math.min(LONGEST_STRETCH, (words + SAMPLES - 1) / SAMPLES);
    int settled = 0;
    for (int result = 0; result < batch.function().resultCount(); result++) {
      for (int entry = 0; entry < job.ties().limit(); entry += BLOCK) {
        int count = pickFlagged(job, result, entry);
        check(batch, job, result, count, true);
        settled += count;
      }
      for (int start = 0; start < job.calls(); start += BLOCK * stretch) {
        check(batch, job, result, pickSample(start, job.calls(), stretch), false);
      }
    }
    return settled;
  }

  private int pickFlagged(Answers job, int result, int firstEntry) throws IOException {
    int entries = Math.min(BLOCK, job.ties().limit() - firstEntry);
    job.ties().get(firstEntry, indices, 0, entries);
    int count = 0;
    for (int i = 0; i < entries; i++) {
      int entry = indices[i];
      if (entry >>> Answers.TIE_FLAG_BITS >= job.calls()) {
        throw new IOException("the core listed a near-tie outside its job");
      }
      indices[count] = entry >>> Answers.TIE_FLAG_BITS;
      count += (entry >> result) & 1;
    }
    return count;
  }

  private int pickSample(int from, int to, int stretch) {
    int count = Math.min(BLOCK, (to - from + stretch - 1) / stretch);
    long state = random;
    for (int i = 0; i < count; i++) {
      int start = from + i * stretch;
      state = state * MULTIPLIER + 1;
      indices[i] = start + (int) (((state >>> 32) * Math.min(stretch, to - start)) >>> 32);
    }
    random = state;
    return count;
  }

  /** Holds one result's words at the indices that were picked to the correctly rounded ones. */
  private void check(Batch batch, Answers job, int result, int count, boolean flagged)
      throws Miscomputation {
    TrigFunction part = batch.function();
    if (part == TrigFunction.SINCOS) {
      part = result == 0 ? TrigFunction.SIN : TrigFunction.COS;
    }
    IntBuffer words = result == 0 ? job.first() : job.second();
    gather(words, givens, count); // A loop of loads alone has the most misses in flight.
    int[] xs = part.operandCount() == 2 ? gather(job.b(), bs, count) : as;
    Software.evaluate(
        part, batch.format(), gather(job.a(), as, count), xs, rights, rights, 0, count);
    int slack = flagged ? 1 : 0;
    for (int i = 0; i < count; i++) {
      int given = givens[i];
      if (Math.abs((long) given - rights[i]) > slack
          && !(flagged && isNear(part, batch.format(), as[i], given, rights[i]))) {
        throw wrong(batch, part, i, (flagged ? "the flagged word " : "") + given);
      }
      if (given != rights[i]) {
        words.put(indices[i], rights[i]);
      }
    }
  }

  private int[] gather(IntBuffer from, int[] into, int count) {
    for (int i = 0; i < count; i++) {
      into[i] = from.get(indices[i]);
    }
    return into;
  }

  private Miscomputation wrong(Batch batch, TrigFunction part, int picked, String given) {
    TrigFunction function = batch.function();
    int[] operands = Arrays.copyOf(new int[] {as[picked], bs[picked]}, function.operandCount());
    return new Miscomputation(
        "%s of %s at %s gave %s, not %s"
            .formatted(
                part == function ? function : function + "'s " + part,
                Arrays.toString(operands),
                batch.format(),
                given,
                rights[picked]));
  }

  /** A flagged word is within 1 LSB, or is a ratio of an angle less than a step away. */
  private static boolean isNear(
      TrigFunction function, FixedFormat format, int a, int given, int right) {
    int bits = format.bits();
    return switch (function.resultKind()) {
      case ANGLE -> Math.abs((long) Software.wrap(given - right, bits)) <= 1;
      case VALUE, COORDINATE -> Math.abs((long) given - right) <= 1;
      case RATIO ->
          Math.abs((long) given - right) <= 1
              || isBetween(given, right, ratio(function, format, a - 1), bits)
              || isBetween(given, right, ratio(function, format, a + 1), bits);
    };
  }

  private static int ratio(TrigFunction function, FixedFormat format, int angle) {
    return Software.evaluate(function, format, Software.wrap(angle, format.bits()), 0);
  }

  /** From one angle to the next a ratio is monotonic, or jumps at a pole from end to end. */
  private static boolean isBetween(int given, int right, int neighbour, int bits) {
    if (Math.abs((long) right - neighbour) >= 1L << (bits - 1)) {
      return given == neighbour;
    }
    return given >= Math.min(right, neighbour) && given <= Math.max(right, neighbour);
  }
}
