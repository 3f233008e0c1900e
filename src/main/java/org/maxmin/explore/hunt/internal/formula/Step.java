package org.maxmin.explore.hunt.internal.formula;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Order;
import org.maxmin.graph.BitGraph;

/**
 * What one round adds to a formula.
 *
 * @param kind {@code order}, with its items from 1; or {@code outsider}, a graph outside the class,
 *     with each buyer's items as the bits of a number
 */
public record Step(String kind, List<Long> numbers) {
  static final String ORDER = "order";
  static final String OUTSIDER = "outsider";

  public Step {
    Objects.requireNonNull(kind);
    numbers = List.copyOf(numbers);
  }

  public static Step of(Order order) {
    return new Step(ORDER, IntStream.of(order.toArray()).mapToObj(item -> item + 1L).toList());
  }

  public static Step of(BitGraph outsider) {
    return new Step(
        OUTSIDER, IntStream.range(0, outsider.buyers()).mapToObj(outsider::itemsOf).toList());
  }

  Order order(int size) {
    require(size, IntStream.rangeClosed(1, size).allMatch(item -> numbers.contains((long) item)));
    return Order.of(numbers.stream().mapToInt(item -> item.intValue() - 1).toArray());
  }

  BitGraph outsider(int size) {
    long all = BitGraph.firstBits(size);
    require(size, kind.equals(OUTSIDER) && numbers.stream().allMatch(row -> (row & ~all) == 0));
    return new BitGraph(size, numbers.stream().mapToLong(Long::longValue).toArray());
  }

  private void require(int size, boolean fits) {
    if (!fits || numbers.size() != size) {
      throw new CheckFailedException("a step is no order or outsider of " + size + " items");
    }
  }

  @Override
  public String toString() {
    return kind + " " + numbers;
  }
}
