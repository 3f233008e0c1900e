package org.maxmin.solver.internal.search.tree;

/** The speed-ups of the search. Each can be left out, to measure it or to test the others. */
public enum Rule {
  /** Reuse a lemma wherever the threats at hand lead to it. */
  LEMMAS,
  /** Reuse a lemma on every image of its items under an automorphism. */
  SYMMETRY,
  /** Place twins in one fixed sequence, and starve one only with all its later twins. */
  TWINS,
  /** If a case never starves its item, it settles the node: placing it earlier would only help. */
  FREE_MOVES,
  /** Place at once every item that is some buyer's only choice. Format 2 rests on this. */
  PEELING,
  /** Settle threats that need one more item without branching. */
  TARGETS,
  /** Drop a threat that too few items can join. */
  REACH,
  /** Follow only the most promising threats, and let the exact adversary bring back the missed. */
  BEAM,
  /** Start with a beam that is wide enough for most graphs. */
  WIDE_START,
  /** Let more buyers wait than must, so that a lemma fits more nodes. */
  BYSTANDERS,
  /** Before searching a graph with twins, try to starve one kind after another. */
  KINDS
}
