package org.maxmin.io.internal.network;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.text.StringEscapeUtils;
import org.maxmin.graph.Graph;
import org.maxmin.io.internal.Source;

/**
 * Reads GML, which is pairs of a key and a value, where a value may be a list of such pairs.
 * JGraphT's importer refuses ids that are words, and drops edges whose ids are large.
 */
public final class GmlReader {
  private final Source source;
  private final Deque<Token> tokens;
  private final Network network;
  private boolean directed;
  private int graphs;

  private GmlReader(Source source, String text) {
    this.source = source;
    this.tokens = new ArrayDeque<>(Token.all(source, text, false));
    this.network = new Network(source);
  }

  public static Graph read(Source source, String text) {
    GmlReader reader = new GmlReader(source, text);
    reader.list("");
    if (reader.graphs != 1) {
      throw source.fault("a GML file must hold one graph, not " + reader.graphs);
    }
    return reader.network.toGraph();
  }

  /** Reads the list at this path of keys, and returns its plain values. */
  private Map<String, String> list(String path) {
    Map<String, String> values = new HashMap<>();
    for (Token key = tokens.poll(); key != null && !key.is("]"); key = tokens.poll()) {
      Token value = tokens.poll();
      boolean word = key.name() && !key.quoted() && !Character.isDigit(key.text().charAt(0));
      if (!word || value == null || !(value.name() || value.is("["))) {
        throw source.fault(
            key.line(), "not valid GML: expected a key and a value at " + Source.quote(key.text()));
      }
      String name = key.text().toLowerCase(Locale.ROOT);
      if (value.name()) {
        values.put(name, StringEscapeUtils.unescapeHtml4(value.text()));
        directed |= path.equals("/graph") && key.is("directed") && value.is("1");
      } else {
        take(key.line(), path + "/" + name, list(path + "/" + name));
      }
    }
    return values;
  }

  private void take(int line, String path, Map<String, String> values) {
    graphs += path.equals("/graph") ? 1 : 0;
    if (path.equals("/graph/node")) {
      int node = network.declare(line, required(line, values, "id", "a node has no id"));
      values.forEach((key, value) -> network.describe(node, key, value));
    } else if (path.equals("/graph/edge")) {
      String fault = "an edge lacks its source or its target";
      String from = required(line, values, "source", fault);
      String to = required(line, values, "target", fault);
      network.connect(line, from, to, values.getOrDefault("weight", ""), directed);
    }
  }

  private String required(int line, Map<String, String> values, String key, String fault) {
    return Optional.ofNullable(values.get(key)).orElseThrow(() -> source.fault(line, fault));
  }
}
