package org.maxmin.explore.hunt.internal.proof;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.maxmin.explore.hunt.internal.formula.Step;

/**
 * The record of a finished case.
 *
 * @param name that of the case, so that the files of another do not pass for its own
 * @param seconds the wall time of solving and checking it
 * @param checksum of its files; null once someone has put in a refutation of their own
 */
public record Refuted(
    String name, List<Step> steps, long rounds, double seconds, @Nullable Long checksum) {
  public Refuted {
    Objects.requireNonNull(name);
    steps = List.copyOf(steps);
  }

  /** Whether the folder still has the files that were checked when this was written. */
  public boolean describes(Case part, ProofFolder folder) {
    return name.equals(part.name()) && (checksum == null || checksum == folder.checksum(part));
  }
}
