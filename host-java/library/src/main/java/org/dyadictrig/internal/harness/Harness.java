package org.dyadictrig.internal.harness;

import java.lang.reflect.Constructor;
import java.time.Duration;
import java.util.List;
import org.dyadictrig.DyadicTrig;
import org.dyadictrig.FixedFormat;
import org.dyadictrig.internal.backend.Backend;
import org.dyadictrig.internal.backend.BackendChooser;
import org.dyadictrig.internal.bus.Endpoint;

/** Opens a {@link DyadicTrig} on the caller's own bus, for tests and benchmarks. */
public final class Harness {
  private Harness() {}

  /** The device behaves as a backend asked for by name. */
  public static DyadicTrig named(Endpoint device, FixedFormat format) {
    return wrap(format, BackendChooser.named(() -> List.of(device), format));
  }

  /** The same, in the plain format of a width. */
  public static DyadicTrig named(Endpoint device, int bits) {
    return named(device, FixedFormat.of(bits));
  }

  /** The device behaves as the board of {@code auto}, with an offload threshold. */
  public static DyadicTrig auto(
      Endpoint device, FixedFormat format, int threshold, Duration firstPause) {
    return wrap(
        format, BackendChooser.auto(() -> List.of(device), format, 1, threshold, firstPause));
  }

  /** The same, with every call going to the device. */
  public static DyadicTrig auto(Endpoint device, FixedFormat format, Duration firstPause) {
    return auto(device, format, 1, firstPause);
  }

  /** The same, in the plain format of a width. */
  public static DyadicTrig auto(Endpoint device, int bits, Duration firstPause) {
    return auto(device, FixedFormat.of(bits), firstPause);
  }

  /** The constructor is private, so that no internal type shows in the public interface. */
  private static DyadicTrig wrap(FixedFormat format, Backend backend) {
    try {
      Constructor<DyadicTrig> constructor =
          DyadicTrig.class.getDeclaredConstructor(FixedFormat.class, Backend.class);
      constructor.setAccessible(true);
      return constructor.newInstance(format, backend);
    } catch (ReflectiveOperationException failure) {
      throw new LinkageError("DyadicTrig lacks its constructor", failure);
    }
  }
}
