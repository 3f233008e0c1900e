package org.maxmin.io;

import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Graph;
import org.maxmin.io.internal.Source;
import org.maxmin.io.internal.graph6.Graph6Reader;

/** A line of a graph6 or sparse6 file, for callers that decode on threads of their own. */
public final class Graph6Line {
  private final Source source;
  private final long number;
  private final String text;
  private final boolean alone;

  Graph6Line(Source source, long number, String text, boolean alone) {
    this.source = source;
    this.number = number;
    this.text = text;
    this.alone = alone;
  }

  /** The line without blanks or a header. */
  public String text() {
    return text;
  }

  /** The file's name, with the line's number if the file has other graphs. */
  public String name() {
    return alone ? source.graphName() : source.graphName() + ":" + number;
  }

  /**
   * The graph under the file's options. Any thread may ask.
   *
   * @throws BadInputException naming the file and the line
   */
  public Graph decode() {
    return source.finish(Graph6Reader.read(source, number, text)).withName(name());
  }
}
