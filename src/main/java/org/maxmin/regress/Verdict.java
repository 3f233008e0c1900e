package org.maxmin.regress;

import java.util.Locale;

/** How one heuristic fared on one graph. Each prints as its name in reports. */
public enum Verdict {
  /** Every check is settled, and nothing is wrong. Falling short is no fault in itself. */
  PASS,
  /** A limit stopped the heuristic, the adversary or the solver before any fault was proven. */
  UNDECIDED,
  /** Some arrivals sell fewer items than the heuristic promised. */
  BROKEN_GUARANTEE,
  /** Some arrivals sell fewer items than the baseline's worst case. */
  DROP,
  /** The heuristic promises less than it did in the baseline. */
  GUARANTEE_DROP,
  /** The solver contradicts the baseline's optimum, so one of them is wrong. */
  OPTIMUM_CHANGED,
  /** The heuristic crashed, or returned no permutation. */
  ERROR,
  /** The heuristic did not answer in time. */
  TIMEOUT,
  /** Some arrivals sell less than the share of the optimum, or of ν, that was asked for. */
  BELOW_THRESHOLD;

  public boolean failed() {
    return this != PASS && this != UNDECIDED;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
