package org.maxmin.game.internal;

import static org.maxmin.graph.Matching.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.maxmin.game.Limits;
import org.maxmin.graph.Graph;

/**
 * Makes a graph smaller for as long as a fault stays, until no vertex, no edge and no two ends of
 * an edge can go. Pairs matter because removing one vertex alone spoils a perfect matching, and
 * with it most faults. Labels stay, so the result can be found in the graph it came from.
 */
public final class Shrinker {
  /** A smaller graph, with what the search for the fault found on it. */
  public record Shrunk<T>(Graph graph, T finding) {}

  private Shrinker() {}

  public static <T> Optional<Shrunk<T>> shrink(
      Graph start, Function<Graph, Optional<T>> fault, Limits limits) {
    Optional<Shrunk<T>> smallest = Optional.empty();
    List<Supplier<Graph>> cuts = cuts(start);
    // The next cut is tried from where the last one worked, since those before it just failed.
    for (int next = 0, failed = 0; failed < cuts.size() && !limits.reached(); ) {
      Graph smaller = cuts.get(next % cuts.size()).get();
      Optional<T> finding = smaller.edges() == 0 ? Optional.empty() : fault.apply(smaller);
      if (finding.isPresent()) {
        smallest = Optional.of(new Shrunk<>(smaller, finding.get()));
        cuts = cuts(smaller);
        failed = 0;
      } else {
        next++;
        failed++;
      }
    }
    return smallest;
  }

  private static List<Supplier<Graph>> cuts(Graph graph) {
    List<Supplier<Graph>> cuts = new ArrayList<>();
    forEachEdge(graph, (buyer, item) -> cuts.add(() -> without(graph, buyer, item)));
    IntStream.range(0, graph.items()).forEach(item -> cuts.add(() -> without(graph, NONE, item)));
    IntStream.range(0, graph.buyers()).forEach(u -> cuts.add(() -> without(graph, u, NONE)));
    forEachEdge(graph, (buyer, item) -> cuts.add(() -> withoutEdge(graph, buyer, item)));
    return cuts;
  }

  private static void forEachEdge(Graph graph, BiConsumer<Integer, Integer> action) {
    for (int buyer = 0; buyer < graph.buyers(); buyer++) {
      for (int item : graph.itemsOf(buyer)) {
        action.accept(buyer, item);
      }
    }
  }

  private static Graph without(Graph graph, int buyer, int item) {
    int[] buyers = IntStream.range(0, graph.buyers()).filter(u -> u != buyer).toArray();
    int[] items = IntStream.range(0, graph.items()).filter(v -> v != item).toArray();
    return part(graph, buyers, items, (u, v) -> v != item);
  }

  private static Graph withoutEdge(Graph graph, int buyer, int item) {
    int[] buyers = IntStream.range(0, graph.buyers()).toArray();
    int[] items = IntStream.range(0, graph.items()).toArray();
    return part(graph, buyers, items, (u, v) -> u != buyer || v != item);
  }

  private static Graph part(Graph graph, int[] buyers, int[] items, Graph.Wants kept) {
    int[][] itemsOf = new int[buyers.length][];
    for (int place = 0; place < buyers.length; place++) {
      int buyer = buyers[place];
      itemsOf[place] =
          Arrays.stream(graph.itemsOf(buyer))
              .filter(item -> kept.test(buyer, item))
              .map(item -> Arrays.binarySearch(items, item))
              .toArray();
    }
    return Graph.of(graph.name(), items.length, itemsOf)
        .withLabels(pick(graph.buyerLabels(), buyers), pick(graph.itemLabels(), items));
  }

  private static List<String> pick(List<String> labels, int[] kept) {
    return Arrays.stream(kept).mapToObj(labels::get).toList();
  }
}
