package org.maxmin.io;

import org.maxmin.graph.Graph;
import org.maxmin.io.internal.Source;
import org.maxmin.io.internal.graph6.Graph6Reader;
import org.maxmin.io.internal.graph6.Graph6Writer;

/**
 * One line of nauty's graph6 or sparse6.
 *
 * <p>Neither has labels or sides. The buyers are written first; on reading they are the first half
 * of the vertices or, where that is not a side of a connected graph, the side of vertex 0.
 */
public final class Graph6 {
  private Graph6() {}

  /** The graph6 line, without a line end. */
  public static String encode(Graph graph) {
    return Graph6Writer.dense(graph);
  }

  /** The graph of a graph6 or sparse6 line. It may have no edges. */
  public static Graph decode(String line) {
    return Graph6Reader.read(ReadOptions.defaults().source("graph6"), Source.NO_LINE, line.strip());
  }

  /** The graph of a line whose first so many vertices are the buyers. */
  public static Graph decode(String line, int buyers) {
    Source source = ReadOptions.defaults().withBuyers(buyers).source("graph6");
    return Graph6Reader.read(source, Source.NO_LINE, line.strip());
  }
}
