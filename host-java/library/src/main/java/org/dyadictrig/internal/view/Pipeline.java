package org.dyadictrig.internal.view;

import java.nio.ShortBuffer;
import org.dyadictrig.FixedFormat;
import org.dyadictrig.TrigFunction;
import org.dyadictrig.internal.backend.Backend;
import org.dyadictrig.internal.backend.Operands;
import org.dyadictrig.internal.driver.Batch;
import org.dyadictrig.internal.driver.Run;
import org.dyadictrig.internal.driver.Scratch;
import org.dyadictrig.internal.software.Rotation;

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
    // Real points are scaled as for hypot, since a turn can bring their whole length onto an axis.
    Batch moves = batch(TrigFunction.HYPOT, radians(), points, points, calls);
    Batch.Source turns = asWords(TrigFunction.SINCOS, radians(), angles);
    if (calls > 0) {
      backend.rotate(calls, (from, to) -> rotate(moves, turns, from, to));
    }
  }

  /** Returns the run, once all its words are known to be in a function's domain. */
  public Run checked(TrigFunction function, String noun, Run run) {
    int bits = run.first() instanceof ShortBuffer ? Short.SIZE : Integer.SIZE;
    if (!run.isReal() && bits > format.bits()) {
      domains.check(function, noun, Run.of(run.first()), run.first().limit());
    }
    return run;
  }

  private void rotate(Batch moves, Batch.Source angles, int from, int to) {
    Scratch block = Scratch.own();
    for (int count; (count = block.take(from, to)) > 0; from += count) {
      angles.read(from, count, block.spare, block.spare);
      moves.operands().read(from, count, block.a, block.b);
      Rotation.rotate(format.bits(), block.a, block.b, block.spare, count);
      if (moves.results() instanceof RealResults reals) {
        reals.writeRotated(block, angles, from, count);
      } else {
        moves.results().write(from, count, block.a, block.b);
      }
    }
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
