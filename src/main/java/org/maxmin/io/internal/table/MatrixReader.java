package org.maxmin.io.internal.table;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.maxmin.graph.Graph;
import org.maxmin.io.internal.LabelledEdges;
import org.maxmin.io.internal.NameSpaces;
import org.maxmin.io.internal.Numbers;
import org.maxmin.io.internal.Source;

/** Reads a table with a row for each buyer and a column for each item, labelled or not. */
final class MatrixReader {
  private MatrixReader() {}

  static Graph read(Source source, Table table, boolean header, boolean rowLabels) {
    Row top = table.first();
    if (header && table.height() == 1) {
      throw source.fault(top.line(), "the matrix has a header but no rows");
    }
    Table body = header ? table.body() : table;
    int first = rowLabels ? 1 : 0;
    List<String> labels = top.from(header && top.width() == body.width() - 1 ? 0 : first);
    int items = labels.size();
    int buyers = body.height();
    // A pivot table ends in totals, which would pass for an item that everyone wants.
    if (header
        && items > 1
        && Headings.isTotal(labels.get(items - 1))
        && body.all(row -> addUp(row.from(first)))) {
      source.warn(top.line(), "skipped the last column, which holds totals");
      items--;
    }
    Row last = body.rows().get(buyers - 1);
    IntPredicate summed = column -> addUp(body.column(column).cells());
    if (rowLabels
        && buyers > 1
        && Headings.isTotal(last.cell(0))
        && IntStream.rangeClosed(1, items).allMatch(summed)) {
      source.warn(last.line(), "skipped the last row, which holds totals");
      buyers--;
    }
    LabelledEdges market = new LabelledEdges(source);
    for (int item = 0; item < items; item++) {
      market.items.declare(
          top.line(), header ? Spreadsheet.label(labels.get(item)) : "v" + (item + 1));
    }
    for (int buyer = 0; buyer < buyers; buyer++) {
      Row row = body.rows().get(buyer);
      if (row.width() != first + labels.size()) {
        String has =
            "this row of the matrix has " + Source.count(row.width() - first, "entry", "entries");
        throw source.fault(row.line(), has + ", but the first has " + labels.size());
      }
      market.buyers.declare(
          row.line(), rowLabels ? Spreadsheet.label(row.cell(0)) : "u" + (buyer + 1));
      for (int item = 0; item < items; item++) {
        if (isEdge(source, row, first + item)) {
          market.edges.add(row.line(), buyer, item);
        }
      }
    }
    // Where zeros are written out, an empty cell is more likely a value that is missing.
    Optional<Row> gap =
        body.rows().stream().filter(row -> row.from(first).contains("")).findFirst();
    if (gap.isPresent() && !body.allFrom(first, cell -> !cell.equals("0"))) {
      source.warn(gap.get().line(), "an empty cell was read as 0");
    }
    warnOfOtherLayouts(source, body, first, header && !new Column(labels).areNatural());
    Graph graph = header || rowLabels ? market.inOrderGiven() : market.edges.toGraph(buyers, items);
    String rows = (header ? "under a header, " : "") + (rowLabels ? "labelled" : "unlabelled");
    return NameSpaces.ofMatrix(source, graph).withReadAs("a matrix, " + rows + " rows as buyers");
  }

  private static void warnOfOtherLayouts(Source source, Table body, int first, boolean named) {
    if (body.allFrom(first, Entries::isBinary)) {
      return;
    }
    List<Column> columns = IntStream.range(first, body.width()).mapToObj(body::column).toList();
    boolean weights =
        body.height() == 3 && columns.stream().allMatch(c -> !Entries.isZero(c.cells().get(2)));
    if ((body.height() == 2 || weights)
        && !named
        && columns.size() > body.height()
        && columns.stream().map(c -> c.cells().subList(0, 2)).allMatch(new HashSet<>()::add)) {
      source.warn("read rows of counts; if each column is an edge, transpose the table");
    } else if (first > 0
        && body.column(0).areNatural()
        && columns.get(0).areDistinct()
        && (body.height() > 3 || columns.get(0).ascend() || body.allFrom(2, Entries::isBinary))) {
      source.warn("read the second column as an item; if it holds the buyers, remove the first");
    }
  }

  private static boolean isEdge(Source source, Row row, int column) {
    String cell = row.cell(column);
    if (!Entries.isEntry(cell) || (cell.startsWith("-") && !Entries.isZero(cell))) {
      String what = ": expected 0, 1 or a count, found " + Source.quote(cell);
      throw source.fault(row.line(), "column " + (column + 1) + what);
    }
    return !Entries.isZero(cell);
  }

  /** Whether the last cell is the sum of the others, or they are not all whole numbers. */
  private static boolean addUp(List<String> cells) {
    long[] counts = cells.stream().mapToLong(c -> c.isEmpty() ? 0 : Numbers.natural(c)).toArray();
    return counts.length == 0
        || Arrays.stream(counts).anyMatch(count -> count < 0)
        || Arrays.stream(counts).sum() == 2 * counts[counts.length - 1];
  }
}
