package org.maxmin.certificate.internal.clausal;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Checks LRAT, whose steps number the clauses that propagate, so that nothing is searched for. */
final class HintedClauses {
  private static final int NONE = 0;

  private final ProofReader proof;
  private final int variables;
  private final Map<Long, int[]> clauses = new HashMap<>();

  /** By literal, from {@code -variables} on: the last step in which it held. */
  private final long[] heldIn;

  HintedClauses(List<int[]> formula, int variables, ProofReader proof) {
    this.proof = proof;
    this.variables = variables;
    heldIn = new long[2 * variables + 1];
    IntStream.range(0, formula.size()).forEach(i -> clauses.put(i + 1L, formula.get(i)));
  }

  /** Checks the next step, and says whether it derived the empty clause. */
  boolean step() throws IOException {
    // Text has the number before the mark, and has one for a deletion too.
    long number = proof.binary() ? NONE : proof.number();
    if (proof.deletes()) {
      for (long gone = proof.number(); gone != NONE; gone = proof.number()) {
        clauses.remove(gone);
      }
      return false;
    }
    number = proof.binary() ? proof.number() : number;
    int[] clause = proof.clause(variables);
    boolean conflict = false;
    for (int literal : clause) {
      conflict |= holds(literal);
      assign(-literal);
    }
    for (long hint = proof.number(); hint != NONE; hint = proof.number()) {
      conflict = conflict || follow(hint);
    }
    if (!conflict) {
      throw proof.wrong("the hints lead to no conflict");
    }
    clauses.put(number, clause);
    return clause.length == 0;
  }

  /** Makes the one open literal of a clause true, or says that it has none. */
  private boolean follow(long hint) {
    if (hint < 0) {
      throw proof.malformed("a RAT step is read only in DRAT, not in LRAT");
    }
    int[] clause = clauses.get(hint);
    if (clause == null) {
      throw proof.wrong("there is no clause " + hint);
    }
    int open = NONE;
    for (int literal : clause) {
      if (!holds(-literal) && literal != open) {
        if (open != NONE) {
          throw proof.wrong("clause " + hint + " does not propagate");
        }
        open = literal;
      }
    }
    assign(open);
    return open == NONE;
  }

  private boolean holds(int literal) {
    return heldIn[variables + literal] == proof.steps();
  }

  private void assign(int literal) {
    heldIn[variables + literal] = proof.steps();
  }
}
