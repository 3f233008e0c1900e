package org.maxmin.heuristic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.maxmin.adversary.WorstCase;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.game.Play;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;
import org.maxmin.testing.BruteForce;
import org.maxmin.testing.TestGraphs;

class HeuristicsTest {
  @Test
  void everyBuiltInKeepsItsGuaranteeAndRepeatsItself() {
    for (Graph graph : TestGraphs.mixedList(300, 7)) {
      for (Heuristic heuristic : Heuristics.all()) {
        Proposal proposal = heuristic.propose(graph, Limits.none());
        assertThat(BruteForce.worstCase(graph, proposal.order()))
            .as("%s on %s", heuristic.name(), graph)
            .isGreaterThanOrEqualTo(proposal.guarantee().orElse(0));
        assertThat(heuristic.propose(graph, Limits.none())).isEqualTo(proposal);
      }
    }
  }

  @Test
  void blocksInTheirOrderSellAtLeastTheSumOfTheirValues() {
    int severalBlocks = 0;
    for (int seed = 0; seed < 300; seed++) {
      var random = new SplittableRandom(seed);
      int cut = random.nextInt(0, 4);
      Graph.Wants wants =
          (u, v) -> u == v || ((u < cut || v >= cut) && u / 4 <= v / 4 && random.nextBoolean());
      Graph graph = TestGraphs.relabelled(Graph.of("g", seed % 8 == 0 ? 6 : 7, 7, wants), seed);
      int[] blocks = {0};
      Proposal joined =
          BlockOrder.of(
              graph,
              block -> {
                blocks[0]++;
                return bestByBruteForce(block);
              });
      severalBlocks += blocks[0] > 2 ? 1 : 0;
      assertThat(BruteForce.worstCase(graph, joined.order()))
          .as("%s", graph)
          .isGreaterThanOrEqualTo(joined.guarantee().orElseThrow());
    }
    assertThat(severalBlocks).isGreaterThan(100);
  }

  private static Proposal bestByBruteForce(Graph block) {
    return BruteForce.permutations(block.items()).stream()
        .map(Order::of)
        .map(order -> Proposal.of(order, BruteForce.worstCase(block, order)))
        .max(Comparator.comparingInt(proposal -> proposal.guarantee().orElseThrow()))
        .orElseThrow();
  }

  @Test
  void blocksSellEverythingWhereThePerfectMatchingIsUniqueAndBackwardsOnlyHalf() {
    Graph trap = TestGraphs.relabelled(Families.trap(8), 1);
    Proposal proposal = propose("blocks", trap);
    assertThat(proposal.guarantee()).hasValue(8);
    int[] backwards =
        IntStream.range(0, 8).map(rank -> proposal.order().itemAt(7 - rank)).toArray();
    assertThat(BruteForce.worstCase(trap, Order.of(backwards))).isEqualTo(4);
  }

  @Test
  void blocksAreFoundAlongAPathFarLongerThanTheStack() {
    int size = 30_000;
    int[][] itemsOf = new int[size][];
    Arrays.setAll(itemsOf, buyer -> new int[] {buyer, Math.min(buyer + 1, size - 1)});
    assertThat(propose("blocks", Graph.of("path", size, itemsOf)).guarantee()).hasValue(size);
  }

  @Test
  void lowestDegreeBreaksTiesByTheGraphsOwnOrder() {
    Graph graph = Graph.of("g", 4, new int[][] {{0, 1, 2}, {0, 2}, {0, 3}});
    assertThat(propose("lowest-degree", graph)).isEqualTo(Proposal.of(Order.of(1, 3, 2, 0)));
  }

  @Test
  void randomFollowsTheSeed() {
    Graph graph = Families.cycle(12);
    assertThat(Heuristics.named("random").propose(graph, Limits.none().withSeed(1)))
        .isNotEqualTo(propose("random", graph));
  }

  @Test
  void eachRoundOfUpgradeMovesTheUnsoldItemsToTheFront() {
    Graph graph = Families.doubling(3);
    List<WorstCase> rounds =
        Upgrade.trace(graph, Order.of(0, 1, 2, 3, 4, 5, 6, 7), 5, Limits.none());
    assertThat(rounds).hasSizeGreaterThan(1);
    for (int round = 1; round < rounds.size(); round++) {
      Play before = rounds.get(round - 1).play();
      int[] after = rounds.get(round).play().order().toArray();
      assertThat(before.sold()).isEqualTo(4).isEqualTo(BruteForce.worstCase(graph, before.order()));
      assertThat(after).startsWith(before.unsold());
      assertThat(Arrays.stream(after).skip(before.loss()).map(before.order()::rankOf).toArray())
          .isSorted();
    }
    assertThat(rounds.get(rounds.size() - 1).lower()).isGreaterThan(4);
  }

  @Test
  void upgradeEndsWhenAnOrderWouldRepeat() {
    assertThat(Upgrade.trace(Families.cycle(3), Limits.none())).hasSize(3);
  }

  @Test
  void localSearchNeverPromisesLessThanThePapersOrderSellsAndSometimesMore() {
    int better = 0;
    for (int seed = 0; seed < 40; seed++) {
      Graph graph = Families.planted(9, 24, seed);
      int paper = BruteForce.worstCase(graph, propose("paper", graph).order());
      int found = propose("local-search", graph).guarantee().orElseThrow();
      assertThat(found).isBetween(paper, Matching.maximum(graph).size());
      better += found > paper ? 1 : 0;
    }
    assertThat(better).isPositive();
  }

  @Test
  void localSearchGoesOnBeyondBitSets() {
    Graph graph = Families.threeBlock(22);
    assertThat(propose("local-search", graph).guarantee().orElseThrow())
        .isGreaterThan(propose("best", graph).guarantee().orElseThrow());
  }

  @Test
  void peelPromisesTheItemsThatEveryGameSellsAndBestSellsNoLessThanAnyQuickOrder() {
    for (Graph graph : TestGraphs.mixedList(200, 8)) {
      Proposal peel = propose("peel", graph);
      int alwaysSold =
          BruteForce.outcomes(graph, peel.order()).stream().reduce(-1, (a, b) -> a & b);
      assertThat(peel.guarantee()).as("%s", graph).hasValue(Integer.bitCount(alwaysSold));
      int best = propose("best", graph).guarantee().orElseThrow();
      for (String name : List.of("paper", "lemma-2.1", "blocks", "lowest-degree", "peel")) {
        assertThat(BruteForce.worstCase(graph, propose(name, graph).order()))
            .as("%s on %s", name, graph)
            .isLessThanOrEqualTo(best);
      }
    }
  }

  @Test
  void peelLosesLittleOnLargeGraphsAndBestKeepsThePapersShareWhenStopped() {
    assertThat(propose("peel", Families.grid(12, 12)).guarantee()).hasValue(66);
    assertThat(propose("peel", Families.crown(70)).guarantee()).hasValue(69);
    assertThat(propose("peel", Families.cycle(20_000)).guarantee()).hasValue(19_999);
    Graph graph = Families.planted(500, 2500, 1);
    assertThat(
            Heuristics.best()
                .propose(graph, Limits.none().withStop(() -> true))
                .guarantee()
                .orElseThrow())
        .isGreaterThanOrEqualTo(propose("paper", graph).guarantee().orElseThrow());
  }

  @Test
  void anUnknownNameListsTheKnownOnes() {
    assertThatThrownBy(() -> Heuristics.named("papre"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("there are paper, lemma-2.1");
  }

  private static Proposal propose(String name, Graph graph) {
    return Heuristics.named(name).propose(graph, Limits.none());
  }
}
