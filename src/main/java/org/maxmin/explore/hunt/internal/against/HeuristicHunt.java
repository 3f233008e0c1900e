package org.maxmin.explore.hunt.internal.against;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.maxmin.adversary.Adversary;
import org.maxmin.adversary.WorstCase;
import org.maxmin.explore.GraphClass;
import org.maxmin.explore.hunt.Goal;
import org.maxmin.explore.internal.Structure;
import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Limits;
import org.maxmin.game.Play;
import org.maxmin.game.internal.Shrinker;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Graph;
import org.maxmin.heuristic.ExternalHeuristic;
import org.maxmin.heuristic.Heuristic;
import org.maxmin.heuristic.HeuristicFailedException;
import org.maxmin.heuristic.Heuristics;
import org.maxmin.heuristic.Proposal;
import org.maxmin.internal.run.Stopped;
import org.maxmin.internal.run.Threads;
import org.maxmin.io.Graph6;

/** Restarts {@link Walk} on all threads until the heuristic's order has the loss of some goal. */
public final class HeuristicHunt {
  private static final String NAME = "candidate";
  private static final int WALKS_TO_SHRINK = 2;

  private final Heuristic heuristic;
  private final Limits limits;
  private final Limits closing;
  private final AtomicLong walks = new AtomicLong();
  private Optional<Play> lastFind = Optional.empty();

  /** A graph found in time is judged under {@code closing}, which should outlast the limits. */
  public HeuristicHunt(Heuristic heuristic, Limits limits, Limits closing) {
    this.heuristic = heuristic;
    // An outside program answers one graph at a time.
    this.limits = heuristic instanceof ExternalHeuristic ? limits.withThreads(1) : limits;
    this.closing = closing;
  }

  /** The goals that some order can meet: every game sells at least half of ν. */
  public static List<Goal> possible(List<Goal> goals) {
    return goals.stream().filter(goal -> 2 * goal.loss() <= goal.size()).toList();
  }

  /**
   * A graph that meets one of the possible goals, shrunk. There is none if a limit comes first, or
   * if so many walks for each goal have failed.
   */
  public Optional<BadGraph> run(List<Goal> goals, int patience) {
    Optional<BadGraph> found = walk(goals, patience).map(bad -> shrunk(bad, goals.get(0).among()));
    lastFind = found.map(bad -> bad.worst().play());
    return found;
  }

  private Optional<BadGraph> walk(List<Goal> goals, int patience) {
    long firstSeed = new SplittableRandom(limits.seed()).nextLong();
    AtomicReference<Walk.@Nullable End> found = new AtomicReference<>();
    Turns turns = new Turns(goals, patience);
    Threads.all(
        limits.withStop(() -> found.get() != null),
        (member, own) -> {
          for (var goal = turns.next(); goal.isPresent(); goal = turns.next()) {
            Stopped.ifReached(own);
            SplittableRandom random = new SplittableRandom(firstSeed + walks.getAndIncrement());
            Walk walk = new Walk(goal.get(), random);
            if (random.nextBoolean()) {
              lastFind.ifPresent(known -> walk.startFrom(known, own));
            }
            walk.run(graph -> ask(graph.toGraph(NAME), own), own)
                .ifPresent(end -> found.compareAndSet(null, end));
          }
        });
    return Optional.ofNullable(found.get()).map(this::judged);
  }

  /** The heuristic runs on one thread and the run's seed, as {@code evaluate} can repeat it. */
  private Proposal ask(Graph graph, Limits within) {
    try {
      Proposal proposal = Heuristics.ask(heuristic, graph, within.withThreads(1));
      // An order that was cut short is not the heuristic's own.
      Stopped.ifReached(within);
      return proposal;
    } catch (HeuristicFailedException failure) {
      Stopped.ifReached(within);
      if (failure.notStarted()) {
        throw new BadInputException(heuristic.name() + ": " + failure.getMessage());
      }
      throw new CheckFailedException(
          heuristic.name() + " on " + Graph6.encode(graph) + ": " + failure.getMessage());
    }
  }

  private BadGraph judged(Walk.End end) {
    Graph graph = end.graph().toGraph(NAME);
    WorstCase worst = Adversary.worstCase(graph, end.proposal().order(), closing);
    return new BadGraph(worst, end.proposal().guarantee());
  }

  /** Cuts alone would miss a graph of half the size, since one vertex less changes the share. */
  private BadGraph shrunk(BadGraph found, GraphClass among) {
    BadGraph cut = cutDown(found, among);
    int step = (int) cut.share().denominator();
    for (int size = step; size < cut.graph().items() && !cut.breaksGuarantee(); size += step) {
      int loss = size - (int) cut.share().ceilTimes(size);
      Optional<BadGraph> smaller =
          size < among.degree()
              ? Optional.empty()
              : walk(List.of(new Goal(size, loss, among)), WALKS_TO_SHRINK);
      if (smaller.isPresent()) {
        return cutDown(smaller.get(), among);
      }
    }
    return cut;
  }

  /** No cut may raise the share that the cuts before it have reached. */
  private BadGraph cutDown(BadGraph start, GraphClass among) {
    Deque<BadGraph> steps = new ArrayDeque<>(List.of(start));
    Shrinker.shrink(
        start.graph(),
        cut -> asBadAs(steps.getLast(), BitGraph.of(cut), among).map(steps::add),
        limits);
    return steps.getLast();
  }

  private Optional<BadGraph> asBadAs(BadGraph known, BitGraph bits, GraphClass among) {
    try {
      if (!Structure.hasPerfectMatching(bits) || !among.contains(bits, limits)) {
        return Optional.empty();
      }
      Graph graph = bits.toGraph(NAME);
      Proposal proposal = ask(graph, limits);
      WorstCase worst = Adversary.worstCase(graph, proposal.order(), limits.withThreads(1));
      return Optional.of(new BadGraph(worst, proposal.guarantee()))
          .filter(bad -> worst.exact() && bad.share().compareTo(known.share()) <= 0)
          .filter(bad -> bad.breaksGuarantee() || !known.breaksGuarantee());
    } catch (Stopped limit) {
      return Optional.empty();
    }
  }

  public String name() {
    return heuristic.name();
  }

  /** How many walks have begun. Any thread may ask. */
  public long walks() {
    return walks.get();
  }
}
