package org.maxmin.io;

import java.util.List;

/** The cells of a table that start on one line of the file. */
record Row(int line, List<String> cells) {
  Row {
    cells = List.copyOf(cells);
  }

  int width() {
    return cells.size();
  }

  /** The cell, which is empty beyond the row's end. */
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  List<String> from(int column) {
    return cells.subList(Math.min(column, width()), width());
  }

  /** The row in quotes, for a message. */
  String shown() {
    return Source.quote(String.join(" ", cells).strip());
  }
}
