package org.maxmin.heuristic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.maxmin.adversary.Adversary;
import org.maxmin.adversary.WorstCase;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.game.Play;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;

/**
 * The process of the paper's Appendix B: find the worst arrivals, move the items they leave unsold
 * to the front, and repeat. It need not improve, and its course depends on which of the worst
 * arrivals the adversary returns.
 */
public final class Upgrade {
  /** The paper's slow example needs log₂ n rounds, which this covers at any size. */
  private static final int MOST_ROUNDS = 32;

  private Upgrade() {}

  /**
   * The worst case of each round. The last has reached the goal, unless an order was about to
   * repeat, 32 rounds passed, or a limit was reached. The paper's goal is ⌊ν/2⌋ + 1 items.
   */
  public static List<WorstCase> trace(Graph graph, Order start, int goal, Limits limits) {
    List<WorstCase> rounds = new ArrayList<>();
    Set<Order> seen = new HashSet<>();
    Order order = start;
    while (rounds.size() < MOST_ROUNDS && seen.add(order)) {
      WorstCase round = Adversary.worstCase(graph, order, limits);
      rounds.add(round);
      if (round.lower() >= goal || limits.reached()) {
        break;
      }
      order = unsoldFirst(round.play());
    }
    return List.copyOf(rounds);
  }

  /** The rounds of the built-in heuristic: from the graph's own order, with ν as the goal. */
  public static List<WorstCase> trace(Graph graph, Limits limits) {
    Order start = Order.asListed(graph.items());
    return trace(graph, start, Matching.maximum(graph).size(), limits);
  }

  /** The earliest of the rounds proven to sell the most, with that number as its guarantee. */
  public static Proposal best(List<WorstCase> rounds) {
    WorstCase best = Collections.max(rounds, Comparator.comparingInt(WorstCase::lower));
    return Proposal.of(best.play().order(), best.lower());
  }

  private static Order unsoldFirst(Play play) {
    IntStream sold =
        Arrays.stream(play.order().toArray())
            .filter(item -> play.matching().buyerOf(item) != Matching.NONE);
    return Order.of(IntStream.concat(Arrays.stream(play.unsold()), sold).toArray());
  }
}
