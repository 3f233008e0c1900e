package org.maxmin.testing;

import java.util.concurrent.atomic.AtomicInteger;
import org.maxmin.game.Limits;

/** Limits that stop a run at the same place on any machine. */
public final class Stops {
  private Stops() {}

  /** Reached after so many looks at them. */
  public static Limits after(int looks) {
    AtomicInteger left = new AtomicInteger(looks);
    return Limits.none().withStop(() -> left.decrementAndGet() < 0);
  }
}
