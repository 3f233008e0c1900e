package org.maxmin.explain.internal.lower;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.maxmin.explain.internal.prose.Argument;
import org.maxmin.explain.internal.prose.Names;
import org.maxmin.game.Order;
import org.maxmin.graph.Graph;
import org.maxmin.testing.BruteForce;
import org.maxmin.testing.TestGraphs;

class LowerArgumentsTest {
  @Test
  void conflictsAreFoundExactlyDownToTheLossOfTheOrder() {
    for (Graph graph : TestGraphs.mixedList(200, 8)) {
      Order order = Order.random(graph.items(), new SplittableRandom(graph.edges()));
      int loss = graph.items() - BruteForce.worstCase(graph, order);
      AtRisk risk = new AtRisk(new Names(graph, false), order);
      assertThat(risk.alone().sold()).as("%s", graph).isLessThanOrEqualTo(graph.items() - loss);
      assertThat(risk.count() == loss || risk.withConflicts(loss).isPresent()).isTrue();
      assertThat(loss == 0 || risk.withConflicts(loss - 1).isEmpty()).as("%s", graph).isTrue();
    }
  }

  @Test
  void aCountHoldsForAnyOrderThatEndsAsItSays() {
    int withBack = 0;
    SplittableRandom random = new SplittableRandom(0);
    for (int seed = 0; seed < 300; seed++) {
      Graph graph = TestGraphs.nearRegular(seed, 5 + seed % 4, 2 + seed % 5);
      Optional<Argument> count =
          IntStream.range(0, graph.items())
              .mapToObj(loss -> Counting.find(new Names(graph, false), loss))
              .flatMap(Optional::stream)
              .findFirst();
      Matcher put =
          Pattern.compile("Put (.*?) last").matcher(count.get().paragraphs().get(0).words().text());
      List<String> back = put.find() ? List.of(put.group(1).split(", ")) : List.of();
      withBack += back.isEmpty() ? 0 : 1;
      for (int tries = 0; tries < 5; tries++) {
        List<String> order =
            Order.random(graph.items(), random).labels(graph).stream()
                .sorted((one, other) -> Boolean.compare(back.contains(one), back.contains(other)))
                .toList();
        assertThat(BruteForce.worstCase(graph, Order.parse(graph, order)))
            .as("%s", graph)
            .isGreaterThanOrEqualTo(count.get().sold());
      }
    }
    assertThat(withBack).isGreaterThan(10);
  }
}
