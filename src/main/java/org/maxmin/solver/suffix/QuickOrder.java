package org.maxmin.solver.suffix;

import static java.lang.Long.bitCount;
import static java.lang.Long.numberOfTrailingZeros;

import java.util.Arrays;
import org.maxmin.game.Order;
import org.maxmin.graph.BitGraph;

/**
 * Peeling without matchings, which spares most small graphs the search for an order. An item cannot
 * starve if it is some buyer's only choice so far, or has more buyers than items before it.
 */
final class QuickOrder {
  private final int[] order = new int[BitGraph.CAPACITY];
  private int items;

  /** Builds an order from its end, and returns how many items it sells at least. */
  int build(BitGraph graph) {
    items = graph.items();
    int sold = items;
    for (long left = BitGraph.firstBits(items); left != 0; ) {
      long once = 0;
      long twice = 0;
      long thrice = 0;
      for (long rest = left; rest != 0; rest &= rest - 1) {
        long wanting = graph.buyersOf(numberOfTrailingZeros(rest));
        thrice |= twice & wanting;
        twice |= once & wanting;
        once |= wanting;
      }
      long next = safe(graph, left, once & ~twice);
      if (next == 0) {
        next = 1L << mostHelpful(graph, left, twice & ~thrice);
        sold--;
      }
      for (; next != 0; next &= next - 1) {
        left ^= next & -next;
        order[bitCount(left)] = numberOfTrailingZeros(next);
      }
    }
    return sold;
  }

  Order order() {
    return Order.of(Arrays.copyOf(order, items));
  }

  private static long safe(BitGraph graph, long left, long withOneChoice) {
    long safe = 0;
    for (long rest = left; rest != 0; rest &= rest - 1) {
      long wanting = graph.buyersOf(numberOfTrailingZeros(rest));
      boolean sells = (wanting & withOneChoice) != 0 || bitCount(wanting) >= bitCount(left);
      safe |= sells ? rest & -rest : 0;
    }
    return safe;
  }

  /** The item whose going leaves most buyers with one choice, and among those the least wanted. */
  private static int mostHelpful(BitGraph graph, long left, long withTwoChoices) {
    int best = Integer.MIN_VALUE;
    for (long rest = left; rest != 0; rest &= rest - 1) {
      int item = numberOfTrailingZeros(rest);
      long wanting = graph.buyersOf(item);
      int help = 2 * bitCount(wanting & withTwoChoices) - bitCount(wanting);
      best = Math.max(best, help * BitGraph.CAPACITY + item);
    }
    return Math.floorMod(best, BitGraph.CAPACITY);
  }
}
