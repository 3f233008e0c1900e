package org.maxmin.explore.hunt;

import static java.lang.Long.bitCount;
import static java.lang.Long.numberOfTrailingZeros;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.maxmin.explore.internal.Structure;
import org.maxmin.game.Limits;
import org.maxmin.graph.BitGraph;

/**
 * Small random changes that keep a graph in its class and its {@link Shape}.
 *
 * <p>The rows of the first period of buyers give all others by rotation: with period 1 the graphs
 * are the circulants, and with a longer one the cyclic lifts of a smaller graph. A change always
 * takes an item together with its twins.
 */
final class Moves {
  private final Goal goal;
  private final int size;
  private final int period;
  private final int kinds;
  private final RandomGenerator random;

  Moves(Goal goal, Shape shape, RandomGenerator random) {
    this.goal = goal;
    this.size = goal.size();
    this.period = shape.period(goal);
    this.kinds = size / shape.twins();
    this.random = random;
  }

  /** A band along the diagonal. It is regular, and Hamiltonian unless it is one kind wide. */
  BitGraph start() {
    int width = goal.among().degree() > 0 ? goal.among().degree() * kinds / size : 2;
    long[] rows = new long[size];
    for (int buyer = 0; buyer < size; buyer++) {
      for (int step = 0; step < width; step++) {
        rows[buyer] |= withTwins(buyer + step);
      }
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
    int theirs = anyOf(rows[other]);
    int stranger = random.nextInt(size);
    int kind = random.nextInt(goal.among().degree() > 0 ? 1 : 4);
    if (kind == 0 && other == buyer) {
      rows[buyer] ^= withTwins(item) ^ withTwins(anyShiftOf(item));
    } else if (kind == 0) {
      // Two buyers trade items, up to shifts, which keeps all degrees.
      rows[buyer] ^= withTwins(item) ^ withTwins(anyShiftOf(theirs));
      rows[other] ^= withTwins(theirs) ^ withTwins(anyShiftOf(item));
    } else if (kind == 1) {
      rows[buyer] = (rows[buyer] ^ withTwins(item)) | withTwins(stranger);
    } else if (kind == 2) {
      rows[buyer] ^= withTwins(item);
      rows[other] |= withTwins(anyShiftOf(item));
    } else {
      rows[buyer] ^= withTwins(random.nextBoolean() ? item : stranger);
    }
  }

  private long withTwins(int item) {
    long items = 0;
    for (int twin = item % kinds; twin < size; twin += kinds) {
      items |= 1L << twin;
    }
    return items;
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
