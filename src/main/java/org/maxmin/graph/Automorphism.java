package org.maxmin.graph;

import java.util.Arrays;

/** A renaming of buyers among buyers and items among items that keeps every edge. Immutable. */
public final class Automorphism {
  private final int[] buyers;
  private final int[] items;

  Automorphism(int[] buyers, int[] items) {
    this.buyers = buyers;
    this.items = items;
  }

  static Automorphism identity(Graph graph) {
    int[] buyers = new int[graph.buyers()];
    int[] items = new int[graph.items()];
    Arrays.setAll(buyers, buyer -> buyer);
    Arrays.setAll(items, item -> item);
    return new Automorphism(buyers, items);
  }

  public int buyer(int buyer) {
    return buyers[buyer];
  }

  public int item(int item) {
    return items[item];
  }

  /** This renaming, followed by the other. */
  Automorphism then(Automorphism next) {
    return new Automorphism(compose(buyers, next.buyers), compose(items, next.items));
  }

  private static int[] compose(int[] first, int[] second) {
    int[] both = new int[first.length];
    for (int vertex = 0; vertex < both.length; vertex++) {
      both[vertex] = second[first[vertex]];
    }
    return both;
  }

  /** Automorphisms count as equal when they rename items alike; twin buyers affect no order. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Automorphism that && Arrays.equals(items, that.items);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(items);
  }

  @Override
  public String toString() {
    return "buyers " + Arrays.toString(buyers) + ", items " + Arrays.toString(items);
  }
}
