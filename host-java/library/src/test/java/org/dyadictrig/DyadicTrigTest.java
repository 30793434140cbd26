package org.dyadictrig;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.dyadictrig.reference.FixedReference;
import org.dyadictrig.reference.SampleOperands;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The public class's own work: each method's wiring, and the checks on arguments. */
class DyadicTrigTest {
  private static final int BITS = 21;
  private static final int CALLS = 9;

  @ParameterizedTest
  @EnumSource(TrigFunction.class)
  void scalarArrayAndRangeFormsMatchMpfr(TrigFunction function) throws Exception {
    int[][] operands = SampleOperands.uniform(function.toString(), BITS, CALLS, 1);
    int[][] expected = FixedReference.results(function.toString(), BITS, operands);
    for (String backend : List.of("software", "sim")) {
      try (DyadicTrig trig = DyadicTrig.open(backend, BITS)) {
        Object scalar =
            invoke(trig, function, Stream.of(operands).map(words -> words[0]).toArray());
        assertEquals(
            expected.length == 2
                ? new SinCos(expected[0][0], expected[1][0])
                : (Object) expected[0][0],
            scalar);

        int[][] whole = new int[expected.length][CALLS];
        invoke(trig, function, arguments(operands, whole));
        assertArrayEquals(expected, whole);

        int[][] part = new int[expected.length][CALLS + 2];
        invoke(trig, function, arguments(operands, part, 2, 7));
        for (int result = 0; result < part.length; result++) {
          int[] wanted = new int[CALLS + 2];
          System.arraycopy(expected[result], 2, wanted, 2, 5);
          assertArrayEquals(wanted, part[result]);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(TrigFunction.class)
  void anyOutputMayBeAnyInput(TrigFunction function) {
    for (String backend : List.of("software", "sim")) {
      try (DyadicTrig trig = DyadicTrig.open(backend, BITS)) {
        for (int pick = 0; pick < function.operandCount() * function.resultCount(); pick++) {
          int[][] operands = SampleOperands.uniform(function.toString(), BITS, 600, pick);
          int[][] expected = FixedReference.results(function.toString(), BITS, operands);
          int[][] results = new int[function.resultCount()][600];
          results[pick % results.length] = operands[pick % operands.length];
          trig.evaluate(function, operands, results);
          assertArrayEquals(expected, results, backend);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"software", "sim"})
  void acceptsTheUnsignedSpellingOfAnAngleAndEmptyBatches(String backend) {
    try (DyadicTrig trig = DyadicTrig.open(backend, 31)) {
      int[] angles = {3 << 29, Integer.MAX_VALUE};
      trig.sin(angles, angles);
      assertArrayEquals(new int[] {-1 << 29, -2}, angles);
      assertEquals(-1 << 29, trig.sin(3 << 29));
      trig.atan2(new int[0], new int[0], new int[0]);
    }
  }

  @Test
  void operandOutsideTheDomainIsNamedAndOutputsStayUntouched() {
    try (DyadicTrig trig = DyadicTrig.open("software", 32)) {
      int[] angles = {7, 7, 7};
      refused(
          "index 2 is 1073741825, outside [-1073741824, 1073741824]",
          () -> trig.acos(new int[] {1 << 30, -1 << 30, (1 << 30) + 1}, angles));
      refused("index 0 is -2147483648", () -> trig.asin(new int[] {1 << 31, 0, 0}, angles));
      refused("outside [0, 2147483647]", () -> trig.sqrt(-1));
      assertArrayEquals(new int[] {7, 7, 7}, angles);
    }
  }

  @Test
  void operandTooWideForTheFormatIsRefused() {
    try (DyadicTrig trig = DyadicTrig.open("software", 8)) {
      refused("is 256, outside [-128, 255]", () -> trig.sinCos(256));
      refused("is -129", () -> trig.tan(-129));
      refused("is 128", () -> trig.hypot(0, 128));
      refused("x at index 1 is 128", () -> trig.atan2(new int[2], new int[] {0, 128}, new int[2]));
      refused("y at index 0 is 128", () -> trig.atan2(new int[] {128}, new int[1], new int[1]));
    }
  }

  @Test
  void arraysThatDoNotMatchAreRefused() {
    try (DyadicTrig trig = DyadicTrig.open("software", 32)) {
      int[] three = new int[3];
      refused("(3 and 2)", () -> trig.sin(three, new int[2]));
      refused("(3 and 4)", () -> trig.sinCos(three, three, new int[4]));
      refused("an array each", () -> trig.sinCos(new int[3], three, three));
      refused(
          "needs 2 operand",
          () -> trig.evaluate(TrigFunction.ATAN2, new int[][] {three}, new int[][] {three}));
      assertThrows(IndexOutOfBoundsException.class, () -> trig.cos(three, new int[9], 1, 4));
    }
  }

  @Test
  void badSettingsAreRefused() {
    refused("unknown backend 'gpu'", () -> DyadicTrig.open("gpu", 32));
    refused("not 64", () -> DyadicTrig.open("software", 64));
    refused("not 0", () -> DyadicTrig.builder().threads(0));
    refused("negative: -1", () -> DyadicTrig.builder().offloadThreshold(-1));
    assertEquals(TrigFunction.SINCOS, TrigFunction.named("sinCos"));
    refused("[sin, cos,", () -> TrigFunction.named("sec"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"software", "sim"})
  void useAfterCloseIsRefused(String backend) {
    DyadicTrig trig = DyadicTrig.open(backend, 32);
    trig.close();
    trig.close();
    assertThrows(IllegalStateException.class, () -> trig.sin(0));
    assertThrows(IllegalStateException.class, () -> trig.sin(new int[1], new int[1]));
  }

  @Test
  void softwareHasNoCoreWordsAndCountsNothing() {
    try (DyadicTrig trig = DyadicTrig.open("software", 32)) {
      assertThrows(BackendException.class, () -> trig.coreWords(TrigFunction.SIN, new int[1]));
      assertEquals(0, trig.sin(0));
      assertEquals(0, trig.statistics().shortBatchCalls() + trig.statistics().fallbackCalls());
    }
  }

  /** A class that implements an earlier release's interface has only these for the new methods. */
  @Test
  void methodsAddedToInterfacesHaveHarmlessDefaults() {
    assertEquals(0, withDefaults(Statistics.class).shortBatchCalls());
    CoreInfo core = withDefaults(CoreInfo.class);
    assertFalse(core.fast() || core.dma() || core.fullScale());
    assertEquals("none: there is no core", withDefaults(BackendInfo.class).transfer());
  }

  private static <T> T withDefaults(Class<T> type) {
    Class<?>[] types = {type};
    return type.cast(
        Proxy.newProxyInstance(type.getClassLoader(), types, InvocationHandler::invokeDefault));
  }

  @Test
  void threadsSplitABatchWithoutGapOrOverlap() {
    int[][] words = SampleOperands.uniform("cos", 32, 100_003, 5);
    int[] expected = FixedReference.results("cos", 32, words)[0];
    expected[0] = words[0][0];
    try (DyadicTrig trig = DyadicTrig.builder().backend("software").threads(3).open()) {
      trig.cos(words[0], words[0], 1, expected.length);
    }
    assertArrayEquals(expected, words[0]);
  }

  private static void refused(String cause, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(cause), message);
  }

  private static Object[] arguments(int[][] operands, int[][] results, Integer... range) {
    List<Object> arguments = new ArrayList<>(Arrays.asList(operands));
    arguments.addAll(Arrays.asList(results));
    arguments.addAll(Arrays.asList(range));
    return arguments.toArray();
  }

  private static Object invoke(DyadicTrig trig, TrigFunction function, Object[] arguments)
      throws ReflectiveOperationException {
    Method method =
        Stream.of(DyadicTrig.class.getMethods())
            .filter(candidate -> candidate.getName().equalsIgnoreCase(function.name()))
            .filter(candidate -> candidate.getParameterCount() == arguments.length)
            .findFirst()
            .orElseThrow();
    return method.invoke(trig, arguments);
  }
}
