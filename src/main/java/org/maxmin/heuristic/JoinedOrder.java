package org.maxmin.heuristic;

import java.util.function.IntUnaryOperator;
import org.maxmin.game.Order;
import org.maxmin.graph.Graph;

/** The orders of parts of a graph, one after another, for parts whose guarantees add up. */
final class JoinedOrder {
  private final int[] items;
  private final boolean[] placed;
  private int count;
  private int guarantee;

  JoinedOrder(Graph whole) {
    items = new int[whole.items()];
    placed = new boolean[whole.items()];
  }

  void append(Proposal part, IntUnaryOperator wholeItem) {
    for (int item : part.order().toArray()) {
      place(wholeItem.applyAsInt(item));
    }
    guarantee += part.guarantee().orElseThrow();
  }

  Proposal withOthersLast() {
    for (int item = 0; item < items.length; item++) {
      if (!placed[item]) {
        place(item);
      }
    }
    return Proposal.of(Order.of(items), guarantee);
  }

  private void place(int item) {
    placed[item] = true;
    items[count++] = item;
  }
}
