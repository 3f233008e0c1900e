package org.maxmin.explore.hunt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.maxmin.explore.Seller;
import org.maxmin.explore.Stopped;
import org.maxmin.explore.Workers;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.BitGraph;

/**
 * Restarts {@link Annealing} on all threads until a walk meets a goal. Each walk draws its goal and
 * its symmetry from the seed and its own number. It can find a graph, but never rule one out.
 */
public final class AnnealHunt {
  /** Stands for every symmetry that a size allows. */
  public static final int ANY_SYMMETRY = 0;

  private static final int GLANCE_WALKS = 2;
  private static final int MOST_LOTS = 8;

  private final int symmetry;
  private final AtomicLong walks = new AtomicLong();

  /**
   * A hunt among graphs with a rotation of this order that fixes no vertex; 1 is no restriction.
   */
  AnnealHunt(int symmetry) {
    this.symmetry = symmetry;
  }

  /** A graph that meets one of the goals; throws {@link Stopped} if a limit comes first. */
  BitGraph run(List<Goal> goals, Limits limits) {
    List<Goal> promising = promising(goals);
    long firstSeed = new SplittableRandom(limits.seed()).nextLong();
    AtomicReference<@Nullable BitGraph> found = new AtomicReference<>();
    Workers.run(
        limits.withStop(() -> found.get() != null),
        own -> {
          Seller seller = new Seller(own);
          while (!own.reached()) {
            var random = new SplittableRandom(firstSeed + walks.getAndIncrement());
            Goal goal = promising.get(random.nextInt(promising.size()));
            int period = goal.size() / drawSymmetry(goal.size(), random);
            new Annealing(goal, period, random, own)
                .walk(seller)
                .ifPresent(graph -> found.compareAndSet(null, graph));
          }
        });
    return Optional.ofNullable(found.get()).orElseThrow(Stopped::new);
  }

  /** A few walks under each symmetry, from the most restrictive and quickest on. */
  static Optional<BitGraph> glance(Goal goal, Limits limits) {
    Seller seller = new Seller(limits);
    SplittableRandom random = new SplittableRandom(limits.seed());
    Optional<BitGraph> found = Optional.empty();
    for (int period = 1; period <= goal.size(); period++) {
      int walks = goal.size() % period == 0 ? GLANCE_WALKS * goal.size() / period : 0;
      for (int walk = 0; walk < walks && found.isEmpty(); walk++) {
        found = new Annealing(goal, period, random, limits).walk(seller);
      }
    }
    return found;
  }

  /** For each loss the largest size, where it is easiest to force, of those the symmetry allows. */
  private List<Goal> promising(List<Goal> bySize) {
    List<Goal> kept = new ArrayList<>();
    for (Goal goal : bySize) {
      if (symmetry == ANY_SYMMETRY || goal.size() % symmetry == 0) {
        kept.removeIf(smaller -> smaller.loss() == goal.loss());
        kept.add(goal);
      }
    }
    if (kept.isEmpty()) {
      throw new BadInputException("--symmetry must divide the size");
    }
    return kept;
  }

  /** A divisor of the size, the larger the likelier, since its walks are much shorter. */
  private int drawSymmetry(int size, SplittableRandom random) {
    int[] lots =
        IntStream.rangeClosed(1, size)
            .filter(order -> size % order == 0)
            .flatMap(order -> IntStream.generate(() -> order).limit(Math.min(order, MOST_LOTS)))
            .toArray();
    return symmetry == ANY_SYMMETRY ? lots[random.nextInt(lots.length)] : symmetry;
  }

  /** How many walks have begun. Any thread may ask. */
  long walks() {
    return walks.get();
  }
}
