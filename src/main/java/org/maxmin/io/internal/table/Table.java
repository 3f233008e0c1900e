package org.maxmin.io.internal.table;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Rows of cells, not yet known to be an edge list or a matrix. There is at least one. */
public record Table(List<Row> rows, Origin origin) {
  /** How the cells were written, which is evidence of what they mean. */
  public enum Origin {
    BLANKS,
    DELIMITED,
    /** Under a header that the format marks, as Markdown and JSON do. */
    HEADED,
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

  /** The table with other cells in place of its first so many rows. */
  Table withFirst(int replaced, Stream<String> cells) {
    Stream<Row> first = Stream.of(new Row(first().line(), cells.toList()));
    return new Table(Stream.concat(first, rows.stream().skip(replaced)).toList(), origin);
  }

  Table withCells(Function<Row, List<String>> cells) {
    return new Table(rows.stream().map(r -> new Row(r.line(), cells.apply(r))).toList(), origin);
  }

  int height() {
    return rows.size();
  }

  /** The width of most rows; of equally common ones, the larger. */
  int width() {
    Map<Integer, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
    rows.forEach(row -> counts.merge(row.width(), 1, Integer::sum));
    return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  Column column(int column) {
    return new Column(rows.stream().map(row -> row.cell(column)).toList());
  }

  boolean all(Predicate<Row> test) {
    return rows.stream().allMatch(test);
  }

  /** Whether all cells from this column on pass the test. */
  boolean allFrom(int column, Predicate<String> test) {
    return all(row -> row.from(column).stream().allMatch(test));
  }

  /** Whether a later row repeats this cell of the first row, in the same column. */
  boolean firstRecurs(int column) {
    return height() > 1 && !body().all(row -> !row.cell(column).equals(first().cell(column)));
  }
}
