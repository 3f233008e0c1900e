package org.maxmin.explore.hunt.internal.against;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.maxmin.game.Order;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Graph;
import org.maxmin.testing.BruteForce;
import org.maxmin.testing.TestGraphs;

class ObstaclesTest {
  @Test
  void theLargestSetWithoutAnObstacleIsTheLoss() {
    SplittableRandom random = new SplittableRandom(1);
    for (Graph graph : TestGraphs.mixedList(150, 6)) {
      Order order = Order.random(graph.items(), random);
      Obstacles obstacles = new Obstacles(BitGraph.of(graph), order);
      var free = LongStream.range(0, 1L << graph.items()).filter(set -> obstacles.to(set) == 0);
      assertThat(free.mapToInt(Long::bitCount).max())
          .hasValue(graph.items() - BruteForce.worstCase(graph, order));
    }
  }
}
