package org.maxmin.explore;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.BitGraph;
import org.maxmin.solver.Engine;
import org.maxmin.solver.Solution;
import org.maxmin.solver.Solver;
import org.maxmin.solver.suffix.BatchSearch;

/** Solves graph after graph on one thread. Every call throws {@link Stopped} at a limit. */
@SuppressWarnings("deprecation") // Callers catch the stop under its old name.
public final class Seller {
  /** Beyond so many vertices, components, symmetry and a warm start repay their set-up. */
  private static final int MOST_VERTICES_PLAIN = 36;

  private final BatchSearch search;
  private final Solver solver;

  public Seller(Limits limits) {
    search = new BatchSearch(limits);
    Runtime machine = Runtime.getRuntime();
    long share = machine.maxMemory() / (4L * machine.availableProcessors());
    solver = Solver.using(Engine.SEARCH).withLimits(limits).withLemmaMemory(share);
  }

  public Optional<Order> orderSelling(BitGraph graph, int items) {
    try {
      return search.orderSelling(graph, items);
    } catch (CancellationException limit) {
      throw new Stopped();
    }
  }

  public boolean canSell(BitGraph graph, int items) {
    boolean splits = isLarge(graph) && !Structure.isConnected(graph);
    return splits ? value(graph) >= items : orderSelling(graph, items).isPresent();
  }

  /** The value of a graph that has an edge. */
  public int value(BitGraph graph) {
    if (isLarge(graph)) {
      Solution solution = solver.solve(graph.toGraph("graph"));
      if (!solution.optimal()) {
        throw new Stopped();
      }
      return solution.lower();
    }
    try {
      return search.value(graph);
    } catch (CancellationException limit) {
      throw new Stopped();
    }
  }

  private static boolean isLarge(BitGraph graph) {
    return graph.buyers() + graph.items() > MOST_VERTICES_PLAIN;
  }
}
