package org.maxmin.explore.hunt.internal.against;

import static java.lang.Long.bitCount;
import static java.lang.Long.numberOfTrailingZeros;

import java.util.Arrays;
import org.maxmin.game.Order;
import org.maxmin.graph.BitGraph;

/**
 * How far one order is from losing a set of items: the number of their buyers who cannot be served
 * earlier. With none the set can be starved. Unlike the loss, this takes one matching, and moves by
 * small steps.
 */
final class Obstacles {
  private static final int FREE = -1;

  private final BitGraph graph;
  private final Order order;
  private final long[] allowed;
  private final int[] holder;
  private long untried;

  Obstacles(BitGraph graph, Order order) {
    this.graph = graph;
    this.order = order;
    allowed = new long[graph.buyers()];
    holder = new int[graph.items()];
  }

  int to(long set) {
    Arrays.fill(holder, FREE);
    long earlier = 0;
    long waiting = 0;
    int unserved = 0;
    for (int rank = 0; rank < holder.length; rank++) {
      int item = order.itemAt(rank);
      if ((set >>> item & 1) == 0) {
        earlier |= 1L << item;
        continue;
      }
      for (long rest = graph.buyersOf(item) & ~waiting; rest != 0; rest &= rest - 1) {
        int buyer = numberOfTrailingZeros(rest);
        allowed[buyer] = graph.itemsOf(buyer) & earlier;
        untried = -1;
        unserved += serve(buyer) ? 0 : 1;
      }
      waiting |= graph.buyersOf(item);
    }
    return unserved;
  }

  private boolean serve(int buyer) {
    while ((allowed[buyer] & untried) != 0) {
      int item = numberOfTrailingZeros(allowed[buyer] & untried);
      untried ^= 1L << item;
      if (holder[item] == FREE || serve(holder[item])) {
        holder[item] = buyer;
        return true;
      }
    }
    return false;
  }

  /** A set of this size with few obstacles, grown from a smaller one; late items win a tie. */
  long grown(long start, int size) {
    long set = start;
    int now = to(set);
    while (bitCount(set) < size) {
      long best = 0;
      int fewest = Integer.MAX_VALUE;
      for (int rank = holder.length - 1; rank >= 0 && fewest > now; rank--) {
        long larger = set | 1L << order.itemAt(rank);
        int obstacles = larger == set ? fewest : to(larger);
        best = obstacles < fewest ? larger : best;
        fewest = Math.min(fewest, obstacles);
      }
      set = best;
      now = fewest;
    }
    return set;
  }
}
