package org.maxmin.heuristic.pathcover;

import static org.maxmin.graph.Matching.NONE;

import java.util.Arrays;
import org.maxmin.game.Order;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;

/**
 * A directed graph with a vertex for each pair of a matching, and an arc from one pair to another
 * when the buyer of the first wants the item of the second.
 *
 * <p>An item stays unsold only if its own buyer takes an earlier one. So an item from which no arc
 * leads backwards in the order is always sold.
 */
final class SpoilingGraph {
  private final int[] itemOf;
  private final int[] unmatchedItems;
  private final int[][] successors;
  private final int[][] predecessors;

  /** The vertices are numbered as their items are ordered in the graph. */
  SpoilingGraph(Graph graph, Matching matching) {
    itemOf = new int[matching.size()];
    unmatchedItems = new int[graph.items() - matching.size()];
    int[] vertexOfItem = new int[graph.items()];
    int[] vertexOfBuyer = new int[graph.buyers()];
    Arrays.fill(vertexOfItem, NONE);
    Arrays.fill(vertexOfBuyer, NONE);
    int count = 0;
    for (int item = 0; item < graph.items(); item++) {
      if (matching.buyerOf(item) == NONE) {
        unmatchedItems[item - count] = item;
      } else {
        vertexOfItem[item] = count;
        vertexOfBuyer[matching.buyerOf(item)] = count;
        itemOf[count++] = item;
      }
    }
    successors = new int[count][];
    predecessors = new int[count][];
    for (int vertex = 0; vertex < count; vertex++) {
      int item = itemOf[vertex];
      successors[vertex] = others(vertex, graph.itemsOf(matching.buyerOf(item)), vertexOfItem);
      predecessors[vertex] = others(vertex, graph.buyersOf(item), vertexOfBuyer);
    }
  }

  private static int[] others(int self, int[] neighbours, int[] vertexOf) {
    int count = 0;
    for (int neighbour : neighbours) {
      if (vertexOf[neighbour] != NONE && vertexOf[neighbour] != self) {
        neighbours[count++] = vertexOf[neighbour];
      }
    }
    return Arrays.copyOf(neighbours, count);
  }

  int size() {
    return itemOf.length;
  }

  /** The vertex of a matched item. */
  int vertexOf(int item) {
    return Arrays.binarySearch(itemOf, item);
  }

  /** The heads of the vertex's arcs, ascending. The caller must not change the array. */
  int[] successors(int vertex) {
    return successors[vertex];
  }

  /** The tails of the arcs into the vertex. The caller must not change the array. */
  int[] predecessors(int vertex) {
    return predecessors[vertex];
  }

  boolean hasArc(int tail, int head) {
    return Arrays.binarySearch(successors[tail], head) >= 0;
  }

  /** The items of all vertices in this sequence, then the items outside the matching. */
  Order order(int[] vertices) {
    int[] items = new int[size() + unmatchedItems.length];
    for (int rank = 0; rank < size(); rank++) {
      items[rank] = itemOf[vertices[rank]];
    }
    System.arraycopy(unmatchedItems, 0, items, size(), unmatchedItems.length);
    return Order.of(items);
  }
}
