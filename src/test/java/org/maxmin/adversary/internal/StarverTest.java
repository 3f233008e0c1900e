package org.maxmin.adversary.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.maxmin.adversary.internal.Starver.Answer;
import org.maxmin.certificate.internal.Words;
import org.maxmin.certificate.internal.hints.LowerHints;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Graph;
import org.maxmin.testing.BruteForce;
import org.maxmin.testing.TestGraphs;

class StarverTest {
  private static final Limits NONE = Limits.none();

  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void bothMethodsFindTheLossOfBruteForceAndCountItsSets() {
    for (Graph graph : TestGraphs.mixedList(900, 9)) {
      Order order = Order.random(graph.items(), random);
      int sold = BruteForce.worstCase(graph, order);
      int loss = graph.items() - sold;
      long sets =
          BruteForce.outcomes(graph, order).stream()
              .filter(o -> Integer.bitCount(o) == sold)
              .count();
      for (Method method : List.of(new BitSearch(BitGraph.of(graph)), new GroupSearch(graph))) {
        method.search(order.toArray(), 0, Integer.MAX_VALUE, NONE);
        assertThat(method.size())
            .as("%s %s", graph, order)
            .isEqualTo(loss)
            .isEqualTo(method.mostLoss());
        assertThat(Glance.play(graph, order, method.serving()).unsold())
            .isEqualTo(method.starved());
        assertThat(method.count(order.toArray(), loss + 1, 1000, NONE)).isZero();
        if (loss > 0) {
          assertThat(method.count(order.toArray(), loss, 1000, NONE)).isEqualTo(sets);
        }
      }
    }
  }

  @Test
  void groupsAgreeWithBitSetsAndTheirHintsWithTheChecker() throws IOException {
    for (int seed = 0; seed < 150; seed++) {
      Graph graph =
          seed % 3 == 0
              ? TestGraphs.mixed(seed / 3, 24)
              : TestGraphs.nearRegular(seed, 30, 2 + seed % 4);
      Order order = Order.random(graph.items(), random);
      int loss = new Starver(graph).loss(order.toArray(), NONE);
      var groups = new GroupSearch(graph);
      groups.search(order.toArray(), 0, Integer.MAX_VALUE, NONE);
      assertThat(groups.size())
          .as("%s %s", graph, order)
          .isEqualTo(loss)
          .isEqualTo(groups.mostLoss());
      assertThat(checked(graph, order, NONE)).isEqualTo(graph.items() - loss);
    }
  }

  @Test
  void smallGraphsKeepTheirLossWhereverTheyLieAcrossWordBoundaries() {
    for (int size : new int[] {63, 64, 65, 128, 129}) {
      for (Graph small : TestGraphs.mixedList(60, 8)) {
        Order order = Order.random(small.items(), random);
        int loss = small.items() - BruteForce.worstCase(small, order);
        int buyers = size - small.buyers();
        int items = size - small.items();
        // Each other item has a buyer to herself or none; the small graph comes last.
        Graph graph =
            Graph.of(
                "padded",
                size,
                size,
                (u, v) ->
                    u >= buyers && v >= items
                        ? small.wants(u - buyers, v - items)
                        : u == v && u < buyers && v < items);
        int[] padded =
            IntStream.range(0, size)
                .map(rank -> rank < items ? rank : items + order.itemAt(rank - items))
                .toArray();
        int expected = loss + Math.max(0, items - buyers);
        var starver = new Starver(graph);
        assertThat(starver.loss(padded, NONE)).as("%s in %s", small, size).isEqualTo(expected);
        assertThat(starver.find(padded, expected + 1, NONE)).isEqualTo(Answer.NONE);
        assertThat(starver.find(padded, expected, NONE)).isEqualTo(Answer.FOUND);
        assertThat(Glance.play(graph, Order.of(padded), starver.serving()).loss())
            .isEqualTo(expected);
        assertThat(starver.loss(Arrays.copyOfRange(padded, items, size), NONE)).isEqualTo(loss);
      }
    }
  }

  @Test
  void stoppedAtAnyPointItGivesTrueBoundsAndHintsThatHold() throws IOException {
    Graph graph = TestGraphs.nearRegular(7, 44, 5);
    Order order = Order.random(44, random);
    int loss = new Starver(graph).loss(order.toArray(), NONE);
    var groups = new GroupSearch(graph);
    int stopped = 0;
    for (int polls = 0; polls < 200; polls = 2 * polls + 1) {
      groups.search(order.toArray(), 0, Integer.MAX_VALUE, after(polls));
      stopped += groups.size() < groups.mostLoss() ? 1 : 0;
      assertThat(loss).isBetween(groups.size(), groups.mostLoss());
      assertThat(Glance.play(graph, order, groups.serving()).unsold()).contains(groups.starved());
      assertThat(checked(graph, order, after(polls))).isBetween(22, 44 - loss);
    }
    assertThat(stopped).isGreaterThan(2);
  }

  private static Limits after(int polls) {
    var left = new AtomicInteger(polls);
    return NONE.withStop(() -> left.decrementAndGet() < 0);
  }

  private static int checked(Graph graph, Order order, Limits limits) throws IOException {
    var text = new StringBuilder("\n");
    int sold = Hints.write(graph, order, graph.items(), limits, text);
    var words = new Words(new ByteArrayInputStream(text.toString().getBytes(UTF_8)), "hints");
    assertThat(LowerHints.check(graph, order, words)).isEqualTo(sold);
    return sold;
  }
}
