package org.maxmin.io;

import java.util.function.Predicate;
import org.maxmin.graph.Graph;

/** Tells the format of a text from its content, and hands it to that format's reader. */
final class TextFormats {
  private TextFormats() {}

  static boolean forEach(Source source, String text, Predicate<Graph> action) {
    if (text.isBlank()) {
      throw source.fault("the file is empty");
    }
    boolean matrix = source.format() == Format.MTX || !AdjacencyReader.recognises(text);
    Graph graph =
        matrix ? MatrixMarketReader.read(source, text) : AdjacencyReader.read(source, text);
    source.requireOptionsUsed();
    return action.test(graph);
  }
}
