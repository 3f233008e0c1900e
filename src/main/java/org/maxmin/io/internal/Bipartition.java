package org.maxmin.io.internal;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.maxmin.graph.Graph;

/** Finds the buyers of a graph whose vertices are numbered in one sequence, and splits it. */
public final class Bipartition {
  private static final int LONGEST_CYCLE_SHOWN = 25;

  private final Source source;
  private final long line;
  private final int vertices;
  private final Edges edges;
  private final IntFunction<String> nameOf;

  public Bipartition(
      Source source, long line, int vertices, Edges edges, IntFunction<String> nameOf) {
    this.source = source;
    this.line = line;
    this.vertices = vertices;
    this.edges = edges;
    this.nameOf = nameOf;
  }

  /** The buyers of a file without sides: as the options say, or else the side of vertex 0. */
  public BitSet withoutSides() {
    Integer count = source.buyers();
    if (count != null && count > vertices) {
      throw source.fault(line, "--buyers " + count + ", but there are " + vertices + " vertices");
    }
    if (count != null && splitsAfter(count)) {
      return first(count);
    }
    Colouring colouring = colour();
    if (colouring.components() > 1 && (count != null || !source.told(Flag.ALTERNATE))) {
      throw source.fault(
          line,
          (count == null ? "the file gives no sides" : "the first " + count + " are not one side")
              + " and the graph has "
              + colouring.components()
              + " components, each of which could face either way; use --buyers N if the first N"
              + " vertices are the buyers, or --sides alternate to make the first vertex of each"
              + " component a buyer");
    }
    if (count != null) {
      source.warn(
          line, "the first " + count + " vertices are not one side; took the first vertex's side");
    }
    return spread(colouring, new BitSet());
  }

  /** The buyers, given the sides of some vertices. The others follow from their component. */
  public BitSet extending(BitSet buyers, BitSet items) {
    Colouring colouring = colour();
    BitSet settled = new BitSet();
    BitSet itemRoots = new BitSet();
    int[] witness = new int[vertices];
    for (int vertex = 0; vertex < vertices; vertex++) {
      if (buyers.get(vertex) || items.get(vertex)) {
        int root = colouring.root(vertex);
        boolean rootIsItem = items.get(vertex) != colouring.oppositeRoot(vertex);
        if (settled.get(root) && itemRoots.get(root) != rootIsItem) {
          throw source.fault(line, contradiction(witness[root], vertex, items));
        }
        settled.set(root);
        itemRoots.set(root, rootIsItem);
        witness[root] = vertex;
      }
    }
    for (int vertex = 0; vertex < vertices && !source.told(Flag.ALTERNATE); vertex++) {
      if (!settled.get(colouring.root(vertex))) {
        throw source.fault(
            line,
            "the file gives no side for the component of "
                + Source.quote(nameOf.apply(vertex))
                + "; use --sides alternate to make that vertex a buyer");
      }
    }
    return spread(colouring, itemRoots);
  }

  private String contradiction(int one, int other, BitSet items) {
    return Source.quote(nameOf.apply(one))
        + " and "
        + Source.quote(nameOf.apply(other))
        + (items.get(one) == items.get(other)
            ? " are declared on one side, but the edges put them on opposite sides"
            : " are declared on opposite sides, but the edges put them on one side");
  }

  private BitSet spread(Colouring colouring, BitSet itemRoots) {
    BitSet buyers = new BitSet();
    for (int vertex = 0; vertex < vertices; vertex++) {
      buyers.set(vertex, colouring.oppositeRoot(vertex) == itemRoots.get(colouring.root(vertex)));
    }
    return buyers;
  }

  private Colouring colour() {
    Colouring colouring = new Colouring(vertices, edges);
    List<Integer> cycle = colouring.oddCycle();
    if (cycle.isEmpty()) {
      return colouring;
    }
    String path =
        cycle.stream()
            .limit(LONGEST_CYCLE_SHOWN)
            .map(vertex -> Source.quote(nameOf.apply(vertex)))
            .collect(Collectors.joining(" - "));
    throw source.fault(
        line,
        "the graph is not bipartite: it has the odd cycle "
            + path
            + (cycle.size() > LONGEST_CYCLE_SHOWN ? " - ... - " : " - ")
            + Source.quote(nameOf.apply(cycle.get(0)))
            + " of length "
            + cycle.size());
  }

  /** Whether every edge joins one of the first so many vertices to a later one. */
  public boolean splitsAfter(int count) {
    for (int edge = 0; edge < edges.size(); edge++) {
      if ((edges.first(edge) < count) == (edges.second(edge) < count)) {
        return false;
      }
    }
    return true;
  }

  public static BitSet first(int count) {
    BitSet buyers = new BitSet(count);
    buyers.set(0, count);
    return buyers;
  }

  /** The graph with these buyers, and a label for each vertex. */
  public Graph split(BitSet buyers, List<String> labels) {
    return split(buyers).withLabels(side(buyers, true, labels), side(buyers, false, labels));
  }

  /** The labels of the buyers, or else of the items. */
  public static List<String> side(BitSet buyers, boolean wanted, List<String> labels) {
    return IntStream.range(0, labels.size())
        .filter(vertex -> buyers.get(vertex) == wanted)
        .mapToObj(labels::get)
        .toList();
  }

  /** The graph with these buyers. Each side keeps the order of its vertices. */
  public Graph split(BitSet buyers) {
    int buyerCount = 0;
    int itemCount = 0;
    int[] place = new int[vertices];
    for (int vertex = 0; vertex < vertices; vertex++) {
      place[vertex] = buyers.get(vertex) ? buyerCount++ : itemCount++;
    }
    Caps.vertices(source, line, buyerCount, "buyers");
    Caps.vertices(source, line, itemCount, "items");
    edges.warnOfZeros();
    Edges oriented = new Edges(source);
    for (int edge = 0; edge < edges.size(); edge++) {
      int first = edges.first(edge);
      int second = edges.second(edge);
      boolean forward = buyers.get(first);
      oriented.add(line, place[forward ? first : second], place[forward ? second : first]);
    }
    return oriented.toGraph(buyerCount, itemCount);
  }
}
