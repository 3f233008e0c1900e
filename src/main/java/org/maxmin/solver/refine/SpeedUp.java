package org.maxmin.solver.refine;

/** A speed-up of the refinement loop. The value is the same with any choice of them. */
enum SpeedUp {
  /** Local search for a good order, as a warm start and between rounds. */
  LOCAL_SEARCH,
  /** Of all the images of an order under automorphisms, the master may propose only one. */
  SYMMETRY,
  /** Cuts come from a quick adversary, and the exact one is asked only when that finds none. */
  HARVEST,
  /** Before its first round, a master gets a cut for each set that an order can end with. */
  ENDINGS,
  /** The losses are proven in turn from the smallest, so a stopped run has an upper bound. */
  CLIMB,
  /** Every place of a short order has variables, rather than the last few places only. */
  ALL_PLACES
}
