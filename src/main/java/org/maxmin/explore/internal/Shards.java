package org.maxmin.explore.internal;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;
import org.maxmin.internal.run.Stopped;
import org.maxmin.internal.run.Threads;

/** The parts of a long run that share nothing: shards of a census, and cubes of a hunt. */
public final class Shards {
  private static final int MOST = 1_000_000;

  /** One task of a job array. */
  public record Task(int number, int of) {
    public Task {
      requireCount(of);
      if (number < 0 || number >= of) {
        throw new BadInputException("--shard I/M counts from 0: I must be less than M");
      }
    }

    public static Task parse(String text) {
      if (!text.matches("\\d{1,9}/\\d{1,9}")) {
        throw new BadInputException("--shard needs I/M, as in 0/100, not '" + text + "'");
      }
      String[] parts = text.split("/", -1);
      return new Task(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
    }
  }

  private Shards() {}

  public static void requireCount(int shards) {
    if (shards < 1 || shards > MOST) {
      throw new BadInputException("the number of shards must be from 1 to " + MOST);
    }
  }

  /** Begins the parts in turn, one on each thread, until all are done or a limit is reached. */
  public static <T> void onThreads(List<T> parts, Limits limits, BiConsumer<T, Limits> work) {
    Queue<T> waiting = new ConcurrentLinkedQueue<>(parts);
    Threads.all(
        limits,
        (member, own) -> {
          for (T next = waiting.poll(); next != null; next = waiting.poll()) {
            Stopped.ifReached(own);
            work.accept(next, own);
          }
        });
  }
}
