package org.maxmin.explore.hunt.internal.formula;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.maxmin.game.Limits;
import org.maxmin.graph.BitGraph;
import org.maxmin.solver.sat.SatSolver;

/** Parts of a formula, with a solver. */
final class Bench {
  final ClauseList clauses = new ClauseList(Limits.none());
  private final SatSolver solver = SatSolver.sat4j();
  private int variables;
  private int given;

  boolean satisfiable() {
    while (variables < clauses.variables()) {
      variables = solver.newVariable();
    }
    while (given < clauses.all().size()) {
      solver.add(clauses.all().get(given++));
    }
    return solver.solve(Limits.none()) == SatSolver.Answer.SATISFIABLE;
  }

  boolean holds(int literal) {
    return solver.holds(literal);
  }

  /** An unknown graph that must be the given one. */
  UnknownGraph fixed(Target target, BitGraph given) {
    var graph = new UnknownGraph(target, clauses);
    Arrays.stream(edges(graph, given)).forEach(clauses::add);
    return graph;
  }

  static int[] edges(UnknownGraph graph, BitGraph given) {
    int size = given.items();
    return IntStream.range(0, size * size)
        .map(
            i ->
                graph.edge(i / size, i % size)
                    * ((given.itemsOf(i / size) >> i % size & 1) == 0 ? -1 : 1))
        .toArray();
  }
}
