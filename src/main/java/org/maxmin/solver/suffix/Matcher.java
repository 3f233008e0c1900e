package org.maxmin.solver.suffix;

import static java.lang.Long.bitCount;
import static java.lang.Long.numberOfTrailingZeros;
import static org.maxmin.graph.BitGraph.CAPACITY;

import org.maxmin.graph.BitGraph;

/**
 * Serves the buyers of one threat from the unplaced items, and asks what can starve on top.
 *
 * <p>Most questions are settled by handing out free items, which changes nothing. Only the rest
 * look for augmenting paths.
 */
final class Matcher {
  private final long[] itemsOf = new long[CAPACITY];
  private final long[] buyersOf = new long[CAPACITY];
  private final long[] rivalsOf = new long[CAPACITY];
  private final byte[] itemOf = new byte[CAPACITY];
  private final byte[] buyerOf = new byte[CAPACITY];
  private long served;
  private long usable;
  private long free;
  private long unvisited;
  private long confinedBuyers;
  private long confinedTo;
  private long matchings;

  void use(BitGraph graph) {
    served = 0;
    usable = 0;
    for (int buyer = 0; buyer < graph.buyers(); buyer++) {
      itemsOf[buyer] = graph.itemsOf(buyer);
    }
    for (int item = 0; item < graph.items(); item++) {
      buyersOf[item] = graph.buyersOf(item);
      rivalsOf[item] = 0;
      for (long rest = buyersOf[item]; rest != 0; rest &= rest - 1) {
        rivalsOf[item] |= itemsOf[numberOfTrailingZeros(rest)];
      }
    }
  }

  long itemsOf(int buyer) {
    return itemsOf[buyer];
  }

  long buyersOf(int item) {
    return buyersOf[item];
  }

  /** The items that share a buyer with this one. */
  long rivalsOf(int item) {
    return rivalsOf[item];
  }

  /** How often {@link #serve} was called: a measure of work that no machine changes. */
  long matchings() {
    return matchings;
  }

  /**
   * Whether all these buyers can have different ones of these items. Threats that follow each other
   * are alike, so it mends the last matching instead of starting afresh.
   */
  boolean serve(long buyers, long items) {
    matchings++;
    for (long lost = usable & ~free & ~items; lost != 0; lost &= lost - 1) {
      served ^= 1L << buyerOf[numberOfTrailingZeros(lost)];
    }
    release(served & ~buyers);
    free = (free | ~usable) & items;
    usable = items;
    served = buyers & ~admit(buyers & ~served);
    return served == buyers;
  }

  /**
   * The candidates among the items whose buyers, with the waiting ones, leave room for {@code need}
   * items to go unsold; none if they are fewer than that. A quick superset of the starvable ones.
   */
  long roomFor(long waiting, long items, long candidates, int need) {
    int mostBuyers = bitCount(items) - need;
    long fitting = 0;
    for (long rest = candidates & items; rest != 0; rest &= rest - 1) {
      int excess = bitCount(waiting | buyersOf[numberOfTrailingZeros(rest)]) - mostBuyers;
      fitting |= rest & -rest & ((excess - 1) >> 31);
    }
    return bitCount(fitting) < need ? 0 : fitting;
  }

  /**
   * After a successful {@link #serve}, the candidates that can each be starved if they come last of
   * the pool, their buyers keeping to it; none if they are fewer than {@code need}.
   */
  long starvable(long candidates, long pool, int need) {
    int spare = bitCount(candidates) - need;
    long starvable = candidates;
    for (long rest = candidates; rest != 0 && spare >= 0; rest &= rest - 1) {
      long bit = rest & -rest;
      if (!canStarve(numberOfTrailingZeros(rest), pool ^ bit)) {
        starvable ^= bit;
        spare--;
      }
    }
    return spare < 0 ? 0 : starvable;
  }

  /** Whether the item's buyers can have {@code earlier} items, and the served still be served. */
  boolean canStarve(int item, long earlier) {
    long left = free & earlier;
    long moving = 0;
    boolean easy = true;
    for (long rest = buyersOf[item]; rest != 0; rest &= rest - 1) {
      int buyer = numberOfTrailingZeros(rest);
      long choices = itemsOf[buyer] & earlier;
      if (choices == 0) {
        return false;
      }
      // All ones unless she already holds an earlier item; a branch here mispredicts too often.
      long moves = (served >>> buyer & earlier >>> itemOf[buyer] & 1) - 1;
      moving |= rest & -rest & moves;
      choices &= left & moves;
      easy &= (choices | ~moves) != 0;
      left ^= choices & -choices;
    }
    return easy || canMove(moving, buyersOf[item], earlier);
  }

  /** Leaves some matching of the served buyers behind, not always the one it found. */
  private boolean canMove(long moving, long wanting, long earlier) {
    release(moving & served);
    confinedBuyers = wanting;
    confinedTo = earlier;
    long refused = admit(moving & served);
    long refusedNew = refused == 0 ? admit(moving & ~served) : moving & ~served;
    release(moving & ~served & ~refusedNew);
    confinedBuyers = 0;
    admit(refused);
    return (refused | refusedNew) == 0;
  }

  private void release(long buyers) {
    for (long rest = buyers; rest != 0; rest &= rest - 1) {
      free |= 1L << itemOf[numberOfTrailingZeros(rest)];
    }
  }

  /** Serves buyers until one fails; returns those left without an item. */
  private long admit(long buyers) {
    for (long rest = buyers; rest != 0; rest &= rest - 1) {
      int buyer = numberOfTrailingZeros(rest);
      if (!takeFree(buyer)) {
        unvisited = usable;
        if (!displace(buyer)) {
          return rest;
        }
      }
    }
    return 0;
  }

  private long choicesOf(int buyer) {
    return itemsOf[buyer] & (confinedTo | ((confinedBuyers >>> buyer & 1) - 1));
  }

  private boolean takeFree(int buyer) {
    long choices = choicesOf(buyer) & free;
    if (choices == 0) {
      return false;
    }
    free ^= choices & -choices;
    give(numberOfTrailingZeros(choices), buyer);
    return true;
  }

  private boolean displace(int buyer) {
    long fresh = choicesOf(buyer) & unvisited;
    unvisited ^= fresh;
    for (long rest = fresh; rest != 0; rest &= rest - 1) {
      int item = numberOfTrailingZeros(rest);
      if (takeFree(buyerOf[item])) {
        give(item, buyer);
        return true;
      }
    }
    for (long rest = fresh; rest != 0; rest &= rest - 1) {
      int item = numberOfTrailingZeros(rest);
      if (displace(buyerOf[item])) {
        give(item, buyer);
        return true;
      }
    }
    return false;
  }

  private void give(int item, int buyer) {
    itemOf[buyer] = (byte) item;
    buyerOf[item] = (byte) buyer;
  }
}
