package org.maxmin.adversary;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.maxmin.adversary.RandomOrders.Mean;
import org.maxmin.game.Fraction;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;
import org.maxmin.testing.BruteForce;
import org.maxmin.testing.TestGraphs;

class RandomOrdersTest {
  @Test
  void theExactMeanIsThatOfAllOrdersOfTheWholeGraph() {
    for (Graph graph : TestGraphs.mixedList(90, 5)) {
      List<int[]> orders = BruteForce.permutations(graph.items());
      int total = orders.stream().mapToInt(o -> BruteForce.worstCase(graph, Order.of(o))).sum();
      assertThat(RandomOrders.mean(graph, 30, Limits.none()).exact())
          .as("%s", graph)
          .hasValue(new Fraction(total, orders.size()));
    }
  }

  @Test
  void manySmallComponentsAreStillExact() {
    assertThat(RandomOrders.mean(Families.copies(Families.cycle(3), 50), 30, Limits.none()).exact())
        .hasValue(new Fraction(100, 1));
  }

  @Test
  void theIntervalCoversTheExactMeanNineteenTimesInTwentyEvenWhenAnOutcomeIsRare() {
    for (Graph graph : List.of(Families.trap(6), Families.doubling(3), Families.cycle(6))) {
      double exact = RandomOrders.mean(graph, 30, Limits.none()).value();
      List<Mean> estimates =
          IntStream.range(0, 200)
              .mapToObj(seed -> RandomOrders.sampled(graph, 40, Limits.none().withSeed(seed)))
              .toList();
      assertThat(estimates)
          .allMatch(mean -> mean.high() - mean.low() < 0.8 && mean.low() < mean.high());
      assertThat(estimates.stream().filter(mean -> mean.low() <= exact && exact <= mean.high()))
          .as("%s", graph)
          .hasSizeGreaterThanOrEqualTo(186);
    }
  }

  @Test
  void aLimitLeavesOnlyWhatHoldsForEveryOrder() {
    Mean mean =
        RandomOrders.mean(Families.cycle(8), 30, Limits.none().withTimeLimit(Duration.ZERO));
    assertThat(mean.stopped()).isTrue();
    assertThat(mean.exact()).isEmpty();
    assertThat(List.of(mean.low(), mean.high())).containsExactly(4.0, 8.0);
  }
}
