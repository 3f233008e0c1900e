package org.maxmin.io.internal.graph6;

import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Graph;
import org.maxmin.io.internal.Bipartition;
import org.maxmin.io.internal.Caps;
import org.maxmin.io.internal.Edges;
import org.maxmin.io.internal.Flag;
import org.maxmin.io.internal.Source;

/** Encodes and decodes one line of graph6 or sparse6. */
public final class Graph6Codec {
  /** The line has a bit for every pair of vertices: 33 MB at this size. */
  private static final int MOST_VERTICES_WRITTEN = 20_000;

  private Graph6Codec() {}

  public static String encode(Graph graph) {
    int vertices = graph.buyers() + graph.items();
    if (vertices > MOST_VERTICES_WRITTEN) {
      throw new BadInputException(
          graph.name() + ": too large for graph6, with " + vertices + " vertices; use sparse6");
    }
    SixBits.Writer bits = new SixBits.Writer(vertices);
    for (int later = 1; later < vertices; later++) {
      int item = later - graph.buyers();
      for (int earlier = 0; earlier < later; earlier++) {
        bits.write(item >= 0 && earlier < graph.buyers() && graph.wants(earlier, item) ? 1 : 0, 1);
      }
    }
    bits.write(0, bits.missing());
    return bits.toString();
  }

  public static String encodeSparse(Graph graph) {
    int vertices = graph.buyers() + graph.items();
    int width = widthOfVertex(vertices);
    SixBits.Writer bits = new SixBits.Writer(vertices);
    int current = 0;
    for (int item = 0; item < graph.items(); item++) {
      int vertex = graph.buyers() + item;
      for (int buyer : graph.buyersOf(item)) {
        if (vertex > current + 1) {
          bits.write(1, 1);
          bits.write(vertex, width);
          current = vertex;
        }
        bits.write(vertex - current, 1);
        bits.write(buyer, width);
        current = vertex;
      }
    }
    // Padding of ones alone would here read as a loop at the last vertex.
    if (bits.missing() > width && vertices == 1 << width && current == vertices - 2) {
      bits.write(0, 1);
    }
    bits.write(-1, bits.missing());
    return ":" + bits;
  }

  public static Graph decode(Source source, long line, String text) {
    String data = withoutHeader(text);
    if (data.startsWith("&") || data.startsWith(">>digraph6<<") || data.startsWith(";")) {
      String format = data.startsWith(";") ? "incremental sparse6" : "digraph6";
      throw source.fault(line, format + " is not read; write graph6 or sparse6");
    }
    if (source.told(Flag.COLUMNS)) {
      throw source.fault(line, "graph6 has no columns for --sides columns; use --buyers N");
    }
    boolean sparse = data.startsWith(":");
    SixBits.Reader bits = new SixBits.Reader(source, line, sparse ? data.substring(1) : data);
    int vertices = Caps.vertices(source, line, bits.readSize(), "vertices");
    Edges edges = new Edges(source);
    if (sparse) {
      readSparse(line, bits, vertices, edges);
    } else {
      requireLength(source, line, bits, vertices);
      readDense(line, bits, vertices, edges);
    }
    Bipartition sides = new Bipartition(source, line, vertices, edges, Integer::toString);
    boolean halves =
        source.buyers() == null
            && (vertices % 2 == 0 || edges.size() == 0)
            && !source.told(Flag.ALTERNATE)
            && sides.splitsAfter(vertices / 2);
    return sides.split(halves ? Bipartition.first(vertices / 2) : sides.withoutSides());
  }

  static String withoutHeader(String text) {
    boolean header = text.startsWith(">>graph6<<") || text.startsWith(">>sparse6<<");
    return header ? text.substring(text.indexOf("<<") + 2) : text;
  }

  private static void requireLength(Source source, long line, SixBits.Reader bits, int vertices) {
    long needed = SixBits.lettersFor((long) vertices * (vertices - 1) / 2);
    long found = SixBits.lettersFor(bits.remaining());
    if (found != needed) {
      String graph = "graph6 of " + Source.count(vertices, "vertex", "vertices");
      String needs = " needs " + Source.count(needed, "character", "characters");
      throw source.fault(line, graph + needs + " after the size, but the line has " + found);
    }
  }

  private static void readDense(long line, SixBits.Reader bits, int vertices, Edges edges) {
    for (int later = 1; later < vertices; later++) {
      for (int earlier = 0; earlier < later; earlier++) {
        if (bits.readBit()) {
          edges.add(line, earlier, later);
        }
      }
    }
  }

  private static void readSparse(long line, SixBits.Reader bits, int vertices, Edges edges) {
    int width = widthOfVertex(vertices);
    long current = 0;
    while (bits.remaining() > width && current < vertices) {
      current += bits.read(1);
      long other = bits.read(width);
      if (other > current) {
        current = other;
      } else if (current < vertices) {
        edges.add(line, (int) other, (int) current);
      }
    }
    bits.requireOnlyPadding();
  }

  private static int widthOfVertex(int vertices) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(vertices - 1, 0));
  }
}
