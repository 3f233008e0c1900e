package org.maxmin.explain.internal.upper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.maxmin.explain.internal.prose.Names;
import org.maxmin.explain.internal.sets.Bits;
import org.maxmin.explain.internal.sets.Group;
import org.maxmin.explain.internal.upper.Cases.Ask;
import org.maxmin.explain.internal.upper.Cases.Starve;
import org.maxmin.game.Arrivals;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.game.Play;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;
import org.maxmin.testing.BruteForce;
import org.maxmin.testing.TestGraphs;

class UpperArgumentsTest {
  private static final Limits NONE = Limits.none();

  private static List<Graph> graphs() {
    List<Graph> graphs = new ArrayList<>(TestGraphs.mixedList(60, 5));
    graphs.add(Families.cycle(6));
    graphs.add(Graph.of("two hexagons", 6, 6, (u, v) -> u / 3 == v / 3 && u != v));
    graphs.add(Graph.of("twins", 4, 6, (u, v) -> u != v / 2));
    graphs.add(Graph.of("wide", 3, 6, (u, v) -> u != v / 2));
    return graphs;
  }

  @Test
  void noArgumentProvesMoreThanTheLossAndEachOftenProvesThat() {
    int[] found = new int[3];
    for (Graph graph : graphs()) {
      int loss = graph.items() - BruteForce.value(graph);
      assertThat(proven(graph, loss + 1)).as("%s", graph).containsOnly(false);
      List<Boolean> proven = loss == 0 ? List.of() : proven(graph, loss);
      IntStream.range(0, proven.size()).filter(proven::get).forEach(which -> found[which]++);
    }
    assertThat(Arrays.stream(found)).allMatch(count -> count >= 10);
  }

  private static List<Boolean> proven(Graph graph, int loss) {
    Names names = new Names(graph, false);
    Group group = Group.of(graph);
    return List.of(
        new CutBound(names, group, loss).find(NONE).isPresent(),
        DisjointSets.find(names, loss, NONE).isPresent(),
        new Strategy(names, loss).find(group, 20, NONE).isPresent());
  }

  @Test
  void everyOrderHasASymmetricOneThatFollowsTheCasesAndLoses() {
    int strategies = 0;
    for (Graph graph : graphs()) {
      int loss = graph.items() - BruteForce.value(graph);
      Optional<Cases> cases =
          loss == 0
              ? Optional.empty()
              : new Strategy(new Names(graph, false), loss).cases(Group.of(graph), 100, NONE);
      if (cases.isPresent()) {
        strategies++;
        List<int[]> symmetries = BruteForce.itemSymmetries(graph);
        for (int[] order : BruteForce.permutations(graph.items())) {
          assertThat(symmetries)
              .as("%s", graph)
              .anyMatch(renaming -> loss(graph, renamed(order, renaming), cases.get()) >= loss);
        }
      }
    }
    assertThat(strategies).isGreaterThan(10);
  }

  private static Order renamed(int[] order, int[] renaming) {
    return Order.of(Arrays.stream(order).map(item -> renaming[item]).toArray());
  }

  /** What plain greedy loses when the cases are followed to the letter; -1 if none applies. */
  private static int loss(Graph graph, Order order, Cases cases) {
    if (cases instanceof Starve leaf) {
      Matching matching = Matching.of(graph, leaf.service().itemOf());
      Play play = Play.greedy(graph, order, Arrivals.serving(graph, order, matching));
      return Long.bitCount(Bits.of(play.unsold()) & leaf.service().set());
    }
    Ask ask = (Ask) cases;
    int last =
        Arrays.stream(Bits.members(ask.items()))
            .boxed()
            .max(Comparator.comparing(order::rankOf))
            .get();
    return ask.answers().stream()
        .filter(answer -> answer.item() == last)
        .mapToInt(answer -> loss(graph, order, answer.then()))
        .findAny()
        .orElse(-1);
  }

  @Test
  void theSymmetriesThatFixAnItemAreThoseOfBruteForce() {
    for (Graph graph : List.of(Families.plane(2), Families.cycle(6), graphs().get(62))) {
      List<int[]> fixing =
          BruteForce.itemSymmetries(graph).stream().filter(renaming -> renaming[1] == 1).toList();
      Group group = Group.of(graph).fixing(1);
      for (long set = 1; set < 1 << graph.items(); set++) {
        int[] items = Bits.members(set);
        assertThat(group.images(set))
            .hasSameElementsAs(
                fixing.stream()
                    .map(renaming -> Bits.of(Arrays.stream(items).map(v -> renaming[v]).toArray()))
                    .toList());
      }
    }
  }
}
