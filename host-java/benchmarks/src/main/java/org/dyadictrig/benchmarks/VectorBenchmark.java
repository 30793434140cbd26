package org.dyadictrig.benchmarks;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.function.Function;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Times one of the loops of vector/VectorLoops.java, which the benchmarks' script compiles. */
@State(Scope.Thread)
public class VectorBenchmark {
  @Param("SIN")
  public String routine = "";

  private Runnable loop = () -> {};

  @Setup
  @SuppressWarnings("unchecked")
  public void load() throws IOException, ReflectiveOperationException {
    URL folder = Path.of(System.getProperty("dyadic.root"), "build/vector-peer").toUri().toURL();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder})) {
      Object loops = loader.loadClass("VectorLoops").getConstructor().newInstance();
      loop = ((Function<String, Runnable>) loops).apply(routine);
    }
  }

  @Benchmark
  @OperationsPerInvocation(BatchState.CALLS)
  public void run() {
    loop.run();
  }

  @Benchmark
  @OperationsPerInvocation(SignalBenchmark.CALLS)
  public void runLong() {
    loop.run();
  }
}
