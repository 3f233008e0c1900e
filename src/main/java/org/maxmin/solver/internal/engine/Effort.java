package org.maxmin.solver.internal.engine;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.maxmin.game.Limits;
import org.maxmin.solver.internal.search.Search;

/** Shares out work by counting looks at the limits, and not time, so that runs repeat. */
final class Effort {
  /** A search looks at the limits at too uneven a pace, so its work is counted in their place. */
  private static final int WORK_PER_LOOK = 32;

  private final AtomicLong left = new AtomicLong();

  /** Runs the search for the worth of so many looks, and returns what it has used of them. */
  static long run(Search search, Limits limits, long looks) {
    long start = search.work();
    LongSupplier used = () -> (search.work() - start) / WORK_PER_LOOK;
    search.run(
        looks == Prover.ANY_EFFORT ? limits : limits.withStop(() -> used.getAsLong() >= looks));
    return used.getAsLong();
  }

  /** Starts a turn of so many looks, less those by which earlier turns have run over. */
  void grant(long looks) {
    left.updateAndGet(before -> Math.min(0, before) + looks);
  }

  void charge(long looks) {
    left.addAndGet(-looks);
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
