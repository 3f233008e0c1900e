package org.maxmin.adversary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.maxmin.adversary.internal.Glance;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.game.Play;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Graph;
import org.maxmin.testing.BruteForce;
import org.maxmin.testing.TestGraphs;

@SuppressWarnings("deprecation")
class BitAdversaryTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void findsTheWorstCaseOfBruteForce() {
    for (Graph graph : TestGraphs.mixedList(300, 9)) {
      Order order = Order.random(graph.items(), random);
      WorstCase worst = BitAdversary.worstCase(graph, order, Limits.none());
      assertThat(worst.exact()).isTrue();
      assertThat(worst.lower()).as("%s", graph).isEqualTo(BruteForce.worstCase(graph, order));
    }
  }

  @Test
  void listsEachStarvableSetOfEachSizeOnce() {
    for (Graph graph : TestGraphs.mixedList(600, 8)) {
      Order order = Order.random(graph.items(), random);
      Set<Integer> outcomes = BruteForce.outcomes(graph, order);
      BitAdversary adversary = new BitAdversary(BitGraph.of(graph));
      long starved = adversary.starvedSet(order, graph.items(), Limits.none());
      Play play = Glance.play(graph, order, adversary.serving(order, starved));
      assertThat(Arrays.stream(play.unsold()).mapToLong(item -> 1L << item).sum())
          .isEqualTo(starved);
      List<Long> listed = new ArrayList<>();
      for (int size = 1; size <= graph.items(); size++) {
        assertThat(adversary.forEachStarvedSet(order, size, Limits.none(), listed::add)).isTrue();
      }
      List<Long> starvable =
          LongStream.range(1, 1L << graph.items())
              .filter(set -> outcomes.stream().anyMatch(sold -> (sold & set) == 0))
              .boxed()
              .toList();
      assertThat(listed.stream().sorted().toList()).as("%s", graph).isEqualTo(starvable);
    }
  }

  @Test
  void stoppedEarlyItGivesTrueBounds() {
    Graph graph = TestGraphs.nearRegular(3, 60, 4);
    Order order = Order.random(60, random);
    WorstCase stopped = BitAdversary.worstCase(graph, order, Limits.none().withStop(() -> true));
    assertThat(stopped.exact()).isFalse();
    assertThat(BitAdversary.worstCase(graph, order, Limits.none()).lower())
        .isBetween(stopped.lower(), stopped.upper());
  }
}
