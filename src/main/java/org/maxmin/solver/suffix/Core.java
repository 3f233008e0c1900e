package org.maxmin.solver.suffix;

import java.util.Arrays;

/**
 * The part of a family that its refutation relies on, which becomes the node's lemma.
 *
 * <p>A lemma with fewer and weaker threats fits more nodes. So each case leans on a threat already
 * in use where it can, and a threat is recorded as the weakest one that all its cases allow.
 */
final class Core {
  /** How a lemma about the items without one applies to the family. */
  enum Fit {
    /** The family's successors do not dominate it. */
    NONE,
    /** It refutes the case that this item comes last. */
    CASE,
    /** It does so without starving the item, and therefore refutes the whole node. */
    WHOLE
  }

  private final Family family;

  /** The family's threats in use, and beside each the weakest form allowed. */
  private int[] used = new int[8];

  final Lemma lemma = new Lemma();

  /** The proof steps of the cases so far. */
  final int[] caseSteps = new int[Long.SIZE];

  int cases;

  Core(Family family) {
    this.family = family;
  }

  void reset() {
    lemma.reset(family.unplaced);
    cases = 0;
  }

  Fit fit(Lemma child, long wanting) {
    Fit fit = Fit.WHOLE;
    for (int i = 0; i < child.size; i++) {
      if (first(child.buyers[i], child.need[i], wanting, false) == Family.NONE) {
        if (first(child.buyers[i], child.need[i], wanting, true) == Family.NONE) {
          return Fit.NONE;
        }
        fit = Fit.CASE;
      }
    }
    return fit;
  }

  /** Records a case that a fitting lemma refutes. */
  void rely(Lemma child, long wanting, boolean mayStarve) {
    caseSteps[cases++] = child.step;
    for (int i = 0; i < child.size; i++) {
      long waiting = child.buyers[i];
      int needed = child.need[i];
      if (!relyOnUsed(waiting, needed, wanting, mayStarve)) {
        int seller = first(waiting, needed, wanting, false);
        int threat = seller == Family.NONE ? first(waiting, needed, wanting, true) : seller;
        weaken(use(threat), waiting, needed, wanting, seller == Family.NONE);
      }
    }
  }

  /** Records the cases in which a threat is completed at once. */
  void relyOnWins(long items) {
    long open = items;
    for (int slot = 0; slot < lemma.size; slot++) {
      open = coverWith(slot, open);
    }
    while (open != 0) {
      int best = family.bestFinisher(family.starvable, open);
      open = family.winsOf(best, open) == 0 ? open : coverWith(use(best), open);
    }
  }

  private long coverWith(int slot, long open) {
    long wins = family.winsOf(used[slot], open);
    if (wins != 0) {
      lemma.buyers[slot] = family.buyers[used[slot]];
      lemma.need[slot] = 1;
    }
    return open ^ wins;
  }

  private boolean relyOnUsed(long waiting, int needed, long wanting, boolean mayStarve) {
    for (int slot = 0; slot < lemma.size; slot++) {
      boolean sells = sells(used[slot], waiting, needed, wanting);
      if (sells || (mayStarve && starves(used[slot], waiting, needed, wanting))) {
        weaken(slot, waiting, needed, wanting, !sells);
        return true;
      }
    }
    return false;
  }

  private int use(int threat) {
    if (lemma.size == used.length) {
      used = Arrays.copyOf(used, 2 * used.length);
    }
    used[lemma.size] = threat;
    lemma.add(-1L, Integer.MAX_VALUE);
    return lemma.size - 1;
  }

  /** Keeps the recorded threat just strong enough for its successor to dominate this one too. */
  private void weaken(int slot, long waiting, int needed, long wanting, boolean starving) {
    long taker = family.buyers[used[slot]] & ~waiting;
    if (!starving && taker == 0) {
      taker = Long.lowestOneBit(wanting & ~waiting);
    }
    lemma.buyers[slot] &= waiting | taker;
    lemma.need[slot] = Math.min(lemma.need[slot], starving ? needed + 1 : needed);
  }

  private int first(long waiting, int needed, long wanting, boolean starving) {
    if (starving && (wanting & ~waiting) != 0) {
      return Family.NONE;
    }
    for (int t = 0; t < family.size; t++) {
      if (starving ? starves(t, waiting, needed, wanting) : sells(t, waiting, needed, wanting)) {
        return t;
      }
    }
    return Family.NONE;
  }

  /** Whether at most one buyer of the threat is not waiting, and she wants the item. */
  private boolean sells(int threat, long waiting, int needed, long wanting) {
    long extra = family.buyers[threat] & ~waiting;
    return (extra & ((extra - 1) | ~wanting)) == 0 && family.need[threat] <= needed;
  }

  private boolean starves(int threat, long waiting, int needed, long wanting) {
    return ((family.buyers[threat] | wanting) & ~waiting) == 0 && family.need[threat] <= needed + 1;
  }
}
