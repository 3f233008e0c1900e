package org.maxmin.solver.suffix;

/** A reusable holder for a proven claim: in every order of these items, some threat succeeds. */
final class Lemma extends Threats {
  long items;

  /** Its number in the proof log, or 0 when no proof is kept. */
  int step;

  void reset(long newItems) {
    items = newItems;
    size = 0;
  }
}
