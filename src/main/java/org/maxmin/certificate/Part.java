package org.maxmin.certificate;

import java.util.Arrays;
import org.maxmin.game.Order;
import org.maxmin.graph.Graph;

/** Some buyers and items as a game of their own, each side renumbered from 0. */
record Part(Graph graph, Order order) {
  /** The part of these buyers and items, both ascending. */
  static Part of(Graph whole, Order order, int[] buyers, int[] items) {
    int[] ranks = Arrays.stream(items).map(order::rankOf).sorted().toArray();
    return new Part(
        induced(whole, buyers, items),
        Order.of(renumbered(Arrays.stream(ranks).map(order::itemAt).toArray(), items)));
  }

  /** The edges between these buyers and items, both ascending. */
  static Graph induced(Graph whole, int[] buyers, int[] items) {
    int[][] itemsOf = new int[buyers.length][];
    Arrays.setAll(itemsOf, buyer -> renumbered(whole.itemsOf(buyers[buyer]), items));
    return Graph.of(whole.name(), items.length, itemsOf);
  }

  private static int[] renumbered(int[] some, int[] kept) {
    return Arrays.stream(some).map(v -> Arrays.binarySearch(kept, v)).filter(v -> v >= 0).toArray();
  }
}
