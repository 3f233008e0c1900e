package org.maxmin.explore.hunt;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.maxmin.explore.internal.BulkSolver;
import org.maxmin.explore.internal.FullEngine;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.BitGraph;
import org.maxmin.internal.run.Stopped;
import org.maxmin.internal.run.Threads;

/**
 * Restarts {@link Annealing} on all threads until a walk meets a goal. Each walk draws its goal and
 * its shape from the seed and its own number. It can find a graph, but never rule one out.
 */
final class AnnealHunt {
  private final Shape request;
  private final AtomicLong walks = new AtomicLong();

  AnnealHunt(Shape request) {
    this.request = request;
  }

  /** A graph that meets one of the goals; throws {@link Stopped} if a limit comes first. */
  BitGraph run(List<Goal> goals, Limits limits) {
    List<Goal> possible = goals.stream().filter(goal -> !request.lots(goal).isEmpty()).toList();
    if (possible.isEmpty()) {
      throw new BadInputException(
          "--symmetry and --twins must divide the size, and --twins the degree too");
    }
    FullEngine full = new FullEngine(limits.threads());
    long firstSeed = new SplittableRandom(limits.seed()).nextLong();
    AtomicReference<@Nullable BitGraph> found = new AtomicReference<>();
    Threads.all(
        limits.withStop(() -> found.get() != null),
        (member, own) -> {
          BulkSolver solver = new BulkSolver(own, full);
          while (!own.reached()) {
            var random = new SplittableRandom(firstSeed + walks.getAndIncrement());
            Goal goal = possible.get(random.nextInt(possible.size()));
            List<Shape> lots = request.lots(goal);
            new Annealing(goal, lots.get(random.nextInt(lots.size())), random, own)
                .walk(solver)
                .ifPresent(graph -> found.compareAndSet(null, graph));
          }
        });
    return Optional.ofNullable(found.get()).orElseThrow(Stopped::new);
  }

  /** A few walks of each shape, from the most symmetric and quickest on. */
  static Optional<BitGraph> glance(Goal goal, Limits limits) {
    BulkSolver solver = new BulkSolver(limits);
    SplittableRandom random = new SplittableRandom(limits.seed());
    for (Shape shape : new Shape(Shape.ANY, Shape.ANY).lots(goal)) {
      for (int walk = 0; walk < 2; walk++) {
        Optional<BitGraph> found = new Annealing(goal, shape, random, limits).walk(solver);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  /** How many walks have begun. Any thread may ask. */
  long walks() {
    return walks.get();
  }
}
