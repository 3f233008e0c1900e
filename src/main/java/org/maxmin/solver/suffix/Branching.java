package org.maxmin.solver.suffix;

import static java.lang.Long.bitCount;
import static java.lang.Long.numberOfTrailingZeros;

/**
 * Picks the item that the seller would best place next: one that the strongest threats cannot
 * starve. That finds free moves, and good orders, early. Two tastes choose among such items, and
 * neither wins on all graphs, so the search alternates.
 *
 * @param spreads prefers items whose buyers the suffix has barely touched, so that starving several
 *     keeps too many buyers waiting; otherwise items whose buyers are about to run out of choices
 * @param firstTried the item from which ties are broken upwards
 */
record Branching(boolean spreads, int firstTried) {
  static final Branching PLAIN = new Branching(false, 0);
  private static final int FULL_WEIGHT = 1 << 10;

  int pick(Family family, long open, Matcher matcher) {
    long hardest = open;
    for (int t = 0; t < family.size && (hardest & (hardest - 1)) != 0; t++) {
      long safe = hardest & ~family.starvable[t];
      hardest = safe == 0 ? hardest : safe;
    }
    int best = 0;
    int bestScore = -1;
    for (long rest = Long.rotateRight(hardest, firstTried); rest != 0; rest &= rest - 1) {
      int item = (numberOfTrailingZeros(rest) + firstTried) % Long.SIZE;
      int score = 0;
      for (long wanting = matcher.buyersOf(item); wanting != 0; wanting &= wanting - 1) {
        long wanted = matcher.itemsOf(numberOfTrailingZeros(wanting));
        score +=
            spreads
                ? (int) ((long) FULL_WEIGHT >> bitCount(wanted & ~family.unplaced))
                : FULL_WEIGHT / bitCount(wanted & family.unplaced);
      }
      if (score > bestScore) {
        bestScore = score;
        best = item;
      }
    }
    return best;
  }
}
