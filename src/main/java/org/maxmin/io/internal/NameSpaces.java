package org.maxmin.io.internal;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.maxmin.graph.Graph;

/**
 * Chooses between the two readings of a list of pairs.
 *
 * <p>By columns, each pair is a buyer and an item, and a name in both columns is two vertices. But
 * graph libraries write an undirected edge either way round, in one name space. Both readings are
 * open only if some name is in both columns and the pairs are bipartite in one name space too.
 */
public final class NameSpaces {
  private static final List<List<Flag>> MERGED = List.of(List.of(Flag.ALTERNATE));

  private final Source source;
  private final Names names;
  private final Edges edges;
  private final @Nullable String sharedName;

  /** Merges the sides of a graph that was read by columns. */
  private NameSpaces(Source source, Graph graph) {
    this.source = source;
    names = new Names(source, "vertices");
    edges = new Edges(source);
    List<String> items = graph.itemLabels();
    graph.buyerLabels().forEach(buyer -> names.number(Source.NO_LINE, buyer));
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

  /** For a file that says which side is which. */
  public static Graph ofDeclared(Source source, Graph graph) {
    return source.told(Flag.ALTERNATE) ? new NameSpaces(source, graph).merged() : graph;
  }

  /** For a file that says that it has one set of vertices. */
  public static Graph ofOne(Source source, Graph graph) {
    return source.told(Flag.COLUMNS) ? graph : new NameSpaces(source, graph).merged();
  }

  /** For pairs that say nothing of sides, though they may look like a graph library's. */
  public static Graph ofEdges(Source source, Graph graph, boolean fromLibrary) {
    if (source.told(Flag.COLUMNS) || source.told(Flag.ALTERNATE) || source.buyers() != null) {
      return ofOne(source, graph);
    }
    NameSpaces both = new NameSpaces(source, graph);
    if (both.areOpen()) {
      throw both.doubt();
    }
    if (fromLibrary && both.sharedName != null) {
      source.warn(
          "as one set of vertices this graph is not bipartite, so the first column was read as"
              + " buyers and the second as items; --sides columns says so");
    }
    return graph;
  }

  /** For a file that suggests sides, as lists do. It is in doubt if each edge is there twice. */
  public static Graph ofSuggested(Source source, Graph graph) {
    if (source.told(Flag.COLUMNS) || source.told(Flag.ALTERNATE)) {
      return ofDeclared(source, graph);
    }
    NameSpaces both = new NameSpaces(source, graph);
    if (both.areOpen()) {
      if (both.listsEachEdgeTwice()) {
        throw both.doubt();
      }
      source.suspect(Source.NO_LINE, both.shared() + " and was read as two vertices", MERGED);
    }
    return graph;
  }

  /** For a matrix, whose rows are the buyers unless the user says that it lists all vertices. */
  public static Graph ofMatrix(Source source, Graph graph) {
    boolean square = graph.buyers() == graph.items();
    boolean alike = square && new HashSet<>(graph.buyerLabels()).containsAll(graph.itemLabels());
    if (source.told(Flag.ALTERNATE)) {
      if (!square) {
        throw source.fault("--sides alternate needs a square matrix, with a row for each vertex");
      }
      List<String> numbers = Names.upTo(graph.buyers());
      return ofOne(source, alike ? graph : graph.withLabels(numbers, numbers));
    }
    if (!source.told(Flag.COLUMNS)
        && (alike ? new NameSpaces(source, graph).listsEachEdgeTwice() : isMirrored(graph))) {
      String taken = "read rows as buyers and columns as items (--sides columns), which doubles";
      source.suspect(Source.NO_LINE, taken + " an adjacency matrix of all vertices", MERGED);
    }
    return graph;
  }

  private static boolean isMirrored(Graph graph) {
    return graph.buyers() == graph.items()
        && graph.edges() > 0
        && IntStream.range(0, graph.buyers())
            .allMatch(vertex -> Arrays.equals(graph.itemsOf(vertex), graph.buyersOf(vertex)));
  }

  private boolean areOpen() {
    return sharedName != null && new Colouring(names.size(), edges).oddCycle.isEmpty();
  }

  private boolean listsEachEdgeTwice() {
    return isMirrored(edges.toGraph(names.size(), names.size()));
  }

  private String shared() {
    return Source.quote(String.valueOf(sharedName)) + " stands both first and second";
  }

  private Doubt doubt() {
    List<List<Flag>> choices = List.of(List.of(Flag.COLUMNS), List.of(Flag.ALTERNATE));
    return new Doubt(Source.NO_LINE, shared() + ", so there are two readings", choices);
  }

  private Graph merged() {
    Bipartition sides =
        new Bipartition(source, Source.NO_LINE, names.size(), edges, names.labels()::get);
    return sides.split(sides.withoutSides(), names.labels());
  }
}
