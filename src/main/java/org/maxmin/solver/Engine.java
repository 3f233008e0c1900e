package org.maxmin.solver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.maxmin.solver.internal.engine.Prover;
import org.maxmin.solver.internal.engine.RefinementProver;
import org.maxmin.solver.internal.engine.SearchProver;
import org.maxmin.solver.refine.Refinement;

/** The ways to find the best order. All are exact. */
public enum Engine {
  /** The search, with the worst case of its order confirmed by a {@link Confirmer}. */
  AUTO(0, new SearchProver()),
  /** The suffix search alone. */
  SEARCH(1, new SearchProver()),
  /** Refinement by counterexamples, with the master and the adversary in CP-SAT. */
  CPSAT(3, new RefinementProver("CP-SAT", Refinement.cpSat())),
  /** Refinement by counterexamples, with an incremental master in Sat4j. */
  SAT4J(2, new RefinementProver("Sat4j", Refinement.sat4j()));

  /** Its place in a cross-check, where the quickest go first. */
  private final int turn;

  @SuppressWarnings("ImmutableEnumChecker") // Provers hold no state.
  private final Prover prover;

  Engine(int turn, Prover prover) {
    this.turn = turn;
    this.prover = prover;
  }

  Prover prover() {
    return prover;
  }

  /** The engines that a cross-check of this one runs after it. */
  List<Engine> others() {
    return Arrays.stream(values())
        .filter(other -> other != AUTO && other != (this == AUTO ? SEARCH : this))
        .sorted(Comparator.comparingInt(other -> other.turn))
        .toList();
  }

  /** The name on the command line and in JSON. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
