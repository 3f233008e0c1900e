package org.maxmin.io.internal;

import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Graph;

/** Finds the buyers of a graph whose vertices are numbered in one sequence, and splits it. */
public record Bipartition(
    Source source, long line, int vertices, Edges edges, IntFunction<String> nameOf) {
  private static final int LONGEST_CYCLE_SHOWN = 25;

  /** The buyers of a file without sides: as the options say, or else the side of vertex 0. */
  public BitSet withoutSides() {
    Integer count = source.buyers();
    if (count != null && count > vertices) {
      throw fault("--buyers %d, but there are %d vertices", count, vertices);
    }
    if (count != null && splitsAfter(count)) {
      return first(count);
    }
    Colouring colouring = colour();
    if (colouring.components > 1 && (count != null || !source.told(Flag.ALTERNATE))) {
      throw fault(
          "%s and the graph has %d components, each of which could face either way; use --buyers N if the"
              + " first N vertices are the buyers, or --sides alternate to make each one's first a buyer",
          count == null ? "the file gives no sides" : "the first " + count + " are not one side",
          colouring.components);
    } else if (count != null) {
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
        int root = colouring.root[vertex];
        boolean rootIsItem = items.get(vertex) != colouring.odd[vertex];
        if (settled.get(root) && itemRoots.get(root) != rootIsItem) {
          String side =
              items.get(witness[root]) == items.get(vertex) ? "one side" : "opposite sides";
          throw fault(
              "%s and %s are declared on %s, against the edges",
              name(witness[root]), name(vertex), side);
        }
        settled.set(root);
        itemRoots.set(root, rootIsItem);
        witness[root] = vertex;
      }
    }
    for (int vertex = 0; vertex < vertices && !source.told(Flag.ALTERNATE); vertex++) {
      if (!settled.get(colouring.root[vertex])) {
        String cure = "use --sides alternate to make that vertex a buyer";
        throw fault("the file gives no side for the component of %s; %s", name(vertex), cure);
      }
    }
    return spread(colouring, itemRoots);
  }

  private String name(int vertex) {
    return Source.quote(nameOf.apply(vertex));
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private BadInputException fault(String format, Object... parts) {
    return source.fault(line, String.format(Locale.ROOT, format, parts));
  }

  private BitSet spread(Colouring colouring, BitSet itemRoots) {
    BitSet buyers = new BitSet();
    for (int vertex = 0; vertex < vertices; vertex++) {
      buyers.set(vertex, colouring.odd[vertex] == itemRoots.get(colouring.root[vertex]));
    }
    return buyers;
  }

  private Colouring colour() {
    Colouring colouring = new Colouring(vertices, edges);
    Deque<Integer> cycle = colouring.oddCycle;
    if (!cycle.isEmpty()) {
      String path =
          String.join(" - ", cycle.stream().limit(LONGEST_CYCLE_SHOWN).map(this::name).toList());
      path += (cycle.size() > LONGEST_CYCLE_SHOWN ? " - ... - " : " - ") + name(cycle.getFirst());
      throw fault(
          "the graph is not bipartite: it has the odd cycle %s of length %d", path, cycle.size());
    }
    return colouring;
  }

  /** Whether every edge joins one of the first so many vertices to a later one. */
  public boolean splitsAfter(int count) {
    return edges.all((first, second) -> (first < count) != (second < count));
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
    return edges.oriented(buyers, place).toGraph(buyerCount, itemCount);
  }
}
