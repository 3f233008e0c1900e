package org.maxmin.io.internal.graph6;

import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Graph;

/** Writes one line of graph6 or sparse6, with the buyers first. */
public final class Graph6Writer {
  /** A line of graph6 has a bit for every pair of vertices: 33 MB at this size. */
  private static final int MOST_VERTICES = 20_000;

  private final StringBuilder text = new StringBuilder();
  private int letter;
  private int missing = Graph6Reader.BITS;

  /** One or two characters of ones announce a size of 18 or 36 bits. */
  private Graph6Writer(int size) {
    int longer = size < 63 ? 0 : size <= 258_047 ? 1 : 2;
    write(-1, Graph6Reader.BITS * longer);
    write(size, Math.max(Graph6Reader.BITS, 18 * longer));
  }

  public static String dense(Graph graph) {
    int vertices = graph.buyers() + graph.items();
    if (vertices > MOST_VERTICES) {
      throw new BadInputException(
          graph.name() + ": too large for graph6, with " + vertices + " vertices; use sparse6");
    }
    Graph6Writer bits = new Graph6Writer(vertices);
    for (int later = 1; later < vertices; later++) {
      int item = later - graph.buyers();
      for (int earlier = 0; earlier < later; earlier++) {
        bits.write(item >= 0 && earlier < graph.buyers() && graph.wants(earlier, item) ? 1 : 0, 1);
      }
    }
    bits.write(0, bits.missing % Graph6Reader.BITS);
    return bits.text.toString();
  }

  public static String sparse(Graph graph) {
    int vertices = graph.buyers() + graph.items();
    int width = Graph6Reader.widthOfVertex(vertices);
    Graph6Writer bits = new Graph6Writer(vertices);
    int current = 0;
    for (int vertex = graph.buyers(); vertex < vertices; vertex++) {
      for (int buyer : graph.buyersOf(vertex - graph.buyers())) {
        if (vertex > current + 1) {
          bits.write(1L << width | vertex, 1 + width);
        }
        bits.write(vertex == current + 1 ? 1 : 0, 1);
        bits.write(buyer, width);
        current = vertex;
      }
    }
    // Padding of ones alone would here read as a loop at the last vertex.
    int padding = bits.missing % Graph6Reader.BITS;
    boolean loop = padding > width && vertices == 1 << width && current == vertices - 2;
    bits.write(loop ? (1 << (padding - 1)) - 1 : -1, padding);
    return ":" + bits.text;
  }

  /** Appends the lowest so many bits of the value. */
  private void write(long value, int count) {
    for (int bit = count - 1; bit >= 0; bit--) {
      letter = letter << 1 | (int) (value >> bit & 1);
      if (--missing == 0) {
        text.append((char) (Graph6Reader.FIRST + letter));
        letter = 0;
        missing = Graph6Reader.BITS;
      }
    }
  }
}
