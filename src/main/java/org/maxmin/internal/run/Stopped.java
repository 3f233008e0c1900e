package org.maxmin.internal.run;

import java.util.concurrent.CancellationException;
import org.maxmin.game.Limits;

/**
 * A limit was reached in the middle of some work, of which nothing may then be concluded. Code that
 * has bounds to show returns them instead. Callers of the API know this as a {@link
 * CancellationException}.
 */
public class Stopped extends CancellationException {
  private static final long serialVersionUID = 1L;

  public Stopped() {
    super("a limit was reached");
  }

  public static void ifReached(Limits limits) {
    if (limits.reached()) {
      throw new Stopped();
    }
  }
}
