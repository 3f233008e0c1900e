package org.maxmin.explore.hunt;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What became of one goal.
 *
 * @param effort the rounds of a SAT hunt, or the walks of annealing so far
 * @param formula the file of a formula that is refuted, or under {@code UNKNOWN} still open
 */
public record Outcome(
    Goal goal, Status status, long effort, @Nullable Find find, @Nullable Path formula) {
  /** Only {@code UNKNOWN} comes from a limit. */
  public enum Status {
    FOUND,
    NONE,
    UNKNOWN
  }
}
