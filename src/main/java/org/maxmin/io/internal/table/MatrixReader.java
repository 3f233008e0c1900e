package org.maxmin.io.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.maxmin.graph.Graph;
import org.maxmin.io.internal.Caps;
import org.maxmin.io.internal.LabelledEdges;
import org.maxmin.io.internal.NameSpaces;
import org.maxmin.io.internal.Numbers;
import org.maxmin.io.internal.Source;

/** Reads a table with a row for each buyer and a column for each item, labelled or not. */
final class MatrixReader {
  private final Source source;
  private final boolean header;
  private final Row top;
  private final Table body;

  /** 1 if the first column holds labels, else 0. */
  private final int firstItem;

  private MatrixReader(Source source, Table table, boolean header, boolean rowLabels) {
    this.source = source;
    this.top = table.first();
    this.header = header;
    this.body = header ? table.body() : table;
    this.firstItem = rowLabels ? 1 : 0;
  }

  static Graph read(Source source, Table table, boolean header, boolean rowLabels) {
    if (header && table.height() == 1) {
      throw source.fault(table.first().line(), "the matrix has a header but no rows");
    }
    Graph graph = new MatrixReader(source, table, header, rowLabels).graph();
    if (table.height() == 2
        && graph.edges() > graph.items() + 1
        && !table.allFrom(1, Entries::isBinary)) {
      source.warn("read two rows of counts; if each column is an edge, transpose the table");
    }
    String labels = (header ? "under a header, " : "") + (rowLabels ? "labelled " : "unlabelled ");
    return NameSpaces.ofMatrix(source, graph).withReadAs("a matrix, " + labels + "rows as buyers");
  }

  private Graph graph() {
    boolean cornerLeftOut = header && firstItem == 1 && top.width() == body.width() - 1;
    List<String> itemLabels = top.from(cornerLeftOut ? 0 : firstItem);
    int columns = Caps.vertices(source, top.line(), itemLabels.size(), "items");
    boolean totalColumn = header && columns > 1 && isTotalColumn(itemLabels);
    int items = totalColumn ? columns - 1 : columns;
    int rows = Caps.vertices(source, Source.NO_LINE, body.height(), "buyers");
    int buyers = firstItem == 1 && rows > 1 && isTotalRow(items) ? rows - 1 : rows;
    LabelledEdges market = new LabelledEdges(source);
    for (int item = 0; item < items; item++) {
      market.items.declare(top.line(), label(header, itemLabels.get(item), "v", item));
    }
    for (int buyer = 0; buyer < buyers; buyer++) {
      Row row = body.rows().get(buyer);
      requireWidth(row, columns);
      market.buyers.declare(row.line(), label(firstItem == 1, row.cell(0), "u", buyer));
      for (int item = 0; item < items; item++) {
        if (isEdge(row, firstItem + item)) {
          market.edges.add(row.line(), buyer, item);
        }
      }
    }
    warnOfGaps();
    return header || firstItem == 1 ? market.inOrderGiven() : market.edges.toGraph(buyers, items);
  }

  /** Where zeros are written out, an empty cell is more likely a value that is missing. */
  private void warnOfGaps() {
    Optional<Row> gap =
        body.rows().stream().filter(row -> row.from(firstItem).contains("")).findFirst();
    if (gap.isPresent() && !body.allFrom(firstItem, cell -> !cell.equals("0"))) {
      source.warn(gap.get().line(), "an empty cell was read as 0");
    }
  }

  private static String label(boolean given, String cell, String prefix, int index) {
    return given ? Spreadsheet.label(cell) : prefix + (index + 1);
  }

  private void requireWidth(Row row, int columns) {
    if (row.width() != firstItem + columns) {
      throw source.fault(
          row.line(),
          "this row of the matrix has "
              + Source.count(row.width() - firstItem, "entry", "entries")
              + ", but the first has "
              + columns);
    }
  }

  private boolean isEdge(Row row, int column) {
    String cell = row.cell(column);
    if (!Entries.isEntry(cell) || (cell.startsWith("-") && !Entries.isZero(cell))) {
      throw source.fault(
          row.line(),
          "column " + (column + 1) + ": expected 0, 1 or a count, found " + Source.quote(cell));
    }
    return !Entries.isZero(cell);
  }

  /** A pivot table ends in totals, which would pass for an item that everyone wants. */
  private boolean isTotalColumn(List<String> itemLabels) {
    int last = itemLabels.size() - 1;
    boolean total =
        Headings.isTotal(itemLabels.get(last))
            && body.rows().stream().allMatch(row -> addUp(row.from(firstItem)));
    if (total) {
      source.warn(top.line(), "skipped the last column, which holds totals");
    }
    return total;
  }

  private boolean isTotalRow(int items) {
    Row last = body.rows().get(body.height() - 1);
    boolean total =
        Headings.isTotal(last.cell(0))
            && IntStream.rangeClosed(1, items)
                .allMatch(column -> addUp(body.column(column).cells()));
    if (total) {
      source.warn(last.line(), "skipped the last row, which holds totals");
    }
    return total;
  }

  /** Whether the last cell is the sum of the others, or they are not all whole numbers. */
  private static boolean addUp(List<String> cells) {
    long[] counts = cells.stream().mapToLong(c -> c.isEmpty() ? 0 : Numbers.natural(c)).toArray();
    return counts.length == 0
        || LongStream.of(counts).anyMatch(count -> count < 0)
        || LongStream.of(counts).sum() == 2 * counts[counts.length - 1];
  }
}
