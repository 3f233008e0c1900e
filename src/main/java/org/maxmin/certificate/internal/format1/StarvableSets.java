package org.maxmin.certificate.internal.format1;

import static java.lang.Long.bitCount;
import static java.lang.Long.numberOfTrailingZeros;

import java.util.Arrays;
import org.maxmin.game.Order;

/**
 * The "at least" half: shows by exhaustion that no large set starves under the order.
 *
 * <p>A set starves exactly when its buyers can be matched outside it, each before the first member
 * she wants. Items are renumbered by rank, and sets grow from early ranks to late ones. Subsets of
 * a starvable set starve too, which is the reason for both ways of giving up early.
 */
final class StarvableSets {
  private final int items;
  private final long[] buyersAt;
  private final BitMatching matching;

  /** The size of the largest starvable set among the ranks from each one on. */
  private final int[] mostFrom;

  StarvableSets(BitPart part, Order order) {
    items = part.buyersOf.length;
    buyersAt = Arrays.stream(order.toArray()).mapToLong(item -> part.buyersOf[item]).toArray();
    long[] ranksOf = new long[part.itemsOf.length];
    for (int buyer = 0; buyer < ranksOf.length; buyer++) {
      for (int rank = 0; rank < items; rank++) {
        ranksOf[buyer] |= (buyersAt[rank] >>> buyer & 1) << rank;
      }
    }
    matching = new BitMatching(ranksOf);
    mostFrom = new int[items + 1];
  }

  /** The size of the largest set that can be starved. */
  int largest() {
    for (int rank = items - 1; rank >= 0; rank--) {
      long later = BitPart.all(items) & -2L << rank;
      mostFrom[rank] =
          mostFrom[rank + 1] + (starves(0, 0, rank, later, mostFrom[rank + 1]) ? 1 : 0);
    }
    return mostFrom[0];
  }

  /** Whether the set, whose buyers are served, starves with this rank and so many later ones. */
  private boolean starves(long set, long served, int rank, long later, int more) {
    long added = buyersAt[rank] & ~served;
    boolean found =
        bitCount(served | added) + bitCount(set) + 1 + more <= items
            && matching.serve(added, ((1L << rank) - 1) & ~set)
            && (more == 0 || grows(set | 1L << rank, served | added, later, more));
    matching.dismiss(added);
    return found;
  }

  private boolean grows(long set, long served, long later, int more) {
    long open = later;
    for (long rest = later; rest != 0 && bitCount(open) >= more; rest &= rest - 1) {
      if (mostFrom[numberOfTrailingZeros(open)] < more) {
        return false;
      }
      open ^= starves(set, served, numberOfTrailingZeros(rest), 0, 0) ? 0 : rest & -rest;
    }
    for (; bitCount(open) >= more; open &= open - 1) {
      int rank = numberOfTrailingZeros(open);
      if (mostFrom[rank] >= more && starves(set, served, rank, open & (open - 1), more - 1)) {
        return true;
      }
      if ((buyersAt[rank] & ~served) == 0) {
        // All its buyers are served earlier, so any later set would have starved with it too.
        return false;
      }
    }
    return false;
  }
}
