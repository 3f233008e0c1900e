package org.maxmin.explain.internal.upper;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.maxmin.explain.internal.prose.Argument;
import org.maxmin.explain.internal.prose.Names;
import org.maxmin.explain.internal.prose.Paragraph;
import org.maxmin.explain.internal.sets.Group;
import org.maxmin.game.Limits;
import org.maxmin.graph.BitGraph;
import org.maxmin.solver.Solution;

/** Chooses the argument for an upper bound. */
public final class AtMost {
  private static final int MOST_CASES = 400;

  /** A strategy replaces an argument that takes one sentence to state only if it is this short. */
  private static final int FEW_CASES = 8;

  private static final int TOO_FEW_TO_HALVE = 4;

  private AtMost() {}

  /**
   * The shortest argument found for the solution's upper bound, or for a better one.
   *
   * @param certificate of the solution in format 2, unless it could not be written
   */
  public static Argument explain(
      Names names, Solution solution, @Nullable Path certificate, Limits limits) {
    int sold = solution.upper();
    int items = names.graph().items();
    // A short argument may close the gap that a stopped solver has left.
    Optional<Argument> closing =
        solution.lower() < sold && BitGraph.fits(names.graph())
            ? shortest(names, items - solution.lower(), limits)
            : Optional.empty();
    if (closing.isEmpty() && sold == solution.maxMatching()) {
      return sold == names.graph().buyers()
          ? Argument.of(sold, "There are no more buyers.")
          : Argument.of(sold, "No matching is larger.");
    }
    return closing
        .or(() -> shortest(names, items - sold, limits))
        .orElseGet(() -> Certified.explain(names, solution, certificate, limits));
  }

  private static Optional<Argument> shortest(Names names, int loss, Limits limits) {
    Optional<Argument> best = DisjointSets.find(names, loss, limits);
    if (!BitGraph.fits(names.graph()) || limits.reached()) {
      return best;
    }
    Group group = Group.of(names.graph());
    best = fewestCases(new CutBound(names, group, loss).find(limits), best);
    int cases = best.map(Argument::cases).orElse(MOST_CASES);
    if (cases <= TOO_FEW_TO_HALVE) {
      return best;
    }
    int most = best.isEmpty() ? cases : Math.min(FEW_CASES, cases / 2);
    Optional<Argument> strategy = new Strategy(names, loss).find(group, most, limits);
    return fewestCases(strategy.filter(found -> names.full() || readable(found)), best);
  }

  private static boolean readable(Argument argument) {
    return Paragraph.length(argument.paragraphs()) <= Argument.MOST_LINES;
  }

  private static Optional<Argument> fewestCases(Optional<Argument> one, Optional<Argument> other) {
    return Stream.concat(one.stream(), other.stream())
        .min(Comparator.comparingInt(Argument::cases));
  }
}
