package org.maxmin.certificate.internal.refutation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.maxmin.graph.Graph;

/** The graph that a refutation is about, as lists and as sets. */
final class Piece {
  final Graph graph;
  final int[][] itemsOf;
  final int[][] buyersOf;
  final long[][] itemSetOf;
  final long[][] buyerSetOf;

  /** For each item, the lowest item with the same buyers. */
  final int[] kindOf;

  Piece(Graph graph) {
    this.graph = graph;
    itemsOf = new int[graph.buyers()][];
    buyersOf = new int[graph.items()][];
    itemSetOf = new long[graph.buyers()][];
    buyerSetOf = new long[graph.items()][];
    kindOf = new int[graph.items()];
    Arrays.setAll(itemsOf, graph::itemsOf);
    Arrays.setAll(buyersOf, graph::buyersOf);
    Arrays.setAll(itemSetOf, buyer -> Bits.of(graph.items(), itemsOf[buyer]));
    Arrays.setAll(buyerSetOf, item -> Bits.of(graph.buyers(), buyersOf[item]));
    Map<Bits.Key, Integer> kinds = new HashMap<>();
    Arrays.setAll(kindOf, item -> kinds.computeIfAbsent(new Bits.Key(buyerSetOf[item]), k -> item));
  }

  /** Of the set, the highest item of each kind, or else the lowest. */
  int[] oneOfEachKind(long[] items, boolean highest) {
    int[] members = Bits.members(items);
    long[] seen = new long[items.length];
    long[] chosen = new long[items.length];
    for (int i = 0; i < members.length; i++) {
      int item = members[highest ? members.length - 1 - i : i];
      if (!Bits.has(seen, kindOf[item])) {
        Bits.add(seen, kindOf[item]);
        Bits.add(chosen, item);
      }
    }
    return Bits.members(chosen);
  }

  /** The largest subset of which nobody wants exactly one item. */
  long[] core(long[] items) {
    long[] core = items.clone();
    for (int buyer = 0; buyer < itemsOf.length; buyer++) {
      int only = onlyChoice(buyer, core);
      core = only < 0 ? core : coreWithout(core, only);
    }
    return core;
  }

  /** The same for a core that loses one item. */
  long[] coreWithout(long[] core, int item) {
    long[] left = core.clone();
    Bits.remove(left, item);
    int[] gone = {item, 0, 0, 0};
    for (int done = 0, count = 1; done < count; done++) {
      for (int buyer : buyersOf[gone[done]]) {
        int only = onlyChoice(buyer, left);
        if (only >= 0) {
          Bits.remove(left, only);
          gone = count < gone.length ? gone : Arrays.copyOf(gone, 2 * count);
          gone[count++] = only;
        }
      }
    }
    return left;
  }

  private int onlyChoice(int buyer, long[] items) {
    int only = -1;
    for (int item : itemsOf[buyer]) {
      if (Bits.has(items, item)) {
        if (only >= 0) {
          return -1;
        }
        only = item;
      }
    }
    return only;
  }
}
