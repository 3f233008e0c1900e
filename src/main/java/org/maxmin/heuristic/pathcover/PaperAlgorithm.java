package org.maxmin.heuristic.pathcover;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.maxmin.game.Fraction;
import org.maxmin.game.Order;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;

/**
 * The paper's four orders for one graph, each with the number of items it is proven to sell.
 *
 * <p>All come from a maximal path cover of the spoiling graph of a maximum matching. Few paths
 * favour Lemma 2.2 and many paths Lemma 2.1. What is left is a cover with many isolated vertices:
 * they go last if few of their buyers can be drawn away, and first if many can. In every case one
 * guarantee reaches 22/43 of the matching. Items outside the matching go last in all four orders.
 */
public final class PaperAlgorithm {
  /** The share of a maximum matching that the best of the four orders always guarantees. */
  public static final Fraction PROVEN_SHARE = new Fraction(22, 43);

  private final SpoilingGraph graph;
  private final List<int[]> longestFirst;
  private final List<int[]> longPaths;
  private final List<int[]> isolated;
  private final int drawnAway;

  private PaperAlgorithm(SpoilingGraph graph, List<int[]> maximalCover) {
    this.graph = graph;
    longestFirst = new ArrayList<>(maximalCover);
    longestFirst.sort(Comparator.comparingInt(path -> -path.length));
    int count = 0;
    while (count < longestFirst.size() && longestFirst.get(count).length > 1) {
      count++;
    }
    longPaths = longestFirst.subList(0, count);
    isolated = longestFirst.subList(count, longestFirst.size());
    // No arc joins two isolated vertices of a maximal cover, so all of these end on longer paths.
    int[][] arcs = new int[isolated.size()][];
    for (int i = 0; i < arcs.length; i++) {
      arcs[i] = graph.successors(isolated.get(i)[0]);
    }
    drawnAway = Matching.maximum(Graph.of("arcs", graph.size(), arcs)).size();
  }

  /** Runs the algorithm. The same graph always gives the same orders. */
  public static PaperAlgorithm of(Graph graph) {
    SpoilingGraph spoiling = new SpoilingGraph(graph, Matching.maximum(graph));
    return new PaperAlgorithm(spoiling, new MaximalCover(spoiling).paths());
  }

  /**
   * Takes a Hamiltonian path as the cover: {@code buyers[i]} wants {@code items[i]} and {@code
   * items[i + 1]}. Anything else is bad input.
   */
  public static PaperAlgorithm alongPath(Graph graph, int[] buyers, int[] items) {
    int size = graph.items();
    if (size == 0 || graph.buyers() != size || buyers.length != size || items.length != size) {
      throw new BadInputException("a Hamiltonian path lists every buyer and as many items");
    }
    Order buyerPlaces = Order.of(buyers);
    Order itemPlaces = Order.of(items);
    int[] itemOf = new int[size];
    for (int buyer = 0; buyer < size; buyer++) {
      int place = buyerPlaces.rankOf(buyer);
      itemOf[buyer] = itemPlaces.itemAt(place);
      if (!graph.wants(buyer, itemOf[buyer])
          || (place + 1 < size && !graph.wants(buyer, items[place + 1]))) {
        throw new BadInputException("the path breaks at " + graph.buyerLabels().get(buyer));
      }
    }
    SpoilingGraph spoiling = new SpoilingGraph(graph, Matching.of(graph, itemOf));
    return new PaperAlgorithm(
        spoiling, List.of(Arrays.stream(items).map(spoiling::vertexOf).toArray()));
  }

  /** The paper's p: the number of paths in the cover, isolated vertices included. */
  public int paths() {
    return longestFirst.size();
  }

  /** The paper's k: the number of paths of one vertex. */
  public int isolated() {
    return isolated.size();
  }

  /** The paper's |M₁₂|: the most buyers of isolated vertices that other items can serve at once. */
  public int drawnAway() {
    return drawnAway;
  }

  /** The lemma with the largest guarantee; the earliest of them in a tie. */
  public Lemma best() {
    Lemma best = Lemma.ENDS_FIRST;
    for (Lemma lemma : Lemma.values()) {
      best = guarantee(lemma) > guarantee(best) ? lemma : best;
    }
    return best;
  }

  /** The lemma's bound in items, rounded up since a count of items is whole. */
  public int guarantee(Lemma lemma) {
    long matched = graph.size();
    return switch (lemma) {
      case ENDS_FIRST -> 2 * paths() - isolated();
      case ALTERNATING -> ceil(5 * matched - paths(), 9);
      case ISOLATED_LAST -> ceil(matched + isolated() - drawnAway, 2);
      case ISOLATED_FIRST -> ceil(matched + isolated() + drawnAway, 3);
    };
  }

  private static int ceil(long numerator, int denominator) {
    return (int) ((numerator + denominator - 1) / denominator);
  }

  public Order order(Lemma lemma) {
    IntBuffer vertices = IntBuffer.allocate(graph.size());
    switch (lemma) {
      case ENDS_FIRST -> putEndsThenInsides(putStarts(vertices));
      case ALTERNATING -> putHalves(putStarts(vertices));
      case ISOLATED_LAST -> putWhole(isolated, putWhole(longPaths, vertices));
      case ISOLATED_FIRST -> putWhole(longPaths, putWhole(isolated, vertices));
    }
    return graph.order(vertices.array());
  }

  /** An arc from one start to an earlier one would allow a merge or an unbalancing. */
  private IntBuffer putStarts(IntBuffer vertices) {
    for (int[] path : longestFirst) {
      vertices.put(path[0]);
    }
    return vertices;
  }

  private void putEndsThenInsides(IntBuffer vertices) {
    for (int i = longPaths.size() - 1; i >= 0; i--) {
      int[] path = longPaths.get(i);
      vertices.put(path[path.length - 1]);
    }
    for (int[] path : longPaths) {
      vertices.put(path, 1, path.length - 2);
    }
  }

  /** Deals the vertices in turn, so neighbours on a path part and the first half is no larger. */
  private void putHalves(IntBuffer vertices) {
    int first = vertices.position();
    int second = first + vertices.remaining() / 2;
    int dealt = 0;
    for (int[] path : longPaths) {
      for (int place = 1; place < path.length; place++) {
        vertices.put((dealt % 2 == 0 ? second : first) + dealt / 2, path[place]);
        dealt++;
      }
    }
  }

  private static IntBuffer putWhole(List<int[]> paths, IntBuffer vertices) {
    for (int[] path : paths) {
      vertices.put(path);
    }
    return vertices;
  }
}
