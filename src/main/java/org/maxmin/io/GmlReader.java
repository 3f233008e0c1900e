package org.maxmin.io;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.text.StringEscapeUtils;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.gml.GmlEventDrivenImporter;
import org.maxmin.graph.Graph;
import org.maxmin.io.Tokens.Token;

/**
 * Reads GML through JGraphT, which sees each value as the number of its token. It would otherwise
 * refuse ids that are words, and drop edges whose ids are large.
 */
final class GmlReader {
  private final Source source;
  private final List<Token> tokens;
  private final Network network;
  private boolean directed;
  private int graphs;
  private int edgesToCome;

  private GmlReader(Source source, String text) {
    this.source = source;
    this.tokens = Tokens.ofGml(source, text);
    this.network = new Network(source);
  }

  static Graph read(Source source, String text) {
    try {
      return new GmlReader(source, text).graph();
    } catch (ImportException fault) {
      throw Tokens.refusal(source, text, "GML", fault);
    }
  }

  private Graph graph() {
    String masked = Tokens.join(tokens, standIns());
    if (graphs != 1) {
      throw source.fault("a GML file must hold one graph, not " + graphs);
    }
    GmlEventDrivenImporter importer = new GmlEventDrivenImporter();
    importer.addVertexConsumer(id -> network.declare(idToken(id).line(), value(id)));
    importer.addVertexAttributeConsumer(
        (key, attribute) -> {
          long index = Numbers.natural(attribute.getValue());
          if (index >= 0) {
            int node = network.mention(Source.NO_LINE, value(key.getFirst()));
            network.describe(node, key.getSecond(), value((int) index));
          }
        });
    importer.addEdgeConsumer(
        edge -> {
          edgesToCome--;
          Double weight = edge.getThird();
          network.connect(
              tokens.get(edge.getFirst()).line(),
              value(edge.getFirst()),
              value(edge.getSecond()),
              weight == null ? "" : value(weight.intValue()),
              directed);
        });
    importer.importInput(new StringReader(masked));
    if (edgesToCome != 0) {
      throw source.fault("an edge lacks its source or its target");
    }
    return network.toGraph();
  }

  /** JGraphT makes up an id for a node that has none. */
  private Token idToken(int index) {
    if (index >= tokens.size() || !tokens.get(index - 1).is("id")) {
      throw source.fault("a node has no id");
    }
    return tokens.get(index);
  }

  /** GML is pairs of a key and a value, where a value may be a list of such pairs. */
  private List<String> standIns() {
    List<String> standIns = new ArrayList<>();
    int depth = 0;
    while (standIns.size() < tokens.size()) {
      int at = standIns.size();
      Token key = tokens.get(at);
      if (key.is("]")) {
        depth--;
        standIns.add("]");
        continue;
      }
      Token value = tokens.get(Math.min(at + 1, tokens.size() - 1));
      boolean pair = at + 1 < tokens.size() && (value.name() || value.is("["));
      if (!pair || !key.name() || key.quoted() || Numbers.isDigit(key.text().charAt(0))) {
        throw source.fault(
            key.line(), "not valid GML: expected a key and a value at " + Source.quote(key.text()));
      }
      standIns.add(key.text().matches("[A-Za-z]+") ? key.text().toLowerCase(Locale.ROOT) : "other");
      standIns.add(value.name() ? Integer.toString(at + 1) : "[");
      graphs += depth == 0 && key.is("graph") ? 1 : 0;
      edgesToCome += depth == 1 && key.is("edge") ? 1 : 0;
      directed |= depth == 1 && key.is("directed") && value.is("1");
      depth += value.name() ? 0 : 1;
    }
    return standIns;
  }

  private String value(int index) {
    return StringEscapeUtils.unescapeHtml4(tokens.get(index).text());
  }
}
