package org.maxmin.explore.hunt.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmin.explore.GraphClass;
import org.maxmin.explore.internal.Structure;
import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Fraction;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;
import org.maxmin.testing.BruteForce;
import org.maxmin.testing.TestGraphs;

/** Each part of the formula on its own: none may lose a graph that meets the goal. */
class FormulaTest {
  private static final GraphClass ELEMENTARY = GraphClass.ALL.onlyElementary();

  /** The counts are genbg's, of graphs with a perfect matching and of cubic graphs. */
  @ParameterizedTest
  @CsvSource({"3,1,-1,15", "4,2,-1,149", "4,3,-1,149", "5,2,-1,3237", "7,3,3,16"})
  void theLabellingKeepsEveryGraphOfTheCensus(int size, int loss, int degree, int graphs) {
    Bench bench = new Bench();
    var graph =
        new UnknownGraph(
            target(size, loss, new GraphClass(false, false, false, degree)), bench.clauses);
    Labelling.require(graph, bench.clauses);
    Set<List<Long>> shapes = new HashSet<>();
    List<int[]> numberings = BruteForce.permutations(size);
    while (bench.satisfiable()) {
      BitGraph found = graph.decode(bench::holds);
      shapes.add(shape(found, numberings));
      bench.clauses.add(
          Arrays.stream(Bench.edges(graph, found)).map(literal -> -literal).toArray());
    }
    assertThat(shapes).hasSize(graphs);
  }

  @Test
  void theLabellingKeepsSomeNumberingOfLargerGraphs() {
    for (int seed = 0; seed < 10; seed++) {
      Graph given = TestGraphs.nearRegular(seed, 7, 2 + seed % 2);
      Bench bench = new Bench();
      var graph = new UnknownGraph(target(7, 3, GraphClass.ALL), bench.clauses);
      Labelling.require(graph, bench.clauses);
      int[][] buyerIs = permutation(bench.clauses, 7);
      int[][] itemIs = permutation(bench.clauses, 7);
      for (int u = 0; u < 7; u++) {
        for (int v = 0; v < 7; v++) {
          for (int pair = 0; pair < 49; pair++) {
            int edge = given.wants(pair / 7, pair % 7) ? graph.edge(u, v) : -graph.edge(u, v);
            bench.clauses.add(-buyerIs[u][pair / 7], -itemIs[v][pair % 7], edge);
          }
        }
      }
      assertThat(bench.satisfiable()).as("%s", given).isTrue();
    }
  }

  @Test
  void anAdversaryCopyHoldsExactlyIfTheOrderLosesEnough() {
    List<Boolean> answers = new ArrayList<>();
    for (int seed = 0; seed < 200; seed++) {
      var random = new SplittableRandom(seed);
      Graph given = TestGraphs.nearRegular(seed, random.nextInt(2, 9), random.nextInt(2, 4));
      BitGraph bits = BitGraph.of(given);
      Order order = Order.random(given.items(), random);
      int lost = given.items() - BruteForce.worstCase(given, order);
      GraphClass among = ELEMENTARY.contains(bits, Limits.none()) ? ELEMENTARY : GraphClass.ALL;
      for (int loss = Math.max(lost, 1); loss <= lost + 1; loss++) {
        Bench bench = new Bench();
        var graph = bench.fixed(target(given.items(), loss, among), bits);
        AdversaryCopy.require(graph, bench.clauses, order);
        answers.add(bench.satisfiable());
        assertThat(answers).last().as("%s under %s", given, order).isEqualTo(loss <= lost);
      }
    }
    assertThat(answers).contains(true, false);
  }

  @Test
  void excludingAnOutsiderKeepsEveryMemberOfTheClass() {
    List<BitGraph> graphs =
        TestGraphs.mixedList(400, 5).stream()
            .map(BitGraph::of)
            .filter(graph -> graph.items() == 5 && Structure.hasPerfectMatching(graph))
            .toList();
    for (int kind = 0; kind < 3; kind++) {
      var among = new GraphClass(kind == 0, kind == 1, kind == 2, GraphClass.ANY_DEGREES);
      List<BitGraph> outsiders =
          graphs.stream().filter(g -> !among.contains(g, Limits.none())).toList();
      assertThat(outsiders).isNotEmpty().hasSizeLessThan(graphs.size());
      for (BitGraph given : graphs) {
        Bench bench = new Bench();
        var graph = bench.fixed(target(5, 1, among), given);
        outsiders.forEach(outsider -> graph.excludeOutsider(outsider, Limits.none()));
        assertThat(bench.satisfiable()).as("%s", given).isEqualTo(!outsiders.contains(given));
      }
    }
  }

  @Test
  void aMemberOfTheClassCannotBePassedOffAsAnOutsider() {
    BitGraph hexagons = BitGraph.of(Families.copies(Families.cycle(3), 2));
    BitGraph cycle = BitGraph.of(Families.cycle(6));
    var hamiltonian = new GraphClass(true, true, true, GraphClass.ANY_DEGREES);
    Map.of(hexagons, GraphClass.ALL, cycle, hamiltonian, new BitGraph(6, new long[6]), ELEMENTARY)
        .forEach(
            (given, among) -> {
              var formula = new Formula(target(6, 2, among), List.of(), Limits.none());
              assertThatThrownBy(() -> formula.add(Step.of(given)))
                  .isInstanceOf(CheckFailedException.class);
            });
  }

  /**
   * Stored proofs are checked against rebuilt formulas, so these may change only with the format.
   */
  @ParameterizedTest
  @CsvSource({"13,5,-1,2/3,2007795058", "8,3,3,,1416840179"})
  void theClausesAreThoseOfFormatOne(int size, int loss, int degree, String reach, int hash) {
    var among = new GraphClass(false, true, false, degree);
    var target = new Target(size, loss, among, reach == null ? null : Fraction.parse(reach));
    var formula = new Formula(target, List.of(), Limits.none());
    formula.add(Step.of(Order.of(IntStream.range(0, size).map(v -> 3 * v % size).toArray())));
    assertThat(Arrays.deepHashCode(formula.clauses().toArray())).isEqualTo(hash);
  }

  private static Target target(int size, int loss, GraphClass among) {
    return new Target(size, loss, among, null);
  }

  private static int[][] permutation(ClauseList clauses, int size) {
    int[][] is = UnknownGraph.square(clauses, size);
    for (int i = 0; i < size; i++) {
      for (int[] line : List.of(is[i], UnknownGraph.column(is, i))) {
        clauses.add(line);
        clauses.atMostOne(line);
      }
    }
    return is;
  }

  /** The least sorted list of rows over all numberings of the items. */
  private static List<Long> shape(BitGraph graph, List<int[]> numberings) {
    long[] least = {Long.MAX_VALUE};
    for (int[] numbering : numberings) {
      long[] rows = new long[graph.buyers()];
      for (int item = 0; item < rows.length; item++) {
        for (long rest = graph.buyersOf(item); rest != 0; rest &= rest - 1) {
          rows[Long.numberOfTrailingZeros(rest)] |= 1L << numbering[item];
        }
      }
      Arrays.sort(rows);
      least = Arrays.compare(rows, least) < 0 ? rows : least;
    }
    return LongStream.of(least).boxed().toList();
  }
}
