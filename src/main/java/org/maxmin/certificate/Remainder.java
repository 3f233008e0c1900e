package org.maxmin.certificate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.maxmin.certificate.internal.Serving;
import org.maxmin.certificate.internal.Words;
import org.maxmin.game.Order;
import org.maxmin.graph.Graph;

/** What is left of the graph while a certificate takes it apart. */
final class Remainder {
  private final Graph graph;
  private final Order order;
  private final Words words;
  private final boolean[] buyerGone;
  private final boolean[] itemGone;

  Remainder(Graph graph, Order order, Words words) {
    this.graph = graph;
    this.order = order;
    this.words = words;
    buyerGone = new boolean[graph.buyers()];
    itemGone = new boolean[graph.items()];
  }

  /** Removes so many items from the front, each with the one buyer it has left. */
  void sellFirst(int count) {
    for (int rank = 0; rank < count; rank++) {
      int item = remove(rank);
      int[] buyers = buyersLeft(item);
      if (buyers.length != 1) {
        throw words.wrong("item " + item + " has " + buyers.length + " buyers left, not one");
      }
      buyerGone[buyers[0]] = true;
    }
  }

  /** Removes so many items from the end, each the last wish of some buyer, as format 1 asks. */
  void sellOnlyWishesLast(int count) {
    // A buyer who is left has lost no item so far, since those that went first had no other buyer.
    int[] wishesGone = new int[graph.buyers()];
    for (int fromEnd = 1; fromEnd <= count; fromEnd++) {
      int item = remove(order.size() - fromEnd);
      boolean sure = false;
      for (int buyer : buyersLeft(item)) {
        sure |= ++wishesGone[buyer] == graph.buyerDegree(buyer);
      }
      if (!sure) {
        throw words.wrong("item " + item + " is nobody's only remaining wish");
      }
    }
  }

  /** Removes so many items from the end, none of them at risk, as format 2 asks. */
  void sellSafeItemsLast(int count) {
    Serving serving = new Serving(graph);
    for (int fromEnd = 1; fromEnd <= count; fromEnd++) {
      int item = remove(order.size() - fromEnd);
      if (serving.possible(buyersLeft(item), other -> !itemGone[other])) {
        throw words.wrong("item " + item + " is at risk: its buyers can be served before it");
      }
    }
  }

  private int remove(int rank) {
    if (rank < 0 || rank >= order.size() || itemGone[order.itemAt(rank)]) {
      throw words.wrong("the order has too few items");
    }
    itemGone[order.itemAt(rank)] = true;
    return order.itemAt(rank);
  }

  private int[] buyersLeft(int item) {
    return Arrays.stream(graph.buyersOf(item)).filter(buyer -> !buyerGone[buyer]).toArray();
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
    return Part.of(graph, order, ascending(buyers), ascending(items));
  }

  /** Requires that nothing more can be sold. */
  void requireNoEdge() {
    for (int item = 0; item < graph.items(); item++) {
      if (!itemGone[item] && buyersLeft(item).length > 0) {
        throw words.wrong("item " + item + " is wanted but belongs to no part");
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

  private static int[] ascending(List<Integer> vertices) {
    return vertices.stream().mapToInt(Integer::intValue).sorted().toArray();
  }
}
