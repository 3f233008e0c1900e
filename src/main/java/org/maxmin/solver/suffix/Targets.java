package org.maxmin.solver.suffix;

import static java.lang.Long.numberOfTrailingZeros;

import java.util.Arrays;

/**
 * Refutes a node without branching, when threats need just one more item.
 *
 * <p>It looks for targets: items of which any one can be starved when it is the last of them, its
 * buyers taking other targets. Some target is last in every order, wherever the other items stand.
 * Dropping a candidate only takes choices away, so dropping all that fail leaves the largest set.
 */
final class Targets {
  private final Matcher matcher;
  private long[] untried = new long[0];

  Targets(Matcher matcher) {
    this.matcher = matcher;
  }

  /**
   * Targets for the case that this item comes last, or none. It tries only the strongest threat
   * that starving the item leaves one short, which spares building the case's family.
   */
  long afterStarving(Family family, int item, Lemma proven) {
    for (int t = 0; t < family.size && family.need[t] <= 2; t++) {
      if (family.need[t] == 2 && (family.starvable[t] >>> item & 1) != 0) {
        long others = family.unplaced ^ 1L << item;
        long waiting = family.buyers[t] | matcher.buyersOf(item);
        long candidates = paired(matcher.roomFor(waiting, others, family.starvable[t], 1));
        proven.reset(others);
        proven.add(waiting, 1);
        return candidates != 0 && matcher.serve(waiting, others) ? ofServed(candidates) : 0;
      }
    }
    return 0;
  }

  private long ofServed(long candidates) {
    long targets = candidates;
    for (long unchecked = candidates; unchecked != 0; ) {
      int item = numberOfTrailingZeros(unchecked);
      long bit = unchecked & -unchecked;
      unchecked ^= bit;
      if (!matcher.canStarve(item, targets ^ bit)) {
        targets ^= bit;
        unchecked |= matcher.rivalsOf(item) & targets;
      }
    }
    return targets;
  }

  /** Targets that the family's threats share out among them, or none. Dense graphs need this. */
  long shared(Family family, Lemma proven) {
    long targets = paired(family.won);
    for (long failed; targets != 0 && (failed = shareOut(family, targets, proven)) != 0; ) {
      targets = paired(targets ^ failed);
    }
    return targets;
  }

  /** Lists few threats that starve the targets between them; returns those that none starves. */
  private long shareOut(Family family, long targets, Lemma proven) {
    if (untried.length < family.size) {
      untried = Arrays.copyOf(untried, 2 * family.size);
    }
    System.arraycopy(family.starvable, 0, untried, 0, family.size);
    proven.reset(family.unplaced);
    long open = targets;
    for (int t; (t = family.bestFinisher(untried, open)) != Family.NONE; untried[t] = 0) {
      matcher.serve(family.buyers[t], family.unplaced);
      long starved = matcher.starvable(untried[t] & open, targets, 1);
      if (starved != 0) {
        proven.add(family.buyers[t], 1);
        open ^= starved;
      }
    }
    return open;
  }

  /** The largest subset of which nobody wants exactly one item, for she would always buy it. */
  private long paired(long items) {
    long left = items;
    for (long before = 0; left != before; ) {
      before = left;
      long once = 0;
      long twice = 0;
      for (long rest = left; rest != 0; rest &= rest - 1) {
        long wanting = matcher.buyersOf(numberOfTrailingZeros(rest));
        twice |= once & wanting;
        once |= wanting;
      }
      for (long rest = once & ~twice; rest != 0; rest &= rest - 1) {
        left &= ~matcher.itemsOf(numberOfTrailingZeros(rest));
      }
    }
    return left;
  }
}
