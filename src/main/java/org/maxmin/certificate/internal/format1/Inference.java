package org.maxmin.certificate.internal.format1;

import static java.lang.Long.bitCount;
import static java.lang.Long.numberOfTrailingZeros;

import org.maxmin.game.CheckFailedException;

/** The three rules by which the lemma of one step may follow. Any thread may check them. */
final class Inference {
  private final BitPart part;
  private final Lemmas lemmas;
  private final int step;
  private final long claimed;

  Inference(BitPart part, Lemmas lemmas, int step) {
    this.part = part;
    this.lemmas = lemmas;
    this.step = step;
    claimed = lemmas.items(step);
  }

  /** Some item is last. For each, an earlier lemma takes over or a threat is completed. */
  void cases(int[] premises) {
    long open = claimed;
    for (int premise : premises) {
      open &= ~(1L << follow(premise, true));
    }
    long missing = uncompleted(open, claimed);
    if (missing != 0) {
      throw wrong("no case covers item " + numberOfTrailingZeros(missing) + " coming last");
    }
  }

  /** An item that is never starved helps the adversary least when it is last. */
  void skip(int premise) {
    follow(premise, false);
  }

  /** Some target is the last of the targets, and the others are then before it. */
  void targets(long targets) {
    if (targets == 0 || (targets & ~claimed) != 0) {
      throw wrong("the targets are no non-empty subset of its items");
    }
    long missing = uncompleted(targets, targets);
    if (missing != 0) {
      throw wrong("target " + numberOfTrailingZeros(missing) + " cannot be starved");
    }
  }

  /** The open items that no threat of need 1 starves while their buyers keep to {@code pool}. */
  private long uncompleted(long open, long pool) {
    BitMatching matching = new BitMatching(part.itemsOf);
    long left = open;
    for (int t = 0; t < lemmas.threats(step) && left != 0; t++) {
      long waiting = lemmas.buyers(step, t);
      matching.dismiss(-1L);
      boolean usable = lemmas.need(step, t) == 1 && matching.serve(waiting, claimed);
      for (long rest = left; usable && rest != 0; rest &= rest - 1) {
        long item = rest & -rest;
        long wanting = part.buyersOf[numberOfTrailingZeros(item)];
        // Only those who want the item could hold it, and they are now kept from it.
        left ^= matching.serve(wanting, pool ^ item) ? item : 0;
        matching.dismiss(wanting);
        usable = matching.serve(wanting & waiting, claimed);
      }
    }
    return left;
  }

  /** Checks that a premise covers the case of the one item it lacks, and returns that item. */
  private int follow(int premise, boolean mayStarve) {
    long last = claimed ^ lemmas.items(premise);
    if (bitCount(last) != 1 || (last & claimed) == 0) {
      throw wrong("step " + premise + " is not about its items less one");
    }
    long wanting = part.buyersOf[numberOfTrailingZeros(last)];
    for (int t = 0; t < lemmas.threats(premise); t++) {
      if (!leadsTo(lemmas.buyers(premise, t), lemmas.need(premise, t), wanting, mayStarve)) {
        throw wrong("none of its threats leads to threat " + (t + 1) + " of step " + premise);
      }
    }
    return numberOfTrailingZeros(last);
  }

  private boolean leadsTo(long buyers, int need, long wanting, boolean mayStarve) {
    for (int t = 0; t < lemmas.threats(step); t++) {
      long extra = lemmas.buyers(step, t) & ~buyers;
      int surplus = need - lemmas.need(step, t);
      boolean sold = surplus >= 0 && bitCount(extra) <= 1 && (extra & ~wanting) == 0;
      boolean starved = surplus >= -1 && extra == 0 && (wanting & ~buyers) == 0;
      if (sold || (mayStarve && starved)) {
        return true;
      }
    }
    return false;
  }

  private CheckFailedException wrong(String cause) {
    return new CheckFailedException("step " + step + ": " + cause);
  }
}
