import static jdk.incubator.vector.VectorOperators.ATAN2;
import static jdk.incubator.vector.VectorOperators.COS;
import static jdk.incubator.vector.VectorOperators.SIN;

import java.util.SplittableRandom;
import java.util.function.Function;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** The JDK's own vector routines, each on a batch that needs no conversion. */
public final class VectorLoops implements Function<String, Runnable> {
  private static final int CALLS = 4096;
  private static final int LONG_CALLS = 1 << 16;
  private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;

  private final double[] a = new SplittableRandom(1).doubles(CALLS, -Math.PI, Math.PI).toArray();
  private final double[] b = new SplittableRandom(2).doubles(CALLS, -Math.PI, Math.PI).toArray();
  private final double[] first = new double[CALLS];
  private final double[] second = new double[CALLS];
  private final float[] floatA = narrow(a);
  private final float[] floatB = narrow(b);
  private final float[] floatFirst = new float[CALLS];
  private final float[] floatSecond = new float[CALLS];

  @Override
  public Runnable apply(String name) {
    return switch (name) {
      case "SIN" -> this::sin;
      case "SIN and COS" -> () -> sinCos(a, first, second);
      case "long SIN and COS" -> {
        double[] angles = new SplittableRandom(1).doubles(LONG_CALLS, -7, 7).toArray();
        double[][] results = new double[2][LONG_CALLS];
        yield () -> sinCos(angles, results[0], results[1]);
      }
      case "ATAN2" -> this::atan2;
      case "float SIN and COS" -> this::floatSinCos;
      case "float ATAN2" -> this::floatAtan2;
      default -> throw new IllegalArgumentException("no loop for " + name);
    };
  }

  private void sin() {
    for (int i = 0; i < CALLS; i += DOUBLES.length()) {
      DoubleVector.fromArray(DOUBLES, a, i).lanewise(SIN).intoArray(first, i);
    }
  }

  private static void sinCos(double[] a, double[] first, double[] second) {
    for (int i = 0; i < a.length; i += DOUBLES.length()) {
      DoubleVector angles = DoubleVector.fromArray(DOUBLES, a, i);
      angles.lanewise(SIN).intoArray(first, i);
      angles.lanewise(COS).intoArray(second, i);
    }
  }

  private void atan2() {
    for (int i = 0; i < CALLS; i += DOUBLES.length()) {
      DoubleVector xs = DoubleVector.fromArray(DOUBLES, b, i);
      DoubleVector.fromArray(DOUBLES, a, i).lanewise(ATAN2, xs).intoArray(first, i);
    }
  }

  private void floatSinCos() {
    for (int i = 0; i < CALLS; i += FLOATS.length()) {
      FloatVector angles = FloatVector.fromArray(FLOATS, floatA, i);
      angles.lanewise(SIN).intoArray(floatFirst, i);
      angles.lanewise(COS).intoArray(floatSecond, i);
    }
  }

  private void floatAtan2() {
    for (int i = 0; i < CALLS; i += FLOATS.length()) {
      FloatVector xs = FloatVector.fromArray(FLOATS, floatB, i);
      FloatVector.fromArray(FLOATS, floatA, i).lanewise(ATAN2, xs).intoArray(floatFirst, i);
    }
  }

  private static float[] narrow(double[] numbers) {
    float[] floats = new float[numbers.length];
    for (int i = 0; i < floats.length; i++) {
      floats[i] = (float) numbers[i];
    }
    return floats;
  }
}
