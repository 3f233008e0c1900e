package org.maxmin.explore.hunt.internal.against;

import static java.lang.Long.bitCount;
import static java.lang.Long.numberOfTrailingZeros;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.maxmin.explore.GraphClass;
import org.maxmin.explore.hunt.Goal;
import org.maxmin.explore.internal.Structure;
import org.maxmin.game.Limits;
import org.maxmin.game.Play;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Families;
import org.maxmin.heuristic.Proposal;
import org.maxmin.internal.run.Stopped;

/**
 * One walk over graphs with a perfect matching, each with a set of victims among its items. It
 * anneals on the {@link Obstacles} to starving them under the heuristic's order. Moves change edges
 * and also numbers, since a heuristic breaks its ties by them.
 */
final class Walk {
  private static final int STEPS_PER_SQUARED_SIZE = 40;
  private static final double LEAST_HEAT = 0.08;
  private static final double MOST_HEAT = 0.25;

  private final int size;
  private final int loss;
  private final GraphClass among;
  private final SplittableRandom random;
  private long[] itemsOf;
  private long victims;

  /** The answer is kept, since a heuristic need not give the same one twice. */
  record End(BitGraph graph, Proposal proposal) {}

  Walk(Goal goal, SplittableRandom random) {
    size = goal.size();
    loss = goal.loss();
    among = goal.among();
    this.random = random;
    // A circulant with the offsets 0 and 1 is in every class of its degree.
    int degree = among.degree() == GraphClass.ANY_DEGREES ? Math.min(2, size) : among.degree();
    BitGraph start = BitGraph.of(Families.circulant(size, IntStream.range(0, degree).toArray()));
    itemsOf = new long[size];
    Arrays.setAll(itemsOf, start::itemsOf);
  }

  /**
   * Starts from a smaller graph with its unsold items, and beside it a cycle, if the class allows.
   */
  void startFrom(Play known, Limits limits) {
    BitGraph graph = BitGraph.of(known.graph());
    int old = graph.items();
    if (old <= size && known.loss() <= loss) {
      long[] padded = new long[size];
      Arrays.setAll(
          padded,
          buyer ->
              buyer < old
                  ? graph.itemsOf(buyer)
                  : 1L << buyer | 1L << (buyer + 1 < size ? buyer + 1 : old));
      if (among.contains(new BitGraph(size, padded), limits)) {
        itemsOf = padded;
        victims = Arrays.stream(known.unsold()).mapToLong(item -> 1L << item).sum();
      }
    }
  }

  /** The first graph on which the order has the loss; throws {@link Stopped} at a limit. */
  Optional<End> run(Function<BitGraph, Proposal> heuristic, Limits limits) {
    double heat = random.nextDouble(LEAST_HEAT, MOST_HEAT);
    int obstacles = Integer.MAX_VALUE;
    for (int step = 0; step < STEPS_PER_SQUARED_SIZE * size * size; step++) {
      Stopped.ifReached(limits);
      long[] edgesBefore = itemsOf.clone();
      long victimsBefore = victims;
      move();
      BitGraph graph = new BitGraph(size, itemsOf);
      boolean accepted = false;
      if ((step == 0 || !Arrays.equals(itemsOf, edgesBefore))
          && Structure.hasPerfectMatching(graph)
          && among.contains(graph, limits)) {
        Proposal proposal = heuristic.apply(graph);
        int now = aim(new Obstacles(graph, proposal.order()));
        if (now == 0) {
          return Optional.of(new End(graph, proposal));
        }
        accepted = now <= obstacles - heat * Math.log(1 - random.nextDouble());
        obstacles = accepted ? now : obstacles;
      }
      if (!accepted) {
        itemsOf = edgesBefore;
        victims = victimsBefore;
      }
    }
    return Optional.empty();
  }

  /** Chooses a few of the victims anew, or all, since the heuristic may have saved them. */
  private int aim(Obstacles obstacles) {
    int kept = bitCount(victims) < loss ? Integer.MAX_VALUE : obstacles.to(victims);
    long some = victims;
    if (bitCount(victims) == loss) {
      some = random.nextInt(4) == 0 ? 0 : victims ^ 1L << member(victims);
    }
    long others = obstacles.grown(some, loss);
    int changed = obstacles.to(others);
    victims = changed <= kept ? others : victims;
    return Math.min(kept, changed);
  }

  private void move() {
    int buyer = random.nextInt(size);
    int other = random.nextInt(size);
    long all = BitGraph.firstBits(size);
    switch (random.nextInt(among.degree() == GraphClass.ANY_DEGREES ? 8 : 3)) {
      case 0 -> {
        long wanted = itemsOf[buyer];
        itemsOf[buyer] = itemsOf[other];
        itemsOf[other] = wanted;
      }
      case 1 -> {
        long pair = 1L << buyer | 1L << other;
        Arrays.setAll(itemsOf, each -> swapped(itemsOf[each], pair));
        victims = swapped(victims, pair);
      }
      case 2 -> {
        long mine = itemsOf[buyer] & ~itemsOf[other];
        long hers = itemsOf[other] & ~itemsOf[buyer];
        long trade = mine == 0 || hers == 0 ? 0 : 1L << member(mine) | 1L << member(hers);
        itemsOf[buyer] ^= trade;
        itemsOf[other] ^= trade;
      }
      case 3, 4 -> itemsOf[buyer] ^= 1L << member(itemsOf[buyer]);
      case 5, 6 -> itemsOf[buyer] ^= 1L << member(all);
      default -> itemsOf[buyer] ^= 1L << member(itemsOf[buyer]) ^ 1L << member(all);
    }
  }

  private static long swapped(long set, long pair) {
    return bitCount(set & pair) == 1 && bitCount(pair) == 2 ? set ^ pair : set;
  }

  private int member(long set) {
    long rest = set;
    for (int skip = random.nextInt(bitCount(set)); skip > 0; skip--) {
      rest &= rest - 1;
    }
    return numberOfTrailingZeros(rest);
  }
}
