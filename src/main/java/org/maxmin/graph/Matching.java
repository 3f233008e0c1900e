package org.maxmin.graph;

import java.util.Arrays;

/** An immutable set of edges without a common vertex. */
public final class Matching {
  /** The partner of an unmatched vertex. */
  public static final int NONE = -1;

  private final int[] itemOf;
  private final int[] buyerOf;
  private final int size;

  private Matching(int[] itemOf, int[] buyerOf, int size) {
    this.itemOf = itemOf;
    this.buyerOf = buyerOf;
    this.size = size;
  }

  /** The matching that gives buyer {@code u} the item {@code itemOf[u]}, or {@link #NONE}. */
  public static Matching of(Graph graph, int[] itemOf) {
    if (itemOf.length != graph.buyers()) {
      throw new IllegalArgumentException("a matching needs one entry for each buyer");
    }
    int[] buyerOf = new int[graph.items()];
    Arrays.fill(buyerOf, NONE);
    int size = 0;
    for (int buyer = 0; buyer < itemOf.length; buyer++) {
      int item = itemOf[buyer];
      if (item != NONE) {
        if (!graph.wants(buyer, item) || buyerOf[item] != NONE) {
          throw new IllegalArgumentException("buyer " + buyer + " cannot have item " + item);
        }
        buyerOf[item] = buyer;
        size++;
      }
    }
    return new Matching(itemOf.clone(), buyerOf, size);
  }

  /** A matching of the largest size, ν. The same graph always gives the same one. */
  public static Matching maximum(Graph graph) {
    Matching known = graph.maximumMatching;
    if (known == null) {
      known = of(graph, new HopcroftKarp(graph).itemOfEachBuyer());
      graph.maximumMatching = known;
    }
    return known;
  }

  public int size() {
    return size;
  }

  public int itemOf(int buyer) {
    return itemOf[buyer];
  }

  public int buyerOf(int item) {
    return buyerOf[item];
  }
}
