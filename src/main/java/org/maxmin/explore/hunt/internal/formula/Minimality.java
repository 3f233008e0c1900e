package org.maxmin.explore.hunt.internal.formula;

import static java.lang.Long.bitCount;

import java.util.List;
import org.maxmin.game.Fraction;

/**
 * Once no smaller graph is below a ratio, much of the loss must fall on whichever few items come
 * last. Each such clause does the work of an order, at the price of no new variable.
 */
final class Minimality {
  private Minimality() {}

  static void require(UnknownGraph graph, ClauseList clauses, Fraction ratio) {
    int size = graph.target().size();
    int loss = graph.target().loss();
    List<Long> starvable = graph.smallSets().stream().filter(set -> bitCount(set) == loss).toList();
    for (long few : graph.smallSets()) {
      int others = size - bitCount(few);
      int starvedAmongFew = loss - mostLost(others, ratio);
      // Otherwise the clauses of a subset say as much.
      if (bitCount(few) == 1 || mostLost(others + 1, ratio) > mostLost(others, ratio)) {
        List<Long> meeting =
            starvable.stream().filter(set -> bitCount(set & few) >= starvedAmongFew).toList();
        for (long rest = few; rest != 0; rest &= rest - 1) {
          long last = Long.lowestOneBit(rest);
          clauses.add(meeting.stream().mapToInt(set -> fits(graph, set, last)).toArray());
        }
      }
    }
  }

  private static int mostLost(int items, Fraction ratio) {
    return items - (int) ratio.ceilTimes(items);
  }

  /** The literal for "the items sold before the set's last are enough for its buyers". */
  private static int fits(UnknownGraph graph, long set, long last) {
    int soldBefore = graph.target().size() - bitCount(set | last);
    return -graph.buyers(set).atLeast(soldBefore + 1);
  }
}
