package org.maxmin.explore.hunt.internal.prover;

import org.maxmin.explore.hunt.internal.proof.Refuted;

/**
 * How far the cases of one size have come.
 *
 * @param seconds what the refuted ones took, added up
 */
public record Tally(int refuted, int of, long rounds, double seconds) {
  Tally plus(Refuted record) {
    return new Tally(refuted + 1, of, rounds + record.rounds(), seconds + record.seconds());
  }

  /** What the rest would take on one thread, if the refuted ones are a fair sample. */
  public long secondsLeft() {
    return Math.round(seconds / refuted * (of - refuted));
  }

  @Override
  public String toString() {
    String done = refuted + " of " + of + " refuted and checked";
    if (refuted == 0) {
      return done;
    }
    String spent = done + ", in " + Math.round(seconds) + " s";
    return refuted == of
        ? spent
        : spent + "; at this rate the rest takes " + secondsLeft() + " s on one thread";
  }
}
