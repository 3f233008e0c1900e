package org.maxmin.io;

import java.util.ArrayList;
import java.util.List;

/** Removes what surrounds a table on a sheet: titles above it, and empty columns beside it. */
final class Margins {
  private static final int MOST_TITLES = 5;

  private Margins() {}

  static Table trim(Source source, Table whole) {
    Table table = whole;
    for (int count = 0; count < MOST_TITLES && startsWithTitle(table); count++) {
      source.warn(table.first().line(), "skipped " + table.first().shown() + " as a title");
      table = table.body();
    }
    return withoutEmptyColumns(table);
  }

  private static boolean startsWithTitle(Table table) {
    if (table.height() == 1 || table.origin() == Table.Origin.LISTS) {
      return false;
    }
    Row first = table.first();
    Table body = table.body();
    int width = body.width();
    List<String> filled = first.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    if (Headings.namesBothEnds(first) && first.width() >= width - 1) {
      return false;
    }
    if (width == 1) {
      return body.allFrom(0, Numbers::isNumber)
          && !first.cells().stream().allMatch(Numbers::isNumber);
    }
    if (width == 2 && standsApart(table) && !table.firstRecurs(0) && !table.firstRecurs(1)) {
      return true;
    }
    if (Headings.namesBothEnds(body.first()) && body.height() > 1 && !body.firstRecurs(0)) {
      return true;
    }
    boolean numeric = filled.stream().allMatch(Numbers::isNumber);
    if (filled.size() == 1 && (first.width() == 1 || !first.cell(0).isEmpty() || width > 2)) {
      // A wide row with just its label is a buyer who wants nothing; but not above a header.
      return first.width() == 1 || (!numeric && !table.firstRecurs(0) && !areMarks(body));
    }
    if (numeric) {
      return width > 2 && filled.equals(List.of("" + body.height(), "" + width));
    }
    boolean aboveCorner = width > 2 && Headings.hasEmptyCorner(body.first()) && !areMarks(body);
    if (aboveCorner && !Headings.hasEmptyCorner(first) && !Headings.namesBothEnds(first)) {
      return !body.first().from(1).stream().allMatch(Entries::isEntry);
    }
    return !table.firstRecurs(0) && !table.firstRecurs(1) && !fitsAbove(first, body, width);
  }

  /** Whether the first row has words, and the table's only gap below it. */
  private static boolean standsApart(Table table) {
    Row last = table.rows().get(table.height() - 1);
    int second = table.rows().get(1).line();
    return table.height() > 3
        && second > table.first().line() + 1
        && last.line() - second == table.height() - 2
        && !Numbers.isNumber(table.first().cell(0))
        && !table.first().cell(0).isEmpty();
  }

  /** Whether the table has blanks for zeros, and no header. */
  private static boolean areMarks(Table table) {
    return table.width() > 2
        && table.allFrom(1, Entries::isEntry)
        && !table.allFrom(1, cell -> !cell.isEmpty());
  }

  private static boolean fitsAbove(Row first, Table body, int width) {
    boolean leavesOutCorner = first.width() == width - 1 && Entries.canBeLabels(body.column(0));
    boolean edgeWithOrWithoutWeight =
        first.width() + width == 2 + 3
            && body.rows().stream().anyMatch(row -> row.width() != width);
    return first.width() == width
        || leavesOutCorner
        || edgeWithOrWithoutWeight
        || (first.width() > width && Headings.hasEmptyCorner(first));
  }

  private static Table withoutEmptyColumns(Table table) {
    int from = Integer.MAX_VALUE;
    int to = 0;
    int widest = 0;
    for (Row row : table.rows()) {
      widest = Math.max(widest, row.width());
      for (int column = 0; column < row.width(); column++) {
        if (!row.cell(column).isEmpty()) {
          from = Math.min(from, column);
          to = Math.max(to, column + 1);
        }
      }
    }
    if ((from == 0 && to == widest) || to - from < 2) {
      return table;
    }
    List<Row> rows = new ArrayList<>();
    for (Row row : table.rows()) {
      int end = Math.min(to, row.width());
      rows.add(new Row(row.line(), row.cells().subList(Math.min(from, end), end)));
    }
    return new Table(rows, table.origin());
  }
}
