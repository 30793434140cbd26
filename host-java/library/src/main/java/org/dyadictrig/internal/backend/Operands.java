package org.dyadictrig.internal.backend;

import java.util.Objects;
import org.dyadictrig.FixedFormat;
import org.dyadictrig.TrigFunction;
import org.dyadictrig.internal.driver.Batch;
import org.dyadictrig.internal.driver.Scratch;

/** Checks the shape of a batch, and its operands against the domains of one format. */
public final class Operands {
  /** On fewer words, setting up the vector loop costs more than a plain one. */
  private static final int SHORTEST_VECTOR_CHECK = 64;

  private final FixedFormat format;

  /** The least and the greatest operand of each function in turn. */
  private final int[] limits = new int[2 * TrigFunction.values().length];

  /** Prepares the checks for a format. */
  public Operands(FixedFormat format) {
    this.format = format;
    for (TrigFunction function : TrigFunction.values()) {
      limits[2 * code(function)] = format.minOperand(function);
      limits[2 * code(function) + 1] = format.maxOperand(function);
    }
  }

  /** Throws unless the word is in the function's domain. */
  public void check(TrigFunction function, int word) {
    if (word < least(function) || word > greatest(function)) {
      throw outside(function, "operand", word);
    }
  }

  /** Throws unless the arrays of a batch hold its range, and its operands are in the domain. */
  public void checkBatch(
      TrigFunction function, int[] a, int[] b, int[] first, int[] second, int from, int to) {
    int shortest = Math.min(Math.min(a.length, b.length), Math.min(first.length, second.length));
    Objects.checkFromToIndex(from, to, shortest);
    checkResultsApart(function, first, second, to - from);
    check(function, firstNoun(function), a, from, to, 0);
    if (function.operandCount() == 2) {
      check(function, "x", b, from, to, 0);
    }
  }

  /** Throws unless the operands of a batch from index 0 are in the domain. */
  public void checkBatch(Batch batch) {
    TrigFunction function = batch.function();
    check(function, firstNoun(function), batch.operands(), batch.to());
    if (function.operandCount() == 2) {
      check(
          function,
          "x",
          (from, count, a, b) -> batch.operands().read(from, count, b, a),
          batch.to());
    }
  }

  /** Throws if a function's two results would go to one array. */
  public static <A> void checkResultsApart(TrigFunction function, A first, A second, int calls) {
    if (function.resultCount() == 2 && first == second && calls > 0) {
      throw new IllegalArgumentException("sincos: sines and cosines need an array each");
    }
  }

  public static int commonLength(int[] a, int[] b) {
    if (a.length != b.length) {
      throw new IllegalArgumentException(
          "the arrays differ in length (%s and %s); give a range to use part of one"
              .formatted(a.length, b.length));
    }
    return a.length;
  }

  public static int commonLength(int[] a, int[] b, int[] c) {
    commonLength(a, b);
    return commonLength(a, c);
  }

  public static int[] last(TrigFunction function, String noun, int[][] arrays, int expected) {
    if (arrays.length != expected) {
      throw new IllegalArgumentException(
          function + " needs " + expected + " " + noun + " array(s), not " + arrays.length);
    }
    return arrays[expected - 1];
  }

  /** Throws unless the first word of each call is in the function's domain. */
  public void check(TrigFunction function, String noun, Batch.Source words, int calls) {
    Scratch block = Scratch.own(); // Only loops on arrays vectorise.
    for (int from = 0, count; from < calls && !takesAnyInt(function); from += count) {
      count = block.take(from, calls);
      words.read(from, count, block.a, block.b);
      check(function, noun, block.a, 0, count, from);
    }
  }

  private static String firstNoun(TrigFunction function) {
    return function.operandCount() == 2 ? "y" : "operand";
  }

  private void check(
      TrigFunction function, String noun, int[] words, int from, int to, int indexOfFirst) {
    int min = least(function);
    int max = greatest(function);
    if (takesAnyInt(function)
        || (to - from >= SHORTEST_VECTOR_CHECK && areSurelyInside(words, from, to, min, max))) {
      return;
    }
    for (int i = from; i < to; i++) {
      if (words[i] < min || words[i] > max) {
        throw outside(function, noun + " at index " + (indexOfFirst + i), words[i]);
      }
    }
  }

  /**
   * Has no branch, so that it vectorises. As min <= 0 <= max, a word outside always makes a
   * difference negative. One inside can too, by overflow, so false calls for a second look.
   */
  private static boolean areSurelyInside(int[] words, int from, int to, int min, int max) {
    int signs = 0;
    for (int i = from; i < to; i++) {
      signs |= (words[i] - min) | (max - words[i]);
    }
    return signs >= 0;
  }

  private IllegalArgumentException outside(TrigFunction function, String subject, int word) {
    boolean clampable = function == TrigFunction.ASIN || function == TrigFunction.ACOS;
    String advice = clampable ? "; FixedFormat.clamp limits values to [-1, 1]" : "";
    return new IllegalArgumentException(
        "%s: %s is %s, outside [%s, %s] at %s%s"
            .formatted(
                function, subject, word, least(function), greatest(function), format, advice));
  }

  private boolean takesAnyInt(TrigFunction function) {
    return least(function) == Integer.MIN_VALUE && greatest(function) == Integer.MAX_VALUE;
  }

  private int least(TrigFunction function) {
    return limits[2 * code(function)];
  }

  private int greatest(TrigFunction function) {
    return limits[2 * code(function) + 1];
  }

  @SuppressWarnings("EnumOrdinal") // The order of the functions is part of the interface.
  private static int code(TrigFunction function) {
    return function.ordinal();
  }
}
