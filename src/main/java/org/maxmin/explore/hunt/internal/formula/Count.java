package org.maxmin.explore.hunt.internal.formula;

import static org.maxmin.explore.hunt.internal.formula.ClauseList.TRUE;

/**
 * How many of some literals hold, in unary and up to a ceiling. Each of its literals is equivalent
 * to its claim, so that counts can be bounded from both sides and compared with each other.
 */
final class Count {
  private final ClauseList clauses;
  private final int ceiling;
  private final int[] atLeast;

  Count(ClauseList clauses, int[] literals, int ceiling) {
    this.clauses = clauses;
    this.ceiling = ceiling;
    int[] before = {TRUE};
    for (int literal : literals) {
      int[] after = new int[Math.min(before.length, ceiling) + 1];
      after[0] = TRUE;
      for (int j = 1; j < after.length; j++) {
        int already = j < before.length ? before[j] : -TRUE;
        after[j] = clauses.newVariable();
        clauses.add(-already, after[j]);
        clauses.add(-before[j - 1], -literal, after[j]);
        clauses.add(-after[j], already, literal);
        clauses.add(-after[j], before[j - 1]);
      }
      before = after;
    }
    atLeast = before;
  }

  /** The literal for "at least so many, counting no further than the ceiling". */
  int atLeast(int least) {
    return least < atLeast.length ? atLeast[Math.max(least, 0)] : -TRUE;
  }

  /** Requires, if the condition holds, that this count is at most the other. */
  void requireAtMost(Count other, int condition) {
    for (int j = 1; j <= Math.min(ceiling, other.ceiling); j++) {
      clauses.add(-condition, -atLeast(j), other.atLeast(j));
    }
  }

  /** A new literal that is forced if the condition holds and this count is at most the other. */
  int whenAtMost(Count other, int condition) {
    int forced = clauses.newVariable();
    for (int j = 0; j <= ceiling; j++) {
      clauses.add(-condition, atLeast(j + 1), -other.atLeast(j), forced);
    }
    return forced;
  }
}
