package org.maxmin.explore.internal;

import static java.lang.Long.bitCount;
import static java.lang.Long.numberOfTrailingZeros;
import static org.maxmin.graph.Matching.NONE;

import java.util.Arrays;
import org.maxmin.graph.BitGraph;

/** Matchings and connectivity on bit sets, cheap enough to ask of millions of graphs. */
public final class Structure {
  private final BitGraph graph;
  private final int[] buyerOf;
  private long unsold;
  private long untried;

  /** Finds a maximum matching. */
  private Structure(BitGraph graph) {
    this.graph = graph;
    buyerOf = new int[graph.items()];
    Arrays.fill(buyerOf, NONE);
    unsold = BitGraph.firstBits(graph.items());
    for (int buyer = 0; buyer < graph.buyers(); buyer++) {
      untried = -1;
      serve(buyer);
    }
  }

  private boolean serve(int buyer) {
    long wanted = graph.itemsOf(buyer);
    if ((wanted & unsold) != 0) {
      int item = numberOfTrailingZeros(wanted & unsold);
      unsold ^= 1L << item;
      buyerOf[item] = buyer;
      return true;
    }
    while ((wanted & untried) != 0) {
      int item = numberOfTrailingZeros(wanted & untried);
      untried ^= 1L << item;
      if (serve(buyerOf[item])) {
        buyerOf[item] = buyer;
        return true;
      }
    }
    return false;
  }

  public static int maxMatching(BitGraph graph) {
    return graph.items() - bitCount(new Structure(graph).unsold);
  }

  public static boolean hasPerfectMatching(BitGraph graph) {
    return graph.buyers() == graph.items() && new Structure(graph).unsold == 0;
  }

  /** The buyers who want any of the items. */
  public static long buyersOf(BitGraph graph, long items) {
    long buyers = 0;
    for (long rest = items; rest != 0; rest &= rest - 1) {
      buyers |= graph.buyersOf(numberOfTrailingZeros(rest));
    }
    return buyers;
  }

  /** The items in the component of item 0. */
  public static long firstComponent(BitGraph graph) {
    long items = 1;
    long buyers = 0;
    for (long fresh = graph.buyersOf(0); fresh != 0; fresh = buyersOf(graph, items) & ~buyers) {
      buyers |= fresh;
      for (long rest = fresh; rest != 0; rest &= rest - 1) {
        items |= graph.itemsOf(numberOfTrailingZeros(rest));
      }
    }
    return items;
  }

  public static boolean isConnected(BitGraph graph) {
    long items = BitGraph.firstBits(graph.items());
    return items != 0
        && firstComponent(graph) == items
        && bitCount(buyersOf(graph, items)) == graph.buyers();
  }

  /** The degree of all vertices, or 0 if they differ. */
  public static int commonDegree(BitGraph graph) {
    if (graph.buyers() != graph.items() || graph.items() == 0) {
      return 0;
    }
    int degree = bitCount(graph.itemsOf(0));
    for (int vertex = 0; vertex < graph.items(); vertex++) {
      if (bitCount(graph.itemsOf(vertex)) != degree || bitCount(graph.buyersOf(vertex)) != degree) {
        return 0;
      }
    }
    return degree;
  }

  public static boolean isElementary(BitGraph graph) {
    return graph.items() > 0 && hasPerfectMatching(graph) && tightSet(graph) == 0;
  }

  /**
   * In a graph with a perfect matching: some items, not all, that have only as many buyers as they
   * are. It is empty exactly if the graph is elementary.
   */
  public static long tightSet(BitGraph graph) {
    int[] buyerOf = new Structure(graph).buyerOf;
    long all = BitGraph.firstBits(graph.items());
    // Step from an item to those that its buyers hold. A tight set is one that no step leaves.
    long fromFirst = 1;
    long toFirst = 1;
    boolean grown = true;
    while (grown) {
      int before = bitCount(fromFirst) + bitCount(toFirst);
      for (int item = 0; item < buyerOf.length; item++) {
        long wanted = graph.itemsOf(buyerOf[item]);
        fromFirst |= (wanted & fromFirst) == 0 ? 0 : 1L << item;
        toFirst |= (toFirst >>> item & 1) == 0 ? 0 : wanted;
      }
      grown = bitCount(fromFirst) + bitCount(toFirst) > before;
    }
    return fromFirst == all ? all & ~toFirst : fromFirst;
  }
}
