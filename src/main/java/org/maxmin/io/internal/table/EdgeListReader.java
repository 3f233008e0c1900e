package org.maxmin.io.internal.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.maxmin.graph.Graph;
import org.maxmin.io.internal.Doubt;
import org.maxmin.io.internal.Flag;
import org.maxmin.io.internal.LabelledEdges;
import org.maxmin.io.internal.NameSpaces;
import org.maxmin.io.internal.Numbers;
import org.maxmin.io.internal.Source;
import org.maxmin.io.internal.table.Headings.Ends;
import org.maxmin.io.internal.table.Table.Origin;

/** Reads a table with an edge in each row. A row with one end empty declares the other. */
final class EdgeListReader {
  private static final int NO_COLUMN = Integer.MAX_VALUE;

  private final Source source;
  private final LabelledEdges market;
  private final Ends ends;
  private final int weight;

  /** The most cells that a row may have. */
  private final int widest;

  private boolean weightsAreUsual;
  private boolean mayBeLists;

  EdgeListReader(Source source, LabelledEdges market, Ends ends, int weight, int widest) {
    this.source = source;
    this.market = market;
    this.ends = ends;
    this.weight = weight;
    this.widest = widest;
  }

  static Graph read(Source source, Table table, boolean headed, boolean numbered) {
    LabelledEdges market = new LabelledEdges(source);
    String how = (numbered ? Reading.NUMBERED : Reading.EDGES).words;
    if (!headed) {
      boolean told = source.told(Flag.EDGES);
      int weight = told && table.column(2).most(Entries::isName) ? NO_COLUMN : 2;
      EdgeListReader reader =
          new EdgeListReader(source, market, new Ends(0, 1), weight, told ? Integer.MAX_VALUE : 3);
      reader.mayBeLists = !told && !numbered;
      reader.addDistinct(table.rows());
      return NameSpaces.ofEdges(source, market.inNumberOrder(), table.origin() == Origin.PAIRS)
          .withReadAs(how + ", without a header");
    }
    Row header = table.first();
    Ends ends = Headings.ends(header).orElse(new Ends(0, 1));
    int weight = weightColumn(header, table.body(), ends);
    String buyers = header.cell(ends.buyer());
    String items = header.cell(ends.item());
    String columns = Source.quote(buyers) + " as buyers and " + Source.quote(items) + " as items";
    // A row of numbers for each buyer may be one of a matrix.
    boolean counts = table.body().allFrom(1, Numbers::isNumber) && table.column(0).areDistinct();
    if (header.width() > (weight == NO_COLUMN || counts ? 2 : 3)
        && !Headings.namesBothEnds(header)) {
      String cure = "; to choose other columns, head them buyer and item";
      source.warn(header.line(), "took " + columns + cure);
    }
    List<Row> rows = table.rows().subList(1, table.height());
    rows.stream()
        .filter(row -> row.cells().equals(header.cells()))
        .forEach(row -> source.warn(row.line(), "read a repeat of the header as an edge"));
    int widest = Math.max(header.width(), source.told(Flag.HEADER) ? table.width() : 0);
    new EdgeListReader(source, market, ends, weight, widest).addDistinct(rows);
    Graph graph = market.inNumberOrder();
    if (!Headings.isKind(buyers) || !Headings.isKind(items)) {
      graph = NameSpaces.ofEdges(source, graph, false);
    } else if (buyers.replaceAll("\\d", "").equals(items.replaceAll("\\d", ""))) {
      graph = NameSpaces.ofSuggested(source, graph);
    } else {
      graph = NameSpaces.ofDeclared(source, graph);
    }
    boolean named = !buyers.isEmpty() && !source.told(Flag.ALTERNATE);
    return graph.withReadAs(how + ", under a header" + (named ? ", with " + columns : ""));
  }

  private static int weightColumn(Row header, Table body, Ends ends) {
    int next = Math.max(ends.buyer(), ends.item()) + 1;
    boolean nextWillDo =
        header.width() == next + 1
            && !Headings.isNeverWeight(header.cell(next))
            && !(header.cell(next).isEmpty() && body.column(next).areDistinct())
            && body.column(next).most(Entries::isEntry);
    return IntStream.range(0, header.width())
        .filter(column -> column != ends.buyer() && column != ends.item())
        .filter(column -> Headings.isWeight(header.cell(column)))
        .findFirst()
        .orElse(nextWillDo ? next : NO_COLUMN);
  }

  /**
   * Adds rows in which a pair should have one weight; otherwise the columns are not as they seem.
   */
  private void addDistinct(List<Row> rows) {
    add(rows);
    if (rows.stream().allMatch(row -> row.number(0) >= 0)
        && rows.stream().anyMatch(row -> row.width() != rows.get(0).width())) {
      source.warn(
          "only some rows have a weight; if a buyer is left out where it repeats, fill it in");
    }
    Map<String, String> weights = new HashMap<>();
    for (Row row : weightsAreUsual ? rows : List.<Row>of()) {
      String key = row.cell(ends.buyer()) + "\n" + row.cell(ends.item());
      String earlier = weights.putIfAbsent(key, row.cell(weight));
      if (earlier != null && !earlier.equals(row.cell(weight))) {
        String cure = " has several weights, but is one edge; quote a name that holds a separator";
        source.warn(row.line(), "the pair " + Source.quote(key) + cure);
        return;
      }
    }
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
      if (first >= 0 && second >= 0) {
        market.edges.addIf(wanted, row.line(), first, second);
      }
    }
  }

  private boolean isWanted(Row row) {
    String cell = row.cell(weight);
    boolean meantAsWeight = weightsAreUsual || Numbers.isMissing(cell);
    if (row.width() <= widest && meantAsWeight && !Entries.isEntry(cell)) {
      throw source.fault(row.line(), "the weight " + Source.quote(cell) + " is not a number");
    }
    boolean name = !Entries.isEntry(cell) || (cell.equalsIgnoreCase("x") && !weightsAreUsual);
    if (row.width() > widest || name) {
      String what = "expected a buyer, an item and at most a weight, found " + row.shown();
      what += "; quote a name that holds a separator";
      throw mayBeLists
          ? new Doubt(row.line(), what, List.of(List.of(Flag.LISTS), List.of(Flag.EDGES)))
          : source.fault(row.line(), what);
    }
    weightsAreUsual |= !cell.isEmpty();
    return cell.isEmpty() || !Entries.isZero(cell);
  }
}
