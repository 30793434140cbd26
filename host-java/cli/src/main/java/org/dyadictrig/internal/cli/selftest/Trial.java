package org.dyadictrig.internal.cli.selftest;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.dyadictrig.DyadicTrig;
import org.dyadictrig.FixedFormat;
import org.dyadictrig.TrigFunction;

/**
 * The outcome of running one function on a device and in software.
 *
 * @param firstMismatch the first wrong call, for people to read
 * @param randomWords result words of the random operands; edges are too often flagged to count
 * @param flaggedWords those of them that the core flagged
 * @param nanos the time that the device took for all calls
 */
public record Trial(
    int calls,
    int mismatches,
    Optional<String> firstMismatch,
    int randomWords,
    long flaggedWords,
    long nanos) {
  private static final double PROMISED_FLAGGED_SHARE = 0.05;

  /** Up to half of the calls are edge cases, and the rest are seeded and uniform. */
  public static Trial run(DyadicTrig device, TrigFunction function, int calls, long seed) {
    FixedFormat format = device.format();
    int[][] edges = edges(format, function, calls / 2);
    int[][] random = uniform(format, function, calls - edges[0].length, new Random(seed));

    long start = System.nanoTime();
    int[][] edgeResults = evaluate(device, function, edges);
    long flaggedBefore = device.statistics().flaggedWords();
    int[][] randomResults = evaluate(device, function, random);
    long nanos = System.nanoTime() - start;
    long flagged = device.statistics().flaggedWords() - flaggedBefore;

    int[][] operands = join(edges, random);
    int[][] actual = join(edgeResults, randomResults);
    int[][] expected;
    try (DyadicTrig software =
        DyadicTrig.builder()
            .backend("software")
            .bits(format.bits())
            .fullScale(format.isFullScale())
            .open()) {
      expected = evaluate(software, function, operands);
    }
    List<Integer> wrong =
        IntStream.range(0, calls)
            .filter(i -> !call(actual, i).equals(call(expected, i)))
            .boxed()
            .toList();
    Optional<String> first =
        wrong.stream()
            .findFirst()
            .map(
                i ->
                    "%s of %s gave %s, not %s"
                        .formatted(
                            function, call(operands, i), call(actual, i), call(expected, i)));
    return new Trial(
        calls, wrong.size(), first, random[0].length * function.resultCount(), flagged, nanos);
  }

  /**
   * Returns whether the core flags more than it may, by six standard deviations. Software computes
   * each flagged word anew, so a core that flagged them all could hide an error of 1 LSB.
   */
  public boolean flagsTooMany() {
    double allowed = PROMISED_FLAGGED_SHARE * randomWords;
    return flaggedWords > allowed + 6 * Math.sqrt(allowed) + 2;
  }

  /** The ends of the domain and the multiples of an eighth of the range, then their neighbours. */
  private static int[][] edges(FixedFormat format, TrigFunction function, int limit) {
    int min = format.minOperand(function);
    int max = format.maxOperand(function);
    long eighth = 1L << (format.bits() - 3);
    int[] words =
        IntStream.of(0, 1, -1)
            .flatMap(
                step ->
                    IntStream.of(0, 2, -2, 4, -4, 1, -1, 3, -3)
                        .map(n -> (int) Math.max(min, Math.min(max, n * eighth + step))))
            .distinct()
            .toArray();
    if (function.operandCount() == 1) {
      return new int[][] {Arrays.copyOf(words, Math.min(words.length, limit))};
    }
    int[][] pairs = new int[2][Math.min(words.length * words.length, limit)];
    Arrays.setAll(pairs[0], i -> words[i % words.length]);
    Arrays.setAll(pairs[1], i -> words[i / words.length]);
    return pairs;
  }

  private static int[][] uniform(
      FixedFormat format, TrigFunction function, int count, Random random) {
    long min = format.minOperand(function);
    long max = format.maxOperand(function);
    int[][] operands = new int[function.operandCount()][];
    Arrays.setAll(
        operands, n -> random.longs(count, min, max + 1).mapToInt(w -> (int) w).toArray());
    return operands;
  }

  private static int[][] evaluate(DyadicTrig trig, TrigFunction function, int[][] operands) {
    int[][] results = new int[function.resultCount()][operands[0].length];
    trig.evaluate(function, operands, results);
    return results;
  }

  private static int[][] join(int[][] first, int[][] second) {
    int[][] joined = new int[first.length][];
    Arrays.setAll(
        joined, n -> IntStream.concat(Arrays.stream(first[n]), Arrays.stream(second[n])).toArray());
    return joined;
  }

  private static List<Integer> call(int[][] columns, int index) {
    return Arrays.stream(columns).map(column -> column[index]).toList();
  }
}
