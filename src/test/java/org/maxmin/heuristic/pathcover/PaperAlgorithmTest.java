package org.maxmin.heuristic.pathcover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.maxmin.adversary.Adversary;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;
import org.maxmin.testing.BruteForce;
import org.maxmin.testing.TestGraphs;

class PaperAlgorithmTest {
  @Test
  void eachOrderMeetsItsGuaranteeAndEachLemmaIsSometimesTightAndSometimesAloneTheBest() {
    Set<Lemma> tight = EnumSet.noneOf(Lemma.class);
    Set<Lemma> aloneBest = EnumSet.noneOf(Lemma.class);
    for (Graph graph : CoverGraphs.list(5000, 20)) {
      PaperAlgorithm paper = PaperAlgorithm.of(graph);
      for (Lemma lemma : Lemma.values()) {
        int guarantee = paper.guarantee(lemma);
        int sold = worstCase(graph, paper.order(lemma));
        assertThat(sold).as("%s on %s", lemma, graph).isGreaterThanOrEqualTo(guarantee);
        if (sold == guarantee && sold < Matching.maximum(graph).size()) {
          tight.add(lemma);
        }
        if (Arrays.stream(Lemma.values())
            .allMatch(l -> l == lemma || paper.guarantee(l) < guarantee)) {
          assertThat(paper.best()).isEqualTo(lemma);
          aloneBest.add(lemma);
        }
      }
    }
    assertThat(tight).containsExactly(Lemma.values());
    assertThat(aloneBest).containsExactly(Lemma.values());
  }

  @Test
  void theBestGuaranteeReachesTheProvenShareOfAMaximumMatching() {
    for (Graph graph : CoverGraphs.list(1000, 120)) {
      PaperAlgorithm paper = PaperAlgorithm.of(graph);
      int matched = Matching.maximum(graph).size();
      assertThat(43 * paper.guarantee(paper.best()))
          .as("%s", graph)
          .isBetween(22 * matched, 43 * matched);
    }
  }

  @Test
  void withoutAPerfectMatchingTheOtherItemsGoLastAndTheGuaranteesHold() {
    var random = new SplittableRandom(6);
    int imperfect = 0;
    for (int round = 0; round < 1000; round++) {
      double density = random.nextDouble(0.1, 0.5);
      int buyers = random.nextInt(1, 8);
      Graph graph =
          Graph.of("g", buyers, random.nextInt(1, 8), (u, v) -> random.nextDouble() < density);
      Matching matching = Matching.maximum(graph);
      imperfect += matching.size() < Math.min(graph.buyers(), graph.items()) ? 1 : 0;
      PaperAlgorithm paper = PaperAlgorithm.of(graph);
      for (Lemma lemma : Lemma.values()) {
        Order order = paper.order(lemma);
        assertThat(IntStream.range(0, matching.size()).map(order::itemAt))
            .allMatch(item -> matching.buyerOf(item) != Matching.NONE);
        assertThat(BruteForce.worstCase(graph, order))
            .as("%s on %s", lemma, graph)
            .isGreaterThanOrEqualTo(paper.guarantee(lemma));
      }
    }
    assertThat(imperfect).isGreaterThan(200);
  }

  @Test
  void theGuaranteesHoldOnEveryGraphOfUpToThreeASide() {
    for (Graph graph : TestGraphs.all(3)) {
      PaperAlgorithm paper = PaperAlgorithm.of(graph);
      assertThat(Lemma.values())
          .as("%s", graph)
          .allMatch(
              lemma -> BruteForce.worstCase(graph, paper.order(lemma)) >= paper.guarantee(lemma));
    }
  }

  @Test
  void aHamiltonianPathGivesFiveNinthsLessOneNinthOfAnItem() {
    for (int size = 4; size <= 24; size++) {
      Graph graph = Families.circulant(size, 0, 1, size / 2);
      int[] path = IntStream.range(0, size).toArray();
      PaperAlgorithm paper = PaperAlgorithm.alongPath(graph, path, path);
      assertThat(paper.guarantee(Lemma.ALTERNATING))
          .isEqualTo((int) Math.ceil((5 * size - 1) / 9.0))
          .isLessThanOrEqualTo(worstCase(graph, paper.order(Lemma.ALTERNATING)));
    }
  }

  @Test
  void aPathThatIsNotInTheGraphIsRefused() {
    int[] shuffled = {0, 2, 1, 3};
    assertThatThrownBy(() -> PaperAlgorithm.alongPath(Families.cycle(4), shuffled, shuffled))
        .isInstanceOf(BadInputException.class)
        .hasMessage("the path breaks at u1");
  }

  private static int worstCase(Graph graph, Order order) {
    return Adversary.worstCase(graph, order, Limits.none()).upper();
  }
}
