package org.maxmin.explore.hunt.internal.command;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.maxmin.explore.hunt.Goal;
import org.maxmin.explore.hunt.internal.against.BadGraph;
import org.maxmin.explore.hunt.internal.against.HeuristicHunt;
import org.maxmin.game.Fraction;
import org.maxmin.game.Limits;
import org.maxmin.heuristic.Heuristic;
import org.maxmin.heuristic.internal.command.HeuristicOptions;
import org.maxmin.internal.command.Exit;
import org.maxmin.internal.command.StatusLine;
import org.maxmin.internal.command.Terminal;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of a hunt against a heuristic, and its course. */
final class AgainstOptions {
  private static final int FRUITLESS_WALKS_PER_SIZE = 5;

  /** When the hunt ends, apart from a limit. */
  enum Until {
    FOUND,
    FRUITLESS,
    STOPPED
  }

  @Option(
      names = "--against",
      arity = "0..1",
      paramLabel = "NAME",
      description =
          "Look for a graph on which this heuristic sells the smallest share: a built-in one, one"
              + " of a --jar, or a --command.")
  private @Nullable String name;

  @Mixin private HeuristicOptions heuristics;

  boolean given() {
    return name != null || heuristics.given();
  }

  int run(List<Goal> bySize, Until until, Limits limits, AgainstReport report, Terminal terminal) {
    try (HeuristicOptions open = heuristics) {
      Heuristic heuristic = name == null || name.isEmpty() ? open.one() : open.one(name);
      Limits closing = Limits.none().withStop(terminal.interrupted());
      HeuristicHunt hunt = new HeuristicHunt(heuristic, limits, closing);
      return StatusLine.during(
          terminal,
          () -> hunt.walks() + " walks",
          () -> run(hunt, bySize, until, report, terminal));
    }
  }

  private static int run(
      HeuristicHunt hunt, List<Goal> bySize, Until until, AgainstReport report, Terminal terminal) {
    int patience = until == Until.FRUITLESS ? FRUITLESS_WALKS_PER_SIZE : Integer.MAX_VALUE;
    List<Goal> goals = HeuristicHunt.possible(bySize);
    Optional<BadGraph> next = hunt.run(goals, patience);
    if (next.isEmpty()) {
      terminal.out().println(report.nothing(hunt.name(), goals.isEmpty(), hunt.walks()));
      return goals.isEmpty() ? Exit.DONE : Exit.STOPPED;
    }
    while (next.isPresent()) {
      BadGraph bad = next.get();
      terminal.out().println(report.found(hunt.name(), bad, hunt.walks()));
      if (bad.breaksGuarantee()) {
        return Exit.CHECK_FAILED;
      }
      goals = HeuristicHunt.possible(below(bad.share(), bySize));
      next = until == Until.FOUND ? Optional.empty() : hunt.run(goals, patience);
    }
    return Exit.DONE;
  }

  private static List<Goal> below(Fraction share, List<Goal> bySize) {
    Goal largest = bySize.get(bySize.size() - 1);
    return Goal.allBelow(share, largest.size(), largest.among()).stream()
        .filter(goal -> goal.size() >= bySize.get(0).size())
        .toList();
  }
}
