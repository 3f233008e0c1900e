package org.maxmin.io.internal.table;

import java.util.List;
import org.maxmin.io.internal.Numbers;
import org.maxmin.io.internal.Source;

/** The cells of a table that start on one line of the file. */
public record Row(int line, List<String> cells) {
  public Row {
    cells = List.copyOf(cells);
  }

  int width() {
    return cells.size();
  }

  /** The cell, which is empty beyond the row's end. */
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** The whole number in the cell, or -1. */
  long number(int column) {
    return Numbers.natural(cell(column));
  }

  /** Whether the row starts with two whole numbers up to this one. */
  boolean isPairUpTo(long most) {
    return Math.min(number(0), number(1)) >= 0 && Math.max(number(0), number(1)) <= most;
  }

  List<String> from(int column) {
    return cells.subList(Math.min(column, width()), width());
  }

  /** The same without the empty cells with which a spreadsheet pads a short row. */
  List<String> filledFrom(int column) {
    int end = width();
    while (end > column && cell(end - 1).isEmpty()) {
      end--;
    }
    return cells.subList(Math.min(column, end), end);
  }

  /** All cells but the corner. */
  Column labels() {
    return new Column(from(1));
  }

  /** The row in quotes, for a message. */
  String shown() {
    return Source.quote(String.join(" ", cells).strip());
  }
}
