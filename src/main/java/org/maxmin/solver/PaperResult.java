package org.maxmin.solver;

import org.maxmin.adversary.WorstCase;
import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Order;
import org.maxmin.game.Play;
import org.maxmin.heuristic.pathcover.PaperAlgorithm;

/**
 * How the paper's polynomial algorithm does on a graph.
 *
 * @param guarantee how many items its lemmas promise
 * @param achieved the worst case of its order
 */
public record PaperResult(int guarantee, WorstCase achieved) {
  public Order order() {
    return achieved.play().order();
  }

  /** Requires ⌈22ν/43⌉ ≤ guarantee ≤ achieved ≤ value, as far as each is known. */
  void requireChain(int maxMatching, int mostValue) {
    long promised = PaperAlgorithm.PROVEN_SHARE.ceilTimes(maxMatching);
    if (promised > guarantee) {
      throw breach("guarantees " + guarantee + ", but its theorem promises " + promised);
    }
    if (guarantee > achieved.upper()) {
      throw breach("guarantees " + guarantee + ", but sells " + achieved.upper());
    }
    if (achieved.lower() > mostValue) {
      throw breach("sells " + achieved.lower() + ", more than the value " + mostValue);
    }
  }

  private CheckFailedException breach(String what) {
    Play play = achieved.play();
    return new CheckFailedException(
        String.format(
            "on %s the paper's algorithm %s%norder: %s%narrivals: %s%nunsold: %s",
            play.graph().name(),
            what,
            order().labels(play.graph()),
            play.arrivals().labels(play.graph()),
            play.unsoldLabels()));
  }
}
