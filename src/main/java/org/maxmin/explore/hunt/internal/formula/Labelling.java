package org.maxmin.explore.hunt.internal.formula;

import static java.lang.Long.bitCount;
import static java.lang.Long.numberOfTrailingZeros;
import static org.maxmin.explore.hunt.internal.formula.ClauseList.TRUE;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.maxmin.graph.BitGraph;

/**
 * Keeps few of the ways to number a graph's vertices, but always one. The items that are easiest to
 * starve come first, so that the order by number is a strong one in every graph that is kept.
 */
final class Labelling {
  private final UnknownGraph graph;
  private final ClauseList clauses;
  private final int size;

  private Labelling(UnknownGraph graph, ClauseList clauses) {
    this.graph = graph;
    this.clauses = clauses;
    this.size = graph.target().size();
  }

  static void require(UnknownGraph graph, ClauseList clauses) {
    Labelling labelling = new Labelling(graph, clauses);
    int[][] sameDegree = labelling.sortItemsByDegree();
    for (int next = 1; next < labelling.size; next++) {
      labelling.requireLexicographic(graph.edgesOfBuyer(next - 1), graph.edgesOfBuyer(next), TRUE);
      labelling.requireLexicographic(
          graph.edgesOfItem(next - 1), graph.edgesOfItem(next), sameDegree[next - 1][next]);
    }
    labelling.requireFewestBuyersFirst(sameDegree);
  }

  /** Returns, for each two items, a literal that is forced if their degrees are equal. */
  private int[][] sortItemsByDegree() {
    int[][] same = new int[size][size];
    for (int later = 0; later < size; later++) {
      Count degree = graph.buyers(1L << later);
      same[later][later] = TRUE;
      for (int earlier = 0; earlier < later; earlier++) {
        same[earlier][later] = degree.whenAtMost(graph.buyers(1L << earlier), TRUE);
        same[later][earlier] = same[earlier][later];
      }
      if (later > 0) {
        graph.buyers(1L << (later - 1)).requireAtMost(degree, TRUE);
      }
    }
    return same;
  }

  private void requireLexicographic(int[] lower, int[] upper, int condition) {
    int equalSoFar = condition;
    for (int i = 0; i < size; i++) {
      int stillEqual = clauses.newVariable();
      clauses.add(-equalSoFar, -lower[i], upper[i]);
      clauses.add(-equalSoFar, -lower[i], stillEqual);
      clauses.add(-equalSoFar, upper[i], stillEqual);
      equalSoFar = stillEqual;
    }
  }

  /** A set that could come first, and ties until its last member, has no fewer buyers. */
  private void requireFewestBuyersFirst(int[][] sameDegree) {
    Map<Long, Integer> ties = new HashMap<>(Map.of(0L, TRUE));
    for (long set : graph.smallSets()) {
      int last = bitCount(set) - 1;
      int competes = clauses.newVariable();
      for (long rest = set; rest != 0; rest &= rest - 1) {
        int item = numberOfTrailingZeros(rest);
        int othersTie = Objects.requireNonNull(ties.get(set ^ 1L << item));
        clauses.add(-othersTie, -sameDegree[last][item], competes);
      }
      Count first = graph.buyers(BitGraph.firstBits(last + 1));
      first.requireAtMost(graph.buyers(set), competes);
      ties.put(set, graph.buyers(set).whenAtMost(first, competes));
    }
  }
}
