package org.maxmin.io.internal.network;

import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.dot.DOTEventDrivenImporter;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Graph;
import org.maxmin.io.internal.Numbers;
import org.maxmin.io.internal.Source;

/**
 * Reads Graphviz's DOT through JGraphT.
 *
 * <p>JGraphT ignores whatever follows a graph, mangles backslashes, and in {@code a -- {b c}} drops
 * the edge to any node that it has seen before. So the text is split into tokens first, and JGraphT
 * sees each mention of a node under a new name, the number of its token.
 */
public final class DotReader {
  private static final List<String> KEYWORDS =
      List.of("strict", "graph", "digraph", "subgraph", "node", "edge");

  private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\(.)");
  private static final Map<String, String> ESCAPES = Map.of("n", " ", "l", " ", "r", " ", "\n", "");

  private final Source source;
  private final List<Token> tokens;
  private final Network network;
  private int nodes;

  private DotReader(Source source, String text) {
    this.source = source;
    this.tokens = Token.all(source, text, true);
    this.network = new Network(source);
  }

  public static Graph read(Source source, String text) {
    try {
      return new DotReader(source, text).graph();
    } catch (ImportException fault) {
      if (fault.getCause() instanceof BadInputException own) {
        throw own;
      }
      Matcher place = Pattern.compile("line (\\d+):").matcher(String.valueOf(fault.getMessage()));
      long line = place.find() ? Numbers.natural(place.group(1)) : Source.NO_LINE;
      String found = text.lines().skip(Math.max(0, line - 1)).findFirst().orElse("");
      throw source.fault(line, "not valid DOT: " + Source.quote(found.strip()));
    } catch (IndexOutOfBoundsException | NoSuchElementException halfParsed) {
      // JGraphT's listener trips over a broken statement, and so hides the syntax error.
      throw source.fault("not valid DOT: a statement is incomplete");
    }
  }

  private Graph graph() {
    boolean directed = tokens.stream().limit(2).anyMatch(token -> token.is("digraph"));
    DOTEventDrivenImporter importer = new DOTEventDrivenImporter(false, false);
    importer.addVertexWithAttributesConsumer(this::node);
    importer.addEdgeWithAttributesConsumer(
        (edge, attributes) -> {
          // A weight in DOT is advice on the layout, so 0 does not remove the edge.
          Token to = token(edge.getSecond());
          network.connect(to.line(), id(token(edge.getFirst())), id(to), "", directed);
        });
    importer.importInput(new StringReader(masked()));
    return network.toGraph();
  }

  /** The tokens' stand-ins as one text, each on its token's line. */
  private String masked() {
    StringBuilder masked = new StringBuilder();
    int braces = 0;
    boolean attributes = false;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      attributes = token.is("[") || (attributes && !token.is("]"));
      braces += token.is("{") ? 1 : token.is("}") ? -1 : 0;
      if (braces == 0 && token.is("}") && i + (is(i + 1, ";") ? 2 : 1) < tokens.size()) {
        throw source.fault(tokens.get(i + 1).line(), "a DOT file must end with its one graph");
      }
      masked.append("\n".repeat(token.line() - (i == 0 ? 1 : tokens.get(i - 1).line())));
      masked.append(standIn(i, attributes)).append(' ');
    }
    return masked.toString();
  }

  private String standIn(int i, boolean inAttributes) {
    Token token = tokens.get(i);
    if (!token.name()) {
      return token.is(",") && !inAttributes ? "" : token.text();
    }
    if (KEYWORDS.stream().anyMatch(token::is)) {
      return token.text();
    }
    if (is(i + 1, "=")) {
      return token.text().matches("[A-Za-z]+") ? '"' + token.text() + '"' : "other";
    }
    // JGraphT does not know the list "a, b", which means the same as {a b}.
    boolean opens = !inAttributes && is(i + 1, ",") && !is(i - 1, ",");
    boolean closes = !inAttributes && is(i - 1, ",") && !is(i + 1, ",");
    return (opens ? "{" : "") + i + (closes ? "}" : "");
  }

  private boolean is(int i, String mark) {
    return i >= 0 && i < tokens.size() && tokens.get(i).is(mark);
  }

  private void node(String standIn, Map<String, Attribute> attributes) {
    Token token = token(standIn);
    int node = network.mention(token.line(), id(token));
    boolean isNew = node == nodes;
    nodes += isNew ? 1 : 0;
    attributes.forEach(
        (key, value) -> {
          // Defaults stand before the node, and apply only where it first appears.
          if (value != null
              && (isNew || Numbers.natural(value.getValue()) > Numbers.natural(standIn))) {
            network.describe(node, key, label(token(value.getValue()), id(token)));
          }
        });
  }

  private Token token(String standIn) {
    long index = Numbers.natural(standIn);
    if (index < 0 || index >= tokens.size()) {
      throw source.fault("not valid DOT: a node or a value is missing");
    }
    return tokens.get((int) index);
  }

  private static String id(Token token) {
    return token.text().replace("\\\n", "").replace("\\\"", "\"");
  }

  /** The text that Graphviz would show, on one line. */
  private static String label(Token token, String id) {
    Function<MatchResult, String> meaning =
        escape ->
            ESCAPES.getOrDefault(
                escape.group(1), escape.group(1).equals("N") ? id : escape.group(1));
    String text = StringEscapeUtils.unescapeHtml4(token.text());
    return ESCAPE.matcher(text).replaceAll(meaning.andThen(Matcher::quoteReplacement));
  }
}
