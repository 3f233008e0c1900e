package org.maxmin.solver.internal.search.proof;

/** Why a logged step holds. Checkpoints store the position in this list. */
public enum Reason {
  /** Every case is won, or refuted by a premise or by targets. */
  CASES,
  /** One case is refuted without starving its item. */
  SKIP,
  TARGETS,
  /** The premise, carried along some logged automorphisms. */
  IMAGE,
  /** No lemma, but the image of each item and then of each buyer. */
  AUTOMORPHISM,
  /** No lemma, but a note that the premise proves a loss for the whole graph. */
  CONCLUSION
}
