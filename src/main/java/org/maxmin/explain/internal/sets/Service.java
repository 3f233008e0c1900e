package org.maxmin.explain.internal.sets;

import static org.maxmin.graph.Matching.NONE;

import java.util.Arrays;
import org.maxmin.graph.BitGraph;

/**
 * A largest matching of the buyers of a set of items, each to an item that is known to come before
 * all that she wants in the set. If it serves everyone, the set can be starved: fact 2 of
 * docs/game.md. Otherwise each buyer without an item may take one of the set.
 */
public final class Service {
  /** Buyers who have fewer items to choose from than they are. */
  public record Shortage(long buyers, long items) {}

  private final long set;
  private final long[] choices;
  private final int[] holder;
  private long buyers;
  private long unserved;
  private long taken;
  private long visited;

  public Service(BitGraph graph, Precedence known, long set) {
    this.set = set;
    choices = new long[graph.buyers()];
    holder = new int[graph.items()];
    for (long items = set; items != 0; items &= items - 1) {
      int item = Long.numberOfTrailingZeros(items);
      for (long rest = graph.buyersOf(item); rest != 0; rest &= rest - 1) {
        int buyer = Long.numberOfTrailingZeros(rest);
        long soFar = (buyers >>> buyer & 1) == 0 ? graph.itemsOf(buyer) : choices[buyer];
        choices[buyer] = soFar & known.beforeItem(item);
      }
      buyers |= graph.buyersOf(item);
    }
    for (long rest = buyers; rest != 0; rest &= rest - 1) {
      visited = 0;
      if (!augment(Long.numberOfTrailingZeros(rest))) {
        unserved |= Long.lowestOneBit(rest);
      }
    }
  }

  private boolean augment(int buyer) {
    long free = choices[buyer] & ~taken;
    if (free != 0) {
      taken |= Long.lowestOneBit(free);
      holder[Long.numberOfTrailingZeros(free)] = buyer;
      return true;
    }
    for (long left = choices[buyer] & ~visited; left != 0; left = choices[buyer] & ~visited) {
      int item = Long.numberOfTrailingZeros(left);
      visited |= 1L << item;
      if (augment(holder[item])) {
        holder[item] = buyer;
        return true;
      }
    }
    return false;
  }

  public long set() {
    return set;
  }

  public int buyers() {
    return Long.bitCount(buyers);
  }

  public int unserved() {
    return Long.bitCount(unserved);
  }

  public boolean starves() {
    return unserved == 0;
  }

  /** For each buyer of the graph her item, or {@code NONE}. */
  public int[] itemOf() {
    int[] itemOf = new int[choices.length];
    Arrays.fill(itemOf, NONE);
    for (int item : Bits.members(taken)) {
      itemOf[holder[item]] = item;
    }
    return itemOf;
  }

  /** Why someone is unserved: the fewest buyers that a failed search for a path meets. */
  public Shortage shortage() {
    Shortage least = new Shortage(buyers, taken);
    for (int buyer : Bits.members(unserved)) {
      visited = 0;
      augment(buyer);
      if (Long.bitCount(visited) <= Long.bitCount(least.items())) {
        int[] rivals = Arrays.stream(Bits.members(visited)).map(item -> holder[item]).toArray();
        least = new Shortage(Bits.of(rivals) | 1L << buyer, visited);
      }
    }
    return least;
  }
}
