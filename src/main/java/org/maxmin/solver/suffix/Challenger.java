package org.maxmin.solver.suffix;

import static java.lang.Long.numberOfTrailingZeros;

import org.maxmin.adversary.BitAdversary;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.BitGraph;

/**
 * Puts an order that beats the followed threats to the exact adversary. A counterexample shows a
 * threat for every suffix of the order, and those go back into the families that missed them.
 */
final class Challenger {
  /** The answer when the order really loses fewer items. */
  static final int SURVIVES = -1;

  private final BitGraph graph;
  private final BitAdversary adversary;

  Challenger(BitGraph graph) {
    this.graph = graph;
    adversary = new BitAdversary(graph);
  }

  long steps() {
    return adversary.steps();
  }

  /**
   * Returns the length of the suffix whose family must be looked at again, at most {@code depth},
   * or {@link #SURVIVES}. The latter means nothing once a limit is reached.
   */
  int challenge(Order order, int loss, Family[] families, int depth, Limits limits) {
    long starved = adversary.starvedSet(order, loss, limits);
    if (Long.bitCount(starved) < loss) {
      return SURVIVES;
    }
    int[] itemOf = adversary.serving(order, starved);
    long waiting = 0;
    int need = loss;
    for (int placed = 0; placed < depth; placed++) {
      int item = order.itemAt(order.size() - 1 - placed);
      if ((starved >>> item & 1) == 0) {
        waiting ^= taker(waiting & graph.buyersOf(item), item, itemOf);
      } else if (--need == 0) {
        return placed;
      } else {
        waiting |= graph.buyersOf(item);
      }
      families[placed + 1].offer(waiting, need, -1L);
    }
    return depth;
  }

  /** The buyer whom the counterexample gives this item; if it gives it to none, any will do. */
  private static long taker(long takers, int item, int[] itemOf) {
    for (long rest = takers; rest != 0; rest &= rest - 1) {
      if (itemOf[numberOfTrailingZeros(rest)] == item) {
        return rest & -rest;
      }
    }
    return takers & -takers;
  }
}
