package org.maxmin.regress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.game.Play;
import org.maxmin.game.internal.Shrinker;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;
import org.maxmin.heuristic.Heuristic;
import org.maxmin.heuristic.Heuristics;
import org.maxmin.heuristic.Proposal;
import org.maxmin.testing.BruteForce;
import org.maxmin.testing.TestGraphs;

class RegressionTest {
  private static final Heuristic PAPER = Heuristics.paper();
  private static final Heuristic BOASTING =
      Heuristics.of(
          "boasting", (graph, limits) -> Proposal.of(paper(graph), Matching.maximum(graph).size()));
  private static final Heuristic BACKWARDS =
      Heuristics.of("paper", (graph, limits) -> Proposal.of(backwards(paper(graph))));

  @Test
  void theWorstCaseTheOptimumAndTheGapAreThoseOfBruteForce() {
    Regression regression = regression(BACKWARDS, Baseline.empty(0));
    for (Graph graph : TestGraphs.mixedList(60, 5)) {
      Case found = regression.check(graph).get(0);
      int gap = BruteForce.value(graph) - BruteForce.worstCase(graph, backwards(paper(graph)));
      assertThat(found.gap()).as("%s", graph).hasValue(gap);
      assertThat(found.verdict()).isEqualTo(Verdict.PASS);
    }
  }

  @Test
  void anOverstatedGuaranteeFailsAndShrinksToAGameThatShowsIt() {
    Regression regression = regression(BOASTING, Baseline.empty(0));
    Case failure = regression.check(Families.plane(3)).get(0);
    assertThat(failure.verdict()).isEqualTo(Verdict.BROKEN_GUARANTEE);
    Case small = regression.shrink(failure).orElseThrow();
    Play play = small.witness().orElseThrow().play().orElseThrow();
    assertThat(play.graph().items()).isLessThanOrEqualTo(6);
    assertThat(play.sold()).isLessThan(small.guarantee().orElseThrow());
  }

  @Test
  void aWorsenedHeuristicFailsAgainstTheBaselineAndShrinksToTheSmallestTrap() {
    Graph graph = Families.trap(8);
    Regression regression = regression(BACKWARDS, baselineOf(PAPER, graph));
    Case failure = regression.check(graph.withName("renamed")).get(0);
    assertThat(failure.verdict()).isEqualTo(Verdict.DROP);
    Case small = regression.shrink(failure).orElseThrow();
    assertThat(small.gap()).hasValue(1);
    assertThat(small.witness().orElseThrow().graph().edges()).isEqualTo(3);
  }

  @Test
  void aWithdrawnGuaranteeIsADropAndAnImprovementIsNot() {
    Graph graph = Families.trap(8);
    Heuristic silent = Heuristics.of("paper", (g, limits) -> Proposal.of(paper(g)));
    assertThat(regression(silent, baselineOf(PAPER, graph)).check(graph).get(0).verdict())
        .isEqualTo(Verdict.GUARANTEE_DROP);
    assertThat(regression(PAPER, baselineOf(BACKWARDS, graph)).check(graph).get(0).verdict())
        .isEqualTo(Verdict.PASS);
  }

  @Test
  void aCrashFailsItsOwnCaseOnlyAndShrinks() {
    Heuristic fragile =
        Heuristics.of("fragile", (g, limits) -> Proposal.of(paper(g), 0 / (g.edges() < 3 ? 1 : 0)));
    var regression =
        new Regression(
            List.of(fragile, PAPER), Baseline.empty(0), Limits.none(), Duration.ofHours(1));
    List<Case> cases = regression.check(Families.plane(2));
    assertThat(cases).extracting(Case::verdict).containsExactly(Verdict.ERROR, Verdict.PASS);
    assertThat(cases.get(0).reason()).contains("ArithmeticException");
    assertThat(
            regression.shrink(cases.get(0)).orElseThrow().witness().orElseThrow().graph().edges())
        .isEqualTo(3);
  }

  @Test
  void aHeuristicCutShortIsUndecidedRatherThanADrop() {
    Graph graph = Families.trap(8);
    Heuristic dawdling =
        Heuristics.of(
            "paper",
            (g, limits) -> {
              while (!limits.reached()) {
                LockSupport.parkNanos(1_000_000);
              }
              return BACKWARDS.propose(g, limits);
            });
    var regression =
        new Regression(
            List.of(dawdling), baselineOf(PAPER, graph), Limits.none(), Duration.ofMillis(50));
    assertThat(regression.check(graph).get(0).verdict()).isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void shrinkingKeepsLabelsAndEndsWhereNothingMoreCanGo() {
    var small =
        Shrinker.shrink(
            Families.complete(5, 5),
            graph ->
                Optional.of(graph.itemLabels().indexOf("v4"))
                    .filter(v -> v >= 0 && graph.itemDegree(v) > 1),
            Limits.none());
    assertThat(small.orElseThrow().graph().itemLabels()).containsExactly("v4");
    assertThat(small.orElseThrow().graph().buyers()).isEqualTo(2);
  }

  @Test
  void theAssertionPassesAnHonestHeuristicAndShowsTheArrivalsAgainstABoastingOne() {
    HeuristicAssertions.assertKeepsGuarantee(PAPER, RandomSuite.of(40, 8, 0));
    assertThatThrownBy(
            () -> HeuristicAssertions.assertKeepsGuarantee(BOASTING, RandomSuite.of(40, 8, 0)))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("broken-guarantee", "\"edges\"", "order [", "arrivals [");
    assertThatThrownBy(() -> HeuristicAssertions.assertKeepsGuarantee(PAPER, Stream.empty()))
        .isInstanceOf(AssertionError.class);
  }

  @Test
  void theAssertionWritesABaselineOnlyWhenToldToAndThenHoldsToIt(@TempDir Path folder) {
    Path file = folder.resolve("baseline.jsonl");
    assertThatThrownBy(() -> assertNoRegression(PAPER, file)).hasMessageContaining("is missing");
    System.setProperty("maxmin.update", "true");
    try {
      assertNoRegression(PAPER, file);
    } finally {
      System.clearProperty("maxmin.update");
    }
    assertNoRegression(PAPER, file);
    assertThatThrownBy(() -> assertNoRegression(BACKWARDS, file)).hasMessageContaining("drop on");
    assertThatThrownBy(() -> assertNoRegression(Heuristics.named("blocks"), file))
        .hasMessageContaining("none of these graphs");
  }

  private static void assertNoRegression(Heuristic heuristic, Path file) {
    HeuristicAssertions.assertNoRegression(heuristic, RandomSuite.of(10, 6, 0), file);
  }

  private static Baseline baselineOf(Heuristic heuristic, Graph graph) {
    return Baseline.empty(0).updatedWith(regression(heuristic, Baseline.empty(0)).check(graph));
  }

  private static Regression regression(Heuristic heuristic, Baseline baseline) {
    return new Regression(List.of(heuristic), baseline, Limits.none(), Duration.ofHours(1));
  }

  private static Order paper(Graph graph) {
    return PAPER.propose(graph, Limits.none()).order();
  }

  private static Order backwards(Order order) {
    return Order.of(
        IntStream.range(0, order.size()).map(r -> order.itemAt(order.size() - 1 - r)).toArray());
  }
}
