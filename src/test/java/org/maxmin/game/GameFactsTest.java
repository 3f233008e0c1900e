package org.maxmin.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.maxmin.graph.Matching.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.maxmin.adversary.internal.Glance;
import org.maxmin.graph.Component;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;
import org.maxmin.testing.BruteForce;
import org.maxmin.testing.TestGraphs;

/** The facts of docs/game.md, each against the game played by its definition. */
class GameFactsTest {
  @Test
  void theGreedyOutcomeIsTheOnlyStableMatching() {
    var random = new SplittableRandom(1);
    forGraphsAndOrders(
        5,
        (graph, order) -> {
          Arrivals arrivals = Arrivals.of(Order.random(graph.buyers(), random).toArray());
          assertThat(matchings(graph).stream().filter(m -> stable(graph, order, arrivals, m)))
              .as("%s under %s and %s", graph, order, arrivals)
              .map(matching -> itemsHeld(graph, matching))
              .containsExactly(itemsHeld(graph, Play.greedy(graph, order, arrivals).matching()));
        });
  }

  @Test
  void theOutcomesAreTheMatchingsInWhichNobodyPrefersAnUnsoldItem() {
    forGraphsAndOrders(
        5,
        (graph, order) -> {
          Set<List<Integer>> played = new HashSet<>();
          for (int[] arrivals : BruteForce.permutations(graph.buyers())) {
            played.add(outcome(graph, order, Arrivals.of(arrivals)));
          }
          for (Matching matching : matchings(graph)) {
            List<Integer> held = itemsHeld(graph, matching);
            boolean content =
                noEdge(
                    graph, (u, v) -> matching.buyerOf(v) == NONE && prefers(order, matching, u, v));
            assertThat(played.contains(held)).as("%s under %s", graph, order).isEqualTo(content);
            if (content) {
              Arrivals recovered = Arrivals.serving(graph, order, matching);
              assertThat(outcome(graph, order, recovered)).isEqualTo(held);
            }
          }
        });
  }

  @Test
  void aSetCanBeStarvedExactlyWhenItsBuyersCanBeServedEarlier() {
    forGraphsAndOrders(
        7,
        (graph, order) -> {
          Set<Integer> outcomes = BruteForce.outcomes(graph, order);
          for (int set : IntStream.range(0, 1 << graph.items()).toArray()) {
            int[] firstRank = firstWantedRanks(graph, order, set);
            Matching serving = earlyMatching(graph, order, firstRank);
            boolean servable =
                serving.size() == Arrays.stream(firstRank).filter(r -> r >= 0).count();
            assertThat(outcomes.stream().anyMatch(sold -> (sold & set) == 0))
                .as("set %d of %s under %s", set, graph, order)
                .isEqualTo(servable);
            if (servable) {
              Play play = Play.greedy(graph, order, Arrivals.serving(graph, order, serving));
              assertThat(Arrays.stream(play.unsold()).map(item -> 1 << item).sum() & set)
                  .isEqualTo(set);
            }
          }
        });
  }

  @Test
  void ordersThatAgreeOnAllRivalsHaveTheSameOutcomes() {
    Set<Order> compared = new HashSet<>();
    forGraphsAndOrders(
        6,
        (graph, order) -> {
          Set<Integer> outcomes = BruteForce.outcomes(graph, order);
          for (int[] items : BruteForce.permutations(graph.items())) {
            Order other = Order.of(items);
            if (!other.equals(order) && agreeOnRivals(graph, order, other)) {
              assertThat(BruteForce.outcomes(graph, other))
                  .as("%s under %s and %s", graph, order, other)
                  .isEqualTo(outcomes);
              compared.add(other);
            }
          }
        });
    assertThat(compared).hasSizeGreaterThan(100);
  }

  @Test
  void theValuesOfComponentsAddUp() {
    List<Graph> graphs = new ArrayList<>(TestGraphs.mixedList(120, 6));
    graphs.add(TestGraphs.relabelled(Families.copies(Families.cycle(3), 2), 0));
    graphs.removeIf(graph -> Component.split(graph).size() < 2);
    assertThat(graphs).hasSizeGreaterThan(20);
    for (Graph graph : graphs) {
      assertThat(Component.split(graph).stream().mapToInt(c -> BruteForce.value(c.graph())).sum())
          .as("%s", graph)
          .isEqualTo(BruteForce.value(graph));
    }
  }

  @Test
  void anItemWithOneBuyerAddsOneToTheValueOfTheRest() {
    var random = new SplittableRandom(5);
    List<Graph> rests = new ArrayList<>(TestGraphs.mixedList(60, 5));
    rests.addAll(List.of(Families.cycle(3), Families.cycle(4), Families.crown(4)));
    for (Graph rest : rests) {
      int wishes = random.nextInt(1 << rest.items()) << 1 | 1;
      Graph graph =
          Graph.of(
              "with a lone item",
              rest.buyers() + 1,
              rest.items() + 1,
              (u, v) -> u == 0 ? (wishes >> v & 1) != 0 : v > 0 && rest.wants(u - 1, v - 1));
      int bestWithItFirst =
          BruteForce.permutations(graph.items()).stream()
              .filter(order -> order[0] == 0)
              .mapToInt(order -> BruteForce.worstCase(graph, Order.of(order)))
              .max()
              .orElseThrow();
      assertThat(BruteForce.value(graph))
          .as("%s", graph)
          .isEqualTo(BruteForce.value(rest) + 1)
          .isEqualTo(bestWithItFirst);
    }
  }

  @Test
  void theItemsAtRiskAreThoseThatSomeGameLeavesUnsold() {
    forGraphsAndOrders(
        8,
        (graph, order) -> {
          int alwaysSold = BruteForce.outcomes(graph, order).stream().reduce(-1, (a, b) -> a & b);
          assertThat(Glance.safeItems(graph, order, Limits.none()))
              .as("%s under %s", graph, order)
              .isEqualTo(Integer.bitCount(alwaysSold));
        });
  }

  @Test
  void anItemThatIsNotAtRiskCanMoveBackForAsLongAsThatHolds() {
    forGraphsAndOrders(
        8,
        (graph, order) -> {
          int sold = BruteForce.worstCase(graph, order);
          for (int rank = 0; rank + 1 < order.size(); rank++) {
            int[] items = order.toArray();
            items[rank] = items[rank + 1];
            items[rank + 1] = order.itemAt(rank);
            int moved = 1 << order.itemAt(rank);
            Set<Integer> outcomes = BruteForce.outcomes(graph, Order.of(items));
            if (outcomes.stream().allMatch(outcome -> (outcome & moved) != 0)) {
              assertThat(outcomes).as("%s", graph).allMatch(o -> Integer.bitCount(o) >= sold);
            }
          }
        });
  }

  @Test
  void lossesAddOverDisjointSetsOfItems() {
    var random = new SplittableRandom(8);
    int bothLose = 0;
    for (int round = 0; round < 40; round++) {
      // Two near-hexagons that may share their buyers.
      int shift = random.nextInt(4);
      Graph graph =
          Graph.of(
              "two",
              6,
              6,
              (u, v) -> {
                int corner = v < 3 ? u : u - shift;
                return (corner >= 0 && corner < 3 && corner != v % 3) ^ random.nextInt(20) == 0;
              });
      int front = loss(Graph.of("front", 6, 3, graph::wants));
      int back = loss(Graph.of("back", 6, 3, (u, v) -> graph.wants(u, v + 3)));
      assertThat(loss(graph)).as("%s", graph).isGreaterThanOrEqualTo(front + back);
      bothLose += front > 0 && back > 0 ? 1 : 0;
    }
    assertThat(bothLose).isGreaterThan(5);
  }

  private static int loss(Graph graph) {
    return graph.items() - BruteForce.value(graph);
  }

  @Test
  void everyCutOfAnOrderBoundsItsLoss() {
    forGraphsAndOrders(
        8,
        (graph, order) -> {
          int loss = graph.items() - BruteForce.worstCase(graph, order);
          for (int cut = 0; cut < order.size(); cut++) {
            int front = cut;
            int[] before = new int[graph.buyers()];
            Arrays.setAll(
                before,
                u ->
                    Arrays.stream(graph.itemsOf(u)).anyMatch(v -> order.rankOf(v) >= front)
                        ? front
                        : -1);
            long buyers = Arrays.stream(before).filter(rank -> rank >= 0).count();
            assertThat(order.size() - cut - buyers + earlyMatching(graph, order, before).size())
                .as("%s under %s", graph, order)
                .isLessThanOrEqualTo(loss);
          }
        });
  }

  @Test
  void addingAnEdgeCanLowerTheValueAndCanRaiseIt() {
    Graph path = Graph.of("path", 3, new int[][] {{0, 1}, {1, 2}, {2}});
    Graph hexagon = Graph.of("hexagon", 3, new int[][] {{0, 1}, {1, 2}, {2, 0}});
    Graph chord = Graph.of("chord", 3, new int[][] {{0, 1, 2}, {1, 2}, {2, 0}});
    assertThat(List.of(path, hexagon, chord)).map(BruteForce::value).containsExactly(3, 2, 3);
  }

  private static void forGraphsAndOrders(int most, BiConsumer<Graph, Order> check) {
    var random = new SplittableRandom(most);
    for (Graph graph : TestGraphs.mixedList(150, most)) {
      check.accept(graph, Order.random(graph.items(), random));
    }
  }

  private static boolean stable(Graph graph, Order order, Arrivals arrivals, Matching matching) {
    return noEdge(
        graph,
        (buyer, item) -> {
          int holder = matching.buyerOf(item);
          return prefers(order, matching, buyer, item)
              && (holder == NONE || arrivals.turnOf(buyer) < arrivals.turnOf(holder));
        });
  }

  private static boolean prefers(Order order, Matching matching, int buyer, int item) {
    int held = matching.itemOf(buyer);
    return held == NONE || order.rankOf(item) < order.rankOf(held);
  }

  private static boolean agreeOnRivals(Graph graph, Order one, Order other) {
    return noEdge(
        graph,
        (buyer, a) ->
            Arrays.stream(graph.itemsOf(buyer))
                .anyMatch(b -> one.rankOf(a) < one.rankOf(b) && other.rankOf(a) > other.rankOf(b)));
  }

  private static boolean noEdge(Graph graph, Graph.Wants fault) {
    return IntStream.range(0, graph.buyers())
        .noneMatch(u -> Arrays.stream(graph.itemsOf(u)).anyMatch(v -> fault.test(u, v)));
  }

  /** For each buyer, the rank of the first member of the set that she wants, or −1. */
  private static int[] firstWantedRanks(Graph graph, Order order, int set) {
    return IntStream.range(0, graph.buyers())
        .map(
            buyer ->
                Arrays.stream(graph.itemsOf(buyer))
                    .filter(item -> (set >> item & 1) != 0)
                    .map(order::rankOf)
                    .min()
                    .orElse(-1))
        .toArray();
  }

  private static Matching earlyMatching(Graph graph, Order order, int[] before) {
    Graph.Wants early =
        (buyer, item) -> graph.wants(buyer, item) && order.rankOf(item) < before[buyer];
    return Matching.maximum(Graph.of("early", graph.buyers(), graph.items(), early));
  }

  private static List<Integer> outcome(Graph graph, Order order, Arrivals arrivals) {
    return itemsHeld(graph, Play.greedy(graph, order, arrivals).matching());
  }

  private static List<Integer> itemsHeld(Graph graph, Matching matching) {
    return IntStream.range(0, graph.buyers()).mapToObj(matching::itemOf).toList();
  }

  private static List<Matching> matchings(Graph graph) {
    List<Matching> all = new ArrayList<>();
    extend(graph, new int[graph.buyers()], 0, 0, all);
    return all;
  }

  private static void extend(Graph graph, int[] itemOf, int buyer, int sold, List<Matching> all) {
    if (buyer == itemOf.length) {
      all.add(Matching.of(graph, itemOf));
      return;
    }
    itemOf[buyer] = NONE;
    extend(graph, itemOf, buyer + 1, sold, all);
    for (int item : graph.itemsOf(buyer)) {
      if ((sold >> item & 1) == 0) {
        itemOf[buyer] = item;
        extend(graph, itemOf, buyer + 1, sold | 1 << item, all);
      }
    }
  }
}
