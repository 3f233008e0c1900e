package org.maxmin.report;

import org.jspecify.annotations.Nullable;
import org.maxmin.explore.hunt.Goal;
import org.maxmin.explore.hunt.Outcome;
import org.maxmin.game.Fraction;

/**
 * Forwards to the code that prints this.
 *
 * @deprecated run the command, with {@code --json} where a program reads it
 */
@Deprecated
public record HuntReport(boolean annealing, Goal largest, @Nullable Fraction below) {
  public String text(Outcome outcome) {
    return moved().text(outcome);
  }

  public String conclusion(Outcome last) {
    return moved().conclusion(last);
  }

  public String json(Outcome outcome, double seconds) {
    return moved().json(outcome, seconds).toString();
  }

  org.maxmin.explore.hunt.internal.command.HuntReport moved() {
    return new org.maxmin.explore.hunt.internal.command.HuntReport(
        annealing ? "anneal" : "sat", largest, below);
  }
}
