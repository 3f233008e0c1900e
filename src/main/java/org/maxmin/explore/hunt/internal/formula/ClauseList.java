package org.maxmin.explore.hunt.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.maxmin.game.Limits;
import org.maxmin.internal.run.Stopped;

/** Clauses as DIMACS counts them, less what the constant {@link #TRUE} settles. */
final class ClauseList {
  /** The first variable, fixed by a unit clause. */
  static final int TRUE = 1;

  private static final int VARIABLES_BETWEEN_POLLS = 1 << 10;

  private final List<int[]> clauses = new ArrayList<>();
  private final Limits limits;
  private int variables = TRUE;

  ClauseList(Limits limits) {
    this.limits = limits;
    clauses.add(new int[] {TRUE});
  }

  /** Throws {@link Stopped} at a limit. */
  int newVariable() {
    if (++variables % VARIABLES_BETWEEN_POLLS == 0) {
      Stopped.ifReached(limits);
    }
    return variables;
  }

  void add(int... literals) {
    int[] open = new int[literals.length];
    int count = 0;
    for (int literal : literals) {
      if (literal == TRUE) {
        return;
      }
      if (literal != -TRUE) {
        open[count++] = literal;
      }
    }
    clauses.add(count == 0 ? new int[] {-TRUE} : Arrays.copyOf(open, count));
  }

  void atMostOne(int... literals) {
    for (int i = 0; i < literals.length; i++) {
      for (int j = 0; j < i; j++) {
        add(-literals[i], -literals[j]);
      }
    }
  }

  int variables() {
    return variables;
  }

  List<int[]> all() {
    return Collections.unmodifiableList(clauses);
  }
}
