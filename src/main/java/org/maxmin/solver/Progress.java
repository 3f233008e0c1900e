package org.maxmin.solver;

import java.util.List;
import org.maxmin.game.Bounds;

/** A window on a running solve, which any thread may look through. */
public final class Progress {
  private record View(String doing, int sure, List<Bounds> parts) {}

  private volatile View view = new View("", 0, List.of());

  void show(String doing, int sure, List<Bounds> parts) {
    view = new View(doing, sure, parts);
  }

  void show(String doing) {
    View last = view;
    view = new View(doing, last.sure, last.parts);
  }

  /** How many items the best order so far is proven to sell. */
  public int lower() {
    View now = view;
    return now.sure + now.parts.stream().mapToInt(Bounds::lower).sum();
  }

  /** What the solver is doing and the bounds it has, as one line for people. */
  @Override
  public String toString() {
    View now = view;
    if (now.doing.isEmpty()) {
      return "starting";
    }
    int lower = now.sure + now.parts.stream().mapToInt(Bounds::lower).sum();
    int upper = now.sure + now.parts.stream().mapToInt(Bounds::upper).sum();
    return now.doing + ", value " + (lower == upper ? lower : lower + " to " + upper);
  }
}
