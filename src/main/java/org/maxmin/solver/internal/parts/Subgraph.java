package org.maxmin.solver.internal.parts;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.maxmin.graph.Component;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;
import org.maxmin.heuristic.internal.Unplaced;

/** G[C]: some items with all their buyers, each side renumbered in ascending sequence. */
public final class Subgraph {
  private final int[] items;
  private final Graph graph;

  /** Takes time only for the edges of these items, however large the whole graph is. */
  public Subgraph(Graph whole, int[] someItems) {
    items = someItems.clone();
    Arrays.sort(items);
    graph = items.length == whole.items() ? whole : induced(whole, items);
  }

  private static Graph induced(Graph whole, int[] items) {
    int[][] buyersOf = new int[items.length][];
    Arrays.setAll(buyersOf, item -> whole.buyersOf(items[item]));
    int[] buyers = Arrays.stream(buyersOf).flatMapToInt(Arrays::stream).toArray();
    Arrays.sort(buyers);
    int count = 0;
    for (int buyer : buyers) {
      if (count == 0 || buyers[count - 1] != buyer) {
        buyers[count++] = buyer;
      }
    }
    for (int[] wanting : buyersOf) {
      for (int i = 0; i < wanting.length; i++) {
        wanting[i] = Arrays.binarySearch(buyers, 0, count, wanting[i]);
      }
    }
    return Graph.of(whole.name(), count, buyersOf).swapSides();
  }

  public Graph graph() {
    return graph;
  }

  /** The largest target set among the items, numbered as in the whole graph like all below. */
  int[] core() {
    return left(new Unplaced(graph));
  }

  /**
   * A target set without a smaller one inside, or none.
   *
   * @param dearestFirst all items; the later ones are left out if they can be
   */
  int[] leastTargets(int[] dearestFirst) {
    Unplaced unplaced = new Unplaced(graph);
    for (int i = dearestFirst.length - 1; i >= 0; i--) {
      int item = Arrays.binarySearch(items, dearestFirst[i]);
      if (unplaced.isLeft(item)) {
        int before = unplaced.placed();
        unplaced.place(item);
        if (unplaced.placed() == items.length) {
          unplaced.takeBackTo(before);
        }
      }
    }
    return left(unplaced);
  }

  private int[] left(Unplaced unplaced) {
    return inWhole(IntStream.range(0, items.length).filter(unplaced::isLeft));
  }

  /** The items of each connected component. */
  List<int[]> components() {
    return Component.split(graph).stream()
        .map(one -> inWhole(IntStream.range(0, one.graph().items()).map(one::wholeItem)))
        .toList();
  }

  /**
   * The items that some maximum matching leaves out. They outnumber their buyers by as many as it
   * leaves out, and are a target set too.
   */
  int[] surplus() {
    Matching matching = Matching.maximum(graph);
    int[] found = new int[items.length];
    int count = 0;
    for (int item = 0; item < items.length; item++) {
      if (matching.buyerOf(item) == Matching.NONE) {
        found[count++] = item;
      }
    }
    boolean[] met = new boolean[graph.buyers()];
    for (int head = 0; head < count; head++) {
      for (int buyer : graph.buyersOf(found[head])) {
        if (!met[buyer]) {
          met[buyer] = true;
          found[count++] = matching.itemOf(buyer);
        }
      }
    }
    return inWhole(Arrays.stream(found, 0, count));
  }

  private int[] inWhole(IntStream some) {
    return some.map(item -> items[item]).toArray();
  }
}
