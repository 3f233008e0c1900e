package org.maxmin.heuristic.pathcover;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.maxmin.graph.Graph;
import org.maxmin.testing.TestGraphs;

/**
 * Seeded graphs whose spoiling graphs have the shapes that the operations and lemmas tell apart.
 */
final class CoverGraphs {
  private CoverGraphs() {}

  static List<Graph> list(int count, int most) {
    return LongStream.range(0, count).mapToObj(seed -> of(seed, most)).toList();
  }

  /** By turns general, sparse, acyclic, layered, and short cycles with a few arcs between them. */
  private static Graph of(long seed, int most) {
    var random = new SplittableRandom(seed);
    int size = random.nextInt(2, most + 1);
    double chance = random.nextDouble(0.5, 3) / size;
    int ring = random.nextInt(2, 4);
    int core = random.nextInt(1, size);
    Graph.Wants arc =
        switch ((int) (seed % 5)) {
          case 1 -> (u, v) -> random.nextDouble() < chance;
          case 2 -> (u, v) -> u < v && random.nextDouble() < 2 * chance;
          case 3 -> (u, v) -> v < core && (v == u + 1 || random.nextDouble() < 2 * chance);
          default ->
              (u, v) -> v == u / ring * ring + (u + 1) % ring || random.nextDouble() < chance / 3;
        };
    Graph graph = Graph.of("seed-" + seed, size, size, (u, v) -> u == v || arc.test(u, v));
    return seed % 5 == 0 ? TestGraphs.mixed(seed / 5, most) : TestGraphs.relabelled(graph, seed);
  }
}
