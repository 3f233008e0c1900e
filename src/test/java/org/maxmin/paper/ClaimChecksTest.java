package org.maxmin.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.maxmin.game.Arrivals;
import org.maxmin.game.Fraction;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.game.Play;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;
import org.maxmin.heuristic.Heuristic;
import org.maxmin.heuristic.Heuristics;
import org.maxmin.heuristic.Proposal;
import org.maxmin.io.Graph6;
import org.maxmin.testing.BruteForce;

/** Every check must be able to fail, so each is given something false. */
class ClaimChecksTest {
  private static final Fraction HALF = new Fraction(1, 2);

  @Test
  void theLinearProgramRefusesAnyOtherOptimum() {
    assertThat(failure(limits -> LemmaProgram.hasOptimum(new Fraction(23, 43))))
        .isEqualTo("22/43 at ε = [19/86, 5/43, 21/86]");
  }

  @Test
  void aSolversAnswerThatIsInfeasibleOrUnprovenIsRefused() {
    double[] onlyFeasible = {2.0 / 3, 0, 0, 0};
    double[] infeasible = {0.5, 0, 0, 0};
    double[] weights = {0.5, 0, 0, 0, 2, 0};
    for (double[] point : List.of(onlyFeasible, infeasible)) {
      assertThatThrownBy(() -> LemmaProgram.verified(point, weights, HALF))
          .hasMessageContaining("not optimal in exact arithmetic");
    }
  }

  @Test
  void aHeuristicThatPromisesTooLittleOrTooMuchFails() {
    Heuristic boastful =
        Heuristics.of(
            "boastful", (graph, limits) -> Proposal.of(numbered(graph.items()), graph.items()));
    assertThat(failure(limits -> GuaranteeClaims.sells(boastful, HALF, limits)))
        .startsWith("sells");
    assertThat(
            failure(
                limits -> GuaranteeClaims.sells(Heuristics.paper(), new Fraction(3, 4), limits)))
        .startsWith("promises only");
  }

  @Test
  void theOrderAlongTheCycleBreaksTheHamiltonianBoundWithAWitnessThatReplays() {
    String[] words =
        failure(limits -> HamiltonianGraphs.keepTheBound(ClaimChecksTest::numbered, 13, limits))
            .split(" ", -1);
    Graph graph = Graph6.decode(words[5]);
    Order order = Order.parse(graph, List.of(words[7].split(",")));
    Play play = Play.greedy(graph, order, Arrivals.parse(graph, List.of(words[9].split(","))));
    assertThat(9 * play.sold()).isLessThan(5 * graph.items() - 1);
  }

  @Test
  void noHamiltonianGraphIsWorseThanTheHardestOneForItsUnsoldItems() {
    var random = new SplittableRandom(0);
    for (int round = 0; round < 200; round++) {
      int size = random.nextInt(3, 9);
      Graph graph =
          Graph.of(
              "chords",
              size,
              size,
              (u, v) -> v == u || v == (u + 1) % size || random.nextInt(4) == 0);
      Order order = Order.random(size, random);
      for (int sold : BruteForce.outcomes(graph, order)) {
        assertThat(BruteForce.worstCase(HamiltonianGraphs.hardestFor(size, ~sold), order))
            .as("%s under %s", graph, order)
            .isLessThanOrEqualTo(Integer.bitCount(sold));
      }
    }
  }

  @Test
  void strongerBoundsForRegularGraphsFail() {
    failure(limits -> GuaranteeClaims.anyOrderSells(d -> new Fraction(d, d + 1), limits));
    failure(limits -> FamilyClaims.meet(Families::tight, d -> HALF, limits));
    failure(limits -> FamilyClaims.stayWithin(Families::threeBlock, new Fraction(7, 8), limits));
  }

  @Test
  void graphsThatAreNotRegularFailTheClaimsAboutRegularOnes() {
    failure(limits -> FamilyClaims.stayWithin(d -> Families.cycle(3), new Fraction(8, 9), limits));
    failure(limits -> FamilyClaims.meet(d -> Families.trap(2), d -> new Fraction(1, 1), limits));
  }

  @Test
  void aFamilyThatOneUpgradeCuresFailsTheClaimOfAppendixB() {
    Function<Integer, Graph> paths =
        level -> Families.copies(Families.doubling(1), 1 << (level - 1));
    assertThat(failure(limits -> FamilyClaims.delayTheUpgrade(paths::apply, limits)))
        .startsWith("1, 1, 1, 1, 1, 1");
  }

  @Test
  void randomOrdersFailClaimsThatAreOffTheMark() {
    failure(
        limits -> RandomOrderClaims.sellAboutHalf(size -> Families.complete(size, size), limits));
    assertThat(
            failure(
                limits -> RandomOrderClaims.sellMoreThan(0.7, List.of(Families.cycle(3)), limits)))
        .endsWith("0.667");
  }

  @Test
  void thePapersArrivalsAreTheWorstOnTheTrap() {
    var random = new SplittableRandom(0);
    Graph trap = Families.trap(8);
    for (int round = 0; round < 100; round++) {
      Order order = Order.random(8, random);
      assertThat(RandomOrderClaims.spring(trap, order).sold())
          .isEqualTo(BruteForce.worstCase(trap, order));
    }
  }

  @Test
  void aLimitReachedMidwayNeverFailsAClaim() {
    for (PaperClaim claim : PaperClaims.all()) {
      var polls = new AtomicInteger();
      Finding finding = claim.check(Limits.none().withStop(() -> polls.incrementAndGet() > 3));
      assertThat(finding.verdict()).as(claim.id()).isNotEqualTo(Finding.Verdict.FAILS);
    }
  }

  private static Order numbered(int size) {
    return Order.of(IntStream.range(0, size).toArray());
  }

  /** Asserts that the computation fails its claim, and gives what it computed. */
  private static String failure(Function<Limits, Finding> computation) {
    Finding finding =
        new PaperClaim("false", "", PaperClaim.Basis.CASES, "", computation).check(Limits.none());
    assertThat(finding.verdict()).as(finding.computed()).isEqualTo(Finding.Verdict.FAILS);
    return finding.computed();
  }
}
