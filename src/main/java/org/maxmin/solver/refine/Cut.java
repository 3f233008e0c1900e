package org.maxmin.solver.refine;

import java.util.Arrays;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.maxmin.game.Play;
import org.maxmin.graph.Graph;

/**
 * A set of items and a way to starve it: each buyer who wants one of them is served by another
 * item. The whole set stays unsold under every order that puts each such buyer's item before all
 * that she wants in the set. So an order that loses fewer items breaks one of those precedences.
 */
final class Cut {
  private final int[] starved;
  private final Precedences pattern;

  Cut(Graph graph, int[] starved, IntUnaryOperator itemOfBuyer) {
    this.starved = starved.clone();
    int edges = 0;
    for (int item : starved) {
      edges += graph.itemDegree(item);
    }
    int[] pairs = new int[2 * edges];
    int count = 0;
    for (int item : starved) {
      for (int buyer : graph.buyersOf(item)) {
        pairs[count++] = itemOfBuyer.applyAsInt(buyer);
        pairs[count++] = item;
      }
    }
    pattern = new Precedences(pairs);
  }

  /** The last so many unsold items of a game, starved as they were in that game. */
  static Cut of(Play play, int size) {
    int[] unsold = play.unsold();
    int[] last = Arrays.copyOfRange(unsold, unsold.length - size, unsold.length);
    return new Cut(play.graph(), last, play.matching()::itemOf);
  }

  /** How many items starve. */
  int size() {
    return starved.length;
  }

  /** The precedences under which they do. */
  Precedences pattern() {
    return pattern;
  }

  /** Such as {@code starve v3 by u2:v1 u3:v2}, under the given names. */
  String describe(Graph graph, IntFunction<String> buyerName, IntFunction<String> itemName) {
    var items = new StringJoiner(" ", "starve ", " by ");
    Map<Integer, String> service = new TreeMap<>();
    int index = 0;
    for (int item : starved) {
      items.add(itemName.apply(item));
      for (int buyer : graph.buyersOf(item)) {
        service.put(buyer, buyerName.apply(buyer) + ":" + itemName.apply(pattern.earlier(index++)));
      }
    }
    return items + String.join(" ", service.values());
  }
}
