package org.maxmin.adversary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.maxmin.adversary.internal.Starver;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.game.Play;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;
import org.maxmin.testing.BruteForce;
import org.maxmin.testing.TestGraphs;

class AdversaryTest {
  private final SplittableRandom random = new SplittableRandom(2);

  @Test
  void agreesWithBruteForceAndIsTrueWhenStoppedAtOnce() {
    for (Graph graph : TestGraphs.mixedList(600, 9)) {
      Order order = Order.random(graph.items(), random);
      int expected = BruteForce.worstCase(graph, order);
      WorstCase worst = Adversary.worstCase(graph, order, Limits.none());
      assertThat(worst.lower()).as("%s %s", graph, order).isEqualTo(expected);
      assertThat(worst.exact()).isTrue();
      WorstCase stopped = Adversary.worstCase(graph, order, Limits.none().withStop(() -> true));
      assertThat(expected).isBetween(stopped.lower(), stopped.upper());
    }
  }

  @Test
  void addsUpComponentsOnEitherSideOfTheBitSetLimit() {
    Graph large = TestGraphs.nearRegular(3, 80, 3);
    Graph graph =
        Graph.of(
            "union",
            110,
            110,
            (u, v) ->
                u < 80
                    ? v < 80 && large.wants(u, v)
                    : v >= 80 && (u - 80) / 3 == (v - 80) / 3 && u != v);
    Order order = Order.random(110, random);
    WorstCase worst = Adversary.worstCase(graph, order, Limits.none());
    assertThat(worst.exact()).isTrue();
    assertThat(worst.lower())
        .isEqualTo(CpSatAdversary.worstCase(graph, order, Limits.none()).lower());
  }

  @Test
  void cpSatAgreesWithBitSetsWhereBuyersWantManyItems() {
    for (int round = 0; round < 10; round++) {
      Graph graph = Graph.of("wide", 30, 40, (u, v) -> random.nextDouble() < (u < 10 ? 0.9 : 0.04));
      Order order = Order.random(40, random);
      assertThat(CpSatAdversary.worstCase(graph, order, Limits.none()).lower())
          .as("%s %s", graph, order)
          .isEqualTo(40 - new Starver(graph).loss(order.toArray(), Limits.none()));
    }
  }

  @Test
  void theQuickGameComesCloseToTheWorst() {
    Graph graph = TestGraphs.nearRegular(4, 100, 3);
    Order order = Order.random(100, random);
    Play worst = Adversary.worstCase(graph, order, Limits.none()).play();
    assertThat(Adversary.quickPlay(graph, order, Limits.none()).loss())
        .isBetween(worst.loss() * 3 / 4, worst.loss());
  }

  @Test
  void settlesDenseGraphsBeyondBitSets() {
    WorstCase crown = Adversary.worstCase(Families.crown(70), Order.asListed(70), Limits.none());
    assertThat(List.of(crown.lower(), crown.upper())).containsOnly(69);
    Order dealt = Order.of(IntStream.range(0, 90).map(rank -> rank % 3 * 30 + rank / 3).toArray());
    WorstCase blocks = Adversary.worstCase(Families.threeBlock(30), dealt, Limits.none());
    assertThat(List.of(blocks.lower(), blocks.upper())).containsOnly(80);
  }

  @Test
  void aWorstCasePrintsItsGame() {
    Graph graph = Graph.of("cafe", 2, new int[][] {{0, 1}, {0}});
    assertThat(Adversary.worstCase(graph, Order.of(0, 1), Limits.none()))
        .hasToString("1 sold under the order [v1, v2]; the arrivals [u1, u2] leave [v2] unsold");
  }

  @Test
  void refusesAnOrderOfAnotherGraph() {
    Graph graph = TestGraphs.nearRegular(5, 4, 2);
    assertThatThrownBy(() -> Adversary.worstCase(graph, Order.of(0, 1), Limits.none()))
        .isInstanceOf(BadInputException.class)
        .hasMessage("the order lists 2 items, but the graph has 4");
  }
}
