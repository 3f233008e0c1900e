package org.maxmin.solver.suffix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Graph;
import org.maxmin.testing.BruteForce;
import org.maxmin.testing.TestGraphs;

class BatchSearchTest {
  @Test
  void oneBatchSearchServesGraphAfterGraph() {
    BatchSearch search = new BatchSearch();
    for (Graph graph : TestGraphs.mixedList(2000, 6)) {
      BitGraph bits = BitGraph.of(graph);
      int value = BruteForce.value(graph);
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
}
