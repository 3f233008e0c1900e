package org.maxmin.solver.refine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.maxmin.game.Order;
import org.maxmin.graph.Graph;
import org.maxmin.testing.BruteForce;
import org.maxmin.testing.TestGraphs;

/** The reasons behind the master's clauses, each against the game by its definition. */
class HarvestTest {
  @Test
  void findsOneCutForEachSetThatSomeArrivalsStarve() {
    var random = new SplittableRandom(1);
    for (Graph graph : TestGraphs.mixedList(300, 8)) {
      Order order = Order.random(graph.items(), random);
      Set<Integer> outcomes = BruteForce.outcomes(graph, order);
      for (int size = 1; size <= Math.min(3, graph.items()); size++) {
        int wanted = size;
        long starvable =
            IntStream.range(0, 1 << graph.items())
                .filter(set -> Integer.bitCount(set) == wanted)
                .filter(set -> outcomes.stream().anyMatch(sold -> (sold & set) == 0))
                .count();
        assertThat(Harvest.cuts(graph, order, size, 1000))
            .as("%s %s", graph, order)
            .hasSize((int) starvable)
            .allMatch(cut -> occurs(cut.pattern(), order));
      }
    }
  }

  @Test
  void everyOrderThatACutRulesOutLosesThatMany() {
    var random = new SplittableRandom(2);
    int ruledOut = 0;
    for (Graph graph : TestGraphs.mixedList(120, 6)) {
      Order source = Order.random(graph.items(), random);
      for (Cut cut : Harvest.cuts(graph, source, Math.min(2, graph.items()), 2)) {
        for (int[] items : BruteForce.permutations(graph.items())) {
          if (occurs(cut.pattern(), Order.of(items))) {
            assertThat(graph.items() - BruteForce.worstCase(graph, Order.of(items)))
                .isGreaterThanOrEqualTo(cut.size());
            ruledOut++;
          }
        }
      }
    }
    assertThat(ruledOut).isGreaterThan(1000);
  }

  @Test
  void symmetryKeepsExactlyOneImageOfEveryOrder() {
    var random = new SplittableRandom(3);
    List<Graph> graphs = RefinementTest.smallGraphs(60);
    graphs.add(RefinementTest.instance("fano"));
    for (Graph graph : graphs) {
      List<SymmetryBreak> assumed = SymmetryBreak.of(graph);
      int[] items = Order.random(graph.items(), random).toArray();
      Set<Order> kept = new HashSet<>();
      for (int[] renaming : BruteForce.itemSymmetries(graph)) {
        Order image = Order.of(IntStream.of(items).map(item -> renaming[item]).toArray());
        if (assumed.stream().noneMatch(symmetry -> occurs(symmetry.pattern(), image))) {
          kept.add(image);
        }
      }
      assertThat(kept).as("%s", graph).hasSize(1);
    }
  }

  @Test
  void endingsAreTheLastItemsOfTheOrdersThatSymmetryKeeps() {
    for (Graph graph : RefinementTest.smallGraphs(30)) {
      List<SymmetryBreak> assumed = SymmetryBreak.of(graph);
      int size = Math.min(3, graph.items());
      Set<Long> endings = new HashSet<>();
      for (int[] items : BruteForce.permutations(graph.items())) {
        if (assumed.stream().noneMatch(symmetry -> occurs(symmetry.pattern(), Order.of(items)))) {
          endings.add(IntStream.of(items).skip(items.length - size).mapToLong(v -> 1L << v).sum());
        }
      }
      assertThat(Endings.of(graph.items(), size, assumed)).hasSameElementsAs(endings);
    }
  }

  private static boolean occurs(Precedences pattern, Order order) {
    return IntStream.range(0, pattern.size())
        .allMatch(i -> order.rankOf(pattern.earlier(i)) < order.rankOf(pattern.later(i)));
  }
}
