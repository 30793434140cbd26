package org.dyadictrig.internal.backend;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.dyadictrig.BackendException;
import org.dyadictrig.BackendInfo;
import org.dyadictrig.BackendUnavailableException;
import org.dyadictrig.CoreInfo;
import org.dyadictrig.DeviceFaultException;
import org.dyadictrig.FixedFormat;
import org.dyadictrig.Statistics;
import org.dyadictrig.TrigFunction;
import org.dyadictrig.UnsupportedFunctionException;
import org.dyadictrig.internal.bus.Endpoint;
import org.dyadictrig.internal.bus.Log;
import org.dyadictrig.internal.driver.Arena;
import org.dyadictrig.internal.driver.Arenas;
import org.dyadictrig.internal.driver.Batch;
import org.dyadictrig.internal.driver.Counters;
import org.dyadictrig.internal.driver.Driver;
import org.dyadictrig.internal.driver.MappedWords;
import org.dyadictrig.internal.driver.Miscomputation;
import org.dyadictrig.internal.driver.Run;
import org.jspecify.annotations.Nullable;

/**
 * Runs every call on one device, one batch at a time, or throws. After a fault the next call opens
 * the device anew, since it may have been reset or reprogrammed. A device that has miscomputed is
 * never opened again, since the audit would let most of its wrong words through.
 */
final class DeviceBackend implements Backend {
  static final String NO_ROTATION = "no device has rotate, which has no place in the register map";

  private static final int PART_OF_BOTH = 1 << 16;

  /** A device as it was last opened, and why it cannot compute each function that it cannot. */
  private record Opened(
      BackendInfo info, @Nullable String tooNarrow, Map<TrigFunction, String> gaps) {}

  private final Supplier<List<Endpoint>> places;
  private final FixedFormat format;
  private final String reason;
  private final Counters counters;

  private final Map<String, Miscomputation> distrusted = new ConcurrentHashMap<>();
  private final Arenas arenas = new Arenas();
  private final AtomicBoolean warnedOfRoom = new AtomicBoolean();

  private volatile @Nullable Driver driver;
  private volatile @Nullable Opened lastOpened;
  private volatile @Nullable Arena lastArena;
  private boolean closed;

  DeviceBackend(
      Supplier<List<Endpoint>> places, FixedFormat format, String reason, Counters counters) {
    this.places = places;
    this.format = format;
    this.reason = reason;
    this.counters = counters;
  }

  /**
   * Returns the driver, opening the device if need be.
   *
   * @throws BackendUnavailableException if it cannot be opened
   */
  synchronized Driver connect() {
    if (closed) {
      throw new IllegalStateException("this DyadicTrig is closed");
    }
    Driver open = driver;
    if (open == null) {
      open = openFirstThatWorks();
      driver = open;
      lastArena = open.usesDma() ? arenas.of(open.name()) : null;
      lastOpened = describe(open.name(), open.core(), open.transfer());
    }
    return open;
  }

  /** Never waits. */
  boolean isConnected() {
    return driver != null;
  }

  /** Returns how many devices have been caught miscomputing. Never waits. */
  int caught() {
    return distrusted.size();
  }

  private Driver openFirstThatWorks() {
    List<BackendUnavailableException> failures = new ArrayList<>();
    for (Endpoint endpoint : places.get()) {
      try {
        Miscomputation earlier = distrusted.get(endpoint.name());
        if (earlier == null) {
          Driver opened = Driver.open(endpoint, arenas);
          failures.stream()
              .filter(failure -> failure.getCause() instanceof Miscomputation)
              .forEach(
                  failure ->
                      Log.warn("using " + endpoint.name() + ", and " + failure.getMessage()));
          return opened;
        }
        failures.add(endpoint.unavailable(earlier));
      } catch (BackendUnavailableException failure) {
        distrustIfMiscomputed(endpoint.name(), failure);
        failures.add(failure);
      }
    }
    throw new BackendUnavailableException(
        failures.stream().map(Throwable::getMessage).collect(Collectors.joining("; ")),
        failures.get(0).getCause());
  }

  private void distrustIfMiscomputed(String name, BackendException failure) {
    if (failure.getCause() instanceof Miscomputation evidence) {
      distrusted.put(name, evidence);
    }
  }

  @Override
  public void evaluate(
      TrigFunction function, int[] a, int[] b, int[] first, int[] second, int from, int to) {
    run(Batch.of(function, format, a, b, first, second, from, to), null);
  }

  @Override
  public void evaluate(Batch batch) {
    run(batch, null);
  }

  /** Stores a part only once it has both results, so that a fault leaves the rest untouched. */
  @Override
  public void evaluateBoth(Batch one, Batch other) {
    for (int from = one.from(), to; from < one.to(); from = to) {
      to = from + Math.min(PART_OF_BOTH, one.to() - from);
      Run ones = Run.of(Run.held(0, to - from)).at(from);
      Run others = Run.of(Run.held(1, to - from)).at(from);
      try {
        run(one.part(from, to, ones), null);
        run(other.part(from, to, others), null);
      } catch (DeviceFaultException fault) {
        throw new DeviceFaultException(String.valueOf(fault.getMessage()), from, fault.getCause());
      }
      Batch.copy(ones, one.results(), from, to);
      Batch.copy(others, other.results(), from, to);
    }
  }

  @Override
  public MappedWords allocate(int length) {
    Arena arena = lastArena;
    MappedWords shared = arena == null ? null : arena.allocate(length);
    if (arena != null && shared == null && !warnedOfRoom.getAndSet(true)) {
      Log.warn(
          "copying a buffer of %s words, for which %s has no room; give the device more memory"
              .formatted(length, arena.memory().description()));
    }
    return shared == null ? MappedWords.ordinary(length) : shared;
  }

  @Override
  public void evaluateUnsettled(Batch batch, byte[] nearTie) {
    if (batch.hasFullScaleValues() && !info().core().orElseThrow().fullScale()) {
      refuseIf(
          "the core has no words of its own at full scale; it serves that through a wider format");
    }
    run(batch, nearTie);
  }

  @Override
  public void rotate(int calls, Slice work) {
    refuseIf(NO_ROTATION + "; open software or auto for it");
  }

  private synchronized void run(Batch batch, byte @Nullable [] nearTie) {
    Driver open = connect();
    refuseIf(gap(batch.function()));
    try {
      open.evaluate(batch, nearTie, counters);
    } catch (DeviceFaultException fault) {
      counters.faults.incrementAndGet();
      distrustIfMiscomputed(open.name(), fault);
      disconnect();
      throw fault;
    }
  }

  @Override
  public BackendInfo info() {
    Opened opened = lastOpened;
    if (opened == null) {
      connect();
      return info();
    }
    refuseIf(opened.tooNarrow());
    return opened.info();
  }

  @Override
  public BackendInfo infoFor(TrigFunction function) {
    BackendInfo info = info();
    refuseIf(gap(function));
    return info;
  }

  /** Says why the core last opened cannot compute a function, if so. Never waits. */
  @Nullable String gap(TrigFunction function) {
    Opened opened = lastOpened;
    return opened == null ? null : opened.gaps().get(function);
  }

  private Opened describe(String name, CoreInfo core, String transfer) {
    String subject = "the core on " + name;
    int needed = format.bits() + (format.isFullScale() && !core.fullScale() ? 1 : 0);
    String tooNarrow =
        core.width() < needed
            ? subject
                + " is "
                + core.width()
                + " bits wide, too narrow for "
                + format
                + (core.width() < format.bits() ? "" : "; build it wider, or with FULL_SCALE")
            : null;
    Set<TrigFunction> built = core.functions();
    Map<TrigFunction, String> gaps = new EnumMap<>(TrigFunction.class);
    for (TrigFunction function : TrigFunction.values()) {
      if (tooNarrow != null) {
        gaps.put(function, tooNarrow);
      } else if (!built.contains(function)) {
        gaps.put(function, subject + " was built without " + function + "; it has " + built);
      }
    }
    return new Opened(
        new BackendChoice(name, reason, Optional.of(core), transfer), tooNarrow, gaps);
  }

  private static void refuseIf(@Nullable String gap) {
    if (gap != null) {
      throw new UnsupportedFunctionException(gap);
    }
  }

  @Override
  public Statistics statistics() {
    return counters.snapshot();
  }

  @Override
  public synchronized void close() {
    closed = true;
    try (arenas) {
      disconnect();
    }
  }

  private void disconnect() {
    Driver open = driver;
    driver = null;
    if (open != null) {
      open.close();
    }
  }
}
