package org.maxmin.explore;

import org.maxmin.game.Limits;

/** A limit was reached in the middle of one graph, of which nothing may then be concluded. */
public final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Stopped() {
    super("a limit was reached", null, false, false);
  }

  public static void ifReached(Limits limits) {
    if (limits.reached()) {
      throw new Stopped();
    }
  }
}
