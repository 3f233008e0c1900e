package org.maxmin.certificate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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

  /** Removes an item that has exactly one buyer left, and her. That lowers the value by 1. */
  void sellFirst(int item) {
    List<Integer> buyers = new ArrayList<>();
    take(graph.buyersOf(item), buyerGone, buyers);
    if (buyers.size() != 1) {
      throw words.wrong("item " + item + " has " + buyers.size() + " buyers left, not one");
    }
    itemGone[item] = true;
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
