package org.maxmin.solver.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmin.adversary.internal.Starver;
import org.maxmin.game.Limits;
import org.maxmin.graph.Automorphisms;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Graph;
import org.maxmin.solver.internal.search.lemma.LemmaStore;
import org.maxmin.solver.internal.search.lemma.Symmetry;
import org.maxmin.solver.internal.search.sets.SetGraph;
import org.maxmin.solver.internal.search.tree.Branching;
import org.maxmin.solver.internal.search.tree.Knowledge;
import org.maxmin.solver.internal.search.tree.Refuter;
import org.maxmin.solver.internal.search.tree.Refuter.Verdict;
import org.maxmin.solver.internal.search.tree.Rule;
import org.maxmin.solver.suffix.BatchSearch;
import org.maxmin.testing.BruteForce;
import org.maxmin.testing.SearchGraphs;
import org.maxmin.testing.TestGraphs;

class RefuterTest {
  private static final Set<Rule> ALL = EnumSet.complementOf(EnumSet.of(Rule.KINDS));
  private static final List<Graph> SMALL =
      Stream.concat(
              TestGraphs.mixedList(1500, 6).stream(),
              IntStream.range(0, 150).mapToObj(seed -> SearchGraphs.withTwins(seed, 6)))
          .distinct()
          .toList();
  private static final Map<Graph, Integer> LOSSES =
      SMALL.stream().collect(Collectors.toMap(g -> g, g -> g.items() - BruteForce.value(g)));

  /** All rules, none, each left out, and each alone. */
  static List<Set<Rule>> ruleSets() {
    List<Set<Rule>> sets = new ArrayList<>(List.of(ALL, EnumSet.noneOf(Rule.class)));
    for (Rule rule : ALL) {
      sets.add(EnumSet.complementOf(EnumSet.of(rule, Rule.KINDS)));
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
        requireVerdict(graph, refuter, loss, LOSSES.get(graph));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("ruleSets")
  void noRuleChangesTheValueOfGraphsBeyondBruteForce(Set<Rule> rules) {
    boolean quick = rules.size() > 1;
    BatchSearch batch = new BatchSearch();
    for (int seed = 0; seed < (quick ? 240 : 30); seed++) {
      Graph graph = SearchGraphs.varied(seed, quick ? 13 : 8);
      requireLoss(graph, rules, graph.items() - batch.value(BitGraph.of(graph)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {63, 64, 65, 128, 129})
  void aGraphPlacedAcrossWordBoundariesKeepsItsLoss(int size) {
    BatchSearch oneWord = new BatchSearch();
    for (int seed = 0; seed < 40; seed++) {
      Graph small = SMALL.get(SMALL.size() - 1 - 9 * seed);
      requireLoss(SearchGraphs.scattered(small, size, seed), ALL, LOSSES.get(small));
      Graph larger = SearchGraphs.varied(seed, 14);
      int loss = larger.items() - oneWord.value(BitGraph.of(larger));
      requireLoss(SearchGraphs.scattered(larger, size, seed), ALL, loss);
    }
  }

  @Test
  void theNarrowestBeamGetsBackAllThatItMisses() {
    BatchSearch wide = new BatchSearch();
    for (int seed = 0; seed < 40; seed++) {
      Graph graph =
          seed % 2 == 0 ? TestGraphs.nearRegular(seed, 17, 4) : SearchGraphs.withTwins(seed, 22);
      int loss = graph.items() - wide.value(BitGraph.of(graph));
      requireLoss(graph, EnumSet.complementOf(EnumSet.of(Rule.WIDE_START)), loss);
    }
  }

  private static void requireLoss(Graph graph, Set<Rule> rules, int loss) {
    Refuter refuter = refuter(graph, rules);
    for (int asked = loss + 1; asked >= Math.max(1, loss); asked--) {
      requireVerdict(graph, refuter, asked, loss);
    }
  }

  private static void requireVerdict(Graph graph, Refuter refuter, int asked, int trueLoss) {
    Verdict verdict = refuter.decide(asked, new Branching(asked % 2 == 0, asked), Limits.none());
    assertThat(verdict)
        .as("loss %d on %s", asked, graph)
        .isEqualTo(asked <= trueLoss ? Verdict.FORCED : Verdict.AVOIDED);
    if (verdict == Verdict.AVOIDED) {
      int loss = new Starver(graph).loss(refuter.order().toArray(), Limits.none());
      assertThat(loss).as("%s", graph).isLessThan(asked);
    }
  }

  private static Refuter refuter(Graph graph, Set<Rule> rules) {
    SetGraph sets = SetGraph.of(graph);
    // The padding of a wide graph has a huge group of its own, so only a few of those get one.
    boolean symmetric =
        rules.contains(Rule.SYMMETRY) && (graph.items() < 40 || graph.edges() % 16 == 0);
    Symmetry symmetry = new Symmetry(sets, symmetric ? Automorphisms.of(graph).chain() : List.of());
    LemmaStore lemmas = new LemmaStore(sets, 1, 64 << 20);
    return new Refuter(
        new Knowledge(sets, rules, lemmas, symmetry.isTrivial() ? null : symmetry, null, null),
        () -> new Starver(graph));
  }
}
