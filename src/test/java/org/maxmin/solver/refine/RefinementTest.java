package org.maxmin.solver.refine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.maxmin.adversary.Adversary;
import org.maxmin.game.Bounds;
import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;
import org.maxmin.io.GraphReader;
import org.maxmin.testing.BruteForce;
import org.maxmin.testing.TestGraphs;

class RefinementTest {
  private static final Set<SpeedUp> ALL = EnumSet.allOf(SpeedUp.class);

  @ParameterizedTest
  @EnumSource
  void everyChoiceOfRulesAgreesWithBruteForce(Backend backend) {
    int choices = 1 << SpeedUp.values().length;
    List<Graph> graphs = smallGraphs(backend == Backend.SAT4J ? 8 * choices : 2 * choices);
    for (int i = 0; i < graphs.size(); i++) {
      Graph graph = graphs.get(i);
      Set<SpeedUp> rules = rules(i % choices);
      Bounds bounds = solved(new Refinement(backend, rules), graph);
      assertThat(bounds.lower())
          .as("%s with %s", graph, rules)
          .isEqualTo(BruteForce.value(graph))
          .isEqualTo(BruteForce.worstCase(graph, bounds.order()));
    }
  }

  /** Without local search the master itself must find the best order, so no rule may lose it. */
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "LOCAL_SEARCH")
  void noRuleAloneCutsOffTheBestOrderOfASymmetricGraph(SpeedUp rule) {
    var random = new SplittableRandom(rule.ordinal());
    for (int seed = 0; seed < 25; seed++) {
      int size = random.nextInt(6, 10);
      int steps = random.nextInt(1 << size) & random.nextInt(1 << size) | 3;
      Graph circulant = Graph.of("ring", size, size, (u, v) -> (steps >> (u + v) % size & 1) != 0);
      Graph graph = TestGraphs.relabelled(circulant, seed);
      assertThat(solved(new Refinement(Backend.SAT4J, EnumSet.of(rule)), graph).lower())
          .as("%s", graph)
          .isEqualTo(solved(Refinement.sat4j().naive(), circulant).lower());
    }
  }

  @ParameterizedTest
  @CsvSource({"hexagon,2", "fano,5", "plane-3,10", "nauru,9", "dyck,12", "plane-4,17"})
  void findsKnownValuesOnRelabelledGraphs(String name, int value) {
    Graph graph = TestGraphs.relabelled(instance(name), 7);
    assertThat(solved(Refinement.cpSat(), graph).lower()).isEqualTo(value);
    assertThat(solved(Refinement.sat4j(), graph).lower()).isEqualTo(value);
  }

  @ParameterizedTest
  @EnumSource
  void settlesAGraphTooLargeForBitSets(Backend backend) {
    // With two buyers an item, the last item starves, and going round the ring loses no other.
    Graph ring = Graph.of("ring", 66, 66, (u, v) -> v == u || v == (u + 1) % 66);
    assertThat(solved(new Refinement(backend, ALL), ring).lower()).isEqualTo(65);
  }

  @ParameterizedTest
  @EnumSource
  void keepsTrueBoundsWhereverItIsStopped(Backend backend) {
    Graph graph = instance("nauru");
    Set<SpeedUp> rules = EnumSet.complementOf(EnumSet.of(SpeedUp.LOCAL_SEARCH));
    List<Integer> uppers = new ArrayList<>();
    for (int looks = 0; !uppers.contains(9); looks += 1 + looks / 3) {
      var left = new AtomicInteger(looks);
      Bounds bounds = unknown(graph);
      new Refinement(backend, rules)
          .run(graph, bounds, Limits.none().withStop(() -> left.decrementAndGet() < 0));
      assertThat(9).isBetween(bounds.lower(), bounds.upper());
      assertThat(BruteForce.worstCase(graph, bounds.order()))
          .isGreaterThanOrEqualTo(bounds.lower());
      uppers.add(bounds.upper());
    }
    assertThat(uppers).contains(12, 10);
  }

  @ParameterizedTest
  @EnumSource
  void refusesALowerBoundThatItsAdversaryContradicts(Backend backend) {
    var overstated = new Bounds(Order.of(0, 1, 2, 3, 4, 5, 6), 6, 7);
    var refinement = new Refinement(backend, EnumSet.noneOf(SpeedUp.class));
    assertThatThrownBy(() -> refinement.run(instance("fano"), overstated, Limits.none()))
        .isInstanceOf(CheckFailedException.class)
        .hasMessageContaining("is said to sell 6");
  }

  @Test
  void needsATenthOfTheRoundsOfTheNaiveLoop() {
    Graph graph = instance("plane-3");
    long tuned = Refinement.sat4j().run(graph, unknown(graph), Limits.none());
    long naive = Refinement.sat4j().naive().run(graph, unknown(graph), Limits.none());
    assertThat(tuned).isPositive().isLessThan(naive / 10);
  }

  /** Random graphs mostly sell a maximum matching, which takes no proof; half of these do not. */
  static List<Graph> smallGraphs(int count) {
    List<Graph> graphs = new ArrayList<>();
    for (int seed = 0; graphs.size() < count; seed++) {
      graphs.add(
          seed % 3 == 0
              ? TestGraphs.mixed(seed / 3, 6)
              : TestGraphs.nearRegular(seed, 5 + seed % 2, 2 + seed % 3));
    }
    return graphs;
  }

  static Graph instance(String name) {
    return GraphReader.read(Path.of("instances", name + ".mtx"));
  }

  private static Set<SpeedUp> rules(int bits) {
    Set<SpeedUp> rules = EnumSet.allOf(SpeedUp.class);
    rules.removeIf(rule -> (bits >> rule.ordinal() & 1) == 0);
    return rules;
  }

  private static Bounds unknown(Graph graph) {
    Order start = Order.random(graph.items(), new SplittableRandom(3));
    return new Bounds(start, 0, Matching.maximum(graph).size());
  }

  private static Bounds solved(Refinement refinement, Graph graph) {
    Bounds bounds = unknown(graph);
    refinement.run(graph, bounds, Limits.none());
    assertThat(bounds.settled()).isTrue();
    assertThat(Adversary.worstCase(graph, bounds.order(), Limits.none()).upper())
        .isEqualTo(bounds.lower());
    return bounds;
  }
}
