package org.dyadictrig;

import java.util.Arrays;
import org.dyadictrig.internal.doubles.Estimate;
import org.dyadictrig.internal.doubles.RadicalTree;
import org.dyadictrig.internal.doubles.Twiddle;
import org.dyadictrig.internal.exact.BinaryRounding;
import org.dyadictrig.internal.exact.Dyadic;
import org.dyadictrig.internal.exact.Forward;

/**
 * Correctly rounded twiddle factors for an FFT of any length N: entry j is the cosine and the sine
 * of j/N turn. Negate the sines for a forward transform.
 *
 * <p>For a power of two, a walk of the paper's radical tree gives one quadrant at one root a value,
 * and symmetry gives the rest. Other lengths are computed entry by entry.
 */
public final class TwiddleTables {
  private TwiddleTables() {}

  /**
   * Fills a table of doubles, using no other memory. Every zero is +0.
   *
   * @param cosines receives the cosines; its length is N
   * @param sines receives the sines; another array of the same length
   * @throws IllegalArgumentException if the arrays are not as described
   */
  public static void fill(double[] cosines, double[] sines) {
    checkArrays(cosines.length, sines.length, cosines == sines);
    if (!hasRadicalTree(cosines.length)) {
      Arrays.setAll(cosines, j -> Twiddle.cosine(j, cosines.length).toDouble());
      Arrays.setAll(sines, j -> Twiddle.sine(j, sines.length).toDouble());
      return;
    }
    int quarter = cosines.length / 4;
    fillQuadrant(quarter, cosines, sines);
    for (int j = 0; j < quarter; j++) {
      cosines[2 * quarter - j] = -cosines[j];
    }
    for (int j = 1; j < 2 * quarter; j++) {
      cosines[4 * quarter - j] = cosines[j];
    }
    delayByQuarter(cosines, sines, quarter);
  }

  /**
   * Fills a table of fixed-point values with {@code bits - 2} fraction bits: the words that {@link
   * DyadicTrig} gives in that format. It uses up to 4N bytes of working memory.
   *
   * @param cosines receives the cosines; its length is N
   * @param sines receives the sines; another array of the same length
   * @param bits the width of a word, from 8 to 32
   * @throws IllegalArgumentException if the arrays or the width are not as described
   */
  public static void fill(int[] cosines, int[] sines, int bits) {
    checkArrays(cosines.length, sines.length, cosines == sines);
    int fractionBits = FixedFormat.of(bits).fractionBits(WordKind.VALUE);
    if (!hasRadicalTree(cosines.length)) {
      Arrays.setAll(cosines, j -> Twiddle.cosine(j, cosines.length).toWord(fractionBits));
      Arrays.setAll(sines, j -> Twiddle.sine(j, sines.length).toWord(fractionBits));
      return;
    }
    int quarter = cosines.length / 4;
    double[] quadrant = new double[quarter + 1];
    fillQuadrant(quarter, quadrant, new double[quarter + 1]);
    for (int j = 0; j <= quarter; j++) {
      int word = Twiddle.cosine(j, cosines.length).toWord(quadrant[j], fractionBits);
      cosines[j] = word;
      cosines[2 * quarter - j] = -word;
      cosines[2 * quarter + j] = -word;
      cosines[(4 * quarter - j) & (cosines.length - 1)] = word;
    }
    delayByQuarter(cosines, sines, quarter);
  }

  /** Fills the cosines of j/quarter quarter turn, for j from 0 to {@code quarter}. */
  static void fillQuadrant(int quarter, double[] cosines, double[] scratch) {
    RadicalTree.walk(quarter, cosines, scratch);
    double error = RadicalTree.error(quarter);
    for (int j = 1; j < quarter; j++) {
      if (Double.isNaN(new Estimate(cosines[j], scratch[j], error).rounded())) {
        cosines[j] = Forward.COS.of(Dyadic.of((double) j / quarter), BinaryRounding.DOUBLE);
      }
    }
  }

  private static boolean hasRadicalTree(int length) {
    return length >= 4 && Integer.bitCount(length) == 1;
  }

  private static void delayByQuarter(Object cosines, Object sines, int quarter) {
    System.arraycopy(cosines, 0, sines, quarter, 3 * quarter);
    System.arraycopy(cosines, 3 * quarter, sines, 0, quarter);
  }

  private static void checkArrays(int cosines, int sines, boolean sameArray) {
    if (cosines == 0) {
      throw new IllegalArgumentException("a table needs room for one entry or more");
    } else if (sines != cosines) {
      throw new IllegalArgumentException(
          "there is room for " + cosines + " cosines but " + sines + " sines");
    } else if (sameArray) {
      throw new IllegalArgumentException("the cosines and the sines need separate arrays");
    }
  }
}
