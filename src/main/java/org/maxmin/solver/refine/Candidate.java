package org.maxmin.solver.refine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.maxmin.game.Order;

/**
 * A solution of the master, turned into an order by a topological sort. If its precedences hold
 * cycles, some are returned to be forbidden; if none is, the order has every precedence.
 */
final class Candidate {
  private static final int MOST_CYCLES = 100;
  private static final int UNSEEN = -1;
  private static final int DONE = -2;

  private final int[] items;
  private final List<Precedences> cycles = new ArrayList<>();
  private final List<List<Integer>> earlierThan = new ArrayList<>();

  /** Each item's index on the path of the depth-first search, or one of the two marks. */
  private final int[] state;

  private final int[] path;
  private final int[] arcsTried;
  private int sorted;

  /**
   * @param reference decides where the solution does not
   * @param suffix the last items, the very last first
   * @param arcs one precedence each
   */
  Candidate(Order reference, int[] suffix, List<Precedences> arcs) {
    items = new int[reference.size()];
    state = new int[items.length];
    path = new int[items.length];
    arcsTried = new int[items.length];
    Arrays.fill(state, UNSEEN);
    for (int item = 0; item < items.length; item++) {
      earlierThan.add(new ArrayList<>());
    }
    arcs.forEach(arc -> earlierThan.get(arc.later(0)).add(arc.earlier(0)));
    for (int place = 0; place < suffix.length; place++) {
      items[items.length - 1 - place] = suffix[place];
      state[suffix[place]] = DONE;
    }
    for (int item : reference.toArray()) {
      if (state[item] == UNSEEN) {
        sortFrom(item);
      }
    }
  }

  private void sortFrom(int start) {
    path[0] = start;
    state[start] = 0;
    for (int top = 0; top >= 0; ) {
      int item = path[top];
      if (arcsTried[item] == earlierThan.get(item).size()) {
        state[item] = DONE;
        items[sorted++] = item;
        top--;
        continue;
      }
      int earlier = earlierThan.get(item).get(arcsTried[item]++);
      if (state[earlier] == UNSEEN) {
        path[++top] = earlier;
        state[earlier] = top;
      } else if (state[earlier] != DONE && cycles.size() < MOST_CYCLES) {
        cycles.add(cycle(state[earlier], top));
      }
    }
  }

  private Precedences cycle(int from, int to) {
    int[] pairs = new int[2 * (to - from + 1)];
    for (int i = from; i <= to; i++) {
      pairs[2 * (i - from)] = path[i == to ? from : i + 1];
      pairs[2 * (i - from) + 1] = path[i];
    }
    return new Precedences(pairs);
  }

  Order order() {
    return Order.of(items);
  }

  List<Precedences> cycles() {
    return cycles;
  }
}
