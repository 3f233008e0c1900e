package org.maxmin.certificate.internal.clausal;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;

/** The formats of a refutation. Each comes as text or binary, and DRUP is a case of DRAT. */
public enum ClausalProof {
  LRAT,
  DRAT;

  /** A solver may define variables of its own: so many more than the formula has. */
  private static final int SPARE_VARIABLES = 1 << 16;

  /**
   * Checks every step up to the empty clause, and returns their number.
   *
   * @throws CheckFailedException if a step does not follow
   * @throws BadInputException if the proof is cut short, or is none
   */
  public long check(List<int[]> formula, int variables, InputStream in, String name, Limits limits)
      throws IOException {
    ProofReader proof = new ProofReader(in, name, limits);
    int most = 2 * variables + SPARE_VARIABLES;
    if (this == LRAT) {
      HintedClauses clauses = new HintedClauses(formula, most, proof);
      do {
        proof.beginStep();
      } while (!clauses.step());
    } else {
      Propagation clauses = new Propagation(most);
      formula.forEach(clauses::add);
      do {
        proof.beginStep();
      } while (!dratStep(clauses, most, proof));
    }
    return proof.steps();
  }

  private static boolean dratStep(Propagation clauses, int variables, ProofReader proof)
      throws IOException {
    if (proof.deletes()) {
      clauses.delete(proof.clause(variables));
      return false;
    }
    int[] clause = proof.clause(variables);
    if (!clauses.admits(clause)) {
      throw proof.wrong("the clause does not follow from those before it");
    }
    clauses.add(clause);
    return clause.length == 0;
  }
}
