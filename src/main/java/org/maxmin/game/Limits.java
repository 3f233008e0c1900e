package org.maxmin.game;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.maxmin.graph.BadInputException;

/** What a run may spend, and its seed. Immutable; a limit, once reached, stays reached. */
public final class Limits {
  private static final Duration CENTURY = Duration.ofDays(36_500);

  private final BooleanSupplier reached;
  private final int threads;
  private final long seed;

  private Limits(BooleanSupplier reached, int threads, long seed) {
    this.reached = reached;
    this.threads = threads;
    this.seed = seed;
  }

  /** No time limit, one thread and seed 0: the settings under which runs repeat exactly. */
  public static Limits none() {
    return new Limits(() -> false, 1, 0);
  }

  /** Also stops once so much time has passed, counted from this call. */
  public Limits withTimeLimit(Duration limit) {
    long start = System.nanoTime();
    long nanos = (limit.compareTo(CENTURY) < 0 ? limit : CENTURY).toNanos();
    return withStop(() -> System.nanoTime() - start >= nanos);
  }

  /** Also stops once the condition holds. Any thread may ask it, often. */
  public Limits withStop(BooleanSupplier condition) {
    return new Limits(() -> reached.getAsBoolean() || condition.getAsBoolean(), threads, seed);
  }

  public Limits withThreads(int count) {
    if (count < 1) {
      throw new BadInputException("the number of threads must be at least 1, not " + count);
    }
    return new Limits(reached, count, seed);
  }

  public Limits withSeed(long newSeed) {
    return new Limits(reached, threads, newSeed);
  }

  /** Whether the run must stop now. It may read the clock, so hot loops ask only now and then. */
  public boolean reached() {
    return reached.getAsBoolean();
  }

  public int threads() {
    return threads;
  }

  public long seed() {
    return seed;
  }
}
