package org.maxmin.explore.census;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Graph;
import org.maxmin.io.Graph6;
import org.maxmin.testing.TestGraphs;

class PlainGraph6Test {
  @Test
  void readsWhatTheGeneralEncoderWrites() {
    for (Graph graph : TestGraphs.mixedList(600, 31)) {
      int buyers = graph.buyers() == graph.items() ? PlainGraph6.HALF : graph.buyers();
      assertThat(PlainGraph6.decode(Graph6.encode(graph), buyers).toGraph("")).isEqualTo(graph);
    }
  }

  @Test
  void takesADamagedLineOnlyIfTheGeneralDecoderReadsItAlike() {
    var random = new SplittableRandom(1);
    int taken = 0;
    for (Graph graph : TestGraphs.mixedList(5000, 6)) {
      var line = new StringBuilder(Graph6.encode(graph));
      int at = random.nextInt(line.length());
      switch (random.nextInt(4)) {
        case 0 -> line.deleteCharAt(at);
        case 1 -> line.insert(at, '?');
        case 2 -> line.setCharAt(at, (char) random.nextInt(33, 140));
        default ->
            line.setCharAt(at, (char) ('?' + (line.charAt(at) - '?' ^ 1 << random.nextInt(6))));
      }
      BitGraph plain = PlainGraph6.decode(line.toString(), PlainGraph6.HALF);
      if (plain != null) {
        taken++;
        assertThat(plain).hasToString(BitGraph.of(Graph6.decode(line.toString())).toString());
      }
    }
    assertThat(taken).isBetween(100, 2500);
  }
}
