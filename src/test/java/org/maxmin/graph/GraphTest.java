package org.maxmin.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.maxmin.testing.TestGraphs;

class GraphTest {
  private final Graph graph = Graph.of("g", 3, new int[][] {{2, 0, 2}, {0}});

  @Test
  void edgesAreSortedCountedOnceAndSeenFromBothSides() {
    assertThat(graph.edges()).isEqualTo(3);
    assertThat(graph.itemsOf(0)).containsExactly(0, 2);
    assertThat(graph.buyersOf(0)).containsExactly(0, 1);
    assertThat(graph.buyersOf(1)).isEmpty();
  }

  @Test
  void aGraphKeepsNoLinkToTheArraysItTookOrGave() {
    int[][] rows = {{0, 2}, {0}};
    Graph made = Graph.of("other name", 3, rows);
    rows[1][0] = 1;
    made.itemsOf(0)[0] = 1;
    made.buyersOf(2)[0] = 1;
    assertThat(made).isEqualTo(graph).hasSameHashCodeAs(graph);
    assertThat(made.buyersOf(2)).containsExactly(0);
  }

  @Test
  void labelsCountForEqualityAndMustDifferOnlyWithinASide() {
    assertThat(graph.withLabels(List.of("1", "2"), List.of("1", "2", "3"))).isNotEqualTo(graph);
    assertThatThrownBy(() -> graph.withLabels(List.of("a", "a"), graph.itemLabels()))
        .hasMessage("two buyers are called 'a'");
    assertThatThrownBy(() -> graph.withLabels(graph.buyerLabels(), List.of("x")))
        .hasMessage("1 labels for 3 items");
  }

  @Test
  void swappingSidesMovesGivenLabelsAndRenewsDefaultOnes() {
    assertThat(graph.swapSides()).isEqualTo(Graph.of("g", 2, new int[][] {{0, 1}, {}, {0}}));
    Graph named = graph.withLabels(List.of("a", "b"), List.of("x", "y", "z"));
    assertThat(named.swapSides().buyerLabels()).containsExactly("x", "y", "z");
    assertThat(named.swapSides().swapSides()).isEqualTo(named);
  }

  @Test
  void aBitGraphHoldsUpToSixtyFourVerticesASide() {
    Graph full = Families.cycle(64);
    assertThat(BitGraph.of(full).toGraph("again")).isEqualTo(full);
    assertThat(BitGraph.of(full).buyersOf(0)).isEqualTo(1L | 1L << 63);
    assertThat(BitGraph.firstBits(64)).isEqualTo(-1L);
    assertThat(BitGraph.fits(full)).isTrue();
    assertThat(BitGraph.fits(Families.complete(1, 65))).isFalse();
    assertThatThrownBy(() -> BitGraph.of(Families.cycle(65))).hasMessageContaining("at most 64");
  }

  @Test
  void componentsShareOutTheEdgesAndLeaveOutIsolatedVertices() {
    for (Graph whole : TestGraphs.mixedList(200, 12)) {
      List<List<Integer>> edges = new ArrayList<>();
      for (Component part : Component.split(whole)) {
        assertThat(part.graph().edges()).isPositive();
        for (int buyer = 0; buyer < part.graph().buyers(); buyer++) {
          for (int item : part.graph().itemsOf(buyer)) {
            edges.add(List.of(part.wholeBuyer(buyer), part.wholeItem(item)));
          }
        }
      }
      assertThat(edges)
          .hasSize(whole.edges())
          .doesNotHaveDuplicates()
          .allMatch(edge -> whole.wants(edge.get(0), edge.get(1)));
    }
  }

  @Test
  void shuffledCopiesSplitIntoAsManyComponents() {
    Graph whole = TestGraphs.relabelled(Families.copies(Families.grid(1, 5), 4), 1);
    assertThat(Component.split(whole))
        .map(part -> part.graph().edges())
        .containsExactly(4, 4, 4, 4);
  }
}
