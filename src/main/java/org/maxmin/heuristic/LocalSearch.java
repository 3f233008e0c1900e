package org.maxmin.heuristic;

import org.maxmin.game.Bounds;
import org.maxmin.game.Limits;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Graph;
import org.maxmin.heuristic.internal.OrderSearch;

/**
 * Looks for a better order against the exact adversary.
 *
 * @deprecated an internal; use {@code Heuristics.named("local-search")}
 */
@Deprecated
public final class LocalSearch {
  private final OrderSearch search;

  /** A walk from the order of the bounds, which it raises whenever it finds a better one. */
  public LocalSearch(BitGraph graph, Bounds bounds, Limits limits) {
    search = new OrderSearch(graph.toGraph("graph"), bounds, limits);
  }

  /** A short walk, fit for a warm start. */
  public static void improve(Graph graph, Bounds bounds, Limits limits) {
    OrderSearch.improve(graph, bounds, limits);
  }

  /** Walks on for so many steps, less what earlier walks overran by. */
  public void walk(long steps) {
    search.walk(steps);
  }
}
