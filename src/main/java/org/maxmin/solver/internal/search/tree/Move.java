package org.maxmin.solver.internal.search.tree;

import org.maxmin.solver.internal.search.sets.SetGraph;
import org.maxmin.solver.internal.search.sets.Sets;

/** One case of a node: an item placed last, and just before it those that then cannot starve. */
final class Move {
  private final SetGraph graph;

  /** The items that stay unplaced. */
  final long[] rest;

  /** The items placed before the chosen one, and their buyers. */
  final long[] peeled;

  final long[] buyersOfPeeled;
  int item;
  int peeledCount;

  Move(SetGraph graph) {
    this.graph = graph;
    rest = graph.newItemSet();
    peeled = graph.newItemSet();
    buyersOfPeeled = graph.newBuyerSet();
  }

  /** Becomes the case that this item is the last of these. */
  void place(long[] unplaced, int last, boolean peels, int[] scratch) {
    item = last;
    Sets.copy(rest, unplaced);
    Sets.remove(rest, last);
    Sets.clear(peeled);
    Sets.clear(buyersOfPeeled);
    peeledCount = peels ? graph.peel(rest, last, scratch) - 1 : 0;
    for (int i = 1; i <= peeledCount; i++) {
      Sets.add(peeled, scratch[i]);
      Sets.union(buyersOfPeeled, buyersOfPeeled, graph.buyersOf(scratch[i]));
    }
  }

  void copy(Move other) {
    item = other.item;
    peeledCount = other.peeledCount;
    Sets.copy(rest, other.rest);
    Sets.copy(peeled, other.peeled);
    Sets.copy(buyersOfPeeled, other.buyersOfPeeled);
  }

  long[] wanting() {
    return graph.buyersOf(item);
  }

  /**
   * Makes {@code next} what the move leaves of a threat, with the new offers still open.
   *
   * @return how many of its sales stem from the threat
   */
  int apply(Threat threat, boolean starving, Threat next) {
    if (starving) {
      next.starve(threat, item);
    } else {
      next.copy(threat);
    }
    int inherited = next.sales;
    if (!starving) {
      next.offer(item);
    }
    for (int sold = Sets.first(peeled); sold != Sets.NONE; sold = Sets.next(peeled, sold)) {
      next.offer(sold);
    }
    return inherited;
  }
}
