package org.maxmin.explore.hunt;

import static java.lang.Long.bitCount;

import java.util.List;
import org.maxmin.game.Fraction;
import org.maxmin.solver.sat.Clauses;

/**
 * What follows for the unknown graph once no smaller graph is below a ratio.
 *
 * <p>Put any few items last. The others, with their partners in a perfect matching, form a smaller
 * graph, so some order of them sells that ratio; and further buyers only sell more. The rest of the
 * K starved items must then come from the few. Hence every small set of items shares so many with a
 * set of K that has at most N − K buyers, and one buyer fewer if the very last item is not starved.
 * Each such clause does the work of an order, at the price of no new variable.
 */
@SuppressWarnings("deprecation")
final class Minimality {
  private Minimality() {}

  static void require(UnknownGraph graph, Clauses clauses, Fraction ratio) {
    int size = graph.goal().size();
    int loss = graph.goal().loss();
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
    int soldBefore = graph.goal().size() - bitCount(set | last);
    return -graph.buyers(set).atLeast(soldBefore + 1);
  }
}
