package org.maxmin.explore.hunt.internal.formula;

import static java.lang.Long.bitCount;
import static org.maxmin.explore.hunt.internal.formula.ClauseList.TRUE;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.maxmin.game.Fraction;

/**
 * Once no smaller graph is below a ratio, every small set of items has many buyers. Otherwise the
 * seller would put it first, sell most of it, and then serve most of the buyers who want none of
 * it.
 */
final class Expansion {
  /** So many buyers can all be served, if any k of them want more than 3k/2 items. */
  static final int FEW_BUYERS = 5;

  private final UnknownGraph graph;
  private final ClauseList clauses;
  private final Fraction ratio;
  private final int size;
  private final int mostSold;

  /** By set: a literal that is forced if one of two rules shows that an order sells all of it. */
  private final Map<Long, Integer> sellsOut = new HashMap<>(Map.of(0L, TRUE));

  private Expansion(UnknownGraph graph, ClauseList clauses, Fraction ratio) {
    this.graph = graph;
    this.clauses = clauses;
    this.ratio = ratio;
    size = graph.target().size();
    mostSold = size - graph.target().loss();
  }

  static void require(UnknownGraph graph, ClauseList clauses, Fraction ratio) {
    Expansion expansion = new Expansion(graph, clauses, ratio);
    graph.smallSets().forEach(expansion::requireBuyers);
  }

  private void requireBuyers(long set) {
    int items = bitCount(set);
    Count buyers = graph.buyers(set);
    if (items < size) {
      clauses.add(buyers.atLeast(fewestBuyers(share(items))));
    }
    clauses.add(-defineSellsOut(set), buyers.atLeast(fewestBuyers(items)));
  }

  /** The last item is sold if it has more buyers than items precede it, or a buyer of its own. */
  private int defineSellsOut(long set) {
    int all = clauses.newVariable();
    sellsOut.put(set, all);
    for (long rest = set; rest != 0; rest &= rest - 1) {
      long last = Long.lowestOneBit(rest);
      int others = Objects.requireNonNull(sellsOut.get(set ^ last));
      clauses.add(-others, -graph.buyers(last).atLeast(bitCount(set)), all);
      for (int j = 1; set != last && j <= graph.tooManyBuyers(); j++) {
        clauses.add(
            -others, graph.buyers(set ^ last).atLeast(j), -graph.buyers(set).atLeast(j), all);
      }
    }
    return all;
  }

  /** The fewest buyers of a set of which so many items can be sold, as far as they are counted. */
  private int fewestBuyers(int sold) {
    int buyers = 1;
    while (buyers < graph.tooManyBuyers() && sold + served(size - buyers) > mostSold) {
      buyers++;
    }
    return buyers;
  }

  /** How many of any so many buyers, fewer than all, some order is sure to serve. */
  private int served(int buyers) {
    int few = Math.min(buyers, 1);
    // Were these few to want only 3/2 as many items, they and the other items would sell too much.
    while (few < Math.min(buyers, FEW_BUYERS)
        && few + share(Math.max(0, size - 3 * few / 2)) > mostSold) {
      few++;
    }
    return Math.max(few, share(buyers));
  }

  /** What some order sells in a smaller graph with a perfect matching of this size. */
  private int share(int pairs) {
    return (int) ratio.ceilTimes(pairs);
  }
}
