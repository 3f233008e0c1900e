package org.maxmin.explore.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmin.adversary.Adversary;
import org.maxmin.certificate.Checker;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;
import org.maxmin.solver.suffix.BatchSearch;
import org.maxmin.testing.TestGraphs;

class BulkSolverTest {
  @ParameterizedTest
  @CsvSource({"5,1,7", "9,2,26"})
  void aLargerFindIsCertifiedWithAllRules(int kinds, int format, int value, @TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("find.cert");
    FullEngine.certify(Families.inclusion(kinds, 1, 2), file, Limits.none().withThreads(1));
    assertThat(Files.readAllLines(file, ISO_8859_1).get(0))
        .isEqualTo("maxmin-certificate " + format);
    assertThat(Checker.verify(file).upper()).isEqualTo(value);
  }

  @Test
  void aGraphThatOutlastsTheBudgetGetsTheSameAnswersAndSpoilsNoLaterOne() {
    BulkSolver solver = new BulkSolver(Limits.none(), new FullEngine(2), 0);
    for (int seed = 0; seed < 12; seed++) {
      Graph graph = TestGraphs.nearRegular(seed, seed % 2 == 0 ? 16 : 7, 4);
      BitGraph bits = BitGraph.of(graph);
      int value = new BatchSearch().value(bits);
      assertThat(solver.value(bits)).isEqualTo(value);
      assertThat(solver.valueBelow(bits, value)).isEmpty();
      assertThat(solver.valueBelow(bits, value + 1)).hasValue(value);
      assertThat(solver.orderSelling(bits, value + 1)).isEmpty();
      Order order = solver.orderSelling(bits, value).orElseThrow();
      assertThat(Adversary.worstCase(graph, order, Limits.none()).lower()).isEqualTo(value);
    }
  }

  /** The plain search alone would need hours for either. */
  @Test
  void twinsAndComponentsDoNotStallIt() {
    BulkSolver solver = new BulkSolver(Limits.none());
    assertThat(solver.valueBelow(BitGraph.of(Families.inclusion(7, 1, 2)), 16)).hasValue(15);
    assertThat(solver.value(BitGraph.of(Families.copies(Families.plane(2), 9)))).isEqualTo(45);
  }

  @Test
  void aLimitGivesNoValue() {
    BulkSolver solver = new BulkSolver(Limits.none().withStop(() -> true));
    assertThatThrownBy(() -> solver.value(BitGraph.of(Families.plane(7))))
        .isInstanceOf(CancellationException.class);
  }
}
