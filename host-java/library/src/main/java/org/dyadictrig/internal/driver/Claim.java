package org.dyadictrig.internal.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.dyadictrig.FixedFormat;
import org.dyadictrig.TrigFunction;
import org.jspecify.annotations.Nullable;

/** The buffers of a batch, reserved so that no other batch races with it. */
public final class Claim implements Batch.Sink {
  /** The second of each pair is the first again, unless a call has two such words. */
  final MappedWords a;

  final MappedWords b;
  final MappedWords first;
  final MappedWords second;

  private final List<MappedWords> claimed = new ArrayList<>();
  private final Run results;
  private final Batch batch;
  private Supplier<@Nullable Batch> follower = () -> null;

  /** Reserves operands and then results, or throws if that would race with another batch. */
  public Claim(TrigFunction function, FixedFormat format, int calls, List<MappedWords> buffers) {
    a = buffers.get(0);
    b = buffers.get(function.operandCount() - 1);
    first = buffers.get(function.operandCount());
    second = buffers.get(buffers.size() - 1);
    if (function.resultCount() == 2 && first == second) {
      throw new IllegalArgumentException("sincos: sines and cosines need a buffer each");
    }
    try {
      for (MappedWords buffer : buffers) {
        if (!claimed.contains(buffer)) {
          buffer.claim(buffer == first || buffer == second);
          claimed.add(buffer);
        }
      }
    } catch (IllegalStateException busy) {
      release();
      throw busy;
    }
    results = Run.of(function.resultCount(), first.words(), second.words());
    Run operands = Run.of(function.operandCount(), a.words(), b.words());
    batch = new Batch(function, format, operands, this, 0, calls);
  }

  public Batch batch() {
    return batch;
  }

  /**
   * Sets what gives the batch that will run next, if there is one, so that a device can start on it
   * early. That batch must then be given to the device, even if it is cancelled.
   */
  public void setFollower(Supplier<@Nullable Batch> next) {
    follower = next;
  }

  public void release() {
    claimed.forEach(MappedWords::release);
  }

  @Override
  public void write(int from, int count, int[] firsts, int[] seconds) {
    results.write(from, count, firsts, seconds);
  }

  @Override
  public boolean overwrites(Batch.Source operands) {
    return results.overwrites(operands);
  }

  @Nullable Batch follower() {
    return follower.get();
  }

  boolean liesIn(Arena arena) {
    return a.liesIn(arena) && b.liesIn(arena) && first.liesIn(arena) && second.liesIn(arena);
  }
}
