package org.maxmin.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.maxmin.testing.BruteForce;
import org.maxmin.testing.TestGraphs;

class AutomorphismsTest {
  @Test
  void findsExactlyTheItemRenamingsThatKeepTheBuyersWishes() {
    for (Graph graph : TestGraphs.mixedList(600, 6)) {
      List<int[]> expected = BruteForce.itemSymmetries(graph);
      Automorphisms group = Automorphisms.of(graph);
      assertThat(order(group)).as("%s", graph).isEqualTo(expected.size());
      assertThat(products(group, graph.items()))
          .as("%s", graph)
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  @Test
  void findsTheWholeGroupOfThePlaneOfOrderSeven() {
    List<Integer> differences = List.of(0, 1, 3, 13, 32, 36, 43, 52);
    Graph plane = Graph.of("plane", 57, 57, (u, v) -> differences.contains((57 + v - u) % 57));
    assertThat(order(Automorphisms.of(TestGraphs.relabelled(plane, 1)))).isEqualTo(5_630_688);
  }

  /** Every product of one move a level. */
  private static List<int[]> products(Automorphisms group, int items) {
    List<int[]> products = List.of(IntStream.range(0, items).toArray());
    for (Automorphisms.Level level : group.chain()) {
      List<int[]> longer = new ArrayList<>();
      for (int[] product : products) {
        for (Automorphism move : level.moves()) {
          longer.add(IntStream.range(0, items).map(v -> product[move.item(v)]).toArray());
        }
      }
      products = longer;
    }
    return products;
  }

  private static long order(Automorphisms group) {
    return group.chain().stream().mapToLong(l -> l.moves().size()).reduce(1, (a, b) -> a * b);
  }
}
