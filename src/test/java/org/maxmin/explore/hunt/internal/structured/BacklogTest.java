package org.maxmin.explore.hunt.internal.structured;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.maxmin.explore.hunt.internal.structured.Backlog.Candidate;
import org.maxmin.game.Bounds;
import org.maxmin.game.Order;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Families;

class BacklogTest {
  @Test
  void aFirstAttemptComesAtOnceAndASecondWaitsForItsShare() {
    Backlog backlog = new Backlog();
    var bounds = new Bounds(Order.of(0, 1, 2), 2, 3);
    var fresh = new Candidate(BitGraph.of(Families.cycle(3)), 1, bounds, 0);
    Candidate again = fresh.promoted();
    backlog.add(again);
    backlog.add(fresh);
    assertThat(backlog.next()).containsSame(fresh);
    assertThat(backlog.next()).isEmpty();
    backlog.spentOnDrawing(again.budget());
    assertThat(backlog.next()).containsSame(again);
  }
}
