package org.maxmin.testing;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.maxmin.game.Order;
import org.maxmin.graph.Graph;

/** Seeded graphs that make the search use its rules for symmetry, twins and wide sets. */
public final class SearchGraphs {
  private SearchGraphs() {}

  /** In turn a circulant, a graph with twins, and any graph, of up to about so many items. */
  public static Graph varied(int seed, int most) {
    Graph graph =
        switch (seed % 3) {
          case 0 -> circulant(seed, most);
          case 1 -> withTwins(seed, most);
          default -> TestGraphs.mixed(seed, most);
        };
    return TestGraphs.relabelled(graph, seed);
  }

  /** Items are copies of a few kinds, and each buyer wants two kinds, or now and then three. */
  public static Graph withTwins(long seed, int most) {
    var random = new SplittableRandom(seed);
    int items = random.nextInt(most / 2 + 1, most + 1);
    int kinds = Math.max(2, items / 2 + random.nextInt(-1, 2));
    int[] kindOf =
        IntStream.range(0, items).map(i -> i < kinds ? i : random.nextInt(kinds)).toArray();
    int[] wanted = new int[items + random.nextInt(-1, 1)];
    for (int buyer = 0; buyer < wanted.length; buyer++) {
      int first = buyer % kinds;
      wanted[buyer] = 1 << first | 1 << (first + random.nextInt(1, kinds)) % kinds;
      wanted[buyer] |= random.nextInt(4) == 0 ? 1 << random.nextInt(kinds) : 0;
    }
    return Graph.of("twins", wanted.length, items, (u, v) -> (wanted[u] >> kindOf[v] & 1) != 0);
  }

  /**
   * The graph with the same loss among so many items and buyers: the added ones are matched to each
   * other, and the graph's own are scattered, with one of each side in the last place.
   */
  public static Graph scattered(Graph graph, int size, long seed) {
    int added = size - Math.max(graph.items(), graph.buyers());
    var random = new SplittableRandom(seed);
    int[] item = lastIsOwn(graph.items() + added, random);
    int[] buyer = lastIsOwn(graph.buyers() + added, random);
    return Graph.of(
        "scattered",
        buyer.length,
        item.length,
        (u, v) ->
            buyer[u] < graph.buyers() && item[v] < graph.items()
                ? graph.wants(buyer[u], item[v])
                : buyer[u] - graph.buyers() == item[v] - graph.items());
  }

  private static int[] lastIsOwn(int size, SplittableRandom random) {
    Order order = Order.random(size, random);
    int[] vertices = order.toArray();
    vertices[order.rankOf(0)] = vertices[size - 1];
    vertices[size - 1] = 0;
    return vertices;
  }

  private static Graph circulant(int seed, int most) {
    var random = new SplittableRandom(seed);
    int size = random.nextInt(most / 2 + 1, most + 1);
    Order steps = Order.random(size, random);
    int degree = random.nextInt(2, 6);
    return Graph.of("circulant", size, size, (u, v) -> steps.rankOf((u + v) % size) < degree);
  }
}
