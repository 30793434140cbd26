package org.dyadictrig;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;

/** Prints the processor, then digests of seeded results, for tests/java/arm-jdks to compare. */
final class ResultDigests {
  /** Enough to meet near-ties, and for the loops to be compiled. */
  private static final int CALLS = 20_000;

  private static final SplittableRandom RANDOM = new SplittableRandom(7);

  private ResultDigests() {}

  public static void main(String[] arguments) {
    System.out.println(System.getProperty("os.arch"));
    ofWords(DyadicTrig.builder().backend("software").bits(32).open());
    ofWords(DyadicTrig.builder().backend("software").bits(16).fullScale(true).open());

    double[] numbers = RANDOM.doubles(CALLS, -1, 1).toArray();
    double[] wide = RANDOM.doubles(CALLS, -5, 60).map(x -> StrictMath.pow(2, x)).toArray();
    RealTrig radians = DyadicTrig.open("software", 32).radians();
    List<BiConsumer<double[], double[]>> functions =
        List.of(
            DyadicMath::sinPi,
            DyadicMath::tanPi,
            DyadicMath::acosPi,
            DyadicMath::atanPi,
            ExactMath::tan,
            ExactMath::asin,
            ExactMath::cosDeg,
            (in, out) -> ExactMath.sin(wide, out),
            (in, out) -> Arrays.setAll(out, i -> ExactMath.cos(wide[i])),
            (in, out) -> ExactMath.atan2(in, wide, out),
            (in, out) -> Arrays.setAll(out, i -> ExactMath.atan2Deg(in[i], wide[i])),
            (in, out) -> ExactMath.hypot(in, wide, out),
            (in, out) -> radians.evaluate(TrigFunction.COS, in, out),
            (in, out) -> TwiddleTables.fill(new double[CALLS], out));
    for (var function : functions) {
      double[] results = new double[CALLS];
      function.accept(numbers, results);
      System.out.println(Arrays.hashCode(results));
    }
    float[] floats = RoundedFunction.floats(wide);
    ExactMath.sin(floats, floats);
    System.out.println(Arrays.hashCode(floats));
    System.out.println(ExactTrig.radians().sin(new BigDecimal("1e22"), new MathContext(50)));
  }

  private static void ofWords(DyadicTrig trig) {
    for (TrigFunction f : TrigFunction.values()) {
      long least = trig.format().minOperand(f);
      long most = trig.format().maxOperand(f);
      int[][] operands = new int[f.operandCount()][];
      Arrays.setAll(
          operands, n -> RANDOM.longs(CALLS, least, most + 1).mapToInt(x -> (int) x).toArray());
      int[][] results = new int[f.resultCount()][CALLS];
      trig.evaluate(f, operands, results);
      System.out.println(trig.format() + " " + f + " " + Arrays.deepHashCode(results));
    }
  }
}
