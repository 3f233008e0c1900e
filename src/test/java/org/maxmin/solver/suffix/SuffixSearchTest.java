package org.maxmin.solver.suffix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.maxmin.adversary.BitAdversary;
import org.maxmin.game.Bounds;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.Automorphisms;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Graph;
import org.maxmin.solver.suffix.Refuter.Verdict;
import org.maxmin.testing.BruteForce;
import org.maxmin.testing.TestGraphs;

class SuffixSearchTest {
  private static final long ROOMY = 64 << 20;
  private static final List<Graph> SMALL = TestGraphs.mixedList(2000, 6);
  private static final Map<Graph, Integer> VALUES =
      SMALL.stream().distinct().collect(Collectors.toMap(graph -> graph, BruteForce::value));

  /** All rules, none, each left out, and each alone. */
  static List<Set<Rule>> ruleSets() {
    List<Set<Rule>> sets =
        new ArrayList<>(List.of(EnumSet.allOf(Rule.class), EnumSet.noneOf(Rule.class)));
    for (Rule rule : Rule.values()) {
      sets.add(EnumSet.complementOf(EnumSet.of(rule)));
      sets.add(EnumSet.of(rule));
    }
    return sets;
  }

  @ParameterizedTest
  @MethodSource("ruleSets")
  void decidesEveryLossAsBruteForceDoes(Set<Rule> rules) {
    for (Graph graph : SMALL) {
      Refuter refuter = refuter(graph, rules);
      for (int loss = 1; loss <= graph.items(); loss++) {
        requireVerdict(graph, refuter, loss, graph.items() - VALUES.get(graph));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("ruleSets")
  void noRuleChangesTheValueOfGraphsBeyondBruteForce(Set<Rule> rules) {
    boolean quick = rules.size() > 1;
    for (int seed = 0; seed < (quick ? 240 : 30); seed++) {
      Graph graph =
          quick && seed % 2 == 0 ? circulant(seed) : TestGraphs.mixed(seed, quick ? 13 : 8);
      int loss = graph.items() - new BatchSearch().value(BitGraph.of(graph));
      Refuter refuter = refuter(TestGraphs.relabelled(graph, seed), rules);
      for (int asked = loss + 1; asked >= Math.max(1, loss); asked--) {
        requireVerdict(TestGraphs.relabelled(graph, seed), refuter, asked, loss);
      }
    }
  }

  @Test
  void oneBatchSearchServesGraphAfterGraph() {
    BatchSearch search = new BatchSearch();
    for (Graph graph : SMALL) {
      BitGraph bits = BitGraph.of(graph);
      int value = VALUES.get(graph);
      assertThat(search.value(bits)).as("%s", graph).isEqualTo(value);
      assertThat(search.orderSelling(bits, value + 1)).isEmpty();
      Order order = search.orderSelling(bits, value).orElseThrow();
      assertThat(BruteForce.worstCase(graph, order)).isEqualTo(value);
    }
  }

  @Test
  void aStoppedBatchSearchGivesNoAnswer() {
    BatchSearch search = new BatchSearch(Limits.none().withStop(() -> true));
    assertThatThrownBy(() -> search.value(BitGraph.of(TestGraphs.nearRegular(1, 20, 4))))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void aFullLemmaStoreCostsNodesAndNothingElse() {
    Graph graph = TestGraphs.nearRegular(2, 24, 4);
    Bounds roomy = start(graph);
    Bounds cramped = start(graph);
    long roomyNodes = new SuffixSearch(graph, roomy, null).run(Limits.none(), ROOMY);
    long crampedNodes = new SuffixSearch(graph, cramped, null).run(Limits.none(), 0);
    assertThat(cramped.settled()).isTrue();
    assertThat(cramped.lower()).isEqualTo(roomy.lower());
    assertThat(crampedNodes).isGreaterThan(roomyNodes);
  }

  @Test
  void aRunStoppedAtAnyPointHasTrueBounds() {
    Graph graph = TestGraphs.nearRegular(5, 22, 4);
    int value = new BatchSearch().value(BitGraph.of(graph));
    int unsettled = 0;
    for (int polls = 0; polls < 4000; polls = polls * 3 / 2 + 1) {
      AtomicInteger left = new AtomicInteger(polls);
      Bounds bounds = start(graph);
      Limits limits = Limits.none().withStop(() -> left.decrementAndGet() < 0);
      new SuffixSearch(graph, bounds, null).run(limits, ROOMY);
      assertThat(value).isBetween(bounds.lower(), bounds.upper());
      assertThat(sold(graph, bounds.order())).isGreaterThanOrEqualTo(bounds.lower());
      unsettled += bounds.settled() ? 0 : 1;
    }
    assertThat(unsettled).isGreaterThan(3);
  }

  private static void requireVerdict(Graph graph, Refuter refuter, int asked, int trueLoss) {
    Verdict verdict = refuter.decide(asked, new Branching(asked % 2 == 0, asked), Limits.none());
    assertThat(verdict)
        .as("loss %d on %s", asked, graph)
        .isEqualTo(asked <= trueLoss ? Verdict.FORCED : Verdict.AVOIDED);
    if (verdict == Verdict.AVOIDED) {
      assertThat(graph.items() - sold(graph, refuter.order())).as("%s", graph).isLessThan(asked);
    }
  }

  private static int sold(Graph graph, Order order) {
    return BitAdversary.worstCase(graph, order, Limits.none()).lower();
  }

  private static Refuter refuter(Graph graph, Set<Rule> rules) {
    BitGraph bits = BitGraph.of(graph);
    Symmetry symmetry =
        rules.contains(Rule.SYMMETRY) ? new Symmetry(bits, Automorphisms.of(graph).chain()) : null;
    return new Refuter(bits, new Knowledge(rules, new LemmaStore(1, ROOMY), symmetry, null, null));
  }

  private static Graph circulant(int seed) {
    var random = new SplittableRandom(seed);
    int size = random.nextInt(7, 14);
    Order steps = Order.random(size, random);
    int degree = random.nextInt(2, 6);
    return Graph.of("circulant", size, size, (u, v) -> steps.rankOf((u + v) % size) < degree);
  }

  private static Bounds start(Graph graph) {
    return new Bounds(Order.random(graph.items(), new SplittableRandom(0)), 0, graph.items());
  }
}
