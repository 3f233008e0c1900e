package org.maxmin.explore;

import static java.lang.Long.bitCount;
import static java.lang.Long.numberOfTrailingZeros;

import org.maxmin.game.Limits;
import org.maxmin.graph.BitGraph;

/**
 * Looks for a cycle through all vertices by growing a path from item 0. A vertex off the path needs
 * two neighbours among the other such vertices and the path's ends, so a path that leaves one with
 * fewer is given up.
 */
@SuppressWarnings("deprecation") // Callers catch the stop under its old name.
final class HamiltonCycle {
  private static final int STEPS_BETWEEN_POLLS = 1 << 12;

  private final BitGraph graph;
  private final Limits limits;
  private int steps;

  private HamiltonCycle(BitGraph graph, Limits limits) {
    this.graph = graph;
    this.limits = limits;
  }

  static boolean exists(BitGraph graph, Limits limits) {
    long all = BitGraph.firstBits(graph.items());
    return graph.buyers() == graph.items()
        && graph.items() > 1
        && new HamiltonCycle(graph, limits).closes(0, all, all - 1);
  }

  /** Whether the path that ends at this item can take in the buyers and items left, and close. */
  private boolean closes(int end, long buyersLeft, long itemsLeft) {
    if (itemsLeft == 0) {
      return (graph.buyersOf(end) & graph.buyersOf(0) & buyersLeft) != 0;
    }
    if (++steps % STEPS_BETWEEN_POLLS == 0) {
      Stopped.ifReached(limits);
    }
    if ((graph.buyersOf(0) & buyersLeft) == 0 || strands(buyersLeft, itemsLeft, end)) {
      return false;
    }
    for (long buyers = graph.buyersOf(end) & buyersLeft; buyers != 0; buyers &= buyers - 1) {
      int buyer = numberOfTrailingZeros(buyers);
      for (long items = graph.itemsOf(buyer) & itemsLeft; items != 0; items &= items - 1) {
        int item = numberOfTrailingZeros(items);
        if (closes(item, buyersLeft ^ 1L << buyer, itemsLeft ^ 1L << item)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean strands(long buyersLeft, long itemsLeft, int end) {
    long open = itemsLeft | 1L << end | 1;
    for (long rest = buyersLeft; rest != 0; rest &= rest - 1) {
      if (bitCount(graph.itemsOf(numberOfTrailingZeros(rest)) & open) < 2) {
        return true;
      }
    }
    for (long rest = itemsLeft; rest != 0; rest &= rest - 1) {
      if (bitCount(graph.buyersOf(numberOfTrailingZeros(rest)) & buyersLeft) < 2) {
        return true;
      }
    }
    return false;
  }
}
