package org.maxmin.explore.hunt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmin.explore.GraphClass;
import org.maxmin.explore.internal.BulkSolver;
import org.maxmin.explore.internal.Structure;
import org.maxmin.game.Fraction;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;
import org.maxmin.solver.sat.SatSolver;
import org.maxmin.testing.BruteForce;
import org.maxmin.testing.TestGraphs;

/** Each part of the formula on its own: none may lose a graph that meets the goal. */
class FormulaTest {
  private static final GraphClass ELEMENTARY = GraphClass.ALL.onlyElementary();

  /** The counts are genbg's, of graphs with a perfect matching and of cubic graphs. */
  @ParameterizedTest
  @CsvSource({"3,1,-1,15", "4,2,-1,149", "4,3,-1,149", "5,2,-1,3237", "7,3,3,16"})
  void theLabellingKeepsEveryGraphOfTheCensus(int size, int loss, int degree, int graphs) {
    SatSolver solver = solver();
    var graph =
        new UnknownGraph(new Goal(size, loss, new GraphClass(false, false, false, degree)), solver);
    Labelling.require(graph, solver);
    Set<List<Long>> shapes = new HashSet<>();
    List<int[]> numberings = BruteForce.permutations(size);
    while (satisfiable(solver)) {
      BitGraph found = graph.decode(solver::holds);
      shapes.add(shape(found, numberings));
      solver.add(Arrays.stream(edges(graph, found)).map(literal -> -literal).toArray());
    }
    assertThat(shapes).hasSize(graphs);
  }

  @Test
  void theLabellingKeepsSomeNumberingOfLargerGraphs() {
    for (int seed = 0; seed < 30; seed++) {
      Graph given = TestGraphs.nearRegular(seed, 7, 2 + seed % 2);
      SatSolver solver = solver();
      var graph = new UnknownGraph(new Goal(7, 3, GraphClass.ALL), solver);
      Labelling.require(graph, solver);
      int[][] buyerIs = permutation(solver, 7);
      int[][] itemIs = permutation(solver, 7);
      for (int u = 0; u < 7; u++) {
        for (int v = 0; v < 7; v++) {
          for (int pair = 0; pair < 49; pair++) {
            int edge = given.wants(pair / 7, pair % 7) ? graph.edge(u, v) : -graph.edge(u, v);
            solver.add(-buyerIs[u][pair / 7], -itemIs[v][pair % 7], edge);
          }
        }
      }
      assertThat(satisfiable(solver)).as("%s", given).isTrue();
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
        SatSolver solver = solver();
        var graph = fixed(solver, new Goal(given.items(), loss, among), bits);
        AdversaryCopy.require(graph, solver, order);
        answers.add(satisfiable(solver));
        assertThat(answers).last().as("%s under %s", given, order).isEqualTo(loss <= lost);
      }
    }
    assertThat(answers).contains(true, false);
  }

  /** The census shows that no graph with up to 7 a side is below 2/3. */
  @Test
  void minimalityAdmitsEveryGraphThatForcesTheLoss() {
    List<Graph> graphs =
        new ArrayList<>(List.of(Families.plane(2), Families.copies(Families.cycle(3), 2)));
    IntStream.range(0, 300)
        .forEach(seed -> graphs.add(TestGraphs.nearRegular(seed, 3 + seed % 6, 3)));
    BulkSolver seller = new BulkSolver(Limits.none());
    for (Graph given : graphs) {
      int loss = given.items() - seller.value(BitGraph.of(given));
      assertThat(loss == 0 || admits(given, loss, new Fraction(2, 3))).as("%s", given).isTrue();
    }
  }

  @Test
  void minimalityRefusesAGraphWithAnItemThatCannotBeStarved() {
    Graph hexagonsAndHub =
        Graph.of("", 7, 7, (u, v) -> v == 6 || (u < 6 && u / 3 == v / 3 && u != v));
    assertThat(admits(hexagonsAndHub, 3, new Fraction(2, 3))).isFalse();
    assertThat(admits(hexagonsAndHub, 2, new Fraction(2, 3))).isTrue();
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
        SatSolver solver = solver();
        outsiders.forEach(fixed(solver, new Goal(5, 1, among), given)::excludeOutsider);
        assertThat(satisfiable(solver)).as("%s", given).isEqualTo(!outsiders.contains(given));
      }
    }
  }

  private static boolean admits(Graph given, int loss, Fraction ratio) {
    SatSolver solver = solver();
    Goal goal = new Goal(given.items(), loss, GraphClass.ALL);
    Minimality.require(fixed(solver, goal, BitGraph.of(given)), solver, ratio);
    return satisfiable(solver);
  }

  private static SatSolver solver() {
    SatSolver solver = SatSolver.sat4j();
    solver.add(solver.newVariable());
    return solver;
  }

  private static boolean satisfiable(SatSolver solver) {
    return solver.solve(Limits.none()) == SatSolver.Answer.SATISFIABLE;
  }

  private static UnknownGraph fixed(SatSolver solver, Goal goal, BitGraph given) {
    var graph = new UnknownGraph(goal, solver);
    Arrays.stream(edges(graph, given)).forEach(solver::add);
    return graph;
  }

  private static int[] edges(UnknownGraph graph, BitGraph given) {
    int size = given.items();
    return IntStream.range(0, size * size)
        .map(
            i ->
                graph.edge(i / size, i % size)
                    * ((given.itemsOf(i / size) >> i % size & 1) == 0 ? -1 : 1))
        .toArray();
  }

  private static int[][] permutation(SatSolver solver, int size) {
    int[][] is = UnknownGraph.square(solver, size);
    for (int i = 0; i < size; i++) {
      for (int[] line : List.of(is[i], UnknownGraph.column(is, i))) {
        solver.add(line);
        solver.atMostOne(line);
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
