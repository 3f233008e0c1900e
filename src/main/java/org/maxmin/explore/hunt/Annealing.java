package org.maxmin.explore.hunt;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.maxmin.explore.internal.BulkSolver;
import org.maxmin.game.Limits;
import org.maxmin.graph.BitGraph;
import org.maxmin.internal.run.Stopped;

/**
 * One walk from a random graph towards those with many {@link BadSets}.
 *
 * <p>The value itself is too flat to steer by, and too dear. So the walk anneals on the count, and
 * asks the exact solver only about graphs that come close to the best count of the walk. How close
 * varies from walk to walk, since the graph with the most bad sets need not be the worst. A walk's
 * length is a number of steps, so that a seed always gives the same walk.
 */
final class Annealing {
  private static final int SHUFFLES_PER_BUYER = 40;
  private static final int STEPS_PER_BUYER = 200;
  private static final int SAMPLED_MOVES = 20;

  /** Heat and closeness are measured in the usual change that one move makes to the count. */
  private static final double FIRST_HEAT = 0.6;

  private static final double LAST_HEAT = 0.05;
  private static final double WIDEST_CLOSENESS = 4;

  private final Goal goal;
  private final int period;
  private final SplittableRandom random;
  private final Limits limits;
  private final Moves moves;
  private final BadSets badSets;
  private final Map<String, Long> scores = new HashMap<>();
  private final Set<String> asked = new HashSet<>();
  private BitGraph graph;

  Annealing(Goal goal, Shape shape, SplittableRandom random, Limits limits) {
    this.goal = goal;
    this.period = shape.period(goal);
    this.random = random;
    this.limits = limits;
    moves = new Moves(goal, shape, random);
    badSets = new BadSets(goal.size(), goal.loss(), limits);
    graph = moves.start();
  }

  /** The first graph of the walk that meets the goal; throws {@link Stopped} at a limit. */
  Optional<BitGraph> walk(BulkSolver solver) {
    for (int step = 0; step < SHUFFLES_PER_BUYER * period; step++) {
      graph = moves.from(graph, limits).orElse(graph);
    }
    double usualChange = usualChange();
    double close = usualChange * random.nextDouble(WIDEST_CLOSENESS);
    long score = score(graph);
    long best = score;
    int steps = STEPS_PER_BUYER * period;
    for (int step = 0; step < steps; step++) {
      Stopped.ifReached(limits);
      if (score > 0 && score >= best - close && meetsGoal(solver)) {
        return Optional.of(graph);
      }
      double heat = FIRST_HEAT * Math.pow(LAST_HEAT / FIRST_HEAT, (double) step / steps);
      double least = score + heat * usualChange * Math.log(1 - random.nextDouble());
      graph = moves.from(graph, limits).filter(next -> score(next) >= least).orElse(graph);
      score = score(graph);
      best = Math.max(best, score);
    }
    return Optional.empty();
  }

  private double usualChange() {
    double total = 1;
    int made = 1;
    for (int step = 0; step < SAMPLED_MOVES; step++) {
      Optional<BitGraph> next = moves.from(graph, limits);
      if (next.isPresent()) {
        total += Math.abs(score(next.get()) - score(graph));
        made++;
      }
    }
    return total / made;
  }

  /** Remembered, because a cool walk tries the same few moves again and again. */
  private long score(BitGraph candidate) {
    return scores.computeIfAbsent(candidate.toString(), key -> badSets.count(candidate, period));
  }

  private boolean meetsGoal(BulkSolver solver) {
    return asked.add(graph.toString())
        && solver.orderSelling(graph, goal.itemsToEscape()).isEmpty()
        && goal.among().contains(graph, limits);
  }
}
