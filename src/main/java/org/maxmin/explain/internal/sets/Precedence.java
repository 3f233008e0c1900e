package org.maxmin.explain.internal.sets;

import org.maxmin.game.Order;

/** What is known about an order: for each item, some that come before it. Immutable. */
public final class Precedence {
  private final long[] before;

  private Precedence(long[] before) {
    this.before = before;
  }

  public static Precedence unknown(int items) {
    return new Precedence(new long[items]);
  }

  public static Precedence of(Order order) {
    return unknown(order.size()).withSequence(order.toArray());
  }

  /** Adds that the late items come after the other items of the set, and all that follows. */
  public Precedence withLast(long late, long set) {
    long earlier = set & ~late;
    earlier |= before(earlier);
    long[] more = before.clone();
    for (int item = 0; item < more.length; item++) {
      if (((before[item] | 1L << item) & late) != 0) {
        more[item] |= earlier;
      }
    }
    return new Precedence(more);
  }

  public Precedence withSequence(int[] items) {
    Precedence known = this;
    for (int i = 1; i < items.length; i++) {
      known = known.withLast(1L << items[i], 1L << items[i - 1]);
    }
    return known;
  }

  long beforeItem(int item) {
    return before[item];
  }

  /** The items of the set that may be its last. */
  public long mayEnd(long set) {
    return set & ~before(set);
  }

  /** The items that are known not to come first. */
  public long afterSomething() {
    long items = 0;
    for (int item = 0; item < before.length; item++) {
      items |= before[item] == 0 ? 0 : 1L << item;
    }
    return items;
  }

  private long before(long set) {
    long earlier = 0;
    for (long rest = set; rest != 0; rest &= rest - 1) {
      earlier |= before[Long.numberOfTrailingZeros(rest)];
    }
    return earlier;
  }
}
