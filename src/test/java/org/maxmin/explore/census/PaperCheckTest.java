package org.maxmin.explore.census;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Families;
import org.maxmin.heuristic.Heuristics;
import org.maxmin.heuristic.Proposal;

class PaperCheckTest {
  @Test
  void eachLinkOfTheChainCanFail() {
    assertThat(onHexagon(2, 2)).isEmpty();
    assertThat(onHexagon(1, 2).orElseThrow()).contains("should guarantee 2, guarantees 1");
    assertThat(onHexagon(3, 2).orElseThrow()).contains("guarantees 3, sells 2");
    assertThat(onHexagon(2, 1).orElseThrow()).contains("sells 2 of at most 1");
  }

  private static Optional<String> onHexagon(int guarantee, int value) {
    var heuristic = Heuristics.of("test", (g, limits) -> Proposal.of(Order.of(0, 1, 2), guarantee));
    return PaperCheck.failure(heuristic, BitGraph.of(Families.cycle(3)), 3, value, Limits.none());
  }
}
