package org.maxmin.explore.hunt;

import static java.util.stream.Collectors.toMap;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.maxmin.explore.GraphClass;
import org.maxmin.explore.hunt.Outcome.Status;
import org.maxmin.explore.hunt.internal.sat.Oracle;
import org.maxmin.explore.hunt.internal.sat.SatHunt;
import org.maxmin.explore.hunt.internal.structured.StructuredHunt;
import org.maxmin.explore.internal.Folders;
import org.maxmin.game.Fraction;
import org.maxmin.game.Limits;
import org.maxmin.graph.BitGraph;
import org.maxmin.internal.run.Stopped;
import org.maxmin.io.AtomicFile;
import org.maxmin.solver.sat.SatSolver;

/** Runs any method, and saves and announces each outcome as soon as it is known. */
@SuppressWarnings("deprecation")
public final class Hunt {
  private final Limits limits;
  private final Limits proofLimits;
  private final @Nullable Path folder;
  private final Consumer<Outcome> listener;
  private volatile Supplier<String> progress = () -> "starting";

  /** A graph found in time is solved under {@code proofLimits}, which should outlast the others. */
  public Hunt(
      Limits limits, Limits proofLimits, @Nullable Path folder, Consumer<Outcome> listener) {
    this.limits = limits;
    this.proofLimits = proofLimits;
    this.folder = folder;
    this.listener = listener;
    if (folder != null) {
      Folders.prepare(folder);
    }
  }

  /**
   * Certifies, saves and announces a graph that the search finds, or that a few walks find before
   * it: a complete search is slow to find graphs. At a limit it throws a {@link
   * java.util.concurrent.CancellationException}.
   */
  public Optional<Outcome> find(
      Goal goal, Supplier<Optional<BitGraph>> search, LongSupplier effort) {
    return AnnealHunt.glance(goal, limits)
        .or(search)
        .map(graph -> found(graph, goal, effort.getAsLong()));
  }

  /** Decides one goal with a formula. */
  public Outcome decide(Goal goal, Supplier<SatSolver> solvers) {
    SatHunt hunt = new SatHunt(goal.target(), List.of(), Oracle.of(solvers.get()), limits);
    progress = () -> goal + ", round " + (hunt.rounds() + 1);
    Status status;
    try {
      Optional<Outcome> found = find(goal, hunt::run, hunt::rounds);
      if (found.isPresent()) {
        return found.get();
      }
      status = Status.NONE;
    } catch (Stopped limit) {
      status = Status.UNKNOWN;
    }
    Path file = null;
    if (folder != null && hunt.formula().isPresent()) {
      file =
          folder.resolve(goal.target().fileName() + (status == Status.NONE ? ".cnf" : "-open.cnf"));
      AtomicFile.write(file, hunt.formula().get()::write);
    }
    return announce(new Outcome(goal, status, hunt.rounds(), null, file));
  }

  /**
   * Looks for the smallest graph below the ratio, among sizes up to that of the last goal. Each
   * size may assume that the smaller ones have none. Returns the last outcome.
   */
  public Outcome decideBelow(Fraction ratio, List<Goal> bySize, Supplier<SatSolver> solvers) {
    bySize.forEach(goal -> goal.target().requireFeasible());
    int next = 0;
    Outcome outcome;
    do {
      outcome = decide(bySize.get(next++).asSmallestBelow(ratio), solvers);
    } while (outcome.status() == Status.NONE && next < bySize.size());
    return outcome;
  }

  /**
   * Anneals until one of the goals is met. With {@code keepGoing} each find sets a lower ratio to
   * beat at the same sizes, until a limit is reached. Returns the last find, if any.
   */
  public Outcome anneal(List<Goal> bySize, Shape request, boolean keepGoing) {
    AnnealHunt hunt = new AnnealHunt(request);
    progress = () -> hunt.walks() + " walks";
    return untilFound(bySize, keepGoing, goals -> hunt.run(goals, limits), hunt::walks);
  }

  /** Like {@link #anneal}, among elementary graphs that are built from a group and from copies. */
  public Outcome structured(List<Goal> bySize, boolean keepGoing) {
    GraphClass among = bySize.get(0).among().onlyElementary();
    StructuredHunt hunt = new StructuredHunt(among);
    progress = () -> hunt.graphs() + " graphs, " + hunt.open() + " of them open";
    return untilFound(
        bySize.stream().map(goal -> new Goal(goal.size(), goal.loss(), among)).toList(),
        keepGoing,
        goals -> hunt.run(goals.stream().collect(toMap(Goal::size, Goal::loss)), limits),
        hunt::graphs);
  }

  private Outcome untilFound(
      List<Goal> bySize,
      boolean keepGoing,
      Function<List<Goal>, BitGraph> search,
      LongSupplier effort) {
    List<Goal> goals = bySize;
    Outcome best = null;
    try {
      do {
        BitGraph graph = search.apply(goals);
        Goal met = goals.stream().filter(g -> g.size() == graph.items()).findAny().orElseThrow();
        best = found(graph, met, effort.getAsLong());
        Fraction reached = Objects.requireNonNull(best.find()).rhoAtMost();
        goals = goals.stream().map(goal -> goal.below(reached)).toList();
      } while (keepGoing);
      return best;
    } catch (Stopped limit) {
      Goal largest = bySize.get(bySize.size() - 1);
      return best != null
          ? best
          : announce(new Outcome(largest, Status.UNKNOWN, effort.getAsLong(), null, null));
    }
  }

  private Outcome found(BitGraph graph, Goal goal, long effort) {
    Find find = Find.confirm(graph, goal, folder, proofLimits);
    return announce(new Outcome(goal, Status.FOUND, effort, find, null));
  }

  private Outcome announce(Outcome outcome) {
    listener.accept(outcome);
    return outcome;
  }

  /** What is going on. Any thread may ask. */
  public String progress() {
    return progress.get();
  }
}
