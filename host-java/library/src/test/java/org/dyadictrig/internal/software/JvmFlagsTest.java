package org.dyadictrig.internal.software;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import org.dyadictrig.DyadicMath;
import org.dyadictrig.DyadicTrig;
import org.dyadictrig.ExactMath;
import org.dyadictrig.FloatPointsTest;
import org.dyadictrig.RealTrig;
import org.dyadictrig.TrigFunction;
import org.dyadictrig.reference.FixedReference;
import org.dyadictrig.reference.SampleOperands;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The compiled vector loops match MPFR, whichever instructions C2 may use. */
@Tag("full")
class JvmFlagsTest {
  private static final int CALLS = Workspace.SIZE + 50;

  /** Enough for C2 to compile every loop, given that -Xbatch makes the caller wait for it. */
  private static final int ROUNDS = 1000;

  @ParameterizedTest
  @ValueSource(strings = {"-XX:-UseFMA", "-XX:UseAVX=2"})
  void resultsMatchMpfrUnder(String flag, @TempDir Path folder) throws Exception {
    Path log = folder.resolve("log");
    Process jvm =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+IgnoreUnrecognizedVMOptions", // UseAVX exists on x86 only.
                "-Xbatch",
                flag,
                "-cp",
                System.getProperty("java.class.path"),
                JvmFlagsTest.class.getName())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertTrue(jvm.waitFor(5, TimeUnit.MINUTES), "the JVM did not finish");
    } finally {
      jvm.destroyForcibly();
    }
    assertEquals(0, jvm.exitValue(), Files.readString(log));
  }

  public static void main(String[] arguments) {
    double[] numbers = new SplittableRandom(5).doubles(CALLS, -9, 9).toArray();
    RealTrig radians = DyadicTrig.open("software", 32).radians();
    requireAsAlone(numbers, DyadicMath::sinPi, DyadicMath::sinPi);
    requireAsAlone(numbers, DyadicMath::cosPi, DyadicMath::cosPi);
    requireAsAlone(numbers, (in, out) -> radians.sinCos(in, out, new double[CALLS]), radians::sin);
    double[] large = Arrays.stream(numbers).map(x -> x * 1e14).toArray();
    requireAsAlone(large, (in, out) -> radians.sinCos(in, new double[CALLS], out), radians::cos);
    requireAsAlone(large, ExactMath::sin, ExactMath::sin);
    requireAsAlone(numbers, ExactMath::atanDeg, ExactMath::atanDeg);
    for (TrigFunction f : TrigFunction.values()) {
      requireAsMpfr(f, 32);
    }
    requireAsMpfr(TrigFunction.ATAN2, NarrowAngles.MOST_BITS);
    FloatPointsTest.requireAsDefined(24, CALLS, ROUNDS);
  }

  private static void requireAsMpfr(TrigFunction f, int bits) {
    int[][] operands = SampleOperands.edgesAndSamples(f.toString(), bits, CALLS, 5);
    int[][] expected = FixedReference.results(f.toString(), bits, operands);
    int[][] results = new int[expected.length][expected[0].length];
    for (int round = 0; round < ROUNDS; round++) {
      SoftwareTest.evaluate(f, bits, operands, results, 0, results[0].length);
      if (!Arrays.deepEquals(expected, results)) {
        throw new AssertionError(f + " differs from MPFR in round " + round);
      }
    }
  }

  /** Other tests hold the scalar forms to MPFR. */
  private static void requireAsAlone(
      double[] in, BiConsumer<double[], double[]> batch, DoubleUnaryOperator scalar) {
    double[] expected = Arrays.stream(in).map(scalar).toArray();
    double[] out = new double[in.length];
    for (int round = 0; round < ROUNDS; round++) {
      batch.accept(in, out);
      assertArrayEquals(expected, out);
    }
  }
}
