package org.maxmin.solver.suffix;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import org.maxmin.game.Limits;

/** Runs one job on several threads until the first of them ends, and waits for the others. */
final class Team {
  private Team() {}

  /** Gives the job each member's number, and limits that are also reached once any has ended. */
  static void race(int members, Limits limits, BiConsumer<Integer, Limits> job) {
    AtomicBoolean over = new AtomicBoolean();
    Limits shared = limits.withStop(over::get);
    List<CompletableFuture<Void>> running = new ArrayList<>();
    for (int i = members - 1; i >= 0; i--) {
      int member = i;
      Runnable part =
          () -> {
            try {
              job.accept(member, shared);
            } finally {
              over.set(true);
            }
          };
      running.add(CompletableFuture.runAsync(part, member == 0 ? Runnable::run : Team::start));
    }
    try {
      CompletableFuture.allOf(running.toArray(new CompletableFuture<?>[0])).join();
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
    }
  }

  private static void start(Runnable part) {
    new Thread(part, "search").start();
  }
}
