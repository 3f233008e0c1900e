package org.maxmin.adversary.internal;

import java.util.Arrays;
import org.maxmin.graph.Graph;

/** A graph whose items go by their ranks in an order, and the work spent on it. */
final class Ranked {
  /** A rank after all others, which ends each buyer's list. */
  static final int NEVER = Integer.MAX_VALUE;

  final int[] itemAt;
  final int[][] buyersAt;

  /** For each buyer the ranks that she wants, ascending. */
  final int[][] wanted;

  int items;

  /** How many edges have been looked at. */
  long looks;

  private final int[][] buyersOf;
  private final int[] filled;

  Ranked(Graph graph) {
    itemAt = new int[graph.items()];
    buyersAt = new int[graph.items()][];
    buyersOf = new int[graph.items()][];
    wanted = new int[graph.buyers()][];
    filled = new int[graph.buyers()];
    Arrays.setAll(buyersOf, graph::buyersOf);
    Arrays.setAll(wanted, buyer -> new int[graph.buyerDegree(buyer) + 1]);
  }

  void rank(int[] order) {
    items = order.length;
    for (int rank = 0; rank < items; rank++) {
      itemAt[rank] = order[rank];
      buyersAt[rank] = buyersOf[order[rank]];
      for (int buyer : buyersAt[rank]) {
        wanted[buyer][filled[buyer]++] = rank;
      }
      looks += 1 + buyersAt[rank].length;
    }
    for (int buyer = 0; buyer < wanted.length; buyer++) {
      wanted[buyer][filled[buyer]] = NEVER;
      filled[buyer] = 0;
    }
  }
}
