package org.maxmin.io;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.maxmin.graph.Graph;

/**
 * Chooses between the two readings of a list of pairs.
 *
 * <p>By columns, each pair is a buyer and an item, and a name in both columns is two vertices. But
 * graph libraries write an undirected edge either way round, in one name space. Both readings are
 * open only if some name is in both columns and the pairs are bipartite in one name space too.
 */
final class TwoReadings {
  private final Source source;
  private final Names names;
  private final Edges edges;
  private final @Nullable String sharedName;

  /** Merges the sides of a graph that was read by columns. */
  private TwoReadings(Source source, Graph graph, List<String> buyers, List<String> items) {
    this.source = source;
    names = Names.vertices(source);
    edges = new Edges(source);
    buyers.forEach(buyer -> names.number(Source.NO_LINE, buyer));
    sharedName = items.stream().filter(names::has).findFirst().orElse(null);
    int[] vertexOf = items.stream().mapToInt(item -> names.number(Source.NO_LINE, item)).toArray();
    for (int buyer = 0; buyer < graph.buyers(); buyer++) {
      for (int item : graph.itemsOf(buyer)) {
        edges.add(Source.NO_LINE, buyer, vertexOf[item]);
      }
    }
    int[] table = names.sortIfNumbered();
    edges.renumber(table, table);
  }

  private TwoReadings(Source source, Graph graph) {
    this(source, graph, graph.buyerLabels(), graph.itemLabels());
  }

  /** For a file that says which side is which. */
  static Graph ofDeclared(Source source, Graph graph) {
    return source.sides() == Sides.ALTERNATE ? new TwoReadings(source, graph).merged() : graph;
  }

  /** For a file that says that it has one set of vertices. */
  static Graph ofOneNameSpace(Source source, Graph graph) {
    return source.sides() == Sides.COLUMNS ? graph : new TwoReadings(source, graph).merged();
  }

  /** For pairs that say nothing of sides, though they may look like a graph library's. */
  static Graph ofEdges(Source source, Graph graph, boolean fromLibrary) {
    if (source.sides() == Sides.COLUMNS) {
      return graph;
    }
    TwoReadings readings = new TwoReadings(source, graph);
    if (source.sides() == Sides.ALTERNATE || source.buyers() != null) {
      return readings.merged();
    }
    if (readings.bothAreOpen()) {
      throw source.fault(readings.doubt());
    }
    if (fromLibrary && readings.sharedName != null) {
      source.warn(
          Source.NO_LINE,
          "as one set of vertices this graph is not bipartite, so the first column was read as"
              + " buyers and the second as items; --sides columns says so");
    }
    return graph;
  }

  /** For lists of the form "buyer: items", which are in doubt if each edge is there twice. */
  static Graph ofLists(Source source, Graph graph) {
    if (source.sides() != null) {
      return ofDeclared(source, graph);
    }
    TwoReadings readings = new TwoReadings(source, graph);
    if (readings.bothAreOpen()) {
      if (readings.listsEachEdgeTwice()) {
        throw source.fault(readings.doubt());
      }
      source.warn(Source.NO_LINE, readings.doubt() + "; took the former");
    }
    return graph;
  }

  /** For a matrix, whose rows are the buyers unless the user says that it lists all vertices. */
  static Graph ofMatrix(Source source, Graph graph) {
    if (source.sides() == Sides.ALTERNATE) {
      if (graph.buyers() != graph.items()) {
        throw source.fault("--sides alternate needs a square matrix, with a row for each vertex");
      }
      return ofSquare(source, graph).merged();
    }
    if (source.sides() == null
        && isSymmetricAndHollow(graph)
        && ofSquare(source, graph).bothAreOpen()) {
      source.warn(
          Source.NO_LINE,
          "read rows as buyers and columns as items (--sides columns); if this is the adjacency"
              + " matrix of all vertices, that doubles the graph: use --sides alternate");
    }
    return graph;
  }

  private static TwoReadings ofSquare(Source source, Graph graph) {
    if (Set.copyOf(graph.buyerLabels()).containsAll(graph.itemLabels())) {
      return new TwoReadings(source, graph);
    }
    List<String> names = Names.upTo(graph.buyers());
    return new TwoReadings(source, graph, names, names);
  }

  private static boolean isSymmetricAndHollow(Graph graph) {
    boolean symmetric = graph.buyers() == graph.items() && graph.edges() > 0;
    for (int vertex = 0; symmetric && vertex < graph.buyers(); vertex++) {
      symmetric =
          !graph.wants(vertex, vertex)
              && Arrays.equals(graph.itemsOf(vertex), graph.buyersOf(vertex));
    }
    return symmetric;
  }

  private boolean bothAreOpen() {
    return sharedName != null && new Colouring(names.size(), edges).oddCycle().isEmpty();
  }

  private boolean listsEachEdgeTwice() {
    return isSymmetricAndHollow(edges.toGraph(names.size(), names.size()));
  }

  private String doubt() {
    return Source.quote(String.valueOf(sharedName))
        + " stands both first and second, so there are two readings; use --sides columns if each"
        + " edge is a buyer and then an item, or --sides alternate if all vertices share one set"
        + " of names, as in NetworkX";
  }

  private Graph merged() {
    Bipartition sides =
        new Bipartition(source, Source.NO_LINE, names.size(), edges, names.labels()::get);
    BitSet buyers = sides.withoutSides();
    return sides.split(buyers, names.labels());
  }
}
