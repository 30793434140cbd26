package org.dyadictrig.internal.view;

import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import org.dyadictrig.DeviceFaultException;
import org.dyadictrig.FixedFormat;
import org.dyadictrig.TrigFunction;
import org.dyadictrig.internal.backend.Backend;
import org.dyadictrig.internal.backend.Operands;
import org.dyadictrig.internal.driver.Batch;
import org.dyadictrig.internal.driver.Run;

/**
 * An instance as its views see it. Each call of a view becomes a {@link Batch} that converts its
 * operands, and converts its results back, as the backend asks for them. So a view is shared over
 * threads, offloaded, and done again after a fault just as an array of words is.
 */
public record Pipeline(
    FixedFormat format, Backend backend, Operands domains, Runnable requireOpen) {
  /** Returns the backend, unless the instance is closed. */
  public Backend openBackend() {
    requireOpen.run();
    return backend;
  }

  public RealWords radians() {
    return new RealWords(format, true);
  }

  /** Computes a function. Either side may hold words, or real numbers with angles in the unit. */
  public void evaluate(
      TrigFunction function, RealWords unit, Batch.Source operands, Run results, int calls) {
    openBackend().evaluate(batch(function, unit, operands, results, calls));
  }

  /** Computes atan2 and hypot of the same points. */
  public void polar(Run points, Run phases, Run magnitudes, int calls) {
    Batch lengths = batch(TrigFunction.HYPOT, radians(), points, magnitudes, calls);
    openBackend()
        .evaluateBoth(lengths, batch(TrigFunction.ATAN2, radians(), points, phases, calls));
  }

  /** Rotates points in place. */
  public void rotate(Run points, Batch.Source angles, int calls) {
    Backend backend = openBackend();
    if (calls > 0) {
      Batch.Source turns = asWords(TrigFunction.SINCOS, radians(), angles);
      backend.rotate(calls, new Rotations(radians(), points, turns));
    }
  }

  /**
   * Computes the step in phase to each point, from a phase of which 2^32 is a turn. All phases come
   * first, since a backend gives them in any order, and may give them again.
   *
   * @return the last phase, in that scale
   */
  public int phaseSteps(Run points, int phase, Run steps, int calls) {
    IntBuffer phases = Run.held(0, calls);
    Batch.Source words = asWords(TrigFunction.ATAN2, radians(), points);
    try {
      evaluate(TrigFunction.ATAN2, radians(), words, Run.of(phases), calls);
    } catch (DeviceFaultException fault) {
      throw new DeviceFaultException(String.valueOf(fault.getMessage()), 0, fault.getCause());
    }
    int unused = Integer.SIZE - format.bits();
    int[] angles = phases.array();
    for (int i = 0; i < calls; i++) {
      int next = angles[i] << unused;
      angles[i] = (next - phase) >> unused;
      phase = next;
    }
    Batch.Sink sink =
        steps.isReal()
            ? new RealResults(TrigFunction.ATAN2, radians(), Run.of(phases), steps)
            : steps;
    Batch.copy(Run.of(phases), sink, 0, calls);
    if (words instanceof RealOperands reals) {
      reals.spoilWhereNoWords(steps, calls);
    }
    return phase;
  }

  /**
   * Returns the run, once all its words are known to be in a function's domain. The noun names its
   * first buffer; a second one holds I.
   */
  public Run checked(TrigFunction function, String noun, Run run) {
    int bits = run.first() instanceof ShortBuffer ? Short.SIZE : Integer.SIZE;
    if (!run.isReal() && bits > format.bits()) {
      domains.check(function, noun, Run.of(run.first()), run.first().limit());
      if (run.second() != null) {
        domains.check(function, "I", Run.of(run.second()), run.first().limit());
      }
    }
    return run;
  }

  private Batch batch(
      TrigFunction function, RealWords unit, Batch.Source operands, Run results, int calls) {
    Batch.Source source = asWords(function, unit, operands);
    Batch.Sink sink = results.isReal() ? new RealResults(function, unit, source, results) : results;
    return new Batch(function, format, source, sink, 0, calls);
  }

  private static Batch.Source asWords(
      TrigFunction function, RealWords unit, Batch.Source operands) {
    return operands instanceof Run run && run.isReal()
        ? new RealOperands(function, unit, run)
        : operands;
  }
}
