package org.maxmin.adversary.internal;

import static java.lang.Long.bitCount;
import static java.lang.Long.numberOfTrailingZeros;

import java.util.Arrays;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.maxmin.game.Limits;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Matching;

/**
 * The adversary for graphs whose sets fit one word.
 *
 * <p>A set can be starved when its buyers can be served by other items, each before the first
 * member she wants. Growing the set from early items to late ones never tightens a buyer who is
 * already served, so one matching grows along with it. Subsets of a starvable set are starvable,
 * which gives two bounds: an item that fails on top of a set fails on top of every larger one, and
 * the most that can be starved from each rank on, found from the last rank backwards, caps what a
 * set can still gain there. All sets inside this class are over ranks.
 */
public final class BitSearch implements Method {
  private static final int STEPS_BETWEEN_POLLS = 1 << 12;

  private final BitGraph graph;
  private final int[] itemAt;
  private final long[] ranksWanted;
  private final long[] buyersAt;
  private final int[] mostFrom;
  private final BitMatching matching;
  private final BitShares shares;
  private Limits limits = Limits.none();
  private @Nullable LongPredicate visitor;
  private int items;

  /** The ranks from this one on have been examined. */
  private int first;

  private long atRisk;
  private boolean everySet;
  private boolean stopped;
  private long lastFound;
  private int counted;
  private long steps;
  private long nextPoll = STEPS_BETWEEN_POLLS;

  public BitSearch(BitGraph graph) {
    this.graph = graph;
    itemAt = new int[graph.items()];
    ranksWanted = new long[graph.buyers()];
    buyersAt = new long[graph.items()];
    mostFrom = new int[graph.items() + 1];
    matching = new BitMatching(graph.buyers(), graph.items());
    shares = new BitShares(buyersAt);
  }

  @Override
  public void search(int[] order, int least, int enough, Limits runLimits) {
    rank(order);
    limits = runLimits;
    visitor = null;
    everySet = false;
    stopped = false;
    lastFound = 0;
    atRisk = 0;
    first = items;
    mostFrom[items] = 0;
    while (first > 0 && mostFrom[first] < enough && mostLoss() >= least) {
      boolean grown = startAt(first - 1, mostFrom[first] + 1);
      if (stopped) {
        break;
      }
      first--;
      mostFrom[first] = mostFrom[first + 1] + (grown ? 1 : 0);
    }
  }

  @Override
  public int size() {
    return bitCount(lastFound);
  }

  @Override
  public int mostLoss() {
    return mostFrom[first] + first;
  }

  @Override
  public int[] starved() {
    int[] starved = new int[size()];
    long rest = lastFound;
    for (int i = 0; i < starved.length; i++, rest &= rest - 1) {
      starved[i] = itemAt[numberOfTrailingZeros(rest)];
    }
    return starved;
  }

  @Override
  public int count(int[] order, int size, int most, Limits runLimits) {
    counted = 0;
    visit(order, size, runLimits, false, ranks -> ++counted < most);
    return counted;
  }

  /**
   * Shows each starvable set of exactly this size (at least 1), as bits of ranks, while the visitor
   * returns true; says whether all were shown, rather than the visitor or a limit ending it.
   */
  public boolean forEachSet(int[] order, int size, Limits runLimits, LongPredicate each) {
    return visit(order, size, runLimits, true, each);
  }

  private boolean visit(int[] order, int size, Limits runLimits, boolean all, LongPredicate each) {
    search(order, 0, size - 1, runLimits);
    visitor = each;
    everySet = all;
    for (int rank = first - 1; rank >= 0 && !stopped; rank--) {
      // No set inside needs more than size - 1 further items, so the cap loses nothing.
      mostFrom[rank] = size - 1;
      if (startAt(rank, size)) {
        return false;
      }
    }
    return !stopped;
  }

  @Override
  public int[] serving() {
    return serving(lastFound);
  }

  /** As {@link Starver#serving}, for a set of ranks that can be starved under the order. */
  public int[] serving(int[] order, long ranks) {
    rank(order);
    return serving(ranks);
  }

  private int[] serving(long set) {
    long served = 0;
    for (long rest = set; rest != 0; rest &= rest - 1) {
      int rank = numberOfTrailingZeros(rest);
      if (!matching.admit(buyersAt[rank] & ~served, ranksWanted, ((1L << rank) - 1) & ~set)) {
        throw new IllegalArgumentException(
            "the set cannot be starved under " + Arrays.toString(itemAt));
      }
      served |= buyersAt[rank];
    }
    int[] itemOf = new int[graph.buyers()];
    for (int buyer = 0; buyer < itemOf.length; buyer++) {
      boolean needed = (served >>> buyer & 1) != 0;
      itemOf[buyer] = needed ? itemAt[matching.itemOf(buyer)] : Matching.NONE;
    }
    matching.clear();
    return itemOf;
  }

  @Override
  public long steps() {
    return steps;
  }

  private void rank(int[] order) {
    items = order.length;
    Arrays.fill(ranksWanted, 0);
    for (int rank = 0; rank < items; rank++) {
      itemAt[rank] = order[rank];
      buyersAt[rank] = graph.buyersOf(order[rank]);
      for (long rest = buyersAt[rank]; rest != 0; rest &= rest - 1) {
        ranksWanted[numberOfTrailingZeros(rest)] |= 1L << rank;
      }
    }
    steps += items;
    matching.clear();
  }

  /** Looks for a set of this size that starts at the rank; later ranks have had their turn. */
  private boolean startAt(int rank, int size) {
    if (bitCount(buyersAt[rank]) > rank
        || !matching.couldAdmit(buyersAt[rank], ranksWanted, (1L << rank) - 1)) {
      return false;
    }
    long later = atRisk;
    atRisk |= 1L << rank;
    return starve(rank, 0, 0, later, size - 1);
  }

  /** Adds a rank that can join the set and looks for {@code need} more; true ends the search. */
  private boolean starve(int rank, long set, long served, long later, int need) {
    long grown = set | 1L << rank;
    if (need == 0) {
      return found(grown);
    }
    long added = buyersAt[rank] & ~served;
    long candidates = byCounting(grown, served | added, later, need);
    if (tooFew(candidates, need)) {
      return false;
    }
    boolean admitted = matching.admit(added, ranksWanted, ((1L << rank) - 1) & ~set);
    assert admitted : "every candidate can join the set";
    boolean ended = grow(grown, served | added, candidates, need);
    matching.dismiss(added);
    return ended;
  }

  private boolean grow(long set, long served, long untested, int need) {
    long candidates = byMatching(set, served, untested, need);
    while (!tooFew(candidates, need)) {
      int rank = numberOfTrailingZeros(candidates);
      candidates &= candidates - 1;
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

  private boolean tooFew(long candidates, int need) {
    return bitCount(candidates) < need || mostFrom[numberOfTrailingZeros(candidates)] < need;
  }

  /** Drops the ranks that bring more buyers than there are items to serve them. */
  private long byCounting(long set, long served, long untested, int need) {
    int mostBuyers = items - bitCount(set) - need;
    long candidates = untested;
    for (long rest = untested; rest != 0; rest &= rest - 1) {
      int rank = numberOfTrailingZeros(rest);
      int most = Math.min(mostBuyers, rank - bitCount(set));
      candidates ^= bitCount(served | buyersAt[rank]) > most ? rest & -rest : 0;
    }
    step();
    if (need == 1 || tooFew(candidates, need)) {
      return candidates;
    }
    step();
    return shares.affordable(candidates, served, need, mostBuyers - bitCount(served));
  }

  /** Drops the ranks that cannot join the set, at least until too few are left. */
  private long byMatching(long set, long served, long untested, int need) {
    long candidates = untested;
    for (long rest = untested; rest != 0 && !tooFew(candidates, need); rest &= rest - 1) {
      long bit = rest & -rest;
      long added = buyersAt[numberOfTrailingZeros(rest)] & ~served;
      step();
      candidates ^= matching.couldAdmit(added, ranksWanted, (bit - 1) & ~set) ? 0 : bit;
    }
    return candidates;
  }

  private void step() {
    if (++steps >= nextPoll) {
      nextPoll = steps + STEPS_BETWEEN_POLLS;
      stopped |= limits.reached();
    }
  }

  private boolean found(long ranks) {
    lastFound = ranks;
    return visitor == null || !visitor.test(ranks);
  }
}
