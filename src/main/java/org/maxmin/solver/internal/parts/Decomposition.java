package org.maxmin.solver.internal.parts;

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
import org.maxmin.heuristic.internal.Unplaced;

/**
 * A graph taken apart into games that can be solved alone.
 *
 * <p>An item with one buyer is best put first, where she is sure to take it: the two leave, and the
 * value is one more than that of the rest. An item that is some buyer's only wish sells wherever it
 * stands, so it goes last, where it draws no buyer away; it leaves alone, and also adds one. The
 * strong form does so with every item that is not at risk when it comes last. What is left falls
 * into components, whose values add up.
 */
public final class Decomposition {
  private final Graph graph;

  /** The wishes that are left to each buyer; none once she has left. */
  private final int[][] itemsOf;

  private final List<Integer> firstItems = new ArrayList<>();
  private final List<Integer> firstBuyers = new ArrayList<>();
  private final List<Integer> lastItemsBackwards = new ArrayList<>();
  private final boolean[] goesLast;
  private final List<Component> parts;

  private Decomposition(Graph graph, boolean strong) {
    this.graph = graph;
    goesLast = new boolean[graph.items()];
    itemsOf = new int[graph.buyers()][];
    Arrays.setAll(itemsOf, graph::itemsOf);
    removeItemsWithOneBuyer();
    if (strong) {
      Unplaced unplaced = new Unplaced(rest());
      IntStream.range(0, unplaced.placed()).map(unplaced::placedAt).forEach(this::placeLast);
    } else {
      removeOnlyWishes();
    }
    for (int item : lastItemsBackwards) {
      for (int buyer : graph.buyersOf(item)) {
        if (Arrays.binarySearch(itemsOf[buyer], item) >= 0) {
          itemsOf[buyer] = remaining(itemsOf[buyer]);
        }
      }
    }
    parts = new ArrayList<>(Component.split(rest()));
    // A limit should find the easy parts done.
    parts.sort(Comparator.comparingInt(part -> part.graph().items()));
  }

  /** Only by the rules of certificate format 1. */
  public static Decomposition plain(Graph graph) {
    return new Decomposition(graph, false);
  }

  public static Decomposition strong(Graph graph) {
    return new Decomposition(graph, true);
  }

  private Graph rest() {
    return sure() == 0 ? graph : Graph.of(graph.name(), graph.items(), itemsOf);
  }

  private void removeItemsWithOneBuyer() {
    int[] buyersLeft = IntStream.range(0, graph.items()).map(graph::itemDegree).toArray();
    for (Deque<Integer> pending = ones(buyersLeft); !pending.isEmpty(); ) {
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

  private void removeOnlyWishes() {
    int[] wishesLeft = Arrays.stream(itemsOf).mapToInt(wishes -> wishes.length).toArray();
    for (Deque<Integer> pending = ones(wishesLeft); !pending.isEmpty(); ) {
      int buyer = pending.remove();
      if (wishesLeft[buyer] == 1) {
        int item = remaining(itemsOf[buyer])[0];
        placeLast(item);
        for (int other : graph.buyersOf(item)) {
          if (--wishesLeft[other] == 1) {
            pending.add(other);
          }
        }
      }
    }
  }

  private static Deque<Integer> ones(int[] counts) {
    return new ArrayDeque<>(
        IntStream.range(0, counts.length).filter(i -> counts[i] == 1).boxed().toList());
  }

  private void placeLast(int item) {
    goesLast[item] = true;
    lastItemsBackwards.add(item);
  }

  private int[] remaining(int[] items) {
    return Arrays.stream(items).filter(item -> !goesLast[item]).toArray();
  }

  /** How many items go last and are sure to sell. */
  public int last() {
    return lastItemsBackwards.size();
  }

  /** How many items go first and are sure to sell. */
  public int first() {
    return firstItems.size();
  }

  /** How many items sell outside the parts. */
  public int sure() {
    return first() + last();
  }

  public Graph graph() {
    return graph;
  }

  public List<Component> parts() {
    return parts;
  }

  /** The order of the whole graph that follows one order for each part. */
  public Order order(List<Order> orders) {
    Set<Integer> items = new LinkedHashSet<>(firstItems);
    for (int i = 0; i < parts.size(); i++) {
      Arrays.stream(orders.get(i).toArray()).map(parts.get(i)::wholeItem).forEach(items::add);
    }
    IntStream.range(0, graph.items()).filter(v -> !goesLast[v]).forEach(items::add);
    List<Integer> last = new ArrayList<>(lastItemsBackwards);
    Collections.reverse(last);
    items.addAll(last);
    return Order.of(items.stream().mapToInt(Integer::intValue).toArray());
  }

  /** The arrivals of the whole graph that replay one game in each part. */
  public Arrivals arrivals(List<Arrivals> arrivals) {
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
