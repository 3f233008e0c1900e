package org.maxmin.explore.hunt.internal.formula;

import static java.lang.Long.bitCount;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.maxmin.explore.GraphClass;
import org.maxmin.explore.internal.BulkSolver;
import org.maxmin.game.Fraction;
import org.maxmin.game.Limits;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;
import org.maxmin.io.Graph6;
import org.maxmin.io.GraphReader;
import org.maxmin.testing.TestGraphs;

/** What docs/hunt-proofs.md derives from "no smaller graph is below the ratio". */
class SmallestGraphTest {
  private static final Fraction TWO_THIRDS = new Fraction(2, 3);

  private final BulkSolver solver = new BulkSolver(Limits.none());

  /** The list is all that {@code census --genbg "7 7" --below 3/4} finds. */
  @Test
  void theClausesAdmitTheWorstGraphsOfTheCensusAndOthersAtTheirOwnLoss() throws IOException {
    List<Graph> graphs = new ArrayList<>();
    Files.readAllLines(Path.of("src/test/resources/org/maxmin/explore/size-7-value-5.g6"))
        .forEach(line -> graphs.add(Graph6.decode(line)));
    assertThat(graphs).hasSize(212);
    IntStream.rangeClosed(1, 3).forEach(n -> graphs.add(Families.copies(Families.cycle(3), n)));
    graphs.add(GraphReader.read(Path.of("instances/records/quartic-10.mtx")));
    IntStream.range(0, 48)
        .forEach(seed -> graphs.add(TestGraphs.nearRegular(seed, 3 + seed % 8, 2 + seed % 3)));
    for (Graph given : graphs) {
      int loss = given.items() - solver.value(BitGraph.of(given));
      assertThat(loss == 0 || admits(given, loss, TWO_THIRDS, true)).as("%s", given).isTrue();
    }
  }

  @Test
  void theClausesAdmitTheSmallestGraphBelowOne() {
    assertThat(admits(Families.cycle(3), 1, new Fraction(1, 1), true)).isTrue();
  }

  @Test
  void minimalityRefusesAGraphWithAnItemThatCannotBeStarved() {
    Graph hexagonsAndHub =
        Graph.of("", 7, 7, (u, v) -> v == 6 || (u < 6 && u / 3 == v / 3 && u != v));
    assertThat(admits(hexagonsAndHub, 3, TWO_THIRDS, false)).isFalse();
    assertThat(admits(hexagonsAndHub, 2, TWO_THIRDS, false)).isTrue();
  }

  @Test
  void expansionRefusesALongCycleThatMinimalityAdmits() {
    assertThat(admits(Families.cycle(11), 4, TWO_THIRDS, false)).isTrue();
    assertThat(admits(Families.cycle(11), 4, TWO_THIRDS, true)).isFalse();
  }

  @Test
  void itemsAndTheBuyersWhoWantNoneOfThemSellSeparately() {
    int tight = 0;
    for (int seed = 0; seed < 30; seed++) {
      BitGraph graph = BitGraph.of(TestGraphs.nearRegular(seed, 4 + seed % 3, 2 + seed % 2));
      long[] rows = IntStream.range(0, graph.buyers()).mapToLong(graph::itemsOf).toArray();
      int value = solver.value(graph);
      for (long front = 1; front < 1L << graph.items(); front++) {
        long items = front;
        int apart =
            value(Arrays.stream(rows).map(row -> row & items))
                + value(Arrays.stream(rows).filter(row -> (row & items) == 0));
        assertThat(apart).isLessThanOrEqualTo(value);
        tight += apart == value && bitCount(front) == 1 ? 1 : 0;
      }
    }
    assertThat(tight).isPositive();
  }

  private int value(LongStream rows) {
    long[] wanting = rows.filter(row -> row != 0).toArray();
    return wanting.length == 0 ? 0 : solver.value(new BitGraph(9, wanting));
  }

  private static boolean admits(Graph given, int loss, Fraction ratio, boolean withExpansion) {
    Bench bench = new Bench();
    var target = new Target(given.items(), loss, GraphClass.ALL, ratio);
    UnknownGraph graph = bench.fixed(target, BitGraph.of(given));
    Minimality.require(graph, bench.clauses, ratio);
    if (withExpansion) {
      Expansion.require(graph, bench.clauses, ratio);
    }
    return bench.satisfiable();
  }
}
