package org.maxmin.heuristic.pathcover;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;
import org.maxmin.heuristic.pathcover.MaximalCover.Operation;

class MaximalCoverTest {
  @Test
  void theCoverIsMaximalByTheDefinitionAndEveryOperationIsUsed() {
    Set<Operation> used = EnumSet.noneOf(Operation.class);
    for (Graph graph : CoverGraphs.list(4000, 30)) {
      Matching matching = Matching.maximum(graph);
      int[] items =
          IntStream.range(0, graph.items()).filter(v -> matching.buyerOf(v) >= 0).toArray();
      BiPredicate<Integer, Integer> arc =
          (a, b) -> graph.wants(matching.buyerOf(items[a]), items[b]);
      var cover = new MaximalCover(new SpoilingGraph(graph, matching));
      List<int[]> paths = cover.paths();
      assertThat(paths.stream().flatMapToInt(Arrays::stream).sorted().toArray())
          .isEqualTo(IntStream.range(0, items.length).toArray());
      assertThat(paths).as("%s", graph).allMatch(path -> isPath(path, arc));
      assertThat(improvable(paths, arc)).as("%s", graph).isFalse();
      used.addAll(cover.operationsUsed());
    }
    assertThat(used).containsExactly(Operation.values());
  }

  @Test
  void theCheckOfMaximalitySeesEachOperation() {
    List<int[]> paths = List.of(new int[] {0, 1}, new int[] {2, 3, 4});
    assertThat(improvable(paths, arcs(1, 2))).as("merge").isTrue();
    assertThat(improvable(paths, arcs(0, 2))).as("starts").isTrue();
    assertThat(improvable(paths, arcs(4, 1))).as("ends").isTrue();
    assertThat(improvable(paths, arcs(0, 3, 4, 2))).as("after a rotation").isTrue();
    assertThat(improvable(paths, arcs(0, 3, 2, 0, 1, 4))).as("towards balance").isFalse();
  }

  @Test
  void aCycleFarLongerThanTheStackBecomesOnePath() {
    assertThat(PaperAlgorithm.of(Families.cycle(100_000)).paths()).isEqualTo(1);
  }

  private static BiPredicate<Integer, Integer> arcs(int... pairs) {
    return (a, b) ->
        IntStream.range(0, pairs.length / 2)
            .anyMatch(i -> pairs[2 * i] == a && pairs[2 * i + 1] == b);
  }

  private static boolean isPath(int[] path, BiPredicate<Integer, Integer> arc) {
    return IntStream.range(1, path.length).allMatch(i -> arc.test(path[i - 1], path[i]));
  }

  /** Tries every rotation of every pair of paths. */
  private static boolean improvable(List<int[]> paths, BiPredicate<Integer, Integer> arc) {
    for (int[] one : paths) {
      for (int[] other : paths) {
        for (int[] a : one == other ? List.<int[]>of() : rotations(one, arc)) {
          for (int[] b : rotations(other, arc)) {
            boolean unbalances = arc.test(b[0], a[0]) || arc.test(last(a), last(b));
            if (arc.test(last(a), b[0]) || (a.length >= b.length && unbalances)) {
              return true;
            }
          }
        }
      }
    }
    return false;
  }

  private static List<int[]> rotations(int[] path, BiPredicate<Integer, Integer> arc) {
    List<int[]> all = new ArrayList<>();
    for (int shift = 0; shift < (arc.test(last(path), path[0]) ? path.length : 1); shift++) {
      all.add(
          IntStream.range(shift, shift + path.length).map(i -> path[i % path.length]).toArray());
    }
    return all;
  }

  private static int last(int[] path) {
    return path[path.length - 1];
  }
}
