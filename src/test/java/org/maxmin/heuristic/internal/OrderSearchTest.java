package org.maxmin.heuristic.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.maxmin.adversary.Adversary;
import org.maxmin.certificate.internal.Serving;
import org.maxmin.game.Bounds;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;
import org.maxmin.testing.BruteForce;
import org.maxmin.testing.TestGraphs;

class OrderSearchTest {
  @Test
  void reachesTheOptimumOfSmallGraphsAndClaimsNoMoreThanItsOrderSells() {
    for (Graph graph : TestGraphs.mixedList(200, 6)) {
      Order start = Order.random(graph.items(), new SplittableRandom(1));
      Bounds bounds = new Bounds(start, 0, Matching.maximum(graph).size());
      OrderSearch.improve(graph, bounds, Limits.none());
      assertThat(bounds.lower())
          .as("%s", graph)
          .isEqualTo(BruteForce.worstCase(graph, bounds.order()))
          .isEqualTo(BruteForce.value(graph));
    }
  }

  @Test
  void claimsNoMoreThanCpSatFindsOnEitherSideOfOneWord() {
    for (int size : new int[] {63, 64, 65, 129}) {
      Graph graph = TestGraphs.nearRegular(size, size, 3);
      Bounds bounds = new Bounds(Order.asListed(size), 0, size);
      new OrderSearch(graph, bounds, Limits.none()).walk(300_000);
      assertThat(bounds.lower())
          .isGreaterThan(size * 4 / 5)
          .isEqualTo(Adversary.worstCaseByCpSat(graph, bounds.order(), Limits.none()).upper());
    }
  }

  @Test
  void anItemIsLeftExactlyWhileItIsAtRiskAmongThoseLeft() {
    var random = new SplittableRandom(2);
    for (Graph graph : TestGraphs.mixedList(200, 16)) {
      var unplaced = new Unplaced(graph);
      int start = unplaced.placed();
      boolean[] givenUp = new boolean[graph.items()];
      for (int move = 0; move < 12; move++) {
        int item = random.nextInt(graph.items());
        if (unplaced.isLeft(item)) {
          unplaced.place(item);
          givenUp[item] = true;
        } else if (random.nextBoolean()) {
          unplaced.takeBackTo(start);
          Arrays.fill(givenUp, false);
        }
        Order order = Order.of(unplaced.order());
        int left = graph.items() - unplaced.placed();
        var serving = new Serving(graph);
        for (int v = 0; v < graph.items(); v++) {
          int self = v;
          int end = Math.max(left, order.rankOf(v));
          assertThat(serving.possible(graph.buyersOf(v), w -> w != self && order.rankOf(w) < end))
              .as("%s in %s under %s", v, graph, order)
              .isEqualTo(unplaced.isLeft(v) || givenUp[v]);
        }
      }
    }
  }
}
