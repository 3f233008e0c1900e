package org.maxmin.solver.refine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.maxmin.graph.Graph;
import org.maxmin.io.AtomicFile;
import org.maxmin.testing.BruteForce;
import org.maxmin.testing.Programs;
import org.maxmin.testing.TestGraphs;

class GameFormulaTest {
  private static final int DEPQBF_TRUE = 10;
  private static final int DEPQBF_FALSE = 20;

  @TempDir Path folder;

  @Test
  void depqbfFindsItTrueUpToTheLossAndFalseBeyond() {
    var graphs = RefinementTest.smallGraphs(30);
    graphs.addAll(TestGraphs.all(2));
    graphs.add(RefinementTest.instance("fano"));
    for (Graph graph : graphs) {
      int loss = graph.items() - BruteForce.value(graph);
      assertThat(depqbf(graph, loss)).as("%s", graph).isEqualTo(DEPQBF_TRUE);
      assertThat(depqbf(graph, loss + 1)).as("%s", graph).isEqualTo(DEPQBF_FALSE);
    }
  }

  private int depqbf(Graph graph, int loss) {
    Path file = folder.resolve("game.qdimacs");
    AtomicFile.write(file, out -> GameFormula.write(graph, loss, out));
    return Programs.run(Programs.require("depqbf"), file).exit();
  }
}
