package org.maxmin.heuristic;

import java.util.Objects;
import java.util.OptionalInt;
import org.maxmin.game.Order;

/**
 * A heuristic's answer.
 *
 * @param guarantee how many items the heuristic promises to sell whatever the arrivals, if it does
 */
public record Proposal(Order order, OptionalInt guarantee) {
  public Proposal {
    Objects.requireNonNull(order, "order");
    Objects.requireNonNull(guarantee, "guarantee");
  }

  /** An order without a promise. */
  public static Proposal of(Order order) {
    return new Proposal(order, OptionalInt.empty());
  }

  public static Proposal of(Order order, int guarantee) {
    return new Proposal(order, OptionalInt.of(guarantee));
  }
}
