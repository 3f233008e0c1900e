package org.maxmin.explore.hunt.internal.sat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.maxmin.adversary.internal.BitSearch;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.BitGraph;
import org.maxmin.internal.run.Stopped;

/**
 * Improves an order that escapes a loss of K, until few sets of K − 1 can be starved either. An
 * order that escapes by a wide margin also escapes on similar graphs, so it refutes more candidates
 * than the first one found.
 */
final class StrongOrder {
  private static final int MOVES = 3000;

  private final BitSearch adversary;
  private final int loss;
  private final Limits limits;
  private long counted;

  private StrongOrder(BitGraph graph, int loss, Limits limits) {
    this.adversary = new BitSearch(graph);
    this.loss = loss;
    this.limits = limits;
  }

  static Order from(Order escape, BitGraph graph, int loss, Limits limits) {
    StrongOrder search = new StrongOrder(graph, loss, limits);
    SplittableRandom random = new SplittableRandom(limits.seed());
    Order best = escape;
    long least = search.weakness(best);
    for (int move = 0; move < MOVES; move++) {
      Order moved = moved(best, random);
      long weakness = search.weakness(moved);
      Stopped.ifReached(limits);
      if (weakness <= least) {
        best = moved;
        least = weakness;
      }
    }
    return best;
  }

  private static Order moved(Order order, SplittableRandom random) {
    List<Integer> items = new ArrayList<>();
    for (int item : order.toArray()) {
      items.add(item);
    }
    int item = items.remove(random.nextInt(order.size()));
    items.add(random.nextInt(order.size()), item);
    return Order.of(items.stream().mapToInt(Integer::intValue).toArray());
  }

  /** The number of starvable sets of K − 1 and then of K − 2, as one number. */
  private long weakness(Order order) {
    if (adversary.count(order.toArray(), loss, 1, limits) > 0) {
      return Long.MAX_VALUE;
    }
    return (count(order, loss - 1) << Integer.SIZE) + count(order, loss - 2);
  }

  private long count(Order order, int size) {
    counted = 0;
    if (size > 0) {
      adversary.forEachSet(order.toArray(), size, limits, set -> ++counted > 0);
    }
    return counted;
  }
}
