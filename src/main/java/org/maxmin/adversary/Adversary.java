package org.maxmin.adversary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.game.Play;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Component;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;

/**
 * The worst arrivals against an order, by the quickest exact method for each component: bit sets
 * where they fit and finish soon, CP-SAT otherwise. Components share no buyer, so their worst cases
 * add up.
 */
public final class Adversary {
  /** The bit-set adversary's share, counted in looks at the limits so that runs repeat. */
  private static final int LOOKS_FOR_BIT_SETS = 1_000;

  private Adversary() {}

  /** The worst arrivals against the order or, once the limits are reached, true bounds on them. */
  public static WorstCase worstCase(Graph graph, Order order, Limits limits) {
    return byComponents(graph, order, (part, partOrder) -> connected(part, partOrder, limits));
  }

  /** The same by CP-SAT alone, as a check on anything that bit sets have found. */
  public static WorstCase worstCaseByCpSat(Graph graph, Order order, Limits limits) {
    return byComponents(
        graph, order, (part, partOrder) -> CpSatAdversary.worstCase(part, partOrder, limits));
  }

  private static WorstCase byComponents(
      Graph graph, Order order, BiFunction<Graph, Order, WorstCase> method) {
    requireSameSize(graph, order);
    // Small components first, so that a hard one does not use up their time.
    List<Component> components = new ArrayList<>(Component.split(graph));
    components.sort(Comparator.comparingInt(component -> component.graph().edges()));
    int[] itemOf = new int[graph.buyers()];
    Arrays.fill(itemOf, Matching.NONE);
    int lower = 0;
    for (Component component : components) {
      WorstCase part = method.apply(component.graph(), restricted(order, component));
      lower += part.lower();
      for (int buyer = 0; buyer < component.graph().buyers(); buyer++) {
        int item = part.play().matching().itemOf(buyer);
        if (item != Matching.NONE) {
          itemOf[component.wholeBuyer(buyer)] = component.wholeItem(item);
        }
      }
    }
    return new WorstCase(QuickAdversary.play(graph, order, itemOf), lower);
  }

  /** A game that sells few items, though perhaps not the fewest, in about linear time. */
  public static Play quickPlay(Graph graph, Order order, Limits limits) {
    requireSameSize(graph, order);
    return QuickAdversary.greedyPlay(graph, order, limits);
  }

  static void requireSameSize(Graph graph, Order order) {
    if (order.size() != graph.items()) {
      throw new BadInputException(
          "the order lists " + order.size() + " items, but the graph has " + graph.items());
    }
  }

  private static WorstCase connected(Graph graph, Order order, Limits limits) {
    if (!BitGraph.fits(graph)) {
      return CpSatAdversary.worstCase(graph, order, limits);
    }
    var looks = new AtomicInteger();
    Limits share = limits.withStop(() -> looks.incrementAndGet() > LOOKS_FOR_BIT_SETS);
    WorstCase first = BitAdversary.worstCase(graph, order, share);
    if (first.exact() || limits.reached()) {
      return first;
    }
    WorstCase second = CpSatAdversary.worstCase(graph, order, limits);
    return new WorstCase(
        first.upper() < second.upper() ? first.play() : second.play(),
        Math.max(first.lower(), second.lower()));
  }

  private static Order restricted(Order order, Component component) {
    long[] rankAndItem = new long[component.graph().items()];
    Arrays.setAll(
        rankAndItem, item -> (long) order.rankOf(component.wholeItem(item)) << Integer.SIZE | item);
    Arrays.sort(rankAndItem);
    int[] items = new int[rankAndItem.length];
    Arrays.setAll(items, rank -> (int) rankAndItem[rank]);
    return Order.of(items);
  }
}
