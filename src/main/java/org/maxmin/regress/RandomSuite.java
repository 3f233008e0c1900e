package org.maxmin.regress;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;

/** Seeded graphs, sparse enough that the order matters. Baselines depend on their staying so. */
public final class RandomSuite {
  private static final int LARGEST_SIZE = 1000;

  private RandomSuite() {}

  /**
   * Graphs with from half of {@code size} to {@code size} vertices a side. Of every four, two have
   * a planted perfect matching, one is regular, and one has sides drawn apart. A longer suite
   * begins with the shorter one.
   */
  public static Stream<Graph> of(int count, int size, long seed) {
    if (count < 1 || size < 2 || size > LARGEST_SIZE) {
      throw new BadInputException(
          "a random suite needs at least 1 graph and a size from 2 to " + LARGEST_SIZE);
    }
    long base = new SplittableRandom(seed).nextLong();
    return IntStream.range(0, count)
        .mapToObj(
            index ->
                graph(index % 4, size, new SplittableRandom(base + index))
                    .withName("random-" + (index + 1)));
  }

  private static Graph graph(int kind, int most, SplittableRandom random) {
    int fewest = Math.max(2, (most + 1) / 2);
    int size = random.nextInt(fewest, most + 1);
    if (kind == 2) {
      return Families.randomRegular(size, Math.min(size, random.nextInt(2, 5)), random.nextLong());
    }
    if (kind == 3) {
      int[][] itemsOf = new int[random.nextInt(fewest, most + 1)][];
      for (int buyer = 0; buyer < itemsOf.length; buyer++) {
        itemsOf[buyer] = random.ints(random.nextInt(1, 5), 0, size).toArray();
      }
      return Graph.of("", size, itemsOf);
    }
    int edges = Math.min(size * size, random.nextInt(3 * size / 2, 4 * size));
    return Families.planted(size, edges, random.nextLong());
  }
}
