package org.maxmin.explore.hunt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmin.explore.GraphClass;
import org.maxmin.explore.internal.Structure;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Graph;
import org.maxmin.testing.BruteForce;
import org.maxmin.testing.TestGraphs;

class AnnealingTest {
  @Test
  void theScoreCountsTheSetsThatSomeArrivalsStarveWhenTheyComeLast() {
    for (int seed = 0; seed < 60; seed++) {
      Graph graph = TestGraphs.nearRegular(seed, 4 + seed % 4, 2 + seed % 3);
      int size = graph.items();
      int loss = 1 + seed / 20;
      long expected =
          IntStream.range(0, 1 << size)
              .filter(set -> Integer.bitCount(set) == loss && canStarveLast(graph, set))
              .count();
      assertThat(new BadSets(size, loss, Limits.none()).count(BitGraph.of(graph), size))
          .as("%s", graph)
          .isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1,1,3,false",
    "2,1,4,false",
    "3,1,3,true",
    "4,3,-1,false",
    "6,1,-1,true",
    "12,1,4,false",
    "4,2,4,false"
  })
  void movesStayInTheClassAndKeepASymmetryThatTheScoreMayUse(
      int period, int twins, int degree, boolean cycle) {
    var among = new GraphClass(false, false, cycle, degree);
    var moves =
        new Moves(
            new Goal(12, 3, among), new Shape(12 / period, twins), new SplittableRandom(period));
    var badSets = new BadSets(12, 3, Limits.none());
    Set<String> seen = new HashSet<>();
    BitGraph graph = moves.start();
    for (int step = 0; step < 300; step++) {
      graph = moves.from(graph, Limits.none()).orElse(graph);
      seen.add(graph.toString());
      Graph plain = graph.toGraph("");
      assertThat(Graph.of("", 12, 12, (u, v) -> plain.wants((u + period) % 12, (v + period) % 12)))
          .isEqualTo(plain);
      assertThat(Structure.hasPerfectMatching(graph) && among.contains(graph, Limits.none()))
          .isTrue();
      assertThat(plain.buyersOf(step % 12)).isEqualTo(plain.buyersOf((step + 12 / twins) % 12));
      assertThat(badSets.count(graph, period)).isEqualTo(badSets.count(graph, 12));
    }
    assertThat(seen).hasSizeGreaterThan(20);
  }

  private static boolean canStarveLast(Graph graph, int set) {
    int[] items =
        IntStream.range(0, graph.items())
            .boxed()
            .sorted(Comparator.comparingInt(item -> set >> item & 1))
            .mapToInt(Integer::intValue)
            .toArray();
    return BruteForce.outcomes(graph, Order.of(items)).stream().anyMatch(sold -> (sold & set) == 0);
  }
}
