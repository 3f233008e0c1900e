package org.maxmin.explain.internal.lower;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.maxmin.explain.internal.prose.Argument;
import org.maxmin.explain.internal.prose.Names;
import org.maxmin.game.Limits;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Graph;
import org.maxmin.heuristic.internal.Peeling;
import org.maxmin.solver.Solution;

/** Chooses the argument for a lower bound. */
public final class AtLeast {
  /** How many edges the orders that are tried may have in all. */
  private static final int EDGES_TO_PEEL = 5_000;

  private static final int MOST_ORDERS = 16;

  private AtLeast() {}

  /** The shortest argument found for the solution's lower bound, or for a better one. */
  public static Argument explain(Names names, Solution solution, Limits limits) {
    Graph graph = names.graph();
    int loss = graph.items() - solution.lower();
    AtRisk solvers = new AtRisk(names, solution.order());
    List<AtRisk> orders = new ArrayList<>(List.of(solvers));
    int tries = Math.min(MOST_ORDERS, 1 + EDGES_TO_PEEL / graph.edges());
    for (int i = 0; i < tries && orders.get(0).count() > loss && !limits.reached(); i++) {
      Limits seeded = limits.withSeed(limits.seed() + i);
      orders.add(new AtRisk(names, Peeling.order(graph, seeded)));
      orders.sort(Comparator.comparingInt(AtRisk::count));
    }
    if (orders.get(0).count() <= loss) {
      return orders.get(0).alone();
    }
    if (solution.lower() <= (solution.maxMatching() + 1) / 2) {
      return Argument.of(
          solution.lower(),
          "Every game ends in a maximal matching, which has at least half of %s edges.",
          solution.maxMatching());
    }
    // After a stopped run, a count may well prove more than the solver has.
    Optional<Argument> counted =
        IntStream.rangeClosed(graph.items() - solution.upper(), loss)
            .filter(unused -> BitGraph.fits(graph))
            .mapToObj(most -> Counting.find(names, most))
            .flatMap(Optional::stream)
            .findFirst();
    return counted
        .or(
            () ->
                orders.stream()
                    .takeWhile(order -> !limits.reached())
                    .flatMap(order -> order.withConflicts(loss).stream())
                    .min(Comparator.comparingInt(Argument::cases)))
        .orElseGet(() -> solvers.byAdversary(loss));
  }
}
