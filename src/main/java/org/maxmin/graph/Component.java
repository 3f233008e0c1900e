package org.maxmin.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A connected part of a graph, renumbered from 0 with each side in its original order. */
public final class Component {
  private final Graph graph;
  private final int[] buyers;
  private final int[] items;

  private Component(Graph whole, int[] buyers, int[] items) {
    Arrays.sort(buyers);
    Arrays.sort(items);
    int[][] itemsOf = new int[buyers.length][];
    for (int buyer = 0; buyer < buyers.length; buyer++) {
      itemsOf[buyer] = whole.itemsOf(buyers[buyer]);
      for (int i = 0; i < itemsOf[buyer].length; i++) {
        itemsOf[buyer][i] = Arrays.binarySearch(items, itemsOf[buyer][i]);
      }
    }
    this.graph = Graph.of(whole.name(), items.length, itemsOf);
    this.buyers = buyers;
    this.items = items;
  }

  /** The components that have an edge, by their first buyer. Isolated vertices are in none. */
  public static List<Component> split(Graph whole) {
    List<Component> components = new ArrayList<>();
    boolean[] buyerSeen = new boolean[whole.buyers()];
    boolean[] itemSeen = new boolean[whole.items()];
    int[] buyers = new int[whole.buyers()];
    int[] items = new int[whole.items()];
    for (int start = 0; start < whole.buyers(); start++) {
      if (buyerSeen[start] || whole.buyerDegree(start) == 0) {
        continue;
      }
      int buyerCount = 1;
      int itemCount = 0;
      buyers[0] = start;
      buyerSeen[start] = true;
      for (int head = 0; head < buyerCount; head++) {
        int known = itemCount;
        itemCount = appendUnseen(whole.itemsOf(buyers[head]), itemSeen, items, itemCount);
        for (int i = known; i < itemCount; i++) {
          buyerCount = appendUnseen(whole.buyersOf(items[i]), buyerSeen, buyers, buyerCount);
        }
      }
      components.add(
          new Component(whole, Arrays.copyOf(buyers, buyerCount), Arrays.copyOf(items, itemCount)));
    }
    return components;
  }

  private static int appendUnseen(int[] vertices, boolean[] seen, int[] list, int size) {
    int grown = size;
    for (int vertex : vertices) {
      if (!seen[vertex]) {
        seen[vertex] = true;
        list[grown++] = vertex;
      }
    }
    return grown;
  }

  /** This part alone, with default labels. */
  public Graph graph() {
    return graph;
  }

  /** The number that a buyer of this part has in the whole graph. */
  public int wholeBuyer(int buyer) {
    return buyers[buyer];
  }

  /** The number that an item of this part has in the whole graph. */
  public int wholeItem(int item) {
    return items[item];
  }
}
