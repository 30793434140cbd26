package org.dyadictrig;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A function of {@link ExactMath} or {@link DyadicMath}, whose forms are found by its name. */
record RoundedFunction(String name) {
  static Stream<RoundedFunction> all() {
    Stream<String> inEveryUnit =
        Stream.of("sin", "cos", "tan", "asin", "acos", "atan", "atan2")
            .flatMap(name -> Stream.of(name, name + "Deg", name + "Pi"));
    return Stream.concat(inEveryUnit, Stream.of("cotPi", "acotPi", "hypot"))
        .map(RoundedFunction::new);
  }

  /** Those with forms for floats and for ranges. */
  static Stream<RoundedFunction> ofExactMath() {
    return all().filter(function -> !function.name.endsWith("Pi"));
  }

  /** The name that references and vectors use. */
  String label() {
    return name.toLowerCase(Locale.ROOT);
  }

  boolean takesPoint() {
    return name.startsWith("atan2") || name.equals("hypot");
  }

  double apply(double a, double b) {
    return (double) (takesPoint() ? call(a, b) : call(a));
  }

  /** Works in place on the first array, which is the harder way, and returns it. */
  <A> A inPlace(A as, A bs, Integer... range) {
    List<Object> arguments = new ArrayList<>(takesPoint() ? List.of(as, bs, as) : List.of(as, as));
    arguments.addAll(List.of(range));
    call(arguments.toArray());
    return as;
  }

  Object call(Object... arguments) {
    Class<?>[] types =
        Arrays.stream(arguments)
            .map(
                a ->
                    a instanceof Double
                        ? double.class
                        : a instanceof Integer ? int.class : a.getClass())
            .toArray(Class<?>[]::new);
    try {
      Class<?> home = name.endsWith("Pi") ? DyadicMath.class : ExactMath.class;
      return home.getMethod(name, types).invoke(null, arguments);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name + " failed", e);
    }
  }

  String describe(double a, double b) {
    return name + " " + Double.toHexString(a) + (takesPoint() ? " " + Double.toHexString(b) : "");
  }

  static float[] floats(double[] values) {
    float[] floats = new float[values.length];
    for (int i = 0; i < floats.length; i++) {
      floats[i] = (float) values[i];
    }
    return floats;
  }
}
