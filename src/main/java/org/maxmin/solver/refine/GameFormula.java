package org.maxmin.solver.refine;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Graph;
import org.maxmin.solver.sat.Clauses;
import org.maxmin.solver.sat.Cnf;

/**
 * The whole game as one quantified formula, true exactly when the adversary can force a given loss
 * against every order. It is written straight from the graph; no engine has a part in it.
 *
 * <p>For all ways to say which of each two items comes first, there are three items that form a
 * cycle, which shows that those precedences are no order, or there is a starved set of that size
 * with a matching that serves its buyers earlier.
 */
@SuppressWarnings("deprecation")
public final class GameFormula {
  /** The formula is quadratic in the items, and far beyond any QBF solver long before this. */
  private static final int MOST_ITEMS = 500;

  private final Graph graph;
  private final Cnf cnf = new Cnf();
  private final int[][] before;

  private GameFormula(Graph graph, int loss) {
    this.graph = graph;
    cnf.comment("maxmin game, format 1");
    cnf.comment("claim: the adversary can leave " + loss + " items unsold against every order");
    cnf.comment("The formula is true exactly when the value is at most " + (graph.items() - loss));
    Legend.describe(graph, cnf);
    before = new int[graph.items()][graph.items()];
    for (int a = 0; a < before.length; a++) {
      for (int b = a + 1; b < before.length; b++) {
        before[a][b] = variable(Legend.item(a) + " before " + Legend.item(b));
        before[b][a] = -before[a][b];
      }
    }
    cnf.forAll();
    int cyclic = variable("the precedences hold a cycle");
    requireCycle(cnf.unless(-cyclic));
    int[] unsold = variablePerItem(" is unsold");
    requireService(unsold);
    cnf.comment("The other variables count the unsold items, and the buyers of an item.");
    cnf.unless(cyclic).atLeast(loss, unsold);
    cnf.exists();
  }

  /** Writes QDIMACS that is true exactly when every order can be made to lose so many items. */
  public static void write(Graph graph, int loss, Writer out) throws IOException {
    if (loss < 0 || loss > graph.items()) {
      throw new BadInputException("the loss must be from 0 to " + graph.items() + ", not " + loss);
    }
    if (graph.items() > MOST_ITEMS) {
      throw new BadInputException(
          "QDIMACS takes at most " + MOST_ITEMS + " items, but the graph has " + graph.items());
    }
    new GameFormula(graph, loss).cnf.write(out);
  }

  private void requireCycle(Clauses clauses) {
    int[][] corners = new int[3][];
    Arrays.setAll(
        corners, corner -> variablePerItem(" is corner " + (corner + 1) + " of the cycle"));
    for (int corner = 0; corner < corners.length; corner++) {
      int[] here = corners[corner];
      int[] next = corners[(corner + 1) % corners.length];
      clauses.add(here);
      for (int a = 0; a < before.length; a++) {
        for (int b = 0; b < before.length; b++) {
          cnf.add(
              a == b
                  ? new int[] {-here[a], -next[b]}
                  : new int[] {-here[a], -next[b], before[a][b]});
        }
      }
    }
  }

  private void requireService(int[] unsold) {
    int[][] holds = new int[graph.buyers()][];
    for (int buyer = 0; buyer < holds.length; buyer++) {
      int[] items = graph.itemsOf(buyer);
      String name = Legend.buyer(buyer);
      holds[buyer] =
          Arrays.stream(items).map(v -> variable(name + " holds " + Legend.item(v))).toArray();
      for (int starved : items) {
        cnf.unless(-unsold[starved]).add(holds[buyer]);
        for (int i = 0; i < items.length; i++) {
          if (items[i] != starved) {
            cnf.add(-unsold[starved], -holds[buyer][i], before[items[i]][starved]);
          }
        }
      }
    }
    for (int item = 0; item < unsold.length; item++) {
      int sold = item;
      IntStream holders =
          Arrays.stream(graph.buyersOf(item))
              .map(buyer -> holds[buyer][Arrays.binarySearch(graph.itemsOf(buyer), sold)]);
      cnf.atMostOne(IntStream.concat(IntStream.of(unsold[item]), holders).toArray());
    }
  }

  private int[] variablePerItem(String meaning) {
    return IntStream.range(0, graph.items()).map(v -> variable(Legend.item(v) + meaning)).toArray();
  }

  private int variable(String meaning) {
    int variable = cnf.newVariable();
    cnf.comment("var " + variable + ": " + meaning);
    return variable;
  }
}
