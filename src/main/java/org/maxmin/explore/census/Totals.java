package org.maxmin.explore.census;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.maxmin.game.Fraction;

/**
 * The result of a census, or of a part of one. Parts add up to the same totals in any order.
 *
 * @param skipped graphs without a perfect matching
 * @param filtered graphs outside the class
 * @param notBelow graphs whose ρ is not below the ratio
 * @param histogram the solved graphs, by size and then by value
 * @param extremal for each size, some graphs of its lowest value
 */
public record Totals(
    long skipped,
    long filtered,
    long notBelow,
    List<Cell> histogram,
    List<Example> extremal,
    PaperTotals paper) {
  public static final Totals EMPTY = new Totals(0, 0, 0, List.of(), List.of(), PaperTotals.EMPTY);

  /** How many graphs have a maximum matching of this size, and this value. */
  public record Cell(int size, int value, long count) {
    public Cell {
      if (value < 1 || value > size || count < 1) {
        throw new IllegalArgumentException("no such entry of a histogram");
      }
    }

    public Fraction rho() {
      return new Fraction(value, size);
    }
  }

  /**
   * On how many graphs the paper's guarantee was checked, and on how many it failed.
   *
   * @param witnesses the first few failures, in words
   */
  public record PaperTotals(long checked, long failed, List<String> witnesses) {
    static final PaperTotals EMPTY = new PaperTotals(0, 0, List.of());
    private static final int MOST_WITNESSES = 10;

    public PaperTotals {
      witnesses = witnesses.stream().sorted().limit(MOST_WITNESSES).toList();
    }

    PaperTotals plus(PaperTotals other) {
      List<String> both = Stream.concat(witnesses.stream(), other.witnesses.stream()).toList();
      return new PaperTotals(checked + other.checked, failed + other.failed, both);
    }
  }

  public Totals {
    if (skipped < 0 || filtered < 0 || notBelow < 0 || paper.failed() > paper.checked()) {
      throw new IllegalArgumentException("no such counts");
    }
    histogram = List.copyOf(histogram);
    extremal = List.copyOf(extremal);
  }

  public long solved() {
    return histogram.stream().mapToLong(Cell::count).sum();
  }

  public long graphs() {
    return skipped + filtered + notBelow + solved();
  }

  /** Both parts together, with at most {@code keep} extremal graphs of each size. */
  Totals plus(Totals other, int keep) {
    Map<Cell, Long> counts =
        new TreeMap<>(Comparator.comparingInt(Cell::size).thenComparingInt(Cell::value));
    Stream.concat(histogram.stream(), other.histogram.stream())
        .forEach(cell -> counts.merge(cell, cell.count(), Long::sum));
    List<Cell> cells = new ArrayList<>();
    Map<Integer, Integer> lowest = new HashMap<>();
    counts.forEach(
        (cell, count) -> {
          cells.add(new Cell(cell.size(), cell.value(), count));
          lowest.putIfAbsent(cell.size(), cell.value());
        });
    Map<Integer, Integer> kept = new HashMap<>();
    List<Example> examples = new ArrayList<>();
    for (Example example :
        Stream.concat(extremal.stream(), other.extremal.stream()).sorted(Example.ORDER).toList()) {
      if (example.value() == lowest.getOrDefault(example.size(), 0)
          && kept.merge(example.size(), 1, Integer::sum) <= keep) {
        examples.add(example);
      }
    }
    return new Totals(
        skipped + other.skipped,
        filtered + other.filtered,
        notBelow + other.notBelow,
        cells,
        examples,
        paper.plus(other.paper));
  }
}
