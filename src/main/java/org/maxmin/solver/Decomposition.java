package org.maxmin.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.maxmin.game.Arrivals;
import org.maxmin.game.Order;
import org.maxmin.graph.Component;
import org.maxmin.graph.Graph;

/**
 * A graph taken apart into games that can be solved alone.
 *
 * <p>An item with one buyer is best put first, where she is sure to take it: the two leave, and the
 * value is one more than that of the rest. An item that is some buyer's only wish sells wherever it
 * stands, so it goes last, where it draws no buyer away; it leaves alone, and also adds one. What
 * is left falls into components, whose values add up.
 */
final class Decomposition {
  private final Graph graph;
  private final List<Integer> firstItems = new ArrayList<>();
  private final List<Integer> firstBuyers = new ArrayList<>();
  private final Set<Integer> lastItemsBackwards = new LinkedHashSet<>();
  private final List<Component> parts;

  Decomposition(Graph graph) {
    this.graph = graph;
    int[][] itemsOf = new int[graph.buyers()][];
    Arrays.setAll(itemsOf, graph::itemsOf);
    removeItemsWithOneBuyer(itemsOf);
    removeOnlyWishes(itemsOf);
    parts = new ArrayList<>(Component.split(Graph.of(graph.name(), graph.items(), itemsOf)));
    // A limit should find the easy parts done.
    parts.sort(Comparator.comparingInt(part -> part.graph().items()));
  }

  private void removeItemsWithOneBuyer(int[][] itemsOf) {
    int[] buyersLeft = IntStream.range(0, graph.items()).map(graph::itemDegree).toArray();
    Deque<Integer> pending = new ArrayDeque<>(IntStream.range(0, graph.items()).boxed().toList());
    while (!pending.isEmpty()) {
      int item = pending.remove();
      if (buyersLeft[item] == 1) {
        int buyer = Arrays.stream(graph.buyersOf(item)).filter(u -> itemsOf[u].length > 0).sum();
        firstItems.add(item);
        firstBuyers.add(buyer);
        for (int wanted : itemsOf[buyer]) {
          if (--buyersLeft[wanted] == 1) {
            pending.add(wanted);
          }
        }
        itemsOf[buyer] = new int[0];
      }
    }
  }

  private void removeOnlyWishes(int[][] itemsOf) {
    int[] wishesLeft = Arrays.stream(itemsOf).mapToInt(wishes -> wishes.length).toArray();
    Deque<Integer> pending = new ArrayDeque<>(IntStream.range(0, graph.buyers()).boxed().toList());
    while (!pending.isEmpty()) {
      int buyer = pending.remove();
      if (wishesLeft[buyer] == 1) {
        int item = remaining(itemsOf[buyer])[0];
        lastItemsBackwards.add(item);
        for (int other : graph.buyersOf(item)) {
          if (--wishesLeft[other] == 1) {
            pending.add(other);
          }
        }
      }
    }
    Arrays.setAll(itemsOf, buyer -> remaining(itemsOf[buyer]));
  }

  private int[] remaining(int[] items) {
    return Arrays.stream(items).filter(item -> !lastItemsBackwards.contains(item)).toArray();
  }

  /** How many items go last and are sure to sell. */
  int last() {
    return lastItemsBackwards.size();
  }

  /** How many items go first and are sure to sell. */
  int first() {
    return firstItems.size();
  }

  /** How many items sell outside the parts. */
  int sure() {
    return first() + last();
  }

  List<Component> parts() {
    return parts;
  }

  /** The order of the whole graph that follows one order for each part. */
  Order order(List<Order> orders) {
    Set<Integer> items = new LinkedHashSet<>(firstItems);
    for (int i = 0; i < parts.size(); i++) {
      Arrays.stream(orders.get(i).toArray()).map(parts.get(i)::wholeItem).forEach(items::add);
    }
    IntStream.range(0, graph.items())
        .filter(v -> !lastItemsBackwards.contains(v))
        .forEach(items::add);
    List<Integer> last = new ArrayList<>(lastItemsBackwards);
    Collections.reverse(last);
    items.addAll(last);
    return Order.of(items.stream().mapToInt(Integer::intValue).toArray());
  }

  /** The arrivals of the whole graph that replay one game in each part. */
  Arrivals arrivals(List<Arrivals> arrivals) {
    Set<Integer> buyers = new LinkedHashSet<>(firstBuyers);
    for (int i = 0; i < parts.size(); i++) {
      for (int turn = 0; turn < arrivals.get(i).size(); turn++) {
        buyers.add(parts.get(i).wholeBuyer(arrivals.get(i).buyerAt(turn)));
      }
    }
    IntStream.range(0, graph.buyers()).forEach(buyers::add);
    return Arrivals.of(buyers.stream().mapToInt(Integer::intValue).toArray());
  }
}
