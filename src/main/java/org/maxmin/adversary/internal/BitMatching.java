package org.maxmin.adversary.internal;

import static java.lang.Long.numberOfTrailingZeros;

/**
 * A matching that grows and shrinks by buyers, each confined to the items she was admitted with.
 * Dismissing a buyer needs no undo log, since the others keep valid items wherever they were moved.
 */
final class BitMatching {
  private final long[] allowed;
  private final int[] itemOf;
  private final int[] buyerOf;
  private long taken;
  private long visited;

  BitMatching(int buyers, int items) {
    allowed = new long[buyers];
    itemOf = new int[buyers];
    buyerOf = new int[items];
  }

  void clear() {
    taken = 0;
  }

  /** Serves all these buyers with items they want among {@code usable}, or none of them. */
  boolean admit(long buyers, long[] wanted, long usable) {
    for (long rest = buyers; rest != 0; rest &= rest - 1) {
      int buyer = numberOfTrailingZeros(rest);
      allowed[buyer] = wanted[buyer] & usable;
      visited = 0;
      if (!augment(buyer)) {
        dismiss(buyers & ~rest);
        return false;
      }
    }
    return true;
  }

  /** Whether {@link #admit} would succeed. Mostly free items settle it without any change. */
  boolean couldAdmit(long buyers, long[] wanted, long usable) {
    long free = usable & ~taken;
    for (long rest = buyers; rest != 0; rest &= rest - 1) {
      long choices = wanted[numberOfTrailingZeros(rest)] & free;
      if (choices == 0) {
        boolean admitted = admit(buyers, wanted, usable);
        dismiss(admitted ? buyers : 0);
        return admitted;
      }
      free ^= choices & -choices;
    }
    return true;
  }

  void dismiss(long buyers) {
    for (long rest = buyers; rest != 0; rest &= rest - 1) {
      taken &= ~(1L << itemOf[numberOfTrailingZeros(rest)]);
    }
  }

  int itemOf(int buyer) {
    return itemOf[buyer];
  }

  private boolean augment(int buyer) {
    long free = allowed[buyer] & ~taken;
    if (free != 0) {
      taken |= free & -free;
      return give(numberOfTrailingZeros(free), buyer);
    }
    long fresh = allowed[buyer] & ~visited;
    visited |= fresh;
    for (; fresh != 0; fresh &= fresh - 1) {
      int item = numberOfTrailingZeros(fresh);
      if (augment(buyerOf[item])) {
        return give(item, buyer);
      }
    }
    return false;
  }

  private boolean give(int item, int buyer) {
    itemOf[buyer] = item;
    buyerOf[item] = buyer;
    return true;
  }
}
