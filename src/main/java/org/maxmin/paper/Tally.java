package org.maxmin.paper;

import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Fraction;
import org.maxmin.game.Play;
import org.maxmin.io.Graph6;

/** Worst games held against a lower bound: how many, and the least share sold. */
final class Tally {
  private int games;
  private Fraction least = new Fraction(1, 1);

  /** Counts the game; one that sells too few items fails the claim, and is its witness. */
  void requireSold(Play play, long bound) {
    if (play.sold() < bound) {
      throw new CheckFailedException(
          ("sells " + play.sold() + ", below " + bound)
              + (": graph6 " + Graph6.encode(play.graph()))
              + (" --order " + String.join(",", play.order().labels(play.graph())))
              + (" --arrivals " + String.join(",", play.arrivals().labels(play.graph()))));
    }
    games++;
    Fraction share = Exact.shareSold(play);
    least = share.compareTo(least) < 0 ? share : least;
  }

  /** The finding for the graphs counted, which stand for {@code scope}. */
  Finding finding(String scope) {
    return Finding.of(games > 0, scope + ": none below, least share " + least);
  }

  Finding finding() {
    return finding(games + " graphs");
  }
}
