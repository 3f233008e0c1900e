package org.maxmin.solver.internal.search.tree;

import static org.maxmin.solver.internal.search.sets.Sets.NONE;

import java.util.ArrayDeque;
import java.util.Deque;
import org.maxmin.solver.internal.search.sets.SetGraph;
import org.maxmin.solver.internal.search.sets.Sets;

/**
 * Deals with an order that beats the followed threats. A set that the exact adversary starves shows
 * a threat for every suffix of the order, and those go back into the nodes that missed them.
 */
final class Challenger {
  private Challenger() {}

  static boolean beamDroppedNothing(Node node) {
    Node at = node;
    while (at != null && !at.thinned) {
      at = at.parent;
    }
    return at == null;
  }

  /**
   * An order with the node's suffix.
   *
   * @param peeledFirst the items placed before the root, the last of the order first
   */
  static int[] order(Node node, int[] peeledFirst, SetGraph graph) {
    int[] order = new int[graph.items()];
    int end = order.length;
    for (int item : peeledFirst) {
      order[--end] = item;
    }
    int[] placed = new int[order.length];
    for (Node at : path(node)) {
      placed[0] = at.move.item;
      if (at.parent != null && at.move.peeledCount > 0) {
        graph.peel(at.parent.unplaced.clone(), at.move.item, placed);
      }
      for (int i = 0; i <= at.move.peeledCount; i++) {
        order[--end] = placed[i];
      }
    }
    for (int item = Sets.first(node.unplaced);
        item != NONE;
        item = Sets.next(node.unplaced, item)) {
      order[--end] = item;
    }
    return order;
  }

  /** Returns the node that must be looked at again: this one, or one at which the set is won. */
  static Node restore(Node node, int[] starved, SetGraph graph) {
    long[] set = graph.newItemSet();
    for (int item : starved) {
      Sets.add(set, item);
    }
    Threat threat = new Threat(graph);
    threat.start(graph.allItems());
    int need = node.loss;
    for (Node at : path(node)) {
      boolean starving = Sets.has(set, at.move.item);
      if (starving && --need == 0 && at.parent != null) {
        return at.parent;
      }
      Threat next = new Threat(graph);
      at.move.apply(threat, starving, next);
      next.sellAll(at.unplaced);
      Sets.copy(next.candidates, at.unplaced);
      at.restore(next, need);
      threat = next;
    }
    return node;
  }

  /** The nodes below the root, down to this one. */
  private static Deque<Node> path(Node node) {
    Deque<Node> path = new ArrayDeque<>();
    for (Node at = node; at.parent != null; at = at.parent) {
      path.addFirst(at);
    }
    return path;
  }
}
