package org.maxmin.explore.hunt.internal.prover;

import org.jspecify.annotations.Nullable;
import org.maxmin.explore.hunt.internal.proof.Refuted;

/**
 * How far the cases of one size have come.
 *
 * @param givenUp those on which the solver stopped at a limit of its own, in this run
 * @param seconds what the refuted ones took, added up
 */
public record Tally(int refuted, int givenUp, int of, long rounds, double seconds) {
  static Tally of(int cases) {
    return new Tally(0, 0, cases, 0, 0);
  }

  Tally plus(Refuted record) {
    return new Tally(
        refuted + 1, givenUp, of, rounds + record.rounds(), seconds + record.seconds());
  }

  Tally plusGivenUp() {
    return new Tally(refuted, givenUp + 1, of, rounds, seconds);
  }

  /** What the rest would take on one thread; null unless the refuted ones are a sample of all. */
  public @Nullable Long secondsLeft() {
    return refuted == 0 || givenUp > 0 ? null : Math.round(seconds / refuted * (of - refuted));
  }

  @Override
  public String toString() {
    Long left = secondsLeft();
    return (refuted + " of " + of + " refuted and checked in " + Math.round(seconds) + " s")
        + (givenUp == 0 ? "" : ", " + givenUp + " given up")
        + (left == null || refuted == of
            ? ""
            : "; at this rate, " + left + " s more on one thread");
  }
}
