package org.maxmin.solver.sat;

import org.maxmin.game.Limits;

/**
 * Decides a formula that may grow between calls. For one thread at a time.
 *
 * @deprecated an inner part of the engines, and no API; use a SAT library directly
 */
@Deprecated
public interface SatSolver extends Clauses {
  /** What a call found out; {@code STOPPED} says nothing about the formula. */
  enum Answer {
    SATISFIABLE,
    UNSATISFIABLE,
    STOPPED
  }

  /** Sat4j: plain Java on one thread, keeping what it has learnt from call to call. */
  static SatSolver sat4j() {
    return new Sat4jSolver();
  }

  /** CP-SAT: native code that starts afresh in each call, on the limits' threads unless steered. */
  static SatSolver cpSat() {
    return new CpSatSolver();
  }

  /**
   * Steers the search, in place of any earlier steering: it goes through the groups in turn and
   * makes the first variable true that still can be. The answers stay the same.
   */
  void branchFirstOn(int[]... groups);

  Answer solve(Limits limits);

  /** Whether the literal holds in the solution that the last call found. */
  boolean holds(int literal);
}
