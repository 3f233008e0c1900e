package org.maxmin.solver.sat;

import java.util.Arrays;

/**
 * Takes a formula as DIMACS counts: variables from 1, and {@code -x} for "not x".
 *
 * @deprecated an inner part of the engines, and no API; use a SAT library directly
 */
@Deprecated
public interface Clauses {
  int newVariable();

  /** Requires one of the literals; none at all is a contradiction. The array is not kept. */
  void add(int... literals);

  /** A view through which every clause is required only if this literal is false. */
  default Clauses unless(int escape) {
    Clauses whole = this;
    return new Clauses() {
      @Override
      public int newVariable() {
        return whole.newVariable();
      }

      @Override
      public void add(int... literals) {
        int[] longer = Arrays.copyOf(literals, literals.length + 1);
        longer[literals.length] = escape;
        whole.add(longer);
      }
    };
  }

  /** Requires that at most so many of the literals hold, through a sequential counter. */
  default void atMost(int most, int... literals) {
    if (most < 0) {
      add();
      return;
    }
    if (most >= literals.length) {
      return;
    }
    // reached[j] is forced once more than j of the literals so far hold.
    int[] reached = new int[0];
    for (int literal : literals) {
      if (most == 0) {
        add(-literal);
      } else if (reached.length == most) {
        add(-literal, -reached[most - 1]);
      }
      int[] next = new int[Math.min(reached.length + 1, most)];
      for (int j = 0; j < next.length; j++) {
        next[j] = newVariable();
        add(
            j == 0
                ? new int[] {-literal, next[j]}
                : new int[] {-literal, -reached[j - 1], next[j]});
        if (j < reached.length) {
          add(-reached[j], next[j]);
        }
      }
      reached = next;
    }
  }

  /** Requires that at most one of the literals holds; up to 64 need no new variable. */
  default void atMostOne(int... literals) {
    if (literals.length > Long.SIZE) {
      atMost(1, literals);
      return;
    }
    for (int i = 0; i < literals.length; i++) {
      for (int j = 0; j < i; j++) {
        add(-literals[i], -literals[j]);
      }
    }
  }

  /** Requires that at least so many of the literals hold. */
  default void atLeast(int least, int... literals) {
    atMost(literals.length - least, Arrays.stream(literals).map(literal -> -literal).toArray());
  }
}
