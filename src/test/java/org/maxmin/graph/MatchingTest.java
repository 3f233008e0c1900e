package org.maxmin.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jgrapht.alg.matching.SparseEdmondsMaximumCardinalityMatching;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.maxmin.testing.TestGraphs;

class MatchingTest {
  @Test
  void maximumMatchingsAreAsLargeAsThoseOfJGraphT() {
    var random = new SplittableRandom(0);
    for (int round = 0; round < 300; round++) {
      // Around two wishes a buyer, perfect matchings are rare and augmenting paths long.
      int items = random.nextInt(1, 80);
      Graph sparse =
          Graph.of("sparse", random.nextInt(1, 80), items, (u, v) -> random.nextInt(items) < 2);
      for (Graph graph : new Graph[] {sparse, TestGraphs.mixed(round, 12)}) {
        assertThat(Matching.maximum(graph).size()).as("%s", graph).isEqualTo(blossomSize(graph));
      }
    }
  }

  @Test
  void anAugmentingPathAsLongAsTheGraphNeedsNoCallStack() {
    // Each buyer first takes her lower item, which leaves the last one to shift them all.
    int size = 300_000;
    int[][] itemsOf = new int[size][];
    Arrays.setAll(
        itemsOf, buyer -> buyer == size - 1 ? new int[] {0} : new int[] {buyer, buyer + 1});
    Graph path = Graph.of("path", size, itemsOf);
    assertThat(Matching.maximum(path).size()).isEqualTo(size);
    assertThat(Component.split(path)).hasSize(1);
  }

  @Test
  void aMatchingUsesOnlyEdgesAndNoItemTwice() {
    Graph hexagon = Families.cycle(3);
    Matching matching = Matching.of(hexagon, new int[] {1, Matching.NONE, 0});
    assertThat(matching.size()).isEqualTo(2);
    assertThat(matching.buyerOf(0)).isEqualTo(2);
    assertThat(matching.buyerOf(2)).isEqualTo(Matching.NONE);
    for (int[] wrong : new int[][] {{2, 1, 0}, {1, 1, 0}, {0, 1}}) {
      assertThatIllegalArgumentException().isThrownBy(() -> Matching.of(hexagon, wrong));
    }
  }

  private static int blossomSize(Graph graph) {
    var copy = new SimpleGraph<Integer, DefaultEdge>(DefaultEdge.class);
    for (int buyer = 0; buyer < graph.buyers(); buyer++) {
      copy.addVertex(buyer);
      for (int item : graph.itemsOf(buyer)) {
        copy.addVertex(~item);
        copy.addEdge(buyer, ~item);
      }
    }
    return new SparseEdmondsMaximumCardinalityMatching<>(copy).getMatching().getEdges().size();
  }
}
