package org.maxmin.solver;

import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.maxmin.game.Limits;

/**
 * A little more time for work that a stopped run still owes, from when that work meets the stop.
 */
final class Grace {
  private final Limits run;
  private final Supplier<Duration> length;
  private volatile @Nullable Long endNanos;

  Grace(Limits run, Supplier<Duration> length) {
    this.run = run;
    this.length = length;
  }

  Limits limits() {
    return Limits.none().withThreads(run.threads()).withSeed(run.seed()).withStop(this::over);
  }

  /** For people: how long is left, once the grace has begun. */
  String left() {
    Long end = endNanos;
    return end == null
        ? ""
        : "at most " + (Duration.ofNanos(end - System.nanoTime()).toSeconds() + 1) + " s left";
  }

  private boolean over() {
    Long end = endNanos;
    if (end == null && run.reached()) {
      endNanos = System.nanoTime() + length.get().toNanos();
    }
    return end != null && System.nanoTime() - end >= 0;
  }
}
