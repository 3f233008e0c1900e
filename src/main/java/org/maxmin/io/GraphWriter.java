package org.maxmin.io;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Graph;
import org.maxmin.io.internal.graph6.Graph6Writer;
import org.maxmin.io.internal.json.JsonWriter;
import org.maxmin.io.internal.network.DrawingWriters;
import org.maxmin.io.internal.sparse.MatrixMarketWriter;
import org.maxmin.io.internal.table.TableWriter;

/** Writes graphs. All formats but graph6, sparse6 and TikZ read back with the same labels. */
public final class GraphWriter {
  private GraphWriter() {}

  /** The format of this name, which must be one that is written. */
  public static Format formatNamed(String name) {
    return Format.find(name).filter(Format::writable).orElseThrow(() -> unwritten(name));
  }

  private static BadInputException unwritten(String name) {
    String cure = "the graph formats written are " + Format.names(Format::writable);
    return new BadInputException("cannot write '" + name + "'; " + cure);
  }

  /** The text of the file, ending in a line end. */
  public static String text(Graph graph, Format format) {
    StringWriter text = new StringWriter();
    try {
      write(graph, format, text);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  /** Writes the file whole or not at all, gzipped if its name ends in {@code .gz}. */
  public static void write(Graph graph, Format format, Path file) {
    AtomicFile.write(file, out -> write(graph, format, out));
  }

  public static void write(Graph graph, Format format, Writer out) throws IOException {
    switch (format) {
      case MTX -> MatrixMarketWriter.write(graph, out);
      case GRAPH6 -> out.write(Graph6.encode(graph) + "\n");
      case SPARSE6 -> out.write(Graph6Writer.sparse(graph) + "\n");
      case EDGES -> TableWriter.edges(graph, out);
      case MATRIX -> TableWriter.matrix(graph, out);
      case ADJACENCY -> TableWriter.adjacency(graph, out);
      case JSON -> JsonWriter.write(graph, out);
      case DOT -> DrawingWriters.dot(graph, out);
      case TIKZ -> DrawingWriters.tikz(graph, out);
      case GRAPHML, GML, PAJEK, ALIST, PACE -> throw unwritten(format.toString());
    }
  }
}
