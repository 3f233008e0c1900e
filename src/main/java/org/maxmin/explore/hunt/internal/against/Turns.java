package org.maxmin.explore.hunt.internal.against;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.maxmin.explore.hunt.Goal;

/** Deals out walks, most to the small sizes, whose walks are short. Safe for several threads. */
final class Turns {
  private final List<Goal> goals;
  private final int most;
  private final int[] taken;

  /** At most so many walks for each goal. */
  Turns(List<Goal> goals, int most) {
    this.goals = goals;
    this.most = most;
    taken = new int[goals.size()];
  }

  synchronized Optional<Goal> next() {
    Optional<Integer> next =
        IntStream.range(0, taken.length)
            .filter(goal -> taken[goal] < most)
            .boxed()
            .min(
                Comparator.comparingDouble(
                    goal -> (taken[goal] + 1.0) * Math.pow(goals.get(goal).size(), 2)));
    next.ifPresent(goal -> taken[goal]++);
    return next.map(goals::get);
  }
}
