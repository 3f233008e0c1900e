package org.maxmin.solver.sat;

import org.maxmin.game.Limits;

/** Decides a formula that may grow between calls. For one thread at a time. */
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

  /** CP-SAT: native code on the limits' threads, starting afresh in each call. */
  static SatSolver cpSat() {
    return new CpSatSolver();
  }

  Answer solve(Limits limits);

  /** Whether the literal holds in the solution that the last call found. */
  boolean holds(int literal);
}
