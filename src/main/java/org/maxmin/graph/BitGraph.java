package org.maxmin.graph;

import java.util.Arrays;

/** An immutable graph of at most 64 vertices a side, whose vertex sets are bits of a long. */
public final class BitGraph {
  /** The most buyers, and the most items, that fit. */
  public static final int CAPACITY = Long.SIZE;

  private final long[] itemsOf;
  private final long[] buyersOf;

  /** The graph in which buyer {@code u} wants the items whose bits {@code itemsOf[u]} has. */
  public BitGraph(int items, long[] itemsOf) {
    if (items > CAPACITY || itemsOf.length > CAPACITY) {
      throw new IllegalArgumentException("a bit graph has at most 64 vertices a side");
    }
    this.itemsOf = itemsOf.clone();
    this.buyersOf = new long[items];
    for (int buyer = 0; buyer < itemsOf.length; buyer++) {
      for (long rest = itemsOf[buyer]; rest != 0; rest &= rest - 1) {
        buyersOf[Long.numberOfTrailingZeros(rest)] |= 1L << buyer;
      }
    }
  }

  public static boolean fits(Graph graph) {
    return graph.buyers() <= CAPACITY && graph.items() <= CAPACITY;
  }

  /** The same edges as a graph that {@link #fits}. */
  public static BitGraph of(Graph graph) {
    long[] itemsOf = new long[graph.buyers()];
    for (int buyer = 0; buyer < itemsOf.length; buyer++) {
      for (int item : graph.itemsOf(buyer)) {
        itemsOf[buyer] |= 1L << item;
      }
    }
    return new BitGraph(graph.items(), itemsOf);
  }

  /** The set of the vertices 0 to {@code count - 1}. */
  public static long firstBits(int count) {
    return count == CAPACITY ? -1L : (1L << count) - 1;
  }

  public int buyers() {
    return itemsOf.length;
  }

  public int items() {
    return buyersOf.length;
  }

  public long itemsOf(int buyer) {
    return itemsOf[buyer];
  }

  public long buyersOf(int item) {
    return buyersOf[item];
  }

  public Graph toGraph(String name) {
    return Graph.of(name, buyers(), items(), (buyer, item) -> (itemsOf[buyer] >>> item & 1) != 0);
  }

  @Override
  public String toString() {
    return items() + " items, wanted as " + Arrays.toString(itemsOf);
  }
}
