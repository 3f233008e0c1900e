package org.maxmin.graph;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An immutable bipartite graph of buyers and the items they want.
 *
 * <p>Each side is numbered from 0 and has its own labels, by default {@code u1…} for buyers and
 * {@code v1…} for items. Graphs are equal when their labels and edges are; the name and the way it
 * was read do not count.
 */
public final class Graph {
  private final String name;
  private final List<String> buyerLabels;
  private final List<String> itemLabels;
  private final int[][] itemsOf;
  private final int[][] buyersOf;
  private final int edges;
  private final String readAs;

  /** Kept by {@link Matching#maximum}, which a solve asks many times. A race only repeats it. */
  @Nullable Matching maximumMatching;

  /** Says which buyer wants which item. */
  @FunctionalInterface
  public interface Wants {
    boolean test(int buyer, int item);
  }

  private Graph(
      String name,
      List<String> buyerLabels,
      List<String> itemLabels,
      int[][] itemsOf,
      int[][] buyersOf,
      String readAs) {
    this.name = name;
    this.readAs = readAs;
    this.buyerLabels = buyerLabels;
    this.itemLabels = itemLabels;
    this.itemsOf = itemsOf;
    this.buyersOf = buyersOf;
    int count = 0;
    for (int[] wanted : itemsOf) {
      count += wanted.length;
    }
    this.edges = count;
  }

  /** The graph in which buyer {@code u} wants {@code itemsOf[u]}. Repeats count once. */
  public static Graph of(String name, int items, int[][] itemsOf) {
    int[][] sorted = new int[itemsOf.length][];
    int[] degree = new int[items];
    for (int buyer = 0; buyer < sorted.length; buyer++) {
      sorted[buyer] = sortedOnce(itemsOf[buyer]);
      for (int item : sorted[buyer]) {
        degree[Objects.checkIndex(item, items)]++;
      }
    }
    int[][] buyersOf = new int[items][];
    for (int item = 0; item < items; item++) {
      buyersOf[item] = new int[degree[item]];
    }
    for (int buyer = sorted.length - 1; buyer >= 0; buyer--) {
      for (int item : sorted[buyer]) {
        buyersOf[item][--degree[item]] = buyer;
      }
    }
    return new Graph(
        name, new Numbered("u", sorted.length), new Numbered("v", items), sorted, buyersOf, "");
  }

  /** The graph with an edge for each pair that {@code wants} accepts, asked row by row. */
  public static Graph of(String name, int buyers, int items, Wants wants) {
    int[][] itemsOf = new int[buyers][];
    int[] row = new int[items];
    for (int buyer = 0; buyer < buyers; buyer++) {
      int count = 0;
      for (int item = 0; item < items; item++) {
        if (wants.test(buyer, item)) {
          row[count++] = item;
        }
      }
      itemsOf[buyer] = Arrays.copyOf(row, count);
    }
    return of(name, items, itemsOf);
  }

  private static int[] sortedOnce(int[] values) {
    int[] sorted = values.clone();
    Arrays.sort(sorted);
    int count = 0;
    for (int value : sorted) {
      if (count == 0 || sorted[count - 1] != value) {
        sorted[count++] = value;
      }
    }
    return count == sorted.length ? sorted : Arrays.copyOf(sorted, count);
  }

  public String name() {
    return name;
  }

  public int buyers() {
    return itemsOf.length;
  }

  public int items() {
    return buyersOf.length;
  }

  public int edges() {
    return edges;
  }

  public List<String> buyerLabels() {
    return buyerLabels;
  }

  public List<String> itemLabels() {
    return itemLabels;
  }

  /** A fresh ascending array of the items that the buyer wants. */
  public int[] itemsOf(int buyer) {
    return itemsOf[buyer].clone();
  }

  /** A fresh ascending array of the buyers who want the item. */
  public int[] buyersOf(int item) {
    return buyersOf[item].clone();
  }

  public int buyerDegree(int buyer) {
    return itemsOf[buyer].length;
  }

  public int itemDegree(int item) {
    return buyersOf[item].length;
  }

  public boolean wants(int buyer, int item) {
    return Arrays.binarySearch(itemsOf[buyer], item) >= 0;
  }

  public Graph withName(String newName) {
    return new Graph(newName, buyerLabels, itemLabels, itemsOf, buyersOf, readAs);
  }

  /** How a file that does not declare its layout was understood, as in "a matrix, ...". */
  public Optional<String> readAs() {
    return readAs.isEmpty() ? Optional.empty() : Optional.of(readAs);
  }

  public Graph withReadAs(String how) {
    return new Graph(name, buyerLabels, itemLabels, itemsOf, buyersOf, how);
  }

  /** The same edges under other labels, which must be distinct within each side. */
  public Graph withLabels(List<String> buyers, List<String> items) {
    return new Graph(
        name,
        checked(buyers, buyers(), "buyer"),
        checked(items, items(), "item"),
        itemsOf,
        buyersOf,
        readAs);
  }

  private static List<String> checked(List<String> labels, int count, String side) {
    if (labels.size() != count) {
      throw new BadInputException(labels.size() + " labels for " + count + " " + side + "s");
    }
    Set<String> seen = new HashSet<>();
    for (String label : labels) {
      if (!seen.add(label)) {
        throw new BadInputException("two " + side + "s are called '" + label + "'");
      }
    }
    return List.copyOf(labels);
  }

  /** Buyers become items and items buyers. Given labels move along; default ones are renewed. */
  public Graph swapSides() {
    return new Graph(
        name,
        itemLabels instanceof Numbered ? new Numbered("u", items()) : itemLabels,
        buyerLabels instanceof Numbered ? new Numbered("v", buyers()) : buyerLabels,
        buyersOf,
        itemsOf,
        readAs.isEmpty() ? readAs : readAs + ", then sides exchanged");
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Graph graph
        && Arrays.deepEquals(itemsOf, graph.itemsOf)
        && buyerLabels.equals(graph.buyerLabels)
        && itemLabels.equals(graph.itemLabels);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.deepHashCode(itemsOf) + items();
  }

  @Override
  public String toString() {
    String size = name + " (" + buyers() + " buyers, " + items() + " items)";
    return edges > 400 ? size : size + " " + Arrays.deepToString(itemsOf);
  }

  /** Default labels, made on demand so that large graphs do not pay for them. */
  private static final class Numbered extends AbstractList<String> {
    private final String prefix;
    private final int size;

    Numbered(String prefix, int size) {
      this.prefix = prefix;
      this.size = size;
    }

    @Override
    public String get(int index) {
      return prefix + (Objects.checkIndex(index, size) + 1);
    }

    @Override
    public int size() {
      return size;
    }
  }
}
