package org.maxmin.io.internal.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.maxmin.io.internal.Numbers;

/** The cells of a column, or of part of a row, and how they run. */
record Column(List<String> cells) {
  boolean are(Predicate<String> test) {
    return cells.stream().allMatch(test);
  }

  /** Of a long column, a thousand cells tell as much as all. */
  boolean most(Predicate<String> test) {
    int step = Math.max(1, cells.size() / 1000);
    int count = cells.size() / step;
    return 2 * IntStream.range(0, count).filter(i -> test.test(cells.get(i * step))).count()
        > count;
  }

  boolean areNatural() {
    return are(cell -> Numbers.natural(cell) >= 0);
  }

  /** R calls a repeat of the third row 3.1, and prints that row of a matrix as [3,]. */
  boolean areRowNumbers() {
    return are(cell -> Numbers.natural(cell) >= 0 || cell.matches("\\d+\\.[1-9]\\d*|\\[\\d+,]"));
  }

  /** NumPy writes even the number of a vertex as 1.0e+00. */
  boolean areWhole() {
    return areNatural() || are(cell -> Numbers.value(cell) >= 0 && !Entries.isFraction(cell));
  }

  boolean areDistinct() {
    return are(new HashSet<String>()::add);
  }

  Set<String> set() {
    return new HashSet<>(cells);
  }

  Set<String> repeated() {
    Set<String> seen = new HashSet<>();
    return cells.stream().filter(cell -> !seen.add(cell)).collect(Collectors.toSet());
  }

  long zeros() {
    return cells.stream().filter(Entries::isZero).count();
  }

  /** Whether the cells count up in steps of one, as an index does. */
  boolean countUp() {
    return areNatural() && each((before, next) -> before + 1 == next);
  }

  boolean ascend() {
    return each((before, next) -> before <= next);
  }

  private boolean each(BiPredicate<Double, Double> step) {
    return IntStream.range(1, cells.size())
        .allMatch(i -> step.test(Numbers.value(cells.get(i - 1)), Numbers.value(cells.get(i))));
  }

  /** Whether the values are anything but 0, 1, 2 and so on without a gap. */
  boolean skip() {
    Set<Double> values = cells.stream().map(Numbers::value).collect(Collectors.toSet());
    return !IntStream.range(0, values.size()).allMatch(whole -> values.contains((double) whole));
  }
}
