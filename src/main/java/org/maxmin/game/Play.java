package org.maxmin.game;

import static org.maxmin.graph.Matching.NONE;

import java.util.Arrays;
import java.util.List;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;

/** One game, played out by plain greedy. There is no other way to make one, so none is forged. */
public final class Play {
  private final Graph graph;
  private final Order order;
  private final Arrivals arrivals;
  private final Matching matching;

  private Play(Graph graph, Order order, Arrivals arrivals, Matching matching) {
    this.graph = graph;
    this.order = order;
    this.arrivals = arrivals;
    this.matching = matching;
  }

  /** Lets each buyer in turn take the first unsold item in the order that she wants. */
  public static Play greedy(Graph graph, Order order, Arrivals arrivals) {
    if (order.size() != graph.items() || arrivals.size() != graph.buyers()) {
      throw new BadInputException("the order and the arrivals must list every item and buyer");
    }
    boolean[] sold = new boolean[graph.items()];
    int[] itemOf = new int[graph.buyers()];
    for (int turn = 0; turn < arrivals.size(); turn++) {
      int buyer = arrivals.buyerAt(turn);
      int first = NONE;
      for (int item : graph.itemsOf(buyer)) {
        if (!sold[item] && (first == NONE || order.rankOf(item) < order.rankOf(first))) {
          first = item;
        }
      }
      itemOf[buyer] = first;
      if (first != NONE) {
        sold[first] = true;
      }
    }
    return new Play(graph, order, arrivals, Matching.of(graph, itemOf));
  }

  public Graph graph() {
    return graph;
  }

  public Order order() {
    return order;
  }

  public Arrivals arrivals() {
    return arrivals;
  }

  public Matching matching() {
    return matching;
  }

  public int sold() {
    return matching.size();
  }

  /** The number of items left unsold. */
  public int loss() {
    return graph.items() - sold();
  }

  /** The unsold items, as the order lists them. */
  public int[] unsold() {
    return Arrays.stream(order.toArray()).filter(item -> matching.buyerOf(item) == NONE).toArray();
  }

  public List<String> unsoldLabels() {
    return Permutations.labels(unsold(), graph.itemLabels());
  }
}
