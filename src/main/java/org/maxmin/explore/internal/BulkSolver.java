package org.maxmin.explore.internal;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.BitGraph;
import org.maxmin.internal.run.Stopped;
import org.maxmin.solver.Solution;
import org.maxmin.solver.suffix.BatchSearch;

/**
 * Solves graph after graph for one worker. The plain search needs no set-up and settles nearly all
 * of them; a graph that outlasts its budget goes to the {@link FullEngine}, which knows components,
 * symmetry and local search. Every call throws {@link Stopped} at a limit.
 */
public final class BulkSolver {
  /** Counted in the search's looks at its limits, and not in time, so that runs repeat. */
  private static final int BUDGET = 30;

  private final Limits limits;
  private final FullEngine full;
  private final int budget;
  private final BatchSearch plain;
  private int looks;

  /** For a run with one worker, whose hard graphs get all threads of the limits. */
  public BulkSolver(Limits limits) {
    this(limits, new FullEngine(limits.threads()));
  }

  public BulkSolver(Limits limits, FullEngine full) {
    this(limits, full, BUDGET);
  }

  BulkSolver(Limits limits, FullEngine full, int budget) {
    this.limits = limits;
    this.full = full;
    this.budget = budget;
    plain = new BatchSearch(limits.withStop(() -> ++looks > this.budget));
  }

  /** An order that sells at least so many items whatever the arrivals, if there is one. */
  public Optional<Order> orderSelling(BitGraph graph, int items) {
    try {
      looks = 0;
      return plain.orderSelling(graph, items);
    } catch (CancellationException hard) {
      Solution solution = full.solve(graph, items, limits);
      return solution.lower() >= items ? Optional.of(solution.order()) : Optional.empty();
    }
  }

  /** The value of a graph that has an edge, unless it is at least so many items. */
  public OptionalInt valueBelow(BitGraph graph, int items) {
    try {
      looks = 0;
      boolean reached = items <= graph.items() && plain.orderSelling(graph, items).isPresent();
      return reached ? OptionalInt.empty() : OptionalInt.of(plain.value(graph));
    } catch (CancellationException hard) {
      int sold = full.solve(graph, items, limits).lower();
      return sold >= items ? OptionalInt.empty() : OptionalInt.of(sold);
    }
  }

  /** The value of a graph that has an edge. */
  public int value(BitGraph graph) {
    return valueBelow(graph, Integer.MAX_VALUE).orElseThrow();
  }
}
