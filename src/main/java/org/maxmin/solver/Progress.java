package org.maxmin.solver;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.maxmin.game.Bounds;
import org.maxmin.solver.internal.parts.Part;

/** A window on a running solve, which any thread may look through. */
public final class Progress {
  private record View(int sure, List<Part> parts) {
    int total(ToIntFunction<Bounds> bound) {
      return sure + parts.stream().map(Part::bounds).mapToInt(bound).sum();
    }
  }

  private static final View NO_BOUNDS = new View(0, List.of());

  private final Consumer<String> notices;
  private volatile Object activity = "starting";
  private volatile View view = NO_BOUNDS;

  public Progress() {
    this(notice -> {});
  }

  /** A window that also passes on notices, such as what a graph is too large for, on any thread. */
  public Progress(Consumer<String> notices) {
    this.notices = notices;
  }

  /** Begins to show a new solve, which is doing whatever this object prints. */
  void follow(Object doing) {
    view = NO_BOUNDS;
    activity = doing;
  }

  void show(int sure, List<Part> parts) {
    view = new View(sure, parts);
  }

  void notice(String text) {
    notices.accept(text);
  }

  /** How many items the best order so far is proven to sell. */
  public int lower() {
    return view.total(Bounds::lower);
  }

  /** What the solver is doing and the bounds it has, as one line for people. */
  @Override
  public String toString() {
    View now = view;
    int lower = now.total(Bounds::lower);
    int upper = now.total(Bounds::upper);
    return upper == 0
        ? activity.toString()
        : activity + ", value " + (lower == upper ? lower : lower + " to " + upper);
  }
}
