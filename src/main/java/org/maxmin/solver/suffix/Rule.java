package org.maxmin.solver.suffix;

/**
 * The speed-ups of the search. Each can be left out, so that tests can show it changes no value.
 */
enum Rule {
  /** Reuse a lemma wherever the threats at hand dominate it. */
  LEMMAS,
  /** Reuse a lemma on every image of its items under an automorphism. */
  SYMMETRY,
  /** If a case never starves its item, it settles the node: placing it earlier would only help. */
  FREE_MOVES,
  /** Settle threats that need one more item without branching. */
  TARGETS,
  /** Drop a threat that too few items can join. */
  REACH,
  /** Drop a threat that waits for more buyers and needs more items than another. */
  DOMINANCE,
  /** Follow only the most promising threats, and let the exact adversary bring back the missed. */
  BEAM
}
