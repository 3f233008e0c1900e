package org.maxmin.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KindsTest {
  @Test
  void theDefaultCopiesAlwaysGiveAPerfectMatching() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 500; round++) {
      int kinds = random.nextInt(1, 9);
      int[][] edges = new int[random.nextInt(1, 20)][];
      Arrays.setAll(edges, edge -> random.ints(random.nextInt(1, 5), 0, kinds).toArray());
      Graph graph = Families.kinds(edges);
      assertThat(graph.items()).isEqualTo(edges.length).isEqualTo(Matching.maximum(graph).size());
    }
  }

  @Test
  void aRegularBipartiteBaseOfOddDegreeGivesARegularGraph() {
    int[][] edges = new int[25][];
    Arrays.setAll(edges, edge -> new int[] {edge / 5, 5 + edge % 5});
    Graph graph = Families.kinds(edges);
    assertThat(IntStream.range(0, 25).map(graph::buyerDegree)).containsOnly(5);
    assertThat(IntStream.range(0, 25).map(graph::itemDegree)).containsOnly(5);
  }

  @Test
  void aSetWantsTheCopiesOfItsSubsets() {
    Graph graph = Families.inclusion(8, 2, 3);
    assertThat(graph.buyers()).isEqualTo(56).isEqualTo(graph.items());
    assertThat(graph.itemsOf(0)).containsExactly(0, 1, 2, 3, 14, 15);
    assertThat(IntStream.range(0, 56).map(graph::itemDegree)).containsOnly(6);
  }

  @Test
  void numbersThatDescribeNoGraphAreRefused() {
    int[][] path = {{0, 1}, {1, 2}};
    assertThatThrownBy(() -> Families.inclusion(6, 2, 3)).hasMessageContaining("20 buyers and 15");
    assertThatThrownBy(() -> Families.inclusion(5, 3, 2)).hasMessageContaining("from 1 to 2");
    assertThatThrownBy(() -> Families.inclusion(999, 3, 400)).hasMessageContaining("more than");
    assertThatThrownBy(() -> Families.kinds(path, 1, 1)).hasMessageContaining("3 kinds");
    assertThatThrownBy(() -> Families.kinds(path, 0)).hasMessageContaining("has a copy");
    assertThatThrownBy(() -> Families.kinds(path, 1 << 30)).hasMessageContaining("more than");
  }
}
