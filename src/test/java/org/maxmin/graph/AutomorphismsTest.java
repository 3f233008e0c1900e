package org.maxmin.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.maxmin.testing.BruteForce;
import org.maxmin.testing.TestGraphs;

class AutomorphismsTest {
  @Test
  void findsExactlyTheItemRenamingsThatKeepTheBuyersWishes() {
    for (Graph graph : TestGraphs.mixedList(600, 6)) {
      List<Integer> wishes = wishes(graph, IntStream.range(0, graph.items()).toArray());
      List<int[]> expected =
          BruteForce.permutations(graph.items()).stream()
              .filter(renaming -> wishes(graph, renaming).equals(wishes))
              .toList();
      Automorphisms group = Automorphisms.of(graph);
      assertThat(group.elements(1000)).as("%s", graph).hasSameSizeAs(expected);
      assertThat(order(group)).isEqualTo(expected.size());
      assertThat(order(group.fixingItem(0)))
          .isEqualTo(expected.stream().filter(renaming -> renaming[0] == 0).count());
      int last = graph.items() - 1;
      assertThat(group.itemOrbits()[last])
          .isEqualTo(expected.stream().mapToInt(renaming -> renaming[last]).min().orElseThrow());
    }
  }

  @Test
  void findsTheWholeGroupOfThePlaneOfOrderSeven() {
    List<Integer> differences = List.of(0, 1, 3, 13, 32, 36, 43, 52);
    Graph plane = Graph.of("plane", 57, 57, (u, v) -> differences.contains((57 + v - u) % 57));
    assertThat(order(Automorphisms.of(TestGraphs.relabelled(plane, 1)))).isEqualTo(5_630_688);
  }

  private static long order(Automorphisms group) {
    return group.chain().stream().mapToLong(l -> l.moves().size()).reduce(1, (a, b) -> a * b);
  }

  private static List<Integer> wishes(Graph graph, int[] renaming) {
    return IntStream.range(0, graph.buyers())
        .mapToObj(u -> Arrays.stream(graph.itemsOf(u)).map(v -> 1 << renaming[v]).sum())
        .sorted()
        .toList();
  }
}
