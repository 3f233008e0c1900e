package org.maxmin.explain.internal.upper;

import java.util.List;
import org.maxmin.explain.internal.sets.Service;

/** The adversary's strategy, as questions about the order. */
sealed interface Cases {
  /** How many matchings it takes. */
  int leaves();

  /** Enough is known to starve these items. */
  record Starve(Service service) implements Cases {
    @Override
    public int leaves() {
      return 1;
    }
  }

  /** Which of these items comes last? */
  record Ask(long items, List<Answer> answers) implements Cases {
    @Override
    public int leaves() {
      return answers.stream().mapToInt(answer -> answer.then().leaves()).sum();
    }
  }

  /** One of these items, which a symmetry that keeps all that is known renames to the highest. */
  record Answer(long orbit, Cases then) {
    int item() {
      return standingFor(orbit);
    }

    static int standingFor(long orbit) {
      return Long.SIZE - 1 - Long.numberOfLeadingZeros(orbit);
    }
  }
}
