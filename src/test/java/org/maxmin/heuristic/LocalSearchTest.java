package org.maxmin.heuristic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.maxmin.game.Bounds;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;
import org.maxmin.testing.BruteForce;
import org.maxmin.testing.TestGraphs;

class LocalSearchTest {
  @Test
  void reachesTheOptimumOfSmallGraphsAndClaimsNoMoreThanItsOrderSells() {
    for (Graph graph : TestGraphs.mixedList(200, 6)) {
      Order start = Order.random(graph.items(), new SplittableRandom(1));
      Bounds bounds = new Bounds(start, 0, Matching.maximum(graph).size());
      LocalSearch.improve(graph, bounds, Limits.none());
      assertThat(bounds.lower())
          .as("%s", graph)
          .isEqualTo(BruteForce.worstCase(graph, bounds.order()))
          .isEqualTo(BruteForce.value(graph));
    }
  }
}
