package org.maxmin.certificate;

import org.maxmin.game.Order;
import org.maxmin.graph.Graph;

/**
 * What a valid certificate proves.
 *
 * @param lower the order sells at least so many items, whatever the arrivals
 * @param upper no order guarantees more
 * @param steps how many lemmas were checked
 */
public record Claim(Graph graph, Order order, int lower, int upper, long steps) {
  public boolean optimal() {
    return lower == upper;
  }

  @Override
  public String toString() {
    String value = optimal() ? String.valueOf(lower) : lower + " to " + upper;
    return graph.name() + ": value " + value + ", verified in " + steps + " steps";
  }
}
