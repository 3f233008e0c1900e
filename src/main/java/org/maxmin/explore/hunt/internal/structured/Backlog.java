package org.maxmin.explore.hunt.internal.structured;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.maxmin.game.Bounds;
import org.maxmin.graph.BitGraph;

/**
 * The graphs that are still open, by the budget that their next attempt gets. Each stage has four
 * times the budget of the one before, and those after the first get equal shares of the work, as
 * does drawing new graphs. So no hard graph holds up the hunt, and none is beyond it. Safe for
 * several threads.
 */
final class Backlog {
  private static final long FIRST_BUDGET = 20_000;
  private static final int STAGES = 12;
  private static final int MOST_WAITING = 500;
  private static final int SEEN_SLOTS = 1 << 20;

  /** A graph in canonical numbering, and what is known of its value. */
  record Candidate(BitGraph graph, long key, Bounds bounds, int stage) {
    long budget() {
      return FIRST_BUDGET << (2 * stage);
    }

    Candidate promoted() {
      return new Candidate(graph, key, bounds, Math.min(stage + 1, STAGES - 1));
    }
  }

  private static final Comparator<Candidate> SMALLEST_FIRST =
      Comparator.comparingInt((Candidate each) -> each.graph().items())
          .thenComparingLong(Candidate::key);

  private final List<TreeSet<Candidate>> waiting = new ArrayList<>();
  private final long[] spent = new long[STAGES];
  private final long[] seen = new long[SEEN_SLOTS];
  private long drawing;

  Backlog() {
    for (int stage = 0; stage < STAGES; stage++) {
      waiting.add(new TreeSet<>(SMALLEST_FIRST));
    }
  }

  /** Whether a graph with this key came before. Keys may be forgotten, so memory does not grow. */
  synchronized boolean isRepeat(long key) {
    int slot = (int) Long.remainderUnsigned(key, SEEN_SLOTS);
    boolean repeat = seen[slot] == key;
    seen[slot] = key;
    return repeat;
  }

  synchronized void add(Candidate candidate) {
    TreeSet<Candidate> stage = waiting.get(candidate.stage());
    stage.add(candidate);
    if (stage.size() > MOST_WAITING) {
      stage.pollLast();
    }
  }

  /** The graph whose turn it is, with its budget booked; none if it is time to draw. */
  synchronized Optional<Candidate> next() {
    for (int stage = 0; stage < STAGES; stage++) {
      TreeSet<Candidate> graphs = waiting.get(stage);
      // A ration for first attempts would let small graphs keep the larger ones from ever having
      // one.
      if (!graphs.isEmpty() && (stage == 0 || spent[stage] + graphs.first().budget() <= drawing)) {
        spent[stage] += graphs.first().budget();
        return Optional.ofNullable(graphs.pollFirst());
      }
    }
    return Optional.empty();
  }

  synchronized void refund(Candidate candidate, long used) {
    spent[candidate.stage()] -= candidate.budget() - used;
  }

  synchronized void spentOnDrawing(long work) {
    drawing += work;
  }

  synchronized int size() {
    return waiting.stream().mapToInt(TreeSet::size).sum();
  }
}
