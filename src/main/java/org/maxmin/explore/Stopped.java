package org.maxmin.explore;

import org.maxmin.game.Limits;

/**
 * The name under which the public classes of this package throw a stop.
 *
 * @deprecated catch {@link java.util.concurrent.CancellationException}, which this extends
 */
@Deprecated
public final class Stopped extends org.maxmin.internal.run.Stopped {
  private static final long serialVersionUID = 1L;

  public Stopped() {}

  public static void ifReached(Limits limits) {
    if (limits.reached()) {
      throw new Stopped();
    }
  }
}
