package org.maxmin.explore.hunt.internal.structured;

import static org.maxmin.adversary.internal.Starver.Answer.FOUND;
import static org.maxmin.adversary.internal.Starver.Answer.NONE;

import java.util.SplittableRandom;
import org.maxmin.adversary.internal.Starver;
import org.maxmin.game.Bounds;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.BitGraph;
import org.maxmin.solver.internal.search.Search;
import org.maxmin.solver.internal.search.Settings;

/**
 * Asks whether a graph forces a loss, with a budget. Nearly no graph does, and one order shows it.
 * Work is counted and not timed, so that runs repeat; a unit is a few microseconds.
 */
final class Sieve {
  private static final int MOVES_PER_ITEM = 2;
  private static final int STEPS_PER_UNIT = 30;
  private static final int UNITS_PER_LOOK = 10;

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
    Starver adversary = new Starver(graph);
    Limits own = adversary.within(budget * STEPS_PER_UNIT, limits);
    int[] order = firstGuess(graph, random);
    Starver.Answer answer = adversary.find(order, loss, own);
    for (int move = 0; move < MOVES_PER_ITEM * order.length && answer == FOUND; move++) {
      int item = adversary.starved()[Math.min(random.nextInt(loss), random.nextInt(loss))];
      int from = Order.of(order).rankOf(item);
      int to = random.nextInt(from);
      System.arraycopy(order, to, order, to + 1, from - to);
      order[to] = item;
      answer = adversary.find(order, loss, own);
    }
    work += adversary.steps() / STEPS_PER_UNIT;
    return answer == NONE;
  }

  /** From the end: next comes an item whose buyers have few others left, or want no later one. */
  private static int[] firstGuess(BitGraph graph, SplittableRandom random) {
    int[] order = Order.random(graph.items(), random).toArray();
    double newBuyer = random.nextDouble() * random.nextDouble();
    long left = BitGraph.firstBits(order.length);
    for (int last = order.length - 1; last > 0; last--) {
      int best = 0;
      double most = -1;
      for (int place = 0; place <= last; place++) {
        double urgency = 0;
        for (long rest = graph.buyersOf(order[place]); rest != 0; rest &= rest - 1) {
          long wishes = graph.itemsOf(Long.numberOfTrailingZeros(rest));
          urgency += 1.0 / Long.bitCount(wishes & left) + ((wishes & ~left) == 0 ? newBuyer : 0);
        }
        best = urgency > most ? place : best;
        most = Math.max(most, urgency);
      }
      int item = order[best];
      order[best] = order[last];
      order[last] = item;
      left ^= 1L << item;
    }
    return order;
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
    try (var search = new Search(graph.toGraph("candidate"), bounds, Settings.plain(lemmaBytes))) {
      search.run(own);
    }
    if (bounds.lower() >= escape) {
      return Verdict.ESCAPED;
    }
    return bounds.upper() < escape ? Verdict.FORCED : Verdict.OPEN;
  }
}
