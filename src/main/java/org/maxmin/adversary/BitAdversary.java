package org.maxmin.adversary;

import java.util.function.IntUnaryOperator;
import java.util.function.LongPredicate;
import org.maxmin.adversary.internal.BitSearch;
import org.maxmin.adversary.internal.Starver;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;

/**
 * The exact adversary for graphs that fit bit sets. One instance serves one thread.
 *
 * @deprecated use {@link Adversary}, which takes graphs of any size
 */
@Deprecated
public final class BitAdversary {
  private final BitSearch search;

  public BitAdversary(BitGraph graph) {
    search = new BitSearch(graph);
  }

  /** The worst arrivals against the order, or true bounds if a limit is reached first. */
  public static WorstCase worstCase(Graph whole, Order order, Limits limits) {
    return Adversary.bySearch(whole, order, new Starver(BitGraph.of(whole)), limits);
  }

  /**
   * A largest starvable set, as bits of items, but of no more than {@code most} items; it lies as
   * late in the order as any. After a limit is reached it is still starvable, but may be too small.
   */
  public long starvedSet(Order order, int most, Limits runLimits) {
    search.search(order.toArray(), 0, most, runLimits);
    long starved = 0;
    for (int item : search.starved()) {
      starved |= 1L << item;
    }
    return starved;
  }

  /**
   * Shows each starvable set of exactly this size (at least 1), as bits of items, while the visitor
   * returns true. The visitor must not call this instance.
   *
   * @return whether all were shown, rather than the visitor or a limit ending it
   */
  public boolean forEachStarvedSet(Order order, int size, Limits runLimits, LongPredicate each) {
    return search.forEachSet(
        order.toArray(), size, runLimits, ranks -> each.test(mapped(ranks, order::itemAt)));
  }

  /**
   * For each buyer, the item that keeps her from a starvable set, or {@link Matching#NONE} if she
   * wants none of the set.
   */
  public int[] serving(Order order, long starved) {
    return search.serving(order.toArray(), mapped(starved, order::rankOf));
  }

  /** A count of the work done so far that does not depend on the machine. */
  public long steps() {
    return search.steps();
  }

  private static long mapped(long set, IntUnaryOperator image) {
    long images = 0;
    for (long rest = set; rest != 0; rest &= rest - 1) {
      images |= 1L << image.applyAsInt(Long.numberOfTrailingZeros(rest));
    }
    return images;
  }
}
