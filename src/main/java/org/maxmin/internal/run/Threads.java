package org.maxmin.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.maxmin.game.Limits;

/**
 * Runs one job on several threads, and returns only when all have ended. Member 0 is the calling
 * thread. A member that is {@link Stopped} has merely ended; any other failure stops the rest,
 * through the limits that each is given, and the first is thrown to the caller.
 */
public final class Threads {
  /** One member's part of the work. */
  @FunctionalInterface
  public interface Job {
    void run(int member, Limits limits);
  }

  private Threads() {}

  /** As many members as the limits have threads, each with limits of one thread. */
  public static void all(Limits limits, Job job) {
    run(limits.threads(), limits.withThreads(1), new AtomicBoolean(), job);
  }

  /** The members' limits are also reached once any of them has ended. */
  public static void race(int members, Limits limits, Job job) {
    AtomicBoolean over = new AtomicBoolean();
    run(
        members,
        limits,
        over,
        (member, own) -> {
          try {
            job.run(member, own);
          } finally {
            over.set(true);
          }
        });
  }

  private static void run(int members, Limits limits, AtomicBoolean over, Job job) {
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Limits shared = limits.withStop(over::get);
    List<CompletableFuture<Void>> running = new ArrayList<>();
    try {
      for (int i = members - 1; i >= 0; i--) {
        int member = i;
        Runnable part =
            () -> {
              try {
                job.run(member, shared);
              } catch (RuntimeException | Error thrown) {
                if (!(thrown instanceof Stopped)) {
                  failure.compareAndSet(null, thrown);
                  over.set(true);
                }
              }
            };
        running.add(
            CompletableFuture.runAsync(part, member == 0 ? Runnable::run : Threads::detach));
      }
    } catch (OutOfMemoryError noThread) {
      failure.compareAndSet(null, noThread);
      over.set(true);
    }
    running.forEach(CompletableFuture::join);
    rethrow(failure.get());
  }

  /** Starts a thread that does not keep the program alive. */
  public static Thread detach(Runnable task) {
    Thread thread = daemon(task);
    thread.start();
    return thread;
  }

  /** The same, not yet started, for an executor. */
  public static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "maxmin");
    thread.setDaemon(true);
    return thread;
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
