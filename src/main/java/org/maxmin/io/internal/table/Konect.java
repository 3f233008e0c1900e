package org.maxmin.io.internal.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.maxmin.graph.Graph;
import org.maxmin.io.internal.Caps;
import org.maxmin.io.internal.LabelledEdges;
import org.maxmin.io.internal.Lines;
import org.maxmin.io.internal.NameSpaces;
import org.maxmin.io.internal.Names;
import org.maxmin.io.internal.Numbers;
import org.maxmin.io.internal.Source;

/** Reads KONECT's edge lists, whose opening comments give the kind of graph and its size. */
final class Konect {
  /** "bip" stands for two sides, and "sym" or "asym" for one set of vertices. */
  private static final Pattern HEADER =
      Pattern.compile("(?m)^\\s?% *(bip|sym|asym)\\b.*+\\s*+(?:% *(\\d+)\\h+(\\d+)\\h+(\\d+))?");

  private Konect() {}

  static boolean recognises(String text) {
    return HEADER.matcher(Lines.preamble(text)).find();
  }

  static Graph read(Source source, String text) {
    Matcher header = HEADER.matcher(Lines.preamble(text));
    boolean sized = header.find() && header.group(2) != null;
    long sizeLine = Lines.numberAt(text, header.end());
    LabelledEdges market = new LabelledEdges(source);
    List<Row> rows = TableParser.parse(source, text).rows();
    Graph graph;
    if (sized) {
      int edges = Caps.edges(source, sizeLine, Numbers.natural(header.group(2)));
      int buyers = Caps.vertices(source, sizeLine, Numbers.natural(header.group(3)), "buyers");
      int items = Caps.vertices(source, sizeLine, Numbers.natural(header.group(4)), "items");
      for (Row row : rows) {
        int buyer = source.index(row.line(), "buyer", row.cell(0), buyers);
        int item = source.index(row.line(), "item", row.cell(1), items);
        market.edges.addIf(!Numbers.isZero(row.cell(2)), row.line(), buyer, item);
      }
      if (rows.size() != edges) {
        source.warn(sizeLine, edges + " edges are declared, but " + rows.size() + " are listed");
      }
      graph = market.edges.toGraph(buyers, items).withLabels(Names.upTo(buyers), Names.upTo(items));
    } else {
      new EdgeListReader(source, market, new Headings.Ends(0, 1), 2, Integer.MAX_VALUE).add(rows);
      graph = market.inNumberOrder();
    }
    boolean sides = header.group(1).equals("bip");
    return sides ? NameSpaces.ofDeclared(source, graph) : NameSpaces.ofOne(source, graph);
  }
}
