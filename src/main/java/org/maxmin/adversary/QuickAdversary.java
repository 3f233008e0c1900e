package org.maxmin.adversary;

import static org.maxmin.graph.Matching.NONE;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.maxmin.game.Arrivals;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.game.Play;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;

/**
 * A quick and inexact adversary for graphs of any size. It grows a starved set from the end of the
 * order, and keeps each item whose buyers can all be served before it along augmenting paths. That
 * gives an exact adversary a good game to beat, and a stopped one a good game to report.
 */
final class QuickAdversary {
  /** A path search gives up after so many buyers, which keeps the whole pass linear. */
  private static final int MOST_VISITS = 256;

  private final Graph graph;
  private final Order order;
  private final int[][] wanted;
  private final int[] itemOf;
  private final int[] buyerOf;

  /** For each buyer, the rank of the first starved item that she wants. */
  private final int[] deadline;

  private final Deque<Change> changes = new ArrayDeque<>();
  private final int[] seenIn;
  private int searches;
  private int visits;

  private QuickAdversary(Graph graph, Order order) {
    this.graph = graph;
    this.order = order;
    wanted = new int[graph.buyers()][];
    Arrays.setAll(wanted, buyer -> preferences(graph, order, buyer));
    itemOf = new int[graph.buyers()];
    buyerOf = new int[graph.items()];
    deadline = new int[graph.buyers()];
    seenIn = new int[graph.items()];
    Arrays.fill(itemOf, NONE);
    Arrays.fill(buyerOf, NONE);
    Arrays.fill(deadline, graph.items());
  }

  /** A game that sells few items; any game at all once the limits are reached. */
  static Play greedyPlay(Graph graph, Order order, Limits limits) {
    var set = new QuickAdversary(graph, order);
    for (int rank = order.size() - 1; rank >= 0 && !limits.reached(); rank--) {
      set.tryToStarve(order.itemAt(rank));
    }
    return play(graph, order, set.itemOf);
  }

  /** The game in which the buyers who have an item here arrive first. */
  static Play play(Graph graph, Order order, int[] itemOf) {
    return Play.greedy(graph, order, Arrivals.serving(graph, order, Matching.of(graph, itemOf)));
  }

  /** The items that the buyer wants, the most preferred first. */
  static int[] preferences(Graph graph, Order order, int buyer) {
    int[] items = graph.itemsOf(buyer);
    Arrays.setAll(items, i -> order.rankOf(items[i]));
    Arrays.sort(items);
    Arrays.setAll(items, i -> order.itemAt(items[i]));
    return items;
  }

  private void tryToStarve(int item) {
    changes.clear();
    int[] buyers = graph.buyersOf(item);
    for (int buyer : buyers) {
      set(deadline, buyer, order.rankOf(item));
      if (itemOf[buyer] != NONE && order.rankOf(itemOf[buyer]) >= deadline[buyer]) {
        set(buyerOf, itemOf[buyer], NONE);
        set(itemOf, buyer, NONE);
      }
    }
    for (int buyer : buyers) {
      searches++;
      visits = 0;
      if (itemOf[buyer] == NONE && !serve(buyer)) {
        while (!changes.isEmpty()) {
          changes.pop().undo();
        }
        return;
      }
    }
  }

  /** No item before a buyer's deadline is starved, since the deadline is her first starved one. */
  private boolean serve(int buyer) {
    if (++visits > MOST_VISITS) {
      return false;
    }
    int[] items = wanted[buyer];
    int usable = 0;
    for (; usable < items.length && order.rankOf(items[usable]) < deadline[buyer]; usable++) {
      if (buyerOf[items[usable]] == NONE) {
        return give(items[usable], buyer);
      }
    }
    for (int i = 0; i < usable; i++) {
      if (seenIn[items[i]] != searches) {
        seenIn[items[i]] = searches;
        if (serve(buyerOf[items[i]])) {
          return give(items[i], buyer);
        }
      }
    }
    return false;
  }

  private boolean give(int item, int buyer) {
    set(itemOf, buyer, item);
    set(buyerOf, item, buyer);
    return true;
  }

  private void set(int[] array, int index, int value) {
    changes.push(new Change(array, index));
    array[index] = value;
  }

  private static final class Change {
    private final int[] array;
    private final int index;
    private final int old;

    Change(int[] array, int index) {
      this.array = array;
      this.index = index;
      this.old = array[index];
    }

    void undo() {
      array[index] = old;
    }
  }
}
