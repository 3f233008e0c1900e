package org.maxmin.io;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Rows of cells, not yet known to be an edge list or a matrix. There is at least one. */
record Table(List<Row> rows, Origin origin) {
  /** How the cells were written, which is evidence of what they mean. */
  enum Origin {
    BLANKS,
    DELIMITED,
    /** Nested lists. */
    LISTS,
    /** Python's tuples, or lines that end in NetworkX's dictionary of edge data. */
    PAIRS
  }

  Row first() {
    return rows.get(0);
  }

  /** The table without its first row, if it has another. */
  Table body() {
    return rows.size() == 1 ? this : new Table(rows.subList(1, rows.size()), origin);
  }

  int height() {
    return rows.size();
  }

  /** The width of most rows; of equally common ones, the larger. */
  int width() {
    Map<Integer, Integer> counts = new HashMap<>();
    int width = 0;
    int best = 0;
    for (Row row : rows) {
      int count = counts.merge(row.width(), 1, Integer::sum);
      if (count > best || (count == best && row.width() > width)) {
        best = count;
        width = row.width();
      }
    }
    return width;
  }

  List<String> column(int column) {
    return rows.stream().map(row -> row.cell(column)).toList();
  }

  /** Whether all cells from this column on pass the test. */
  boolean allFrom(int column, Predicate<String> test) {
    return rows.stream().allMatch(row -> row.from(column).stream().allMatch(test));
  }

  /** Whether a later row repeats this cell of the first row, in the same column. */
  boolean firstRecurs(int column) {
    String cell = first().cell(column);
    return rows.stream().skip(1).anyMatch(row -> row.cell(column).equals(cell));
  }
}
