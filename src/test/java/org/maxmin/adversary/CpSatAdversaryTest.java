package org.maxmin.adversary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.Graph;
import org.maxmin.testing.BruteForce;
import org.maxmin.testing.TestGraphs;

class CpSatAdversaryTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void agreesWithBruteForceOverAllArrivals() {
    for (Graph graph : TestGraphs.mixedList(300, 9)) {
      Order order = Order.random(graph.items(), random);
      WorstCase worst = CpSatAdversary.worstCase(graph, order, Limits.none());
      assertThat(worst.exact()).isTrue();
      assertThat(worst.upper())
          .as("%s %s", graph, order)
          .isEqualTo(BruteForce.worstCase(graph, order));
    }
  }

  @Test
  void solvesACubicGraphOf200ItemsExactly() {
    Graph graph = TestGraphs.nearRegular(1, 200, 3);
    Order order = Order.random(200, random);
    WorstCase alone = CpSatAdversary.worstCase(graph, order, Limits.none());
    WorstCase shared = CpSatAdversary.worstCase(graph, order, Limits.none().withThreads(2));
    assertThat(alone.exact()).isTrue();
    assertThat(shared.lower()).isEqualTo(alone.upper());
  }

  @Test
  void givesTrueBoundsWhereverItIsStopped() {
    Graph graph = TestGraphs.nearRegular(2, 60, 3);
    Order order = Order.random(60, random);
    int exact = CpSatAdversary.worstCase(graph, order, Limits.none()).upper();
    int stopped = 0;
    for (int looks = 0; looks < 200; looks += 7) {
      var left = new AtomicInteger(looks);
      Limits limits = Limits.none().withStop(() -> left.decrementAndGet() < 0);
      WorstCase worst = CpSatAdversary.worstCase(graph, order, limits);
      assertThat(exact).isBetween(worst.lower(), worst.upper());
      stopped += worst.exact() ? 0 : 1;
    }
    assertThat(stopped).isPositive();
  }
}
