package org.maxmin.explore.hunt;

import static java.lang.Long.bitCount;
import static java.lang.Long.numberOfTrailingZeros;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.maxmin.explore.Structure;
import org.maxmin.game.Limits;
import org.maxmin.graph.BitGraph;

/**
 * Small random changes that keep a graph in its class, and keep it unchanged by adding a period to
 * the numbers of all vertices, modulo the size.
 *
 * <p>With a period equal to the size that is no restriction. With period 1 the graphs are the
 * circulants, and between the two they are the cyclic lifts of a smaller graph. Symmetry leaves the
 * seller few different choices, and leaves far fewer graphs to search.
 */
final class Moves {
  private final Goal goal;
  private final int size;
  private final int period;
  private final RandomGenerator random;

  Moves(Goal goal, int period, RandomGenerator random) {
    this.goal = goal;
    this.size = goal.size();
    this.period = period;
    this.random = random;
  }

  /** A band along the diagonal. It is regular, and Hamiltonian unless its degree is 1. */
  BitGraph start() {
    int degree = goal.among().degree() > 0 ? goal.among().degree() : Math.min(size, 2);
    long[] rows = new long[size];
    for (int buyer = 0; buyer < size; buyer++) {
      rows[buyer] = shifted(BitGraph.firstBits(degree), buyer);
    }
    return new BitGraph(size, rows);
  }

  /** The graph after one random change, unless that leads out of the class. */
  Optional<BitGraph> from(BitGraph graph, Limits limits) {
    long[] rows = new long[size];
    for (int buyer = 0; buyer < period; buyer++) {
      rows[buyer] = graph.itemsOf(buyer);
    }
    change(rows);
    for (int buyer = period; buyer < size; buyer++) {
      rows[buyer] = shifted(rows[buyer - period], period);
    }
    BitGraph changed = new BitGraph(size, rows);
    boolean legal =
        differ(graph, changed)
            && Structure.hasPerfectMatching(changed)
            && goal.among().contains(changed, limits);
    return legal ? Optional.of(changed) : Optional.empty();
  }

  /** Changes the rows of the first period, from which the others follow. */
  private void change(long[] rows) {
    int buyer = random.nextInt(period);
    int item = anyOf(rows[buyer]);
    int other = random.nextInt(period);
    int kind = random.nextInt(goal.among().degree() > 0 ? 1 : 4);
    if (kind == 0) {
      // Two buyers trade items, up to shifts, which keeps all degrees.
      int theirs = anyOf(rows[other]);
      rows[buyer] ^= 1L << item;
      if (other == buyer) {
        rows[buyer] ^= 1L << anyShiftOf(item);
      } else {
        rows[buyer] ^= 1L << anyShiftOf(theirs);
        rows[other] ^= 1L << theirs ^ 1L << anyShiftOf(item);
      }
    } else if (kind == 1) {
      rows[buyer] = (rows[buyer] & ~(1L << item)) | 1L << random.nextInt(size);
    } else if (kind == 2) {
      rows[buyer] ^= 1L << item;
      rows[other] |= 1L << anyShiftOf(item);
    } else {
      rows[buyer] ^= 1L << (random.nextBoolean() ? item : random.nextInt(size));
    }
  }

  private boolean differ(BitGraph graph, BitGraph changed) {
    for (int buyer = 0; buyer < period; buyer++) {
      if (graph.itemsOf(buyer) != changed.itemsOf(buyer)) {
        return true;
      }
    }
    return false;
  }

  private int anyOf(long items) {
    long rest = items;
    for (int skip = random.nextInt(bitCount(items)); skip > 0; skip--) {
      rest &= rest - 1;
    }
    return numberOfTrailingZeros(rest);
  }

  private int anyShiftOf(int item) {
    return item % period + period * random.nextInt(size / period);
  }

  private long shifted(long items, int by) {
    return (items << by | items >>> (size - by)) & BitGraph.firstBits(size);
  }
}
