package org.maxmin.game;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.maxmin.graph.Graph;

/** The seller's order π of all items, the most preferred first. Immutable. */
public final class Order {
  private final int[] items;
  private final int[] rank;

  private Order(int[] items) {
    this.items = items;
    this.rank = Permutations.inverse(items);
  }

  /** The order of these item numbers; anything but a permutation is bad input. */
  public static Order of(int... items) {
    return new Order(items.clone());
  }

  /** The order of these item labels; anything but a permutation is bad input. */
  public static Order parse(Graph graph, List<String> labels) {
    return new Order(Permutations.parse(labels, graph.itemLabels(), "the order", "item"));
  }

  /** So many items in the sequence of their numbers, which is how a graph lists them. */
  public static Order asListed(int size) {
    return new Order(IntStream.range(0, size).toArray());
  }

  /** A uniformly random order of so many items. */
  public static Order random(int size, RandomGenerator random) {
    int[] items = new int[size];
    for (int item = 0; item < size; item++) {
      int place = random.nextInt(item + 1);
      items[item] = items[place];
      items[place] = item;
    }
    return new Order(items);
  }

  public int size() {
    return items.length;
  }

  public int itemAt(int rank) {
    return items[rank];
  }

  /** The item's place, 0 for the most preferred. */
  public int rankOf(int item) {
    return rank[item];
  }

  public int[] toArray() {
    return items.clone();
  }

  public List<String> labels(Graph graph) {
    return Permutations.labels(items, graph.itemLabels());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Order order && Arrays.equals(items, order.items);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(items);
  }

  @Override
  public String toString() {
    return Arrays.toString(items);
  }
}
