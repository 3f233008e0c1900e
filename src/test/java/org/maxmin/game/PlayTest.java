package org.maxmin.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;

class PlayTest {
  private static final Graph HEXAGON = Families.cycle(3);

  @Test
  void theOpeningExampleOfThePaperLeavesOneItemUnsold() {
    Order order = Order.parse(HEXAGON, List.of("v3", "v2", "v1"));
    Play play = Play.greedy(HEXAGON, order, Arrivals.parse(HEXAGON, List.of("u1", "u3", "u2")));
    assertThat(Stream.of(0, 1, 2).map(play.matching()::itemOf))
        .containsExactly(1, Matching.NONE, 2);
    assertThat(List.of(play.sold(), play.loss())).containsExactly(2, 1);
    assertThat(play.unsoldLabels()).containsExactly("v1");
  }

  @Test
  void unsoldItemsAreListedAsTheOrderHasThem() {
    Play play = Play.greedy(Families.complete(1, 4), Order.of(2, 3, 0, 1), Arrivals.of(0));
    assertThat(play.unsold()).containsExactly(3, 0, 1);
  }

  @Test
  void aGameNeedsEveryItemAndEveryBuyerOnce() {
    assertThatThrownBy(() -> Play.greedy(HEXAGON, Order.of(0, 1), Arrivals.of(0, 1, 2)))
        .isInstanceOf(BadInputException.class);
    assertThatThrownBy(() -> Order.of(0, 0)).isInstanceOf(BadInputException.class);
    assertThatThrownBy(() -> Arrivals.of(0, 2)).isInstanceOf(BadInputException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "v1 v2 v1, v1' is repeated",
    "v1 v2 u3, u3' is no item of the graph",
    "v2, v1' is missing (and 1 more)"
  })
  void aFaultyOrderIsRefusedByTheLabelAtFault(String labels, String cause) {
    assertThatThrownBy(() -> Order.parse(HEXAGON, List.of(labels.split(" "))))
        .isInstanceOf(BadInputException.class)
        .hasMessageEndingWith(cause);
  }

  @Test
  void anOrderKeepsNoLinkToTheArraysItTookOrGave() {
    int[] items = {2, 0, 1};
    Order order = Order.of(items);
    items[0] = 0;
    order.toArray()[1] = 2;
    assertThat(order).isEqualTo(Order.of(2, 0, 1)).hasSameHashCodeAs(Order.of(2, 0, 1));
    assertThat(order.rankOf(2)).isZero();
  }

  @Test
  void randomOrdersAreUniform() {
    var random = new SplittableRandom(0);
    Map<Order, Long> counts =
        Stream.generate(() -> Order.random(4, random))
            .limit(24_000)
            .collect(Collectors.groupingBy(order -> order, Collectors.counting()));
    assertThat(counts.values()).hasSize(24).allMatch(count -> count > 880 && count < 1120);
  }
}
