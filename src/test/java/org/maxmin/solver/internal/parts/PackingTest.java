package org.maxmin.solver.internal.parts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Component;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;
import org.maxmin.solver.suffix.BatchSearch;
import org.maxmin.testing.BruteForce;
import org.maxmin.testing.Ladder;
import org.maxmin.testing.Stops;
import org.maxmin.testing.TestGraphs;

class PackingTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void lossesAddUpOverDisjointItemsThoughBuyersAreShared() {
    int tight = 0;
    for (Graph graph : TestGraphs.mixedList(150, 6)) {
      int[] items = Order.random(graph.items(), random).toArray();
      int cut = random.nextInt(items.length + 1);
      int sum =
          loss(new Subgraph(graph, Arrays.copyOfRange(items, 0, cut)).graph())
              + loss(new Subgraph(graph, Arrays.copyOfRange(items, cut, items.length)).graph());
      assertThat(sum).as("%s", graph).isLessThanOrEqualTo(loss(graph));
      tight += sum > 0 && sum == loss(graph) ? 1 : 0;
    }
    assertThat(tight).isGreaterThan(20);
  }

  @Test
  void itemsThatAreNotAtRiskLeaveWithoutChangingTheLoss() {
    int stronger = 0;
    for (Graph graph : TestGraphs.mixedList(300, 6)) {
      Decomposition strong = Decomposition.strong(graph);
      int parts = strong.parts().stream().mapToInt(part -> BruteForce.value(part.graph())).sum();
      assertThat(strong.sure() + parts).as("%s", graph).isEqualTo(BruteForce.value(graph));
      stronger += strong.sure() > Decomposition.plain(graph).sure() ? 1 : 0;
    }
    assertThat(stronger).isGreaterThan(20);
  }

  @Test
  void piecesAreDisjointLoseWhatTheySayAndNeverProveLessThanAMatching() {
    BatchSearch search = new BatchSearch();
    for (Graph whole : TestGraphs.mixedList(400, 14)) {
      for (Component component : Component.split(whole)) {
        Graph graph = component.graph();
        List<Piece> pieces = packed(graph, whole.edges() % 4 == 0 ? Stops.after(3) : Limits.none());
        assertThat(pieces.stream().flatMapToInt(piece -> Arrays.stream(piece.items())).boxed())
            .doesNotHaveDuplicates();
        for (Piece piece : pieces) {
          Graph alone = new Subgraph(graph, piece.items()).graph();
          assertThat(search.value(BitGraph.of(alone)))
              .isLessThanOrEqualTo(alone.items() - piece.loss());
        }
        assertThat(graph.items() - Piece.totalLoss(pieces))
            .isBetween(search.value(BitGraph.of(graph)), Matching.maximum(graph).size());
      }
    }
  }

  @Test
  void itFindsEveryHexagonOfAChain() {
    Graph chain = TestGraphs.chain(Ladder.read("hexagon"), 200);
    assertThat(Piece.totalLoss(packed(chain, Limits.none()))).isEqualTo(200);
  }

  @Test
  void twoPackingsGiveTheBetterOfEachClusterOfOverlaps() {
    Graph graph = Families.cycle(12);
    Piece shared = piece(1, 9);
    List<Piece> one = List.of(piece(3, 0, 1, 2), piece(1, 3, 4), piece(1, 6, 7), shared);
    List<Piece> other =
        List.of(piece(1, 0), piece(1, 1), piece(2, 4, 5), piece(1, 6, 7, 8), shared, piece(1, 11));
    int[] all = Order.asListed(12).toArray();
    assertThat(new Packing(graph, one).orBetter(new Packing(graph, other)).within(all))
        .containsExactly(one.get(0), other.get(2), one.get(2), shared, other.get(5));
  }

  private static Piece piece(int loss, int... items) {
    return new Piece(Piece.Reason.SEARCH, items, loss, null);
  }

  private List<Piece> packed(Graph graph, Limits limits) {
    Part part = new Part(graph, Order.asListed(graph.items()), 0);
    Packing.begin(part, random, limits);
    return part.pieces();
  }

  private static int loss(Graph graph) {
    return graph.items() - BruteForce.value(graph);
  }
}
