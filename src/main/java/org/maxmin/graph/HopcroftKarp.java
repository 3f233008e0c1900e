package org.maxmin.graph;

import static org.maxmin.graph.Matching.NONE;

import java.util.Arrays;

/**
 * Maximum matching in phases: layer the buyers by their distance from an unmatched one, then
 * augment along disjoint layered paths. The walk keeps its own stack, because an augmenting path
 * can be as long as the graph.
 */
final class HopcroftKarp {
  private static final int UNREACHED = -1;

  private final int[][] itemsOf;
  private final int[] itemOf;
  private final int[] buyerOf;
  private final int[] layer;
  private final int[] nextEdge;
  private final int[] pending;

  HopcroftKarp(Graph graph) {
    itemsOf = new int[graph.buyers()][];
    for (int buyer = 0; buyer < itemsOf.length; buyer++) {
      itemsOf[buyer] = graph.itemsOf(buyer);
    }
    itemOf = new int[graph.buyers()];
    buyerOf = new int[graph.items()];
    layer = new int[graph.buyers()];
    nextEdge = new int[graph.buyers()];
    pending = new int[graph.buyers()];
    Arrays.fill(itemOf, NONE);
    Arrays.fill(buyerOf, NONE);
  }

  int[] itemOfEachBuyer() {
    while (layersReachFreeItem()) {
      Arrays.fill(nextEdge, 0);
      for (int buyer = 0; buyer < itemOf.length; buyer++) {
        if (itemOf[buyer] == NONE) {
          augmentFrom(buyer);
        }
      }
    }
    return itemOf;
  }

  private boolean layersReachFreeItem() {
    int queued = 0;
    for (int buyer = 0; buyer < itemOf.length; buyer++) {
      layer[buyer] = UNREACHED;
      if (itemOf[buyer] == NONE) {
        layer[buyer] = 0;
        pending[queued++] = buyer;
      }
    }
    boolean reached = false;
    for (int head = 0; head < queued; head++) {
      for (int item : itemsOf[pending[head]]) {
        int holder = buyerOf[item];
        if (holder == NONE) {
          reached = true;
        } else if (layer[holder] == UNREACHED) {
          layer[holder] = layer[pending[head]] + 1;
          pending[queued++] = holder;
        }
      }
    }
    return reached;
  }

  private void augmentFrom(int start) {
    int top = 0;
    pending[0] = start;
    while (top >= 0) {
      int buyer = pending[top];
      if (nextEdge[buyer] == itemsOf[buyer].length) {
        top--;
        continue;
      }
      int holder = buyerOf[itemsOf[buyer][nextEdge[buyer]++]];
      if (holder == NONE) {
        for (; top >= 0; top--) {
          int moved = pending[top];
          itemOf[moved] = itemsOf[moved][nextEdge[moved] - 1];
          buyerOf[itemOf[moved]] = moved;
          layer[moved] = UNREACHED;
        }
      } else if (layer[holder] == layer[buyer] + 1) {
        pending[++top] = holder;
      }
    }
  }
}
