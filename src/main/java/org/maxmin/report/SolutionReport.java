package org.maxmin.report;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.maxmin.solver.Solution;

/**
 * Forwards to the code that prints this.
 *
 * @deprecated run the command, with {@code --json} where a program reads it
 */
@Deprecated
public final class SolutionReport {
  private final org.maxmin.solver.internal.command.SolutionReport moved;

  SolutionReport(org.maxmin.solver.internal.command.SolutionReport moved) {
    this.moved = moved;
  }

  public SolutionReport(Solution solution, @Nullable Path certificate) {
    this(new org.maxmin.solver.internal.command.SolutionReport(solution, certificate));
  }

  public TextReport text() {
    return new TextReport(moved.text());
  }

  public List<String> caption() {
    return moved.caption();
  }

  public JsonLine json() {
    return new JsonLine(moved.json());
  }
}
