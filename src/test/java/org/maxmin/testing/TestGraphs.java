package org.maxmin.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.maxmin.game.Order;
import org.maxmin.graph.Graph;

/** Seeded graphs for property tests. Each prints its edges, so a failure can be replayed. */
public final class TestGraphs {
  private TestGraphs() {}

  /** Every labelled graph with an edge and at most so many vertices a side. */
  public static List<Graph> all(int most) {
    List<Graph> graphs = new ArrayList<>();
    for (int buyers = 1; buyers <= most; buyers++) {
      for (int items = 1; items <= most; items++) {
        for (int edges = 1; edges < 1 << buyers * items; edges++) {
          int bits = edges;
          int width = items;
          graphs.add(Graph.of("all", buyers, items, (u, v) -> (bits >> u * width + v & 1) != 0));
        }
      }
    }
    return graphs;
  }

  /** The graphs of {@link #mixed(long, int)} for the seeds from 0. */
  public static List<Graph> mixedList(int count, int most) {
    return LongStream.range(0, count).mapToObj(seed -> mixed(seed, most)).toList();
  }

  /** By turns plain, unbalanced, disconnected, with isolated vertices, with twins, and regular. */
  public static Graph mixed(long seed, int most) {
    var random = new SplittableRandom(seed);
    int kind = (int) (seed % 6);
    int buyers = random.nextInt((most + 1) / 2, most + 1);
    int items = kind == 1 ? random.nextInt(1, most + 1) : buyers;
    if (kind == 5) {
      return nearRegular(seed, buyers, random.nextInt(2, 5));
    }
    double density = random.nextDouble(0.15, 0.7);
    boolean[][] wants = new boolean[buyers][items];
    for (int u = 0; u < buyers; u++) {
      for (int v = 0; v < items; v++) {
        boolean allowed = kind == 2 ? u % 2 == v % 2 : kind != 3 || (u != 1 && v != 1);
        wants[u][v] = u + v == 0 || (allowed && (u == v || random.nextDouble() < density));
      }
    }
    if (kind == 4) {
      wants[buyers - 1] = wants[0];
      for (boolean[] row : wants) {
        row[items / 2] = row[0];
      }
    }
    return relabelled(Graph.of("seed-" + seed, buyers, items, (u, v) -> wants[u][v]), seed);
  }

  /** A union of so many random perfect matchings; they may share edges. */
  public static Graph nearRegular(long seed, int size, int degree) {
    var random = new SplittableRandom(seed);
    int[][] itemsOf = new int[size][degree];
    for (int round = 0; round < degree; round++) {
      Order matching = Order.random(size, random);
      for (int buyer = 0; buyer < size; buyer++) {
        itemsOf[buyer][round] = matching.itemAt(buyer);
      }
    }
    return Graph.of("seed-" + seed, size, itemsOf);
  }

  /** Copies of a block, connected: the last buyer of each is also the first of the next. */
  public static Graph chain(Graph block, int count) {
    int step = block.buyers() - 1;
    int items = block.items();
    return Graph.of(
        block.name() + "-chain",
        count * step + 1,
        count * items,
        (u, v) -> {
          int buyer = u - v / items * step;
          return buyer >= 0 && buyer <= step && block.wants(buyer, v % items);
        });
  }

  /** The same graph with both sides shuffled. */
  public static Graph relabelled(Graph graph, long seed) {
    var random = new SplittableRandom(seed);
    Order buyers = Order.random(graph.buyers(), random);
    Order items = Order.random(graph.items(), random);
    return Graph.of(
        graph.name(),
        graph.buyers(),
        graph.items(),
        (u, v) -> graph.wants(buyers.itemAt(u), items.itemAt(v)));
  }
}
