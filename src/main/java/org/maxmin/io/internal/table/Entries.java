package org.maxmin.io.internal.table;

import java.util.Locale;
import java.util.Set;
import org.maxmin.io.internal.Numbers;

/** What a cell of a matrix or a weight column may hold: a number, a truth value or a mark. */
final class Entries {
  private static final Set<String> YES = Set.of("true", "yes", "x", "✓", "✔");
  private static final Set<String> NO = Set.of("false", "no", "", ".", "-");

  private Entries() {}

  static boolean isEntry(String cell) {
    return Numbers.isNumber(cell) || isWord(cell, YES) || isWord(cell, NO);
  }

  static boolean isName(String cell) {
    return !isEntry(cell) && !Numbers.isMissing(cell);
  }

  /** Whether an entry says that there is no edge. */
  static boolean isZero(String entry) {
    return Numbers.isNumber(entry) ? Numbers.isZero(entry) : isWord(entry, NO);
  }

  /** Whether the cell is an entry that stands for 0 or 1. */
  static boolean isBinary(String cell) {
    return Numbers.isNumber(cell) ? isZero(cell) || Numbers.value(cell) == 1 : isEntry(cell);
  }

  static boolean isFraction(String cell) {
    return Numbers.value(cell) % 1 != 0;
  }

  private static boolean isWord(String cell, Set<String> words) {
    return words.contains(cell.toLowerCase(Locale.ROOT));
  }
}
