package org.maxmin.solver.suffix;

import static java.lang.Long.bitCount;
import static java.lang.Long.numberOfTrailingZeros;

import java.util.Arrays;
import java.util.Set;

/**
 * The threats that a suffix leaves the adversary, the strongest first.
 *
 * <p>Placing an item last among the unplaced gives each threat two kinds of successor. Starving it
 * adds its buyers and needs one item fewer; selling it serves one waiting buyer who wants it. What
 * a successor can starve, its parent could, so each threat hands down its candidates.
 */
final class Family extends Threats {
  static final int NONE = -1;
  private static final int SALES_FOLLOWED = 2;
  private static final int INDEX_BITS = 24;
  private static final int INDEX_MASK = (1 << INDEX_BITS) - 1;

  private final Matcher matcher;
  private final boolean beam;
  private final boolean reach;
  private final boolean dominance;
  private final Threats successors = new Threats();
  private long[] ranking = new long[16];

  /** For each threat, a superset of the items that it can starve next. */
  long[] starvable = new long[buyers.length];

  /** For each threat, the items known to complete it. */
  private long[] confirmed = new long[buyers.length];

  long unplaced;

  /** The items that complete some threat if they come last. */
  long won;

  /** Whether the beam has dropped no threat here or in any shorter suffix. */
  boolean complete;

  Family(Matcher matcher, Set<Rule> rules) {
    this.matcher = matcher;
    beam = rules.contains(Rule.BEAM);
    reach = rules.contains(Rule.REACH);
    dominance = rules.contains(Rule.DOMINANCE);
  }

  @Override
  void grow(int capacity) {
    super.grow(capacity);
    starvable = Arrays.copyOf(starvable, capacity);
    confirmed = Arrays.copyOf(confirmed, capacity);
  }

  /** Becomes the family of the empty suffix. */
  void start(long items, int loss) {
    reset(items, true);
    offer(0, loss, items);
  }

  private void reset(long items, boolean nothingDropped) {
    unplaced = items;
    complete = nothingDropped;
    size = 0;
    won = 0;
  }

  /** Becomes the family after the parent's suffix grows by this item, up to a width. */
  void follow(Family parent, int item, int width) {
    reset(parent.unplaced & ~(1L << item), parent.complete);
    int most = 0;
    for (int t = 0; t < parent.size; t++) {
      most = Math.max(most, parent.need[t]);
    }
    for (int needed = 1; needed <= most; needed++) {
      proposeAll(parent, item, needed);
      Arrays.sort(ranking, 0, successors.size);
      for (int i = 0; i < successors.size; i++) {
        if (beam && size >= width) {
          complete = false;
          return;
        }
        int successor = (int) ranking[i] & INDEX_MASK;
        int from = (int) (ranking[i] >>> INDEX_BITS) & INDEX_MASK;
        offer(successors.buyers[successor], needed, parent.starvable[from]);
        if (won == unplaced && won != 0) {
          return;
        }
      }
    }
  }

  private void proposeAll(Family parent, int item, int needed) {
    successors.size = 0;
    long wanting = matcher.buyersOf(item);
    for (int t = 0; t < parent.size; t++) {
      if (parent.need[t] == needed) {
        proposeSales(parent.buyers[t], wanting, t);
      } else if (parent.need[t] == needed + 1 && (parent.starvable[t] >>> item & 1) != 0) {
        propose(parent.buyers[t] | wanting, t, 0);
      }
    }
  }

  /** Sells to the buyers with the fewest other choices first. One with none must have the item. */
  private void proposeSales(long waiting, long wanting, int from) {
    long takers = waiting & wanting;
    if (takers == 0) {
      propose(waiting, from, 0);
    }
    for (int sales = 0; takers != 0; sales++) {
      if (beam && sales == SALES_FOLLOWED) {
        complete = false;
        return;
      }
      int neediest = Integer.MAX_VALUE;
      for (long rest = takers; rest != 0; rest &= rest - 1) {
        int buyer = numberOfTrailingZeros(rest);
        neediest = Math.min(neediest, bitCount(matcher.itemsOf(buyer) & unplaced) * 64 + buyer);
      }
      long taker = 1L << neediest % 64;
      propose(waiting ^ taker, from, neediest / 64);
      takers = neediest < 64 ? 0 : takers ^ taker;
    }
  }

  private void propose(long waiting, int from, int choicesOfTaker) {
    if (successors.size == ranking.length) {
      ranking = Arrays.copyOf(ranking, 2 * ranking.length);
    }
    long weakness = bitCount(waiting) * 64L + choicesOfTaker;
    ranking[successors.size] = (weakness << INDEX_BITS | from) << INDEX_BITS | successors.size;
    successors.add(waiting, 0);
  }

  /** Adds a threat unless it is hopeless or dominated. */
  void offer(long waiting, int needed, long candidates) {
    if (bitCount(waiting) + needed > bitCount(unplaced)
        || (dominance && dominates(waiting, needed))) {
      return;
    }
    int joining = reach ? needed : 1;
    long can = matcher.roomFor(waiting, unplaced, candidates, joining);
    if ((can == 0 && reach) || !matcher.serve(waiting, unplaced)) {
      return;
    }
    // Only new wins must be exact; for the strongest threat it pays in better branching.
    long wins = needed == 1 ? matcher.starvable(can & ~won, unplaced, 1) : 0;
    if (needed == 1) {
      can = (can & won) | wins;
    } else if (size == 0) {
      can = matcher.starvable(can, unplaced, joining);
    }
    if (can != 0 || !reach) {
      add(waiting, needed);
      starvable[size - 1] = can;
      confirmed[size - 1] = wins;
      won |= wins;
    }
  }

  /** Exactly those of the items that complete this threat if they come last. */
  long winsOf(int threat, long items) {
    long doubtful = need[threat] == 1 ? starvable[threat] & items & ~confirmed[threat] : 0;
    if (doubtful != 0) {
      matcher.serve(buyers[threat], unplaced);
      long wins = matcher.starvable(doubtful, unplaced, 1);
      starvable[threat] ^= doubtful ^ wins;
      confirmed[threat] |= wins;
    }
    return confirmed[threat] & items;
  }

  /** Of the threats that need one item, that with the most candidates among the open items. */
  int bestFinisher(long[] candidates, long open) {
    int best = NONE;
    int most = 0;
    for (int t = 0; t < size && open != 0; t++) {
      int covered = need[t] == 1 ? bitCount(candidates[t] & open) : 0;
      best = covered > most ? t : best;
      most = Math.max(most, covered);
    }
    return best;
  }
}
