package org.maxmin.explore.hunt;

import static java.lang.Long.bitCount;
import static java.lang.Long.numberOfTrailingZeros;
import static org.maxmin.explore.hunt.Count.TRUE;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.maxmin.graph.BitGraph;
import org.maxmin.solver.sat.Clauses;

/**
 * Keeps few of the ways to number a graph's vertices, but always one.
 *
 * <p>Among the numberings whose items rise in degree, take those in which the first 2 items have
 * the fewest buyers, then the first 3, and so on up to K; among these, take the one whose matrix,
 * read column by column, is least. Its rows are in lexicographic order, since sorting them would
 * lower it. So are neighbouring columns of equal degree: with the rows sorted, exchanging two that
 * are out of order lowers the matrix, and gives the first items no more buyers.
 *
 * <p>This also puts the items that are easiest to starve first, so that the order by number is a
 * strong one for the seller in every graph that is kept.
 */
@SuppressWarnings("deprecation")
final class Labelling {
  private final UnknownGraph graph;
  private final Clauses clauses;
  private final int size;

  private Labelling(UnknownGraph graph, Clauses clauses) {
    this.graph = graph;
    this.clauses = clauses;
    this.size = graph.goal().size();
  }

  static void require(UnknownGraph graph, Clauses clauses) {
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
