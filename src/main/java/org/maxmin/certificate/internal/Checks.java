package org.maxmin.certificate.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import org.maxmin.game.CheckFailedException;

/**
 * Checks that run on all cores while the reading goes on. A step is checked against what its
 * premises state, not against their proofs, so none has to wait for another.
 */
public final class Checks {
  private static final int BATCH = 256;
  private static final int MOST_WAITING = 4 * Runtime.getRuntime().availableProcessors();

  private record Check(long line, Runnable test) {}

  private final Words words;
  private final Deque<ForkJoinTask<Optional<CheckFailedException>>> batches = new ArrayDeque<>();
  private List<Check> batch = new ArrayList<>();

  public Checks(Words words) {
    this.words = words;
  }

  /** Adds a check of the current line, which fails by a {@link CheckFailedException}. */
  public void later(Runnable test) {
    batch.add(new Check(words.line(), test));
    if (batch.size() == BATCH) {
      while (!batches.isEmpty() && batches.element().isDone()) {
        awaitOldest();
      }
      start(batches.size() >= MOST_WAITING);
    }
  }

  /**
   * Waits for all checks, and throws the fault of the earliest line. Call it in a {@code finally}
   * block, so that this fault also comes before any that the reading has met since.
   */
  public void finish() {
    start(true);
    while (!batches.isEmpty()) {
      awaitOldest();
    }
  }

  private void start(boolean onThisThread) {
    List<Check> full = batch;
    batch = new ArrayList<>();
    ForkJoinTask<Optional<CheckFailedException>> task = ForkJoinTask.adapt(() -> firstFault(full));
    if (onThisThread) {
      task.quietlyInvoke();
    }
    batches.add(onThisThread ? task : task.fork());
  }

  private void awaitOldest() {
    Optional<CheckFailedException> fault = batches.remove().join();
    if (fault.isPresent()) {
      batches.clear();
      batch.clear();
      throw fault.get();
    }
  }

  private Optional<CheckFailedException> firstFault(List<Check> checks) {
    for (Check check : checks) {
      try {
        check.test().run();
      } catch (CheckFailedException fault) {
        return Optional.of(words.wrongAt(check.line(), String.valueOf(fault.getMessage())));
      }
    }
    return Optional.empty();
  }
}
