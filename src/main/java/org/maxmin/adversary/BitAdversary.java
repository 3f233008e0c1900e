package org.maxmin.adversary;

import static java.lang.Long.bitCount;
import static java.lang.Long.numberOfTrailingZeros;

import java.util.Arrays;
import java.util.function.LongPredicate;
import org.maxmin.game.Arrivals;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.game.Play;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;

/**
 * The exact adversary for graphs that fit bit sets. One instance serves one thread.
 *
 * <p>A set can be starved when its buyers can be served by other items, each before the first
 * member she wants. Growing the set from early items to late ones never tightens a buyer who is
 * already served, so one matching grows along with it. Subsets of a starvable set are starvable,
 * which gives two bounds: an item that fails on top of a set fails on top of every larger one, and
 * the most that can be starved from each rank on, found from the last rank backwards, caps what a
 * set can still gain there. All sets inside this class are over ranks.
 */
public final class BitAdversary {
  private static final int STEPS_BETWEEN_POLLS = 1 << 12;

  private final BitGraph graph;
  private final int items;
  private final long[] ranksWanted;
  private final long[] buyersAt;
  private final int[] mostFrom;
  private final Service service;
  private Limits limits = Limits.none();
  private LongPredicate visitor = set -> false;
  private boolean everySet;
  private boolean stopped;
  private long lastFound;
  private long steps;

  public BitAdversary(BitGraph graph) {
    this.graph = graph;
    items = graph.items();
    ranksWanted = new long[graph.buyers()];
    buyersAt = new long[items];
    mostFrom = new int[items + 1];
    service = new Service(graph.buyers(), items);
  }

  /** The worst arrivals against the order, or true bounds if a limit is reached first. */
  public static WorstCase worstCase(Graph whole, Order order, Limits limits) {
    return new BitAdversary(BitGraph.of(whole)).against(whole, order, limits);
  }

  private WorstCase against(Graph whole, Order order, Limits runLimits) {
    int unexamined = scan(order, items + 1, runLimits);
    Matching serving = Matching.of(whole, serving(order, itemsAt(order, lastFound)));
    Play play = Play.greedy(whole, order, Arrivals.serving(whole, order, serving));
    int proven = items - mostFrom[unexamined] - unexamined;
    // Every greedy matching is maximal, and so at least half a maximum one.
    return new WorstCase(play, Math.max(proven, (Matching.maximum(whole).size() + 1) / 2));
  }

  /**
   * A largest starvable set, as bits of items, but of no more than {@code most} items; it lies as
   * late in the order as any. After a limit is reached it is still starvable, but may be too small.
   */
  public long starvedSet(Order order, int most, Limits runLimits) {
    scan(order, most, runLimits);
    return itemsAt(order, lastFound);
  }

  /**
   * Shows each starvable set of exactly this size (at least 1), as bits of items, while the visitor
   * returns true. The visitor must not call this instance.
   *
   * @return whether all were shown, rather than the visitor or a limit ending it
   */
  public boolean forEachStarvedSet(Order order, int size, Limits runLimits, LongPredicate each) {
    int first = scan(order, size - 1, runLimits);
    visitor = ranks -> each.test(itemsAt(order, ranks));
    everySet = true;
    while (--first >= 0 && !stopped) {
      // No set inside needs more than size - 1 further items, so the cap loses nothing.
      mostFrom[first] = size - 1;
      if (startAt(first, size)) {
        return false;
      }
    }
    return !stopped;
  }

  /**
   * For each buyer, the item that keeps her from a starvable set, or {@link Matching#NONE} if she
   * wants none of the set.
   */
  public int[] serving(Order order, long starved) {
    rank(order);
    long served = 0;
    long sold = 0;
    for (int rank = 0; rank < items; rank++) {
      if ((starved >>> order.itemAt(rank) & 1) == 0) {
        sold |= 1L << rank;
      } else if (service.admit(buyersAt[rank] & ~served, ranksWanted, sold)) {
        served |= buyersAt[rank];
      } else {
        throw new IllegalArgumentException("the set cannot be starved under " + order);
      }
    }
    int[] itemOf = new int[graph.buyers()];
    for (int buyer = 0; buyer < itemOf.length; buyer++) {
      boolean needed = (served >>> buyer & 1) != 0;
      itemOf[buyer] = needed ? order.itemAt(service.itemOf(buyer)) : Matching.NONE;
    }
    return itemOf;
  }

  /** A count of the work done so far that does not depend on the machine. */
  public long steps() {
    return steps;
  }

  private void rank(Order order) {
    Arrays.fill(ranksWanted, 0);
    for (int rank = 0; rank < items; rank++) {
      buyersAt[rank] = graph.buyersOf(order.itemAt(rank));
      for (long rest = buyersAt[rank]; rest != 0; rest &= rest - 1) {
        ranksWanted[numberOfTrailingZeros(rest)] |= 1L << rank;
      }
    }
    steps += items;
    service.clear();
  }

  /**
   * Fills {@link #mostFrom} backwards until it reaches {@code most}; returns the last rank done.
   */
  private int scan(Order order, int most, Limits runLimits) {
    rank(order);
    limits = runLimits;
    everySet = false;
    stopped = false;
    lastFound = 0;
    int first = items;
    while (first > 0 && mostFrom[first] < most) {
      boolean grown = startAt(first - 1, mostFrom[first] + 1);
      if (stopped) {
        break;
      }
      first--;
      mostFrom[first] = mostFrom[first + 1] + (grown ? 1 : 0);
    }
    return first;
  }

  private boolean startAt(int first, int size) {
    return starve(first, 0, 0, BitGraph.firstBits(items) & -2L << first, size - 1);
  }

  /** Adds one rank to the set and looks for {@code need} more; true ends the search. */
  private boolean starve(int rank, long set, long served, long candidates, int need) {
    long added = buyersAt[rank] & ~served;
    if (!service.admit(added, ranksWanted, ((1L << rank) - 1) & ~set)) {
      return false;
    }
    long grown = set | 1L << rank;
    boolean ended = need == 0 ? found(grown) : grow(grown, served | added, candidates, need);
    service.dismiss(added);
    return ended;
  }

  private boolean grow(long set, long served, long untested, int need) {
    long candidates = candidates(set, served, untested, need);
    while (bitCount(candidates) >= need) {
      int rank = numberOfTrailingZeros(candidates);
      candidates &= candidates - 1;
      if (mostFrom[rank] < need) {
        return false;
      }
      if (stopped || starve(rank, set, served, candidates, need - 1)) {
        return true;
      }
      if (!everySet && (buyersAt[rank] & ~served) == 0) {
        // Nobody is left to buy this item, so a set without it is no better than the one with it.
        return false;
      }
    }
    return false;
  }

  /** The ranks that can each join the set; none if they are too few. */
  private long candidates(long set, long served, long untested, int need) {
    int spare = bitCount(untested) - need;
    int mostBuyers = items - bitCount(set) - need;
    long candidates = untested;
    for (long rest = untested; rest != 0 && spare >= 0; rest &= rest - 1) {
      int rank = numberOfTrailingZeros(rest);
      long bit = rest & -rest;
      if (++steps % STEPS_BETWEEN_POLLS == 0) {
        stopped |= limits.reached();
      }
      if ((candidates & (bit - 1)) == 0 && mostFrom[rank] < need) {
        return 0;
      }
      if (bitCount(served | buyersAt[rank]) > mostBuyers
          || !service.couldAdmit(buyersAt[rank] & ~served, ranksWanted, (bit - 1) & ~set)) {
        candidates ^= bit;
        spare--;
      }
    }
    return spare < 0 ? 0 : candidates;
  }

  private boolean found(long ranks) {
    lastFound = ranks;
    return !everySet || !visitor.test(ranks);
  }

  private static long itemsAt(Order order, long ranks) {
    long set = 0;
    for (long rest = ranks; rest != 0; rest &= rest - 1) {
      set |= 1L << order.itemAt(numberOfTrailingZeros(rest));
    }
    return set;
  }
}
