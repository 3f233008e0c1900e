package org.maxmin.io;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.maxmin.graph.Graph;

/** Reads KONECT's edge lists, whose opening comments give the kind of graph and its size. */
final class Konect {
  private static final Pattern HEADER =
      Pattern.compile("(?m)^\\s?% *(bip|sym|asym)\\b.*+\\s*+(?:% *(\\d+)\\h+(\\d+)\\h+(\\d+))?");

  private Konect() {}

  /** "bip" for two sides, "sym" or "asym" for one set of vertices; empty if not from KONECT. */
  static Optional<String> kind(String text) {
    Matcher header = HEADER.matcher(Lines.preamble(text));
    return header.find() ? Optional.of(header.group(1)) : Optional.empty();
  }

  static Graph read(Source source, String text) {
    Matcher header = HEADER.matcher(Lines.preamble(text));
    boolean sized = header.find() && header.group(2) != null;
    long sizeLine = Lines.numberAt(text, header.end());
    LabelledEdges market = new LabelledEdges(source);
    List<Row> rows = TableParser.parse(source, text).rows();
    if (sized) {
      int edges = Caps.edges(source, sizeLine, Numbers.natural(header.group(2)));
      int buyers = Caps.vertices(source, sizeLine, Numbers.natural(header.group(3)), "buyers");
      int items = Caps.vertices(source, sizeLine, Numbers.natural(header.group(4)), "items");
      for (Row row : rows) {
        int buyer = index(source, row, 0, buyers);
        int item = index(source, row, 1, items);
        if (Numbers.isNumber(row.cell(2)) && Numbers.isZero(row.cell(2))) {
          market.edges.skipZero(row.line());
        } else {
          market.edges.add(row.line(), buyer, item);
        }
      }
      if (rows.size() != edges) {
        source.warn(sizeLine, edges + " edges are declared, but " + rows.size() + " are listed");
      }
      Graph graph =
          market.edges.toGraph(buyers, items).withLabels(Names.upTo(buyers), Names.upTo(items));
      return settle(source, header.group(1), graph);
    }
    new EdgeListReader(source, market, new Headings.Ends(0, 1), 2, Integer.MAX_VALUE).add(rows);
    return settle(source, header.group(1), market.inNumberOrder());
  }

  private static int index(Source source, Row row, int column, int size) {
    long index = Numbers.natural(row.cell(column));
    if (index < 1 || index > size) {
      throw source.fault(
          row.line(), Source.quote(row.cell(column)) + " is not a number from 1 to " + size);
    }
    return (int) index - 1;
  }

  private static Graph settle(Source source, String kind, Graph graph) {
    return kind.equals("bip")
        ? TwoReadings.ofDeclared(source, graph)
        : TwoReadings.ofOneNameSpace(source, graph);
  }
}
