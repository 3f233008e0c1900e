package org.maxmin.io;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;

/** What a cell of a matrix or a weight column may hold: a number, a truth value or a mark. */
final class Entries {
  private static final Set<String> YES = Set.of("true", "yes", "x");
  private static final Set<String> NO = Set.of("false", "no", "", ".", "-");

  private Entries() {}

  static boolean isEntry(String cell) {
    return Numbers.isNumber(cell) || isWord(cell, YES) || isWord(cell, NO);
  }

  /** Whether an entry says that there is no edge. */
  static boolean isZero(String entry) {
    return Numbers.isNumber(entry) ? Numbers.isZero(entry) : isWord(entry, NO);
  }

  /** Whether the cell is an entry that stands for 0 or 1. */
  static boolean isBinary(String cell) {
    if (!Numbers.isNumber(cell)) {
      return isEntry(cell);
    }
    return Numbers.isZero(cell)
        || cell.equals("1")
        || (cell.length() > 1 && cell.startsWith("1") && isOneWithZeros(cell));
  }

  private static boolean isOneWithZeros(String number) {
    return !Numbers.isDigit(number.charAt(1)) && number.chars().skip(1).allMatch(Entries::isFiller);
  }

  private static boolean isFiller(int letter) {
    return "0.,eE+".indexOf(letter) >= 0;
  }

  private static boolean isWord(String cell, Set<String> words) {
    return words.contains(cell.toLowerCase(Locale.ROOT));
  }

  static boolean most(List<String> cells, Predicate<String> test) {
    return 2 * cells.stream().filter(test).count() > cells.size();
  }

  static boolean areDistinct(List<String> cells) {
    Set<String> seen = new HashSet<>();
    return cells.stream().allMatch(seen::add);
  }

  /** Whether the cells are distinct, and more than a 0 and a 1. */
  static boolean canBeLabels(List<String> cells) {
    return areDistinct(cells) && !Set.of("0", "1").equals(Set.copyOf(cells));
  }

  /** Whether the cells count up in steps of one, as an index does. */
  static boolean countUp(List<String> cells) {
    long first = cells.isEmpty() ? -1 : Numbers.natural(cells.get(0));
    for (int i = 1; first >= 0 && i < cells.size(); i++) {
      if (Numbers.natural(cells.get(i)) != first + i) {
        return false;
      }
    }
    return first >= 0;
  }
}
