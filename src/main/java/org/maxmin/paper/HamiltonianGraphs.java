package org.maxmin.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.maxmin.game.Fraction;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;
import org.maxmin.heuristic.pathcover.Lemma;
import org.maxmin.heuristic.pathcover.PaperAlgorithm;

/**
 * The bound 5/9 − 1/(9n), over all Hamiltonian graphs up to a size.
 *
 * <p>Number the graph so that buyer i wants the items i and i + 1; the order then depends on n
 * alone. Suppose that a set S can be starved. It still can after deleting the chords at S, which
 * only frees buyers, and after adding all edges to the other items, which only gives more ways to
 * serve them. So the worst graph is among these, one for each S. A game sells half the items or
 * more, so S holds at most half.
 */
final class HamiltonianGraphs {
  private HamiltonianGraphs() {}

  /** The cycle, and every edge to an item outside the set. */
  static Graph hardestFor(int size, long set) {
    return Graph.of(
        "hamiltonian-" + size,
        size,
        size,
        (buyer, item) -> (set >> item & 1) == 0 || item == buyer || item == (buyer + 1) % size);
  }

  /** The bare cycle, and the hardest graphs for runs of up to half its items. */
  static List<Graph> samples() {
    List<Graph> graphs = new ArrayList<>();
    for (int size : new int[] {8, 16, 24}) {
      graphs.add(Families.cycle(size));
      for (int run : new int[] {size / 4, 3 * size / 8, size / 2}) {
        graphs.add(hardestFor(size, BitGraph.firstBits(run)));
      }
    }
    return graphs;
  }

  /** The order of Lemma 2.2 along the cycle, made without a look at any chord. */
  static Order alternating(int size) {
    int[] path = IntStream.range(0, size).toArray();
    return PaperAlgorithm.alongPath(Families.cycle(size), path, path).order(Lemma.ALTERNATING);
  }

  static Finding keepTheBound(IntFunction<Order> orderOfSize, int largest, Limits limits) {
    Tally tally = new Tally();
    for (int size = 2; size <= largest; size++) {
      Order order = orderOfSize.apply(size);
      long bound = new Fraction(5L * size - 1, 9L * size).ceilTimes(size);
      for (long set = 0; set < 1L << size; set++) {
        if (Long.bitCount(set) <= size / 2) {
          tally.requireSold(Exact.worstGame(hardestFor(size, set), order, limits), bound);
        }
      }
    }
    return tally.finding("all with n ≤ " + largest);
  }
}
