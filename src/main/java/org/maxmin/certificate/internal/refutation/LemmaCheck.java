package org.maxmin.certificate.internal.refutation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.maxmin.game.CheckFailedException;

/** Finds the reason for each case of a {@code lemma} line. For one thread. */
final class LemmaCheck {
  /** Buyers who wait for a pool of items while one more of them is to starve. */
  private static final class Finisher {
    final long[] waiting;
    final long[] pool;
    final int room;

    Finisher(long[] waiting, long[] pool) {
      this.waiting = waiting;
      this.pool = pool;
      room = Bits.size(pool) - Bits.size(waiting);
    }

    /** Whether the pool has items enough for these buyers too, and one to starve. */
    boolean hasRoomFor(long[] buyers) {
      return Bits.outside(buyers, waiting) < room;
    }
  }

  private final Piece piece;
  private final Map<Bits.Key, Lemma> newest;
  private final KnownTargets known;
  private final Assignment assignment;

  LemmaCheck(Piece piece, Map<Bits.Key, Lemma> newest, KnownTargets known) {
    this.piece = piece;
    this.newest = newest;
    this.known = known;
    assignment = new Assignment(piece);
  }

  void check(Lemma lemma) {
    long[] core = piece.core(lemma.items);
    long[] open = new long[core.length];
    for (int item : piece.oneOfEachKind(lemma.items, true)) {
      long[] rest = piece.coreWithout(core, item);
      Lemma earlier = newest.get(new Bits.Key(rest));
      while (earlier != null
          && (earlier.step >= lemma.step || !leads(lemma, item, earlier, true))) {
        earlier = earlier.older;
      }
      if (earlier == null) {
        Bits.add(open, item);
      }
    }
    List<Finisher> finishers = new ArrayList<>();
    for (int t = 0; t < lemma.need.length; t++) {
      if (lemma.need[t] == 1) {
        finishers.add(new Finisher(lemma.waiting[t], lemma.items));
      }
    }
    removeStarved(open, finishers, lemma.items);
    for (int item : Bits.members(open)) {
      if (!hasTargets(lemma, item, finishers, piece.coreWithout(core, item))) {
        throw new CheckFailedException(
            "step " + lemma.step + ": nothing refutes the orders that end with item " + item);
      }
    }
  }

  /** The check of a {@code skip} line. */
  void checkSkip(Lemma lemma, Lemma earlier) {
    boolean subset = Bits.outside(earlier.items, lemma.items) == 0;
    if (!subset || !leads(lemma, -1, earlier, false)) {
      throw new CheckFailedException(
          "step " + lemma.step + ": it does not lead to step " + earlier.step + " by selling");
    }
  }

  /** Whether each threat of the earlier lemma is led to by some threat of this one. */
  private boolean leads(Lemma lemma, int last, Lemma earlier, boolean mayStarve) {
    long[] sold = Bits.minus(lemma.items, earlier.items);
    int sales = Bits.size(sold);
    for (int e = 0; e < earlier.need.length; e++) {
      long[] after = earlier.waiting[e];
      boolean led = false;
      for (int t = 0; t < lemma.need.length && !led; t++) {
        long[] before = lemma.waiting[t];
        if (lemma.need[t] - 1 <= earlier.need[e] && Bits.outside(before, after) <= sales) {
          led =
              (lemma.need[t] <= earlier.need[e] && serves(before, after, sold))
                  || (mayStarve
                      && serves(
                          Bits.union(before, piece.buyerSetOf[last]), after, without(sold, last)));
        }
      }
      if (!led) {
        return false;
      }
    }
    return true;
  }

  private boolean serves(long[] before, long[] after, long[] sold) {
    int buyers = Bits.outside(before, after);
    return buyers == 0
        || (buyers <= Bits.size(sold) && assignment.serve(Bits.minus(before, after), sold));
  }

  /** Whether there are targets among the candidates when this item comes last. */
  private boolean hasTargets(Lemma lemma, int last, List<Finisher> without, long[] candidates) {
    List<Finisher> finishers = new ArrayList<>();
    long[] others = without(lemma.items, last);
    for (int t = 0; t < lemma.need.length; t++) {
      if (lemma.need[t] == 2) {
        finishers.add(new Finisher(Bits.union(lemma.waiting[t], piece.buyerSetOf[last]), others));
      }
    }
    finishers.addAll(without);
    if (finishers.size() > 1) {
      return hasTargets(finishers, candidates);
    }
    // Many steps share such a case.
    List<long[]> question = new ArrayList<>();
    question.add(candidates);
    for (Finisher finisher : finishers) {
      question.add(finisher.waiting);
      question.add(finisher.pool);
    }
    return known.test(question, () -> hasTargets(finishers, candidates));
  }

  /** Drops items that fail until none does. A drop can only affect the item's rivals. */
  private boolean hasTargets(List<Finisher> finishers, long[] candidates) {
    long[] targets = candidates;
    long[] unchecked = candidates.clone();
    while (!removeStarved(unchecked, finishers, targets)) {
      long[] before = targets;
      for (int failed : Bits.members(unchecked)) {
        targets = piece.coreWithout(targets, failed);
      }
      Arrays.fill(unchecked, 0);
      for (int dropped : Bits.members(Bits.minus(before, targets))) {
        for (int buyer : piece.buyersOf[dropped]) {
          for (int rival : piece.itemsOf[buyer]) {
            if (Bits.has(targets, rival)) {
              Bits.add(unchecked, rival);
            }
          }
        }
      }
    }
    return Bits.size(targets) > 0;
  }

  /** Takes out the items that some finisher starves within the set; says whether none is left. */
  private boolean removeStarved(long[] items, List<Finisher> finishers, long[] within) {
    for (Finisher finisher : finishers) {
      boolean served = false;
      for (int item : Bits.members(items)) {
        if (finisher.hasRoomFor(piece.buyerSetOf[item])) {
          if (!served) {
            if (!assignment.serve(finisher.waiting, finisher.pool)) {
              break;
            }
            assignment.starveWithin(within);
            served = true;
          }
          if (assignment.starves(item)) {
            Bits.remove(items, item);
          }
        }
      }
    }
    return Bits.size(items) == 0;
  }

  private static long[] without(long[] items, int item) {
    long[] left = items.clone();
    Bits.remove(left, item);
    return left;
  }
}
