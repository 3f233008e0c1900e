package org.maxmin.io;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.maxmin.graph.Graph;
import org.maxmin.io.Headings.Ends;
import org.maxmin.io.Table.Origin;

/** Reads a table with an edge in each row. A row with one end empty declares the other. */
final class EdgeListReader {
  private static final int NO_COLUMN = -1;

  private final Source source;
  private final LabelledEdges market;
  private final Ends ends;
  private final int weight;

  /** The most cells that a row may have. */
  private final int widest;

  private boolean weightsAreUsual;

  EdgeListReader(Source source, LabelledEdges market, Ends ends, int weight, int widest) {
    this.source = source;
    this.market = market;
    this.ends = ends;
    this.weight = weight;
    this.widest = widest;
  }

  static Graph read(Source source, Table table) {
    Boolean told = source.header();
    LabelledEdges market = new LabelledEdges(source);
    if (!(told == null ? EdgeListHeader.isPresent(source, table) : told)) {
      boolean namesBeyond =
          source.format() == Format.EDGES && !Entries.most(table.column(2), Entries::isEntry);
      int widest = source.format() == Format.EDGES ? Integer.MAX_VALUE : 3;
      new EdgeListReader(source, market, new Ends(0, 1), namesBeyond ? NO_COLUMN : 2, widest)
          .add(table.rows());
      return TwoReadings.ofEdges(source, market.inNumberOrder(), table.origin() == Origin.PAIRS);
    }
    Row header = withCorner(table);
    int first = header.cell(0).isEmpty() && header.width() > 2 ? 1 : 0;
    Ends ends = Headings.ends(header).orElse(new Ends(first, first + 1));
    int weight = weightColumn(header, table.body(), ends);
    int widest = told == null ? header.width() : Math.max(header.width(), table.width());
    if (header.width() > first + (weight == NO_COLUMN ? 2 : 3) && !Headings.namesBothEnds(header)) {
      source.warn(
          header.line(),
          "took the columns "
              + Source.quote(header.cell(ends.buyer()))
              + " and "
              + Source.quote(header.cell(ends.item()))
              + " for buyers and items; to choose others, head them buyer and item");
    }
    new EdgeListReader(source, market, ends, weight, widest)
        .add(table.rows().subList(1, table.height()));
    String buyers = header.cell(ends.buyer());
    String items = header.cell(ends.item());
    return Headings.isKind(buyers) && Headings.isKind(items)
        ? TwoReadings.ofDeclared(source, market.inNumberOrder())
        : TwoReadings.ofEdges(source, market.inNumberOrder(), false);
  }

  /** The header, with the cell that R leaves out above its row names. */
  private static Row withCorner(Table table) {
    Row header = table.first();
    if (header.cell(0).isEmpty()
        || !TableKind.hasIndexColumn(table)
        || !Entries.countUp(table.body().column(0))) {
      return header;
    }
    return new Row(header.line(), Stream.concat(Stream.of(""), header.cells().stream()).toList());
  }

  private static int weightColumn(Row header, Table body, Ends ends) {
    int next = Math.max(ends.buyer(), ends.item()) + 1;
    boolean nextWillDo =
        header.width() == next + 1
            && !Headings.isNeverWeight(header.cell(next))
            && Entries.most(body.column(next), Entries::isEntry);
    return IntStream.range(0, header.width())
        .filter(column -> column != ends.buyer() && column != ends.item())
        .filter(column -> Headings.isWeight(header.cell(column)))
        .findFirst()
        .orElse(nextWillDo ? next : NO_COLUMN);
  }

  void add(List<Row> rows) {
    for (Row row : rows) {
      if (row.width() <= Math.max(ends.buyer(), ends.item())) {
        throw source.fault(row.line(), "expected a buyer and an item, found " + row.shown());
      }
      String buyer = Spreadsheet.label(row.cell(ends.buyer()));
      String item = Spreadsheet.label(row.cell(ends.item()));
      boolean wanted = isWanted(row);
      if (item.isEmpty()
          && Headings.isTotal(buyer)
          && Numbers.isNumber(row.cell(row.width() - 1))) {
        source.warn(row.line(), "skipped a row of totals");
        continue;
      }
      int first = buyer.isEmpty() ? -1 : market.buyers.number(row.line(), buyer);
      int second = item.isEmpty() ? -1 : market.items.number(row.line(), item);
      if (first < 0 || second < 0) {
        continue;
      }
      if (wanted) {
        market.edges.add(row.line(), first, second);
      } else {
        market.edges.skipZero(row.line());
      }
    }
  }

  private boolean isWanted(Row row) {
    String cell = weight == NO_COLUMN ? "" : row.cell(weight);
    if (row.width() <= widest && weightsAreUsual && !Entries.isEntry(cell)) {
      throw source.fault(row.line(), "the weight " + Source.quote(cell) + " is not a number");
    }
    if (row.width() > widest
        || !Entries.isEntry(cell)
        || (cell.equalsIgnoreCase("x") && !weightsAreUsual)) {
      throw source.fault(
          row.line(),
          "expected a buyer, an item and at most a weight, found "
              + row.shown()
              + "; quote a name that holds a separator, use --format adjacency if each line lists"
              + " a buyer's items, or --format edges to ignore further columns");
    }
    weightsAreUsual |= !cell.isEmpty();
    return cell.isEmpty() || !Entries.isZero(cell);
  }
}
