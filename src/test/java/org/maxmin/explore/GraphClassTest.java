package org.maxmin.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.maxmin.explore.internal.Structure;
import org.maxmin.game.Limits;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Component;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;
import org.maxmin.testing.BruteForce;
import org.maxmin.testing.TestGraphs;

class GraphClassTest {
  private static final int ANY = GraphClass.ANY_DEGREES;
  private static final GraphClass HAMILTONIAN = new GraphClass(false, false, true, ANY);
  private static final List<Graph> GRAPHS =
      Stream.concat(TestGraphs.all(3).stream(), TestGraphs.mixedList(900, 5).stream()).toList();

  @Test
  void matchingsAreAsLargeAsThoseOfHopcroftAndKarp() {
    for (Graph graph : TestGraphs.mixedList(300, 64)) {
      assertThat(Structure.maxMatching(BitGraph.of(graph)))
          .isEqualTo(Matching.maximum(graph).size());
    }
  }

  @Test
  void connectedMeansOneComponentAndNoIsolatedVertex() {
    assertDefines(new GraphClass(true, false, false, ANY), GraphClassTest::isConnected);
  }

  @Test
  void elementaryMeansConnectedWithEveryEdgeInAPerfectMatching() {
    assertDefines(
        new GraphClass(false, true, false, ANY),
        graph -> {
          List<int[]> matchings = perfectMatchings(graph);
          Graph used =
              Graph.of(
                  "",
                  graph.buyers(),
                  graph.items(),
                  (u, v) -> matchings.stream().anyMatch(m -> m[u] == v));
          return isConnected(graph) && used.edges() == graph.edges();
        });
  }

  @Test
  void hamiltonianMeansTwoPerfectMatchingsThatFormOneCycle() {
    assertDefines(
        HAMILTONIAN,
        graph -> {
          List<int[]> matchings = perfectMatchings(graph);
          return graph.items() > 1
              && matchings.stream().anyMatch(a -> matchings.stream().anyMatch(b -> joinAll(a, b)));
        });
  }

  @Test
  void regularMeansOneDegreeOnBothSides() {
    assertDefines(
        new GraphClass(false, false, false, 2), graph -> degrees(graph).equals(List.of(2)));
    assertDefines(
        new GraphClass(false, false, false, GraphClass.EQUAL_DEGREES),
        graph -> degrees(graph).size() == 1);
  }

  @Test
  void aTightSetIsAProperSetWithNoSpareBuyer() {
    for (Graph graph : GRAPHS) {
      BitGraph bits = BitGraph.of(graph);
      if (Structure.hasPerfectMatching(bits)) {
        long tight = Structure.tightSet(bits);
        assertThat(Long.bitCount(Structure.buyersOf(bits, tight)))
            .isEqualTo(Long.bitCount(tight))
            .isLessThan(graph.items());
      }
    }
  }

  @Test
  void aLongSearchForACycleStopsAtALimit() {
    // Removing the last buyer and item leaves three parts, so no cycle passes through all.
    Graph graph = Graph.of("", 31, 31, (u, v) -> u == 30 || v == 30 || u % 3 == v % 3);
    Limits reached = Limits.none().withStop(() -> true);
    assertThatThrownBy(() -> HAMILTONIAN.contains(BitGraph.of(graph), reached))
        .isInstanceOf(Stopped.class);
    assertThat(HAMILTONIAN.contains(BitGraph.of(Families.cycle(64)), Limits.none())).isTrue();
  }

  private static void assertDefines(GraphClass among, Predicate<Graph> definition) {
    assertThat(GRAPHS).anyMatch(definition).anyMatch(definition.negate());
    for (Graph graph : GRAPHS) {
      assertThat(among.contains(BitGraph.of(graph), Limits.none()))
          .as("%s", graph)
          .isEqualTo(definition.test(graph));
    }
  }

  private static boolean isConnected(Graph graph) {
    return Component.split(graph).size() == 1 && !degrees(graph).contains(0);
  }

  private static List<Integer> degrees(Graph graph) {
    return IntStream.concat(
            IntStream.range(0, graph.buyers()).map(graph::buyerDegree),
            IntStream.range(0, graph.items()).map(graph::itemDegree))
        .distinct()
        .boxed()
        .toList();
  }

  private static List<int[]> perfectMatchings(Graph graph) {
    return BruteForce.permutations(graph.items()).stream()
        .filter(m -> m.length == graph.buyers())
        .filter(m -> IntStream.range(0, m.length).allMatch(u -> graph.wants(u, m[u])))
        .toList();
  }

  private static boolean joinAll(int[] first, int[] second) {
    return isConnected(
        Graph.of("", first.length, first.length, (u, v) -> first[u] == v || second[u] == v));
  }
}
