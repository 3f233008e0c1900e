package org.maxmin.io;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.maxmin.graph.Graph;

/** Reads a table with a row for each buyer and a column for each item, labelled or not. */
final class MatrixReader {
  private final Source source;
  private final boolean header;
  private final Row top;
  private final Table body;

  /** 1 if the first column holds labels, else 0. */
  private final int firstItem;

  private MatrixReader(Source source, Table table) {
    this.source = source;
    this.top = table.first();
    Boolean told = source.header();
    this.header = told == null ? hasHeader(source, table) : told;
    if (header && table.height() == 1) {
      throw source.fault(top.line(), "the matrix has a header but no rows");
    }
    this.body = header ? table.body() : table;
    boolean corner = header && (top.cell(0).isEmpty() || top.width() == body.width() - 1);
    this.firstItem = corner || hasRowLabels(source, header ? top.cell(0) : "", body) ? 1 : 0;
  }

  static Graph read(Source source, Table table) {
    return new MatrixReader(source, table).graph();
  }

  private static boolean hasHeader(Source source, Table table) {
    Row top = table.first();
    List<String> cells = top.from(1);
    if (table.height() == 1) {
      return false;
    }
    if (TableKind.hasIndexColumn(table)) {
      return true;
    }
    if (!cells.stream().allMatch(Entries::isEntry)) {
      // A mistyped or missing value among zeros and ones does not make a header.
      return !Entries.most(top.cells(), Entries::isBinary);
    }
    if (table.origin() == Table.Origin.LISTS || !mayBeNumberedLabels(cells)) {
      return false;
    }
    boolean binary = table.body().allFrom(1, Entries::isBinary);
    if (Headings.isCorner(top.cell(0)) || (binary && Entries.countUp(cells))) {
      source.warn(top.line(), "took the first row for labels; if it is not, use --no-header");
      return true;
    }
    if (binary || standApart(cells, table.body())) {
      throw source.fault(
          top.line(),
          "the first row may be labels or counts; use --header or --no-header to say which");
    }
    return false;
  }

  private static boolean hasRowLabels(Source source, String corner, Table body) {
    List<String> cells = body.column(0);
    if (!Entries.most(cells, Entries::isEntry)) {
      return true;
    }
    if (Headings.isCorner(corner) && Entries.areDistinct(cells)) {
      return true;
    }
    if (body.origin() == Table.Origin.LISTS || !mayBeNumberedLabels(cells)) {
      return false;
    }
    boolean binary = body.allFrom(1, Entries::isBinary);
    if (source.format() == Format.MATRIX
        && !(binary && Entries.countUp(cells) && cells.size() > 2)) {
      return false;
    }
    if (binary && Entries.countUp(cells)) {
      source.warn(body.first().line(), "took the first column for labels, as it counts the rows");
      return true;
    }
    if (binary || standApart(cells, body)) {
      throw source.fault(
          body.first().line(),
          "the first column may be labels or counts; use --format matrix for counts, or for labels"
              + " give the table a header whose first cell is empty");
    }
    return false;
  }

  /** Whether numbers count up, or dwarf the entries as years and serial numbers do. */
  private static boolean standApart(List<String> numbers, Table body) {
    long least = numbers.stream().mapToLong(Numbers::natural).min().orElse(0);
    return (Entries.countUp(numbers) && numbers.size() > 2)
        || body.allFrom(1, cell -> 10 * Numbers.natural(cell) < least);
  }

  private static boolean mayBeNumberedLabels(List<String> cells) {
    return cells.size() > 1
        && cells.stream().allMatch(cell -> Numbers.natural(cell) >= 0)
        && !cells.stream().allMatch(Entries::isBinary)
        && Entries.areDistinct(cells);
  }

  private Graph graph() {
    boolean cornerLeftOut = header && !top.cell(0).isEmpty() && top.width() == body.width() - 1;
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
              + columns
              + "; if each line lists a buyer's items, use --format adjacency");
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
            && IntStream.rangeClosed(1, items).allMatch(column -> addUp(body.column(column)));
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
