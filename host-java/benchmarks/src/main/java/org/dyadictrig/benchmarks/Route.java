package org.dyadictrig.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.dyadictrig.DyadicTrig;
import org.dyadictrig.TrigFunction;
import org.dyadictrig.WordBuffer;
import org.dyadictrig.internal.bus.shim.Simulator;
import org.dyadictrig.internal.bus.shim.SimulatorBus;

/** The ways that a batch can take to a device. */
public enum Route {
  /** Arrays, through the registers of the default core, which has no bus master. */
  REGISTERS,
  /** Arrays, by DMA to the fast core. */
  ARRAYS,
  /** Buffers, likewise. */
  BUFFERS,
  /** Radians in doubles, likewise. */
  DOUBLES,
  /** Radians in floats, likewise. */
  FLOATS;

  /** Starts the model at the end of the route. Its memory is 30 clocks away. */
  SimulatorBus startModel() {
    return Simulator.start(this == REGISTERS ? "" : buildModelWithDma());
  }

  /** Draws seeded operands, and returns what gives an instance's call that evaluates them. */
  Function<DyadicTrig, Runnable> batch(TrigFunction function, int calls) {
    SplittableRandom random = new SplittableRandom(1);
    int count = function.operandCount() + function.resultCount();
    if (this == DOUBLES || this == FLOATS) {
      double[][] doubles = new double[count][];
      float[][] floats = new float[count][calls];
      Arrays.setAll(doubles, i -> random.doubles(calls, -Math.PI, Math.PI).toArray());
      for (int i = 0; i < count * calls; i++) {
        floats[i / calls][i % calls] = (float) doubles[i / calls][i % calls];
      }
      return this == DOUBLES
          ? trig -> () -> trig.radians().evaluate(function, doubles)
          : trig -> () -> trig.radians().evaluate(function, floats);
    }
    int[][] words = new int[count][];
    Arrays.setAll(words, i -> random.ints(calls).toArray());
    int[][] operands = Arrays.copyOf(words, function.operandCount());
    int[][] results = Arrays.copyOfRange(words, operands.length, count);
    return trig -> {
      if (this != BUFFERS) {
        return () -> trig.evaluate(function, operands, results);
      }
      WordBuffer[] buffers = new WordBuffer[count];
      for (int i = 0; i < count; i++) {
        buffers[i] = trig.allocate(calls);
        buffers[i].ints().put(words[i]);
      }
      return () -> trig.evaluate(function, calls, buffers);
    };
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static String buildModelWithDma() {
    String tool = System.getProperty("dyadic.root", ".") + "/tools/model";
    try {
      Process build =
          new ProcessBuilder(tool, "--fast", "--dma", "--functions", "sincos,atan2")
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      String path = new String(build.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (build.onExit().join().exitValue() != 0) {
        throw new IllegalStateException("the model with DMA could not be built");
      }
      return path.strip();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
