package org.maxmin.solver;

/** What has confirmed the worst case of the best order, apart from the search's own adversary. */
public enum Confirmer {
  /** CP-SAT has found the same worst case. */
  CPSAT,
  /** The checker of certificates has accepted hints for it. */
  CHECKER
}
