package org.maxmin.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.maxmin.game.Limits;

/** Runs one job on each of the limits' threads. */
public final class Workers {
  private Workers() {}

  /**
   * Returns when all have ended or are {@link Stopped}. The first failure stops the others, through
   * the limits that each is given, and is thrown here.
   */
  public static void run(Limits limits, Consumer<Limits> job) {
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Limits own = limits.withThreads(1).withStop(() -> failure.get() != null);
    List<CompletableFuture<?>> running = new ArrayList<>();
    for (int i = 0; i < limits.threads(); i++) {
      running.add(
          CompletableFuture.runAsync(
              () -> {
                try {
                  job.accept(own);
                } catch (RuntimeException | Error thrown) {
                  failure.compareAndSet(null, thrown instanceof Stopped ? null : thrown);
                }
              },
              Workers::detach));
    }
    running.forEach(CompletableFuture::join);
    rethrow(failure.get());
  }

  /** Starts a thread that does not keep the program alive. */
  public static void detach(Runnable task) {
    Thread thread = new Thread(task, "explore");
    thread.setDaemon(true);
    thread.start();
  }

  /** Throws what another thread has thrown, if anything. */
  public static void rethrow(@Nullable Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }
}
