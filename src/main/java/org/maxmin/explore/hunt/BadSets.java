package org.maxmin.explore.hunt;

import static java.lang.Long.bitCount;
import static java.lang.Long.numberOfTrailingZeros;

import org.maxmin.game.Limits;
import org.maxmin.graph.BitGraph;
import org.maxmin.internal.run.Stopped;

/**
 * Counts the sets of K items that can be starved when they come last: those whose buyers can all be
 * served by other items. The more there are, the harder it is for an order to avoid them all.
 *
 * <p>Subsets of such a set qualify too, so sets grow an item at a time, and one matching grows
 * along: only the new item's new buyers, and the one who held it, have to be served.
 */
final class BadSets {
  private static final int STEPS_BETWEEN_POLLS = 1 << 16;

  private final int size;
  private final int loss;
  private final Limits limits;
  private final int[][] holders;
  private final long[] itemsOf;
  private final long[] buyersOf;
  private long untried;
  private long free;
  private long orbit;
  private double weight;
  private int steps;

  BadSets(int size, int loss, Limits limits) {
    this.size = size;
    this.loss = loss;
    this.limits = limits;
    holders = new int[loss + 1][size];
    itemsOf = new long[size];
    buyersOf = new long[size];
  }

  /**
   * The count for a graph that is unchanged by adding {@code period} to the numbers of all
   * vertices. Only sets that hold the first item of their first orbit are visited.
   */
  long count(BitGraph graph, int period) {
    for (int vertex = 0; vertex < size; vertex++) {
      itemsOf[vertex] = graph.itemsOf(vertex);
      buyersOf[vertex] = graph.buyersOf(vertex);
    }
    weight = 0;
    long all = BitGraph.firstBits(size);
    long left = all;
    for (int first = 0; first < period; first++) {
      orbit = 0;
      for (int item = first; item < size; item += period) {
        orbit |= 1L << item;
      }
      starve(first, 0, 0, all, left ^ 1L << first);
      left &= ~orbit;
    }
    return Math.round(weight * size / period);
  }

  /** Adds the item to the set, if its buyers can be served, and counts the ways to go on. */
  private void starve(int item, long set, long served, long unsold, long candidates) {
    int depth = bitCount(set);
    long grown = set | 1L << item;
    long needy = buyersOf[item] & ~served;
    if (++steps % STEPS_BETWEEN_POLLS == 0) {
      Stopped.ifReached(limits);
    }
    int[] holder = holders[depth + 1];
    System.arraycopy(holders[depth], 0, holder, 0, size);
    free = unsold & ~grown;
    if ((unsold >>> item & 1) == 0) {
      needy |= 1L << holder[item];
    }
    for (long rest = needy; rest != 0; rest &= rest - 1) {
      untried = ~grown;
      if (!serve(numberOfTrailingZeros(rest), holder)) {
        return;
      }
    }
    if (depth + 1 == loss) {
      // The set stands for each of its shifts, but is met once for each member in the orbit.
      weight += 1.0 / bitCount(grown & orbit);
    } else {
      grow(grown, served | needy, free, candidates);
    }
  }

  private void grow(long set, long served, long unsold, long candidates) {
    int missing = loss - bitCount(set);
    for (long rest = candidates; bitCount(rest) >= missing; ) {
      int item = numberOfTrailingZeros(rest);
      rest &= rest - 1;
      if (bitCount(served | buyersOf[item]) <= size - loss) {
        starve(item, set, served, unsold, rest);
      }
    }
  }

  private boolean serve(int buyer, int[] holder) {
    long wanted = itemsOf[buyer];
    if ((wanted & free) != 0) {
      int item = numberOfTrailingZeros(wanted & free);
      free ^= 1L << item;
      holder[item] = buyer;
      return true;
    }
    while ((wanted & untried) != 0) {
      int item = numberOfTrailingZeros(wanted & untried);
      untried ^= 1L << item;
      if (serve(holder[item], holder)) {
        holder[item] = buyer;
        return true;
      }
    }
    return false;
  }
}
