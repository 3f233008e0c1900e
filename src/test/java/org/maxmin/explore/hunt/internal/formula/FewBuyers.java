package org.maxmin.explore.hunt.internal.formula;

import static java.lang.Integer.bitCount;
import static org.maxmin.explore.hunt.internal.formula.ClauseList.TRUE;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Clauses for a graph that meets the terms of the lemma on few buyers, but has no good set. */
final class FewBuyers {
  private final ClauseList clauses;
  private final int buyers;
  private final int items;
  private final int[][] wants;

  FewBuyers(ClauseList clauses, int buyers, int items) {
    this.clauses = clauses;
    this.buyers = buyers;
    this.items = items;
    wants = UnknownGraph.square(clauses, items);
  }

  void requireCounterexample() {
    for (int some = 1; some < (1 << buyers) - 1; some++) {
      int group = some;
      int[] wanted = each((1 << items) - 1, item -> any(each(group, u -> wants[u][item])));
      int least = 3 * bitCount(some) / 2 + 1;
      clauses.add(new Count(clauses, wanted, least).atLeast(least));
    }
    Count[] degree = new Count[items];
    for (int item = 0; item < items; item++) {
      degree[item] =
          new Count(clauses, Arrays.copyOf(UnknownGraph.column(wants, item), buyers), buyers);
      clauses.add(-degree[item].atLeast(1), degree[item].atLeast(2));
      requireSortedAfter(item);
    }
    int[] sellsOut = new int[1 << items];
    sellsOut[0] = TRUE;
    for (int set = 1; set < sellsOut.length; set++) {
      if (bitCount(set) < buyers) {
        sellsOut[set] = clauses.newVariable();
        for (int last : each(set, item -> item)) {
          int before = set ^ 1 << last;
          clauses.add(-sellsOut[before], -degree[last].atLeast(bitCount(set)), sellsOut[set]);
          for (int u = 0; u < buyers; u++) {
            clauses.add(-sellsOut[before], -wants[u][last], wantsAny(u, before), sellsOut[set]);
          }
        }
      }
      if (bitCount(set) == buyers - 1) {
        int outside = sellsOut.length - 1 - set;
        clauses.add(-sellsOut[set], any(each((1 << buyers) - 1, u -> -wantsAny(u, outside))));
      }
    }
  }

  private void requireSortedAfter(int item) {
    int equalSoFar = TRUE;
    for (int u = 0; item > 0 && u < buyers; u++) {
      int stillEqual = clauses.newVariable();
      clauses.add(-equalSoFar, -wants[u][item - 1], wants[u][item]);
      clauses.add(-equalSoFar, -wants[u][item - 1], stillEqual);
      clauses.add(-equalSoFar, wants[u][item], stillEqual);
      equalSoFar = stillEqual;
    }
  }

  private int wantsAny(int buyer, int set) {
    return any(each(set, item -> wants[buyer][item]));
  }

  private int any(int[] literals) {
    return new Count(clauses, literals, 1).atLeast(1);
  }

  private static int[] each(int set, IntUnaryOperator literal) {
    return IntStream.range(0, Integer.SIZE).filter(i -> (set >> i & 1) != 0).map(literal).toArray();
  }
}
