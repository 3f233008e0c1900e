package org.maxmin.certificate.internal.refutation;

import java.util.Arrays;

/** Gives waiting buyers items of a pool, and tests what can starve on top. For one thread. */
final class Assignment {
  private static final int NONE = -1;

  private final Piece piece;
  private final int[] held;
  private final int[] holder;
  private final long[] taken;
  private final long[] visited;
  private final Shifts shifts;
  private long[] pool = new long[0];
  private int[] served = new int[0];

  /** The item to be starved, or none, and the items to which its buyers must keep. */
  private int starving = NONE;

  private long[] within = new long[0];

  /** Pairs of a buyer and what she held, by which a test is undone. */
  private int[] trail = new int[64];

  private int changes;

  Assignment(Piece piece) {
    this.piece = piece;
    held = new int[piece.itemsOf.length];
    holder = new int[piece.buyersOf.length];
    taken = Bits.of(holder.length);
    visited = Bits.of(holder.length);
    shifts = new Shifts(piece);
    Arrays.fill(held, NONE);
    Arrays.fill(holder, NONE);
  }

  /** Whether these buyers can have distinct items of the pool. */
  boolean serve(long[] buyers, long[] items) {
    for (int buyer : served) {
      hand(buyer, NONE);
    }
    served = Bits.members(buyers);
    pool = items;
    starving = NONE;
    return admit(served);
  }

  /** After a successful serve: names the subset of the pool within which items are to starve. */
  void starveWithin(long[] subset) {
    within = subset.clone();
    shifts.grow(subset, holder, held);
  }

  /** Whether the buyers of an item of that subset can also have other items of it. */
  boolean starves(int item) {
    if (shifts.starves(item)) {
      return true;
    }
    starving = item;
    changes = 0;
    for (int buyer : piece.buyersOf[item]) {
      if (held[buyer] == item || (held[buyer] != NONE && !Bits.has(within, held[buyer]))) {
        change(buyer, NONE);
      }
    }
    Bits.remove(within, item);
    boolean all = admit(piece.buyersOf[item]);
    Bits.add(within, item);
    for (; changes > 0; changes -= 2) {
      hand(trail[changes - 2], trail[changes - 1]);
    }
    return all;
  }

  private boolean admit(int[] buyers) {
    for (int buyer : buyers) {
      if (held[buyer] == NONE && !takeFree(buyer)) {
        Arrays.fill(visited, 0);
        if (!augment(buyer)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean augment(int buyer) {
    long[] wanted = piece.itemSetOf[buyer];
    long[] allowed = allowedTo(buyer);
    for (int w = 0; w < wanted.length; w++) {
      long fresh = wanted[w] & allowed[w] & ~visited[w];
      visited[w] |= fresh;
      // Short paths first: a holder who can simply move.
      for (int deep = 0; deep < 2; deep++) {
        for (long rest = fresh; rest != 0; rest &= rest - 1) {
          int item = w * Long.SIZE + Long.numberOfTrailingZeros(rest);
          if (deep == 0 ? takeFree(holder[item]) : augment(holder[item])) {
            change(buyer, item);
            return true;
          }
        }
      }
    }
    return false;
  }

  private boolean takeFree(int buyer) {
    long[] wanted = piece.itemSetOf[buyer];
    long[] allowed = allowedTo(buyer);
    for (int w = 0; w < wanted.length; w++) {
      long free = wanted[w] & allowed[w] & ~taken[w];
      if (free != 0) {
        change(buyer, w * Long.SIZE + Long.numberOfTrailingZeros(free));
        return true;
      }
    }
    return false;
  }

  private long[] allowedTo(int buyer) {
    return starving != NONE && Bits.has(piece.buyerSetOf[starving], buyer) ? within : pool;
  }

  private void change(int buyer, int item) {
    if (starving != NONE) {
      trail = changes < trail.length ? trail : Arrays.copyOf(trail, 2 * changes);
      trail[changes++] = buyer;
      trail[changes++] = held[buyer];
    }
    hand(buyer, item);
  }

  private void hand(int buyer, int item) {
    if (held[buyer] != NONE) {
      holder[held[buyer]] = NONE;
      Bits.remove(taken, held[buyer]);
    }
    held[buyer] = item;
    if (item != NONE) {
      holder[item] = buyer;
      Bits.add(taken, item);
    }
  }
}
