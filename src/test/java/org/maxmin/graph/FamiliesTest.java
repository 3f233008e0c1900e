package org.maxmin.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FamiliesTest {
  private static final int HUGE = Integer.MAX_VALUE;

  @Test
  void smallMembersHaveExactlyTheEdgesOfTheirDefinitions() {
    assertThat(rows(Families.cycle(3))).isEqualTo("01 12 02");
    assertThat(rows(Families.complete(2, 3))).isEqualTo("012 012");
    assertThat(rows(Families.crown(3))).isEqualTo("12 02 01");
    assertThat(rows(Families.hypercube(3))).isEqualTo("012 013 023 123");
    assertThat(rows(Families.grid(3, 3))).isEqualTo("01 02 0123 13 23");
    assertThat(rows(Families.grid(2, 4))).isEqualTo("02 013 023 13");
    assertThat(rows(Families.grid(4, 1))).isEqualTo("0 01");
    assertThat(rows(Families.circulant(4, 0, -1))).isEqualTo("03 01 12 23");
    assertThat(rows(Families.threeBlock(2))).isEqualTo("2345 2345 0145 0145 0123 0123");
    assertThat(rows(Families.tight(3))).isEqualTo("034 134 234 012 012");
    assertThat(rows(Families.trap(4))).isEqualTo("023 123 2 3");
    assertThat(rows(Families.doubling(0))).isEqualTo("0");
    assertThat(rows(Families.doubling(3))).isEqualTo("0 01 02 123 04 145 246 3567");
    assertThat(rows(Families.copies(Families.complete(1, 2), 3))).isEqualTo("01 23 45");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 7, 8, 9, 16})
  void anyTwoPointsOfAPlaneLieOnExactlyOneLine(int order) {
    assertPlane(Families.plane(order), order);
  }

  @Test
  void theLcfCodeOfTheHeawoodGraphGivesTheFanoPlane() {
    assertPlane(Families.lcf(7, 5, -5), 2);
    assertThat(Families.lcf(6, 3)).isEqualTo(Families.complete(3, 3));
  }

  @ParameterizedTest
  @CsvSource({"1,1", "2,1", "7,3", "9,9", "60,59", "201,100", "20000,3"})
  void randomRegularGraphsAreSimpleAndRegularWhetherSparseOrDense(int size, int degree) {
    assertRegular(Families.randomRegular(size, degree, 5), size, degree);
  }

  @ParameterizedTest
  @CsvSource({"1,1", "5,5", "5,25", "40,1500", "300,5000", "20000,60000"})
  void plantedGraphsHaveAPerfectMatchingAndExactlyTheEdgesAskedFor(int size, int edges) {
    Graph graph = Families.planted(size, edges, 5);
    assertThat(graph.edges()).isEqualTo(edges);
    assertThat(Matching.maximum(graph).size()).isEqualTo(size);
  }

  @Test
  void everySmallRandomGraphComesUpAboutEquallyOften() {
    // There are 90 labelled 2-regular graphs of size 4, and 6 × 6 of size 3 with one spare edge.
    assertEven(seed -> Families.randomRegular(4, 2, seed), 90);
    assertEven(seed -> Families.planted(3, 4, seed), 36);
  }

  @Test
  void theSeedAloneDecidesARandomGraph() {
    assertThat(Families.randomRegular(20, 3, 1))
        .isEqualTo(Families.randomRegular(20, 3, 1))
        .isNotEqualTo(Families.randomRegular(20, 3, 2));
    assertThat(Families.planted(20, 50, 1))
        .isEqualTo(Families.planted(20, 50, 1))
        .isNotEqualTo(Families.planted(20, 50, 2));
  }

  @Test
  void absurdSizesAreRefusedEvenWhereArithmeticWouldWrapRound() {
    List<Supplier<Graph>> absurd =
        List.of(
            () -> Families.cycle(HUGE),
            () -> Families.complete(65536, 65536),
            () -> Families.crown(HUGE),
            () -> Families.hypercube(65),
            () -> Families.grid(65536, 65536),
            () -> Families.lcf(HUGE, 5, -5),
            () -> Families.plane(HUGE),
            () -> Families.threeBlock(HUGE),
            () -> Families.tight(HUGE),
            () -> Families.trap(HUGE - 1),
            () -> Families.doubling(HUGE),
            () -> Families.randomRegular(65536, 65536, 0),
            () -> Families.planted(HUGE, HUGE, 0),
            () -> Families.copies(Families.cycle(2), HUGE));
    absurd.forEach(family -> assertRefused(family, "would have more than"));
  }

  @Test
  void parametersThatDescribeNoGraphAreRefusedWithTheCause() {
    assertRefused(() -> Families.plane(6), "prime power");
    assertRefused(() -> Families.cycle(1), "at least 2");
    assertRefused(() -> Families.trap(5), "even");
    assertRefused(() -> Families.circulant(5, 1, 6), "differ modulo 5");
    assertRefused(() -> Families.lcf(8, 4), "not bipartite");
    assertRefused(() -> Families.lcf(4, 1, -1), "repeats an edge");
    assertRefused(() -> Families.lcf(7, 5, 5), "no way back");
    assertRefused(() -> Families.randomRegular(3, 4, 0), "from 1 to 3");
    assertRefused(() -> Families.planted(3, 10, 0), "from 3 to 9");
  }

  private static void assertRefused(Supplier<Graph> family, String cause) {
    assertThatThrownBy(family::get)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  private static void assertEven(LongFunction<Graph> family, int graphs) {
    Map<Graph, Integer> counts = new HashMap<>();
    for (int seed = 0; seed < 200 * graphs; seed++) {
      counts.merge(family.apply(seed), 1, Integer::sum);
    }
    assertThat(counts.values()).hasSize(graphs).allMatch(count -> count > 140 && count < 260);
  }

  private static void assertPlane(Graph graph, int order) {
    assertRegular(graph, order * order + order + 1, order + 1);
    for (int point = 0; point < graph.buyers(); point++) {
      int[] sharedLines = new int[graph.buyers()];
      for (int line : graph.itemsOf(point)) {
        Arrays.stream(graph.buyersOf(line)).forEach(other -> sharedLines[other]++);
      }
      sharedLines[point] -= order;
      assertThat(sharedLines).containsOnly(1);
    }
  }

  private static void assertRegular(Graph graph, int size, int degree) {
    assertThat(List.of(graph.buyers(), graph.items())).containsOnly(size);
    assertThat(IntStream.range(0, size).map(graph::buyerDegree).distinct()).containsExactly(degree);
    assertThat(IntStream.range(0, size).map(graph::itemDegree).distinct()).containsExactly(degree);
  }

  private static String rows(Graph graph) {
    return String.join(
        " ",
        IntStream.range(0, graph.buyers())
            .mapToObj(buyer -> Arrays.toString(graph.itemsOf(buyer)).replaceAll("\\D", ""))
            .toList());
  }
}
