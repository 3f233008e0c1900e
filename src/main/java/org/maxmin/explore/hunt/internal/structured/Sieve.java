package org.maxmin.explore.hunt.internal.structured;

import java.util.SplittableRandom;
import org.maxmin.adversary.BitAdversary;
import org.maxmin.game.Bounds;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.BitGraph;
import org.maxmin.solver.suffix.SuffixSearch;

/**
 * Asks whether a graph forces a loss, with a budget. Nearly no graph does, and one order shows it.
 * Work is counted and not timed, so that runs repeat; a unit is about a microsecond.
 */
final class Sieve {
  private static final int MOVES_PER_ITEM = 2;
  private static final int STEPS_PER_UNIT = 30;
  private static final int UNITS_PER_LOOK = 100;

  /** What an attempt has shown. */
  enum Verdict {
    ESCAPED,
    FORCED,
    OPEN
  }

  private final Limits limits;
  private final long lemmaBytes;
  private long work;

  Sieve(Limits limits, long lemmaBytes) {
    this.limits = limits;
    this.lemmaBytes = lemmaBytes;
  }

  long work() {
    return work;
  }

  void charge(long units) {
    work += units;
  }

  /** Whether an order that loses less comes from moving starved items forward, one at a time. */
  boolean escapesQuickly(BitGraph graph, int loss, long budget, SplittableRandom random) {
    BitAdversary adversary = new BitAdversary(graph);
    Limits own = limits.withStop(() -> adversary.steps() > budget * STEPS_PER_UNIT);
    int[] order = Order.random(graph.items(), random).toArray();
    boolean escaped = false;
    for (int move = 0; move < MOVES_PER_ITEM * order.length && !escaped && !own.reached(); move++) {
      Order now = Order.of(order);
      long starved = adversary.starvedSet(now, loss, own);
      escaped = Long.bitCount(starved) < loss && !own.reached();
      for (int skip = random.nextInt(loss); skip > 0; skip--) {
        starved &= starved - 1;
      }
      if (starved != 0) {
        int item = Long.numberOfTrailingZeros(starved);
        int to = random.nextInt(now.rankOf(item));
        System.arraycopy(order, to, order, to + 1, now.rankOf(item) - to);
        order[to] = item;
      }
    }
    work += adversary.steps() / STEPS_PER_UNIT;
    return escaped;
  }

  /** Gives the graph to the search engine, which tightens the bounds. */
  Verdict search(BitGraph graph, Bounds bounds, int loss, long budget) {
    int escape = graph.items() - loss + 1;
    long end = work + budget;
    Limits own =
        limits.withStop(
            () ->
                (work += UNITS_PER_LOOK) > end
                    || bounds.lower() >= escape
                    || bounds.upper() < escape);
    try (SuffixSearch search = new SuffixSearch(graph.toGraph("candidate"), bounds, null)) {
      search.run(own, lemmaBytes);
    }
    if (bounds.lower() >= escape) {
      return Verdict.ESCAPED;
    }
    return bounds.upper() < escape ? Verdict.FORCED : Verdict.OPEN;
  }
}
