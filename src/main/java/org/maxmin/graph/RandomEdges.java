package org.maxmin.graph;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Seeded random edges between two sides of one size, as the items of each buyer.
 *
 * <p>A regular graph starts as a shuffled circulant and is mixed by trades (the Curveball chain):
 * two buyers pool the items that only one of them wants and deal them out again at random. A trade
 * keeps every degree and never repeats an edge, so nothing is rejected however dense the graph.
 * Trades are symmetric and connect all such graphs, so the chain tends to the uniform choice.
 */
final class RandomEdges {
  private static final int LEAST_ROUNDS = 20;

  private final int size;
  private final SplittableRandom random;

  RandomEdges(int size, long seed) {
    this.size = size;
    this.random = new SplittableRandom(seed);
  }

  int[][] regular(int degree) {
    int[] items = permutation();
    int[][] itemsOf = new int[size][degree];
    for (int buyer = 0; buyer < size; buyer++) {
      for (int i = 0; i < degree; i++) {
        itemsOf[buyer][i] = items[(buyer + i) % size];
      }
    }
    int[] buyers = permutation();
    byte[] wishes = new byte[size];
    int[] pool = new int[2 * degree];
    // An edge stays put in a round with odds of about a half, hence a round more for each doubling.
    int doublings = Integer.SIZE - Integer.numberOfLeadingZeros(size * degree);
    for (int round = 0; round < LEAST_ROUNDS + doublings; round++) {
      shuffle(buyers, size);
      for (int i = 0; i + 1 < size; i += 2) {
        trade(itemsOf[buyers[i]], itemsOf[buyers[i + 1]], wishes, pool);
      }
    }
    return itemsOf;
  }

  /** {@code wishes} is scratch space, all zero before and after. */
  private void trade(int[] first, int[] second, byte[] wishes, int[] pool) {
    for (int i = 0; i < first.length; i++) {
      wishes[first[i]]++;
      wishes[second[i]]++;
    }
    int pooled = 0;
    for (int item : second) {
      if (wishes[item] == 1) {
        pool[pooled++] = item;
        wishes[item] = 0;
      }
    }
    int shared = 0;
    for (int item : first) {
      if (wishes[item] == 1) {
        pool[pooled++] = item;
      } else {
        second[shared++] = item;
      }
      wishes[item] = 0;
    }
    shuffle(pool, pooled);
    System.arraycopy(second, 0, first, 0, shared);
    System.arraycopy(pool, 0, first, shared, pooled / 2);
    System.arraycopy(pool, pooled / 2, second, shared, pooled / 2);
  }

  int[][] planted(int edges) {
    int[] items = permutation();
    int[] places = permutation();
    // Pair p joins buyer p / (size − 1) to one of the items that are not her planted one.
    long[] pairs = ascendingSample(edges - size, size * (size - 1L));
    int[][] itemsOf = new int[size][];
    int next = 0;
    for (int buyer = 0; buyer < size; buyer++) {
      int first = next;
      while (next < pairs.length && pairs[next] / (size - 1) == buyer) {
        next++;
      }
      int[] wanted = new int[next - first + 1];
      wanted[0] = items[buyer];
      for (int i = first; i < next; i++) {
        wanted[i - first + 1] = items[(buyer + 1 + (int) (pairs[i] % (size - 1))) % size];
      }
      itemsOf[places[buyer]] = wanted;
    }
    return itemsOf;
  }

  /** A uniform choice of so many distinct numbers below the bound. */
  private long[] ascendingSample(int count, long bound) {
    long[] sample = new long[count];
    int distinct = 0;
    if (bound < 16L * count) {
      // Blind draws would often repeat, so give each number its chance in turn.
      for (long number = 0; distinct < count; number++) {
        if (random.nextLong(bound - number) < count - distinct) {
          sample[distinct++] = number;
        }
      }
    }
    while (distinct < count) {
      for (int i = distinct; i < count; i++) {
        sample[i] = random.nextLong(bound);
      }
      Arrays.sort(sample);
      distinct = 1;
      for (long number : sample) {
        if (number != sample[distinct - 1]) {
          sample[distinct++] = number;
        }
      }
    }
    return sample;
  }

  private int[] permutation() {
    int[] values = IntStream.range(0, size).toArray();
    shuffle(values, size);
    return values;
  }

  private void shuffle(int[] values, int count) {
    for (int i = count - 1; i > 0; i--) {
      int other = random.nextInt(i + 1);
      int value = values[other];
      values[other] = values[i];
      values[i] = value;
    }
  }
}
