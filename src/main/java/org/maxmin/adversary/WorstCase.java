package org.maxmin.adversary;

import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Play;

/**
 * What an adversary found against one order.
 *
 * @param play the worst game found, replayed by plain greedy
 * @param lower how many items the order is proven to sell, whatever the arrivals
 */
public record WorstCase(Play play, int lower) {
  public WorstCase {
    if (lower > play.sold()) {
      throw new CheckFailedException(
          "the order "
              + play.order().labels(play.graph())
              + " is said to sell "
              + lower
              + ", but sells "
              + play.sold()
              + " under the arrivals "
              + play.arrivals().labels(play.graph()));
    }
  }

  /** How many items the worst game found sells. */
  public int upper() {
    return play.sold();
  }

  /** Whether no arrivals do worse than the play; false only after a limit was reached. */
  public boolean exact() {
    return lower == upper();
  }

  @Override
  public String toString() {
    return (exact() ? "" : lower + " to ")
        + upper()
        + " sold under the order "
        + play.order().labels(play.graph())
        + "; the arrivals "
        + play.arrivals().labels(play.graph())
        + " leave "
        + play.unsoldLabels()
        + " unsold";
  }
}
