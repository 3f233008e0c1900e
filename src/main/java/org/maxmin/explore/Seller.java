package org.maxmin.explore;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.maxmin.explore.internal.BulkSolver;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.BitGraph;

/**
 * Solves graph after graph. Every call throws {@link Stopped} at a limit.
 *
 * @deprecated no part of the API; use {@link org.maxmin.solver.suffix.BatchSearch}
 */
@Deprecated
public final class Seller {
  private final BulkSolver solver;

  public Seller(Limits limits) {
    solver = new BulkSolver(limits);
  }

  public Optional<Order> orderSelling(BitGraph graph, int items) {
    return underOldName(() -> solver.orderSelling(graph, items));
  }

  public boolean canSell(BitGraph graph, int items) {
    return orderSelling(graph, items).isPresent();
  }

  /** The value of a graph that has an edge. */
  public int value(BitGraph graph) {
    return underOldName(() -> solver.value(graph));
  }

  private static <T> T underOldName(Supplier<T> work) {
    try {
      return work.get();
    } catch (CancellationException limit) {
      throw new Stopped();
    }
  }
}
