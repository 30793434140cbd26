package org.dyadictrig.internal.backend;

import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.dyadictrig.FixedFormat;
import org.dyadictrig.internal.bus.Endpoint;
import org.dyadictrig.internal.bus.litex.LitexBoards;
import org.dyadictrig.internal.bus.serial.SerialBoards;
import org.dyadictrig.internal.bus.shim.Simulator;
import org.dyadictrig.internal.bus.uio.UioBoards;
import org.dyadictrig.internal.driver.Counters;

/** Turns a backend's name into a {@link Backend}. */
public final class BackendChooser {
  private static final Duration FIRST_PAUSE = Duration.ofSeconds(1);

  private BackendChooser() {}

  /** Opens a backend by its public name. */
  public static Backend open(String name, FixedFormat format, int threads, int threshold) {
    if (name.equals("software")) {
      return new SoftwareBackend(format, threads, BackendChoice.software(BackendChoice.BY_NAME));
    }
    if (!name.equals("auto")) {
      return named(() -> find(name), format);
    }
    return UioBoards.ofSystem()
        .whyNone()
        .<Backend>map(
            reason -> new SoftwareBackend(format, threads, BackendChoice.software(reason)))
        .orElseGet(() -> auto(() -> find("uio"), format, threads, threshold, FIRST_PAUSE));
  }

  private static List<Endpoint> find(String name) {
    String[] parts = name.split(":", 2);
    String argument = parts.length == 2 ? parts[1] : "";
    return switch (parts[0]) {
      case "sim" -> List.of(Simulator.endpoint(argument));
      case "uio" -> UioBoards.ofSystem().find(argument);
      case "serial" -> List.of(SerialBoards.endpoint(argument));
      case "litex" -> List.of(LitexBoards.endpoint(argument));
      default ->
          throw new IllegalArgumentException(
              "unknown backend '"
                  + name
                  + "'; the backends are auto, software, sim[:LIBRARY], uio[:DEVICE], serial:PORT"
                  + " and litex:HOST:PORT");
    };
  }

  /** Opens the first device that works, or throws. The places are looked up at each opening. */
  public static Backend named(Supplier<List<Endpoint>> places, FixedFormat format) {
    Backend backend = new DeviceBackend(places, format, BackendChoice.BY_NAME, new Counters());
    try {
      backend.info();
    } catch (RuntimeException unusable) {
      backend.close();
      throw unusable;
    }
    return backend;
  }

  /**
   * Like {@link #named}, but software stands in for whatever the device cannot do, and for batches
   * shorter than the threshold.
   */
  public static Backend auto(
      Supplier<List<Endpoint>> places,
      FixedFormat format,
      int threads,
      int threshold,
      Duration firstPause) {
    Counters counters = new Counters();
    return new FallbackBackend(
        new DeviceBackend(places, format, "auto found this board", counters),
        new SoftwareBackend(format, threads, BackendChoice.software("the board cannot serve")),
        counters,
        threshold,
        firstPause);
  }
}
