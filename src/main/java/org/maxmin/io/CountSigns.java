package org.maxmin.io;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Signs that a narrow table of numbers, which would pass for edges, may be a matrix of counts. */
final class CountSigns {
  /** A vertex called 0 is at the end of few edges, but counts are 0 in one cell of so many. */
  private static final int CELLS_PER_ZERO = 8;

  private CountSigns() {}

  /** Both columns often hold 0, and neither runs as the numbers of vertices do. */
  static boolean inTwoColumns(Table table) {
    List<String> first = table.column(0);
    List<String> second = table.column(1);
    if (!table.allFrom(0, Numbers::isNumber)
        || zeros(first) == 0
        || zeros(second) == 0
        || CELLS_PER_ZERO * (zeros(first) + zeros(second)) < 2L * table.height()) {
      return false;
    }
    boolean repeatsRow = table.rows().stream().map(Row::cells).distinct().count() < table.height();
    return !ascends(first) && (repeatsRow || (skips(first) && skips(second)));
  }

  /** Edges are listed buyer by buyer, so some buyer should come twice, and in sequence. */
  static boolean inThreeColumns(Table table) {
    List<String> first = table.column(0);
    return zeros(table.column(2)) > 0 && (!ascends(first) || Entries.areDistinct(first));
  }

  private static long zeros(List<String> cells) {
    return cells.stream().filter(Entries::isZero).count();
  }

  private static boolean ascends(List<String> cells) {
    return IntStream.range(1, cells.size())
        .allMatch(row -> value(cells.get(row - 1)) <= value(cells.get(row)));
  }

  /** Whether the values are anything but 0, 1, 2 and so on without a gap. */
  private static boolean skips(List<String> cells) {
    Set<Double> values = Set.copyOf(cells.stream().map(CountSigns::value).toList());
    return !IntStream.range(0, values.size()).allMatch(whole -> values.contains((double) whole));
  }

  private static double value(String number) {
    try {
      return Double.parseDouble(number.replace(',', '.'));
    } catch (NumberFormatException unusual) {
      return Double.NaN;
    }
  }
}
