package org.maxmin.solver.refine;

import java.util.ArrayList;
import java.util.List;
import org.maxmin.game.Order;

/**
 * The sets of items that a proposed order can end with. Nearly every one of them needs a cut of its
 * own in the end, so a master is given those cuts before its first round.
 */
final class Endings {
  private static final int MOST = 100_000;

  /** For each item, those that symmetry puts after it. They must be in any ending that it is in. */
  private final long[] after;

  private final List<Long> found = new ArrayList<>();
  private int steps;

  private Endings(int items, List<SymmetryBreak> assumed) {
    after = new long[items];
    assumed.forEach(symmetry -> after[symmetry.image()] |= 1L << symmetry.last());
  }

  /** All endings of this size, as bits of at most 64 items; none if they are too many. */
  static List<Long> of(int items, int size, List<SymmetryBreak> assumed) {
    var endings = new Endings(items, assumed);
    return endings.choose(0, 0, 0, size) ? endings.found : List.of();
  }

  private boolean choose(int from, long chosen, long required, int left) {
    long missing = required & ~chosen;
    if (Long.bitCount(missing) > left || Long.numberOfTrailingZeros(missing) < from) {
      return true;
    }
    if (left == 0) {
      found.add(chosen);
      return found.size() <= MOST;
    }
    for (int item = from; item <= after.length - left; item++) {
      if (++steps > MOST * after.length
          || !choose(item + 1, chosen | 1L << item, required | after[item], left - 1)) {
        return false;
      }
    }
    return true;
  }

  /** The order with the items of an ending moved to the end. */
  static Order endingWith(long ending, Order order) {
    int[] items = new int[order.size()];
    int front = 0;
    int back = items.length - Long.bitCount(ending);
    for (int item : order.toArray()) {
      items[(ending >>> item & 1) == 0 ? front++ : back++] = item;
    }
    return Order.of(items);
  }
}
