package org.dyadictrig.benchmarks;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import net.jafama.DoubleWrapper;
import org.hipparchus.util.FastMath;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The peers, converted from and to 32-bit words. Each JVM sees one peer, so its calls inline. */
@OperationsPerInvocation(BatchState.CALLS)
public class PeerBenchmark extends BatchState {
  private static final double RADIANS_A_STEP = 2 * Math.PI / 0x1p32;

  /** A library in radians and doubles, called in its fastest accurate way. */
  private record Peer(
      DoubleUnaryOperator sin,
      SineWithCosine sinCos,
      DoubleUnaryOperator tan,
      DoubleUnaryOperator acos,
      DoubleBinaryOperator atan2) {}

  private interface SineWithCosine {
    double sine(double radians, DoubleWrapper cosine);
  }

  @Param({"Math", "jafama", "Hipparchus"})
  public String library = "Math";

  private Peer peer =
      new Peer(Math::sin, PeerBenchmark::ofMath, Math::tan, Math::acos, Math::atan2);

  @Setup
  public void choosePeer() {
    if (library.equals("jafama")) {
      peer =
          new Peer(
              net.jafama.FastMath::sin,
              net.jafama.FastMath::sinAndCos,
              net.jafama.FastMath::tan,
              net.jafama.FastMath::acos,
              net.jafama.FastMath::atan2);
    } else if (library.equals("Hipparchus")) {
      peer =
          new Peer(
              FastMath::sin,
              PeerBenchmark::ofHipparchus,
              FastMath::tan,
              FastMath::acos,
              FastMath::atan2);
    }
  }

  @Benchmark
  public void sin() {
    for (int i = 0; i < CALLS; i++) {
      first[i] = value(peer.sin.applyAsDouble(words[i] * RADIANS_A_STEP));
    }
  }

  @Benchmark
  public void sincos() {
    DoubleWrapper cosine = new DoubleWrapper();
    for (int i = 0; i < CALLS; i++) {
      first[i] = value(peer.sinCos.sine(words[i] * RADIANS_A_STEP, cosine));
      second[i] = value(cosine.value);
    }
  }

  @Benchmark
  public void tan() {
    for (int i = 0; i < CALLS; i++) {
      first[i] = (int) Math.rint(peer.tan.applyAsDouble(words[i] * RADIANS_A_STEP) * 0x1p16);
    }
  }

  @Benchmark
  public void acos() {
    for (int i = 0; i < CALLS; i++) {
      first[i] = angle(peer.acos.applyAsDouble(values[i] * 0x1p-30));
    }
  }

  @Benchmark
  public void atan2() {
    for (int i = 0; i < CALLS; i++) {
      first[i] = angle(peer.atan2.applyAsDouble(words[i], xs[i]));
    }
  }

  private static double ofMath(double radians, DoubleWrapper cosine) {
    cosine.value = Math.cos(radians);
    return Math.sin(radians);
  }

  private static double ofHipparchus(double radians, DoubleWrapper cosine) {
    var both = FastMath.sinCos(radians);
    cosine.value = both.cos();
    return both.sin();
  }

  private static int value(double value) {
    return (int) Math.rint(value * 0x1p30);
  }

  private static int angle(double radians) {
    return (int) (long) Math.rint(radians * (1 / RADIANS_A_STEP));
  }
}
