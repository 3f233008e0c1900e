package org.maxmin.explore.census;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.maxmin.internal.run.Stopped;

/**
 * A bounded queue from one reader to many workers, handed over in batches because one graph takes
 * less time than waking a thread. A worker who has waited a while takes an unfinished batch.
 */
final class Batches<T> {
  private static final int MOST_WAITING = 32;
  private static final long PATIENCE_MILLIS = 50;

  private final Queue<List<T>> full = new ArrayDeque<>();
  private List<T> filling = new ArrayList<>();
  private boolean closed;

  /** Waits for room; false means that the queue was closed, and nobody will take the element. */
  synchronized boolean put(T element, int batchSize) {
    while (full.size() >= MOST_WAITING && !closed) {
      pause();
    }
    filling.add(element);
    if (filling.size() >= batchSize) {
      full.add(takeFilling());
      notifyAll();
    }
    return !closed;
  }

  /** The next batch, which after a short wait may be empty. */
  synchronized List<T> take() {
    if (full.isEmpty() && !closed) {
      pause();
    }
    if (full.size() >= MOST_WAITING) {
      notifyAll();
    }
    return full.isEmpty() ? takeFilling() : full.remove();
  }

  private List<T> takeFilling() {
    List<T> batch = filling;
    filling = new ArrayList<>();
    return batch;
  }

  @SuppressWarnings("WaitNotInLoop") // Every caller looks again.
  private void pause() {
    try {
      wait(PATIENCE_MILLIS);
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      throw new Stopped();
    }
  }

  synchronized void close() {
    closed = true;
    notifyAll();
  }

  synchronized boolean closed() {
    return closed;
  }

  synchronized boolean exhausted() {
    return closed && full.isEmpty() && filling.isEmpty();
  }
}
