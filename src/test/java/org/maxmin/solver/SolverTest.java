package org.maxmin.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.maxmin.adversary.Adversary;
import org.maxmin.adversary.WorstCase;
import org.maxmin.certificate.Checker;
import org.maxmin.certificate.Claim;
import org.maxmin.game.Arrivals;
import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.game.Play;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Graph;
import org.maxmin.solver.suffix.BatchSearch;
import org.maxmin.testing.BruteForce;
import org.maxmin.testing.Ladder;
import org.maxmin.testing.TestGraphs;

/** One suite for every engine. */
class SolverTest {
  private static final Map<Graph, Integer> SMALL =
      Stream.concat(TestGraphs.all(3).stream(), TestGraphs.mixedList(600, 6).stream())
          .distinct()
          .collect(Collectors.toMap(graph -> graph, BruteForce::value));

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void agreesWithBruteForce(Engine engine) {
    SMALL.forEach(
        (graph, value) -> {
          Solution solution = Solver.using(engine).solve(graph);
          assertThat(solution.value()).as("%s", graph).isEqualTo(value);
          assertThat(BruteForce.worstCase(graph, solution.order())).isEqualTo(value);
          assertThat(solution.play().sold()).isEqualTo(value);
          assertThat(solution.paper().achieved().lower())
              .isEqualTo(BruteForce.worstCase(graph, solution.paper().order()));
        });
  }

  @Test
  void allEnginesAgreeOnThousandsOfGraphs() {
    for (Graph graph : TestGraphs.mixedList(2000, 8)) {
      Solution solution = Solver.using(Engine.SEARCH).withCrossCheck().solve(graph);
      assertThat(solution.agreeing()).containsExactly(Engine.SEARCH, Engine.SAT4J, Engine.CPSAT);
    }
  }

  @ParameterizedTest
  @EnumSource
  void givesTheValuesOfTierOne(Engine engine) {
    for (Ladder rung : Ladder.upToTier(1)) {
      assertThat(Solver.using(engine).solve(rung.graph()).value())
          .as(rung.file())
          .isEqualTo(rung.lower());
    }
  }

  @Test
  void certifiesTiersOneToThree() {
    Path file = folder.resolve("ladder.cert");
    Solver solver =
        Solver.using(Engine.SEARCH).withLimits(Limits.none().withThreads(2)).withCertificate(file);
    for (Ladder rung : Ladder.upToTier(3)) {
      assertThat(solver.solve(rung.graph()).value()).as(rung.file()).isEqualTo(rung.lower());
      Claim claim = Checker.verify(file);
      assertThat(List.of(claim.lower(), claim.upper())).containsOnly(rung.lower());
    }
  }

  @Test
  void relabellingAndTakingApartChangeNoValueAndStayCertifiable() {
    List<Graph> graphs = new ArrayList<>(TestGraphs.mixedList(1000, 16));
    Ladder.upToTier(2).forEach(rung -> graphs.add(rung.graph()));
    Path file = folder.resolve("relabelled.cert");
    for (Graph graph : graphs) {
      int whole = new BatchSearch().value(BitGraph.of(graph));
      Graph relabelled = TestGraphs.relabelled(graph, graph.edges());
      Solution solution = Solver.using(Engine.SEARCH).withCertificate(file).solve(relabelled);
      assertThat(solution.value()).as("%s", graph).isEqualTo(whole);
      assertThat(Checker.verify(file))
          .returns(relabelled, Claim::graph)
          .returns(solution.order(), Claim::order)
          .returns(whole, Claim::lower)
          .returns(whole, Claim::upper);
    }
  }

  @Test
  void onDenseGraphsThreatsShareOutTargetsAndTheCheckerAgrees() throws IOException {
    Path file = folder.resolve("dense.cert");
    int sharing = 0;
    for (int seed = 0; seed < 200; seed++) {
      Graph graph = TestGraphs.nearRegular(seed, 8 + seed % 8, 4 + seed % 3);
      int value = Solver.using(Engine.SEARCH).withCertificate(file).solve(graph).value();
      assertThat(Checker.verify(file)).returns(value, Claim::lower).returns(value, Claim::upper);
      sharing += Files.readAllLines(file).stream().anyMatch(l -> l.matches("targets.*,.*")) ? 1 : 0;
    }
    assertThat(sharing).isGreaterThan(20);
  }

  @ParameterizedTest
  @EnumSource
  void aStoppedRunCertifiesItsBoundsAndCallsNothingOptimal(Engine engine) {
    Graph graph = Ladder.read("quartic-22");
    Path file = folder.resolve("stopped.cert.gz");
    for (int polls : new int[] {0, 5, 20, 60}) {
      AtomicInteger left = new AtomicInteger(polls);
      Limits limits = Limits.none().withStop(() -> left.decrementAndGet() < 0);
      Solution solution =
          Solver.using(engine).withLimits(limits).withCertificate(file).solve(graph);
      assertThat(solution.optimal()).isFalse();
      assertThatThrownBy(solution::rho).isInstanceOf(IllegalStateException.class);
      assertThat(18).isBetween(solution.lower(), solution.upper());
      assertThat(Adversary.worstCase(graph, solution.order(), Limits.none()).lower())
          .isGreaterThanOrEqualTo(solution.lower());
      assertThat(Checker.verify(file))
          .returns(solution.lower(), Claim::lower)
          .returns(solution.upper(), Claim::upper);
    }
  }

  @Test
  void oneThreadAndOneSeedRepeatExactly() {
    Solver solver = Solver.using(Engine.SEARCH).withLimits(Limits.none().withSeed(7));
    Solution first = solver.solve(Ladder.read("quartic-26"));
    Solution second = solver.solve(Ladder.read("quartic-26"));
    assertThat(second.order()).isEqualTo(first.order());
    assertThat(second.play().arrivals()).isEqualTo(first.play().arrivals());
    assertThat(second.nodes()).isEqualTo(first.nodes());
  }

  @Test
  void theSizeLimitOfFormatOneIsForEachComponentAfterItemsThatAreSureToSellLeave() {
    Graph path = Graph.of("path", 500, 500, (u, v) -> u == v || u + 1 == v);
    Graph pendants = Graph.of("pendants", 101, 100, (u, v) -> u == v || u == 100);
    Graph hexagons = Graph.of("hexagons", 300, 300, (u, v) -> u / 3 == v / 3 && u != v);
    Graph full = Graph.of("full", 64, 64, (u, v) -> u != v);
    Path file = folder.resolve("large.cert");
    Map.of(path, 500, pendants, 100, hexagons, 200, full, 63)
        .forEach(
            (graph, value) -> {
              Solver.using(Engine.SEARCH)
                  .withCertificate(file)
                  .withCertificateFormat(1)
                  .solve(graph);
              assertThat(Checker.verify(file)).returns(value, Claim::lower);
              assertThat(Checker.verify(file).optimal()).isTrue();
            });
  }

  @Test
  void aDisagreementIsAnErrorThatNamesBothSides() {
    Play play = Play.greedy(Ladder.read("hexagon"), Order.of(0, 1, 2), Arrivals.of(0, 1, 2));
    Attempt search = new Attempt(Engine.SEARCH, play, 2, 2, 0);
    assertThatThrownBy(() -> search.requireAgreement(new Attempt(Engine.SAT4J, play, 3, 3, 0)))
        .isInstanceOf(CheckFailedException.class)
        .hasMessageContainingAll("search says 2", "sat4j says 3");
  }

  @Test
  void eachLinkOfThePapersChainIsCheckedAndShowsTheWitness() {
    WorstCase two = Adversary.worstCase(Ladder.read("hexagon"), Order.of(0, 1, 2), Limits.none());
    new PaperResult(2, two).requireChain(3, 2);
    for (int[] breach : new int[][] {{1, 2}, {3, 3}, {2, 1}}) {
      assertThatThrownBy(() -> new PaperResult(breach[0], two).requireChain(3, breach[1]))
          .isInstanceOf(CheckFailedException.class)
          .hasMessageContainingAll("order: [v1, v2, v3]", "arrivals:", "unsold: [v3]");
    }
  }
}
