package org.maxmin.certificate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.maxmin.game.Order;
import org.maxmin.graph.Graph;

/** What is left of the graph while a certificate takes it apart. */
final class Market {
  private final Graph graph;
  private final Words words;
  private final boolean[] buyerGone;
  private final boolean[] itemGone;

  Market(Graph graph, Words words) {
    this.graph = graph;
    this.words = words;
    buyerGone = new boolean[graph.buyers()];
    itemGone = new boolean[graph.items()];
  }

  /**
   * Removes so many items from the front, each with the one buyer it has left; returns the count.
   */
  int sellFirst(Order order, int count) {
    for (int rank = 0; rank < count; rank++) {
      int item = remove(order, rank);
      List<Integer> buyers = new ArrayList<>();
      take(graph.buyersOf(item), buyerGone, buyers);
      if (buyers.size() != 1) {
        throw words.wrong("item " + item + " has " + buyers.size() + " buyers left, not one");
      }
    }
    return count;
  }

  /** Removes so many items from the end, each the last wish of some buyer; returns the count. */
  int sellLast(Order order, int count) {
    // A buyer who is left has lost no item so far, since those that went first had no other buyer.
    int[] wishesGone = new int[graph.buyers()];
    for (int rank = order.size() - 1; rank >= order.size() - count; rank--) {
      int item = remove(order, rank);
      boolean sure = false;
      for (int buyer : graph.buyersOf(item)) {
        sure |= !buyerGone[buyer] && ++wishesGone[buyer] == graph.buyerDegree(buyer);
      }
      if (!sure) {
        throw words.wrong("item " + item + " is nobody's only remaining wish");
      }
    }
    return count;
  }

  private int remove(Order order, int rank) {
    if (rank < 0 || rank >= order.size() || itemGone[order.itemAt(rank)]) {
      throw words.wrong("the order has too few items");
    }
    itemGone[order.itemAt(rank)] = true;
    return order.itemAt(rank);
  }

  /** Removes the connected component of this item, and returns it numbered from 0. */
  Part takePart(int item) {
    if (item >= graph.items() || itemGone[item]) {
      throw words.wrong("item " + item + " is not left to form a part");
    }
    List<Integer> items = new ArrayList<>();
    List<Integer> buyers = new ArrayList<>();
    take(new int[] {item}, itemGone, items);
    for (int i = 0, known = 0; i < items.size(); i++) {
      take(graph.buyersOf(items.get(i)), buyerGone, buyers);
      for (; known < buyers.size(); known++) {
        take(graph.itemsOf(buyers.get(known)), itemGone, items);
      }
    }
    if (items.size() > 64 || buyers.size() > 64) {
      throw words.wrong("the part has more than 64 items or buyers");
    }
    Collections.sort(items);
    Collections.sort(buyers);
    long[] itemsOf = new long[buyers.size()];
    long[] buyersOf = new long[items.size()];
    for (int u = 0; u < itemsOf.length; u++) {
      for (int v = 0; v < buyersOf.length; v++) {
        if (graph.wants(buyers.get(u), items.get(v))) {
          itemsOf[u] |= 1L << v;
          buyersOf[v] |= 1L << u;
        }
      }
    }
    return new Part(items, itemsOf, buyersOf);
  }

  /** Requires that nothing more can be sold. */
  void requireNoEdge() {
    for (int item = 0; item < graph.items(); item++) {
      for (int buyer : graph.buyersOf(item)) {
        if (!itemGone[item] && !buyerGone[buyer]) {
          throw words.wrong("item " + item + " is wanted but belongs to no part");
        }
      }
    }
  }

  private static void take(int[] vertices, boolean[] gone, List<Integer> into) {
    for (int vertex : vertices) {
      if (!gone[vertex]) {
        gone[vertex] = true;
        into.add(vertex);
      }
    }
  }
}
