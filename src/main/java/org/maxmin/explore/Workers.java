package org.maxmin.explore;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.maxmin.game.Limits;
import org.maxmin.internal.run.Threads;

/**
 * Runs one job on each of the limits' threads.
 *
 * @deprecated no part of the API; use an {@link java.util.concurrent.ExecutorService}
 */
@Deprecated
public final class Workers {
  private Workers() {}

  /** Returns when all have ended or are {@link Stopped}; the first failure is thrown here. */
  public static void run(Limits limits, Consumer<Limits> job) {
    Threads.all(limits, (member, own) -> job.accept(own));
  }

  /** Starts a thread that does not keep the program alive. */
  public static void detach(Runnable task) {
    Threads.detach(task);
  }

  /** Throws what another thread has thrown, if anything. */
  public static void rethrow(@Nullable Throwable failure) {
    Threads.rethrow(failure);
  }
}
