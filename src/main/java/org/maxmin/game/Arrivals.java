package org.maxmin.game;

import java.util.Arrays;
import java.util.List;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;

/** The adversary's sequence σ of all buyers, the earliest first. Immutable. */
public final class Arrivals {
  private final int[] buyers;
  private final int[] turn;

  private Arrivals(int[] buyers) {
    this.buyers = buyers;
    this.turn = Permutations.inverse(buyers);
  }

  /** The arrivals of these buyer numbers; anything but a permutation is bad input. */
  public static Arrivals of(int... buyers) {
    return new Arrivals(buyers.clone());
  }

  /** The arrivals of these buyer labels; anything but a permutation is bad input. */
  public static Arrivals parse(Graph graph, List<String> labels) {
    return new Arrivals(Permutations.parse(labels, graph.buyerLabels(), "the arrivals", "buyer"));
  }

  /**
   * The matched buyers by the rank of their items, then the others. If the matching gives every
   * buyer of a set S an item before the first member of S that she wants, these arrivals starve S.
   */
  public static Arrivals serving(Graph graph, Order order, Matching matching) {
    int[] buyers = new int[graph.buyers()];
    int count = 0;
    for (int rank = 0; rank < order.size(); rank++) {
      int buyer = matching.buyerOf(order.itemAt(rank));
      if (buyer != Matching.NONE) {
        buyers[count++] = buyer;
      }
    }
    for (int buyer = 0; buyer < buyers.length; buyer++) {
      if (matching.itemOf(buyer) == Matching.NONE) {
        buyers[count++] = buyer;
      }
    }
    return new Arrivals(buyers);
  }

  public int size() {
    return buyers.length;
  }

  public int buyerAt(int turn) {
    return buyers[turn];
  }

  /** The buyer's place, 0 for the earliest. */
  public int turnOf(int buyer) {
    return turn[buyer];
  }

  public List<String> labels(Graph graph) {
    return Permutations.labels(buyers, graph.buyerLabels());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Arrivals arrivals && Arrays.equals(buyers, arrivals.buyers);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(buyers);
  }

  @Override
  public String toString() {
    return Arrays.toString(buyers);
  }
}
