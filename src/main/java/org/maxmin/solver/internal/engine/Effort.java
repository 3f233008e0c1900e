package org.maxmin.solver.internal.engine;

import java.util.concurrent.atomic.AtomicLong;
import org.maxmin.game.Limits;

/** Shares out work by counting looks at the limits, and not time, so that runs repeat. */
final class Effort {
  private final AtomicLong left;

  Effort(long looks) {
    left = new AtomicLong(looks);
  }

  /** Limits that are also reached after so many looks. */
  static Limits within(Limits limits, long looks) {
    return looks == Prover.ANY_EFFORT ? limits : limits.withStop(new Effort(looks)::spend);
  }

  /** Counts a look, and tells whether the effort is used up. */
  boolean spend() {
    return left.decrementAndGet() < 0;
  }

  /** The same limits, but each look at them is counted. */
  Limits counting(Limits limits) {
    return limits.withStop(
        () -> {
          left.decrementAndGet();
          return false;
        });
  }
}
