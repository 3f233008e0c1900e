package org.maxmin.adversary.internal;

import org.maxmin.game.Arrivals;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.game.Play;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;

/** What can be said about an order without a search, in about linear time. */
public final class Glance {
  private Glance() {}

  /** How many items are not at risk, and so always sold; fewer once the limits are reached. */
  public static int safeItems(Graph graph, Order order, Limits limits) {
    return graph.items() - new GroupSearch(graph).findAtRisk(order.toArray(), limits);
  }

  /** A game that sells few items; any game at all once the limits are reached. */
  public static Play greedyPlay(Graph graph, Order order, Limits limits) {
    var search = new GroupSearch(graph);
    search.findAtRisk(order.toArray(), limits);
    search.starveGreedily();
    return play(graph, order, search.serving());
  }

  /** The game in which the buyers who have an item here arrive first. */
  public static Play play(Graph graph, Order order, int[] itemOf) {
    return Play.greedy(graph, order, Arrivals.serving(graph, order, Matching.of(graph, itemOf)));
  }
}
