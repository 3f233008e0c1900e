package org.maxmin.adversary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import org.maxmin.adversary.internal.Glance;
import org.maxmin.adversary.internal.Starver;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.game.Play;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Component;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;

/**
 * The worst arrivals against an order, at any size. Components share no buyer, so their worst cases
 * add up. On each, a search and CP-SAT take ever longer turns: the search is the stronger on good
 * orders and dense graphs, and CP-SAT on poor orders of sparse ones. Turns are counted in work and
 * not in time, so that runs repeat.
 */
public final class Adversary {
  /** Beyond this, CP-SAT takes gigabytes and does not get through its first relaxation. */
  private static final int MOST_EDGES_FOR_CP_SAT = 50_000;

  private static final long FIRST_STEPS = 10_000_000;
  private static final long FIRST_STEPS_PER_EDGE = 1_000;
  private static final double FIRST_WORK = 2;
  private static final double STEPS_PER_WORK = 100_000_000;
  private static final int GROWTH = 4;

  private Adversary() {}

  /** The worst arrivals against the order or, once the limits are reached, true bounds on them. */
  public static WorstCase worstCase(Graph graph, Order order, Limits limits) {
    return byComponents(graph, order, (part, partOrder) -> connected(part, partOrder, limits));
  }

  /** The same by CP-SAT alone, as a check on anything that a search has found. */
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
    return new WorstCase(Glance.play(graph, order, itemOf), lower);
  }

  /** A game that sells few items, though perhaps not the fewest, in about linear time. */
  public static Play quickPlay(Graph graph, Order order, Limits limits) {
    requireSameSize(graph, order);
    return Glance.greedyPlay(graph, order, limits);
  }

  static void requireSameSize(Graph graph, Order order) {
    if (order.size() != graph.items()) {
      throw new BadInputException(
          "the order lists " + order.size() + " items, but the graph has " + graph.items());
    }
  }

  private static WorstCase connected(Graph graph, Order order, Limits limits) {
    var starver = new Starver(graph);
    if (graph.edges() > MOST_EDGES_FOR_CP_SAT) {
      return bySearch(graph, order, starver, limits);
    }
    long steps = FIRST_STEPS + FIRST_STEPS_PER_EDGE * graph.edges();
    WorstCase known = bySearch(graph, order, starver, starver.within(steps, limits));
    for (double work = FIRST_WORK; !known.exact() && !limits.reached(); work *= GROWTH) {
      known = tighter(known, CpSatAdversary.worstCase(graph, order, work, limits));
      if (!known.exact() && !limits.reached()) {
        Limits turn = starver.within((long) (work * STEPS_PER_WORK), limits);
        known = tighter(known, bySearch(graph, order, starver, turn));
      }
    }
    return known;
  }

  static WorstCase bySearch(Graph graph, Order order, Starver starver, Limits limits) {
    boolean exact = starver.loss(order.toArray(), limits) != Starver.STOPPED;
    // Every greedy matching is maximal, and so at least half a maximum one.
    int half = exact ? 0 : (Matching.maximum(graph).size() + 1) / 2;
    Play play = Glance.play(graph, order, starver.serving());
    return new WorstCase(play, Math.max(half, graph.items() - starver.mostLoss()));
  }

  private static WorstCase tighter(WorstCase one, WorstCase other) {
    return new WorstCase(
        one.upper() < other.upper() ? one.play() : other.play(),
        Math.max(one.lower(), other.lower()));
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
