package org.maxmin.solver;

import java.util.Locale;

/** The ways to find the best order. All are exact. */
public enum Engine {
  /**
   * The search, with the worst case of its order confirmed by CP-SAT. A component too large for the
   * search goes to refinement.
   */
  AUTO,
  /** The suffix search alone: up to 64 buyers and 64 items a component, and no native code. */
  SEARCH,
  /** Refinement by counterexamples, with the master and the adversary in CP-SAT. */
  CPSAT,
  /** Refinement by counterexamples, with an incremental master in Sat4j. */
  SAT4J;

  /** The name on the command line and in JSON. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
