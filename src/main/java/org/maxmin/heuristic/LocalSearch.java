package org.maxmin.heuristic;

import java.util.SplittableRandom;
import org.maxmin.adversary.BitAdversary;
import org.maxmin.game.Bounds;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Graph;

/**
 * Looks for a better order by moving one item at a time, against the exact adversary.
 *
 * <p>The loss alone is too flat to steer by, so the walk anneals on how many sets of the current
 * loss can be starved. When none is left, the order is a step better. Effort is counted in the
 * adversary's steps, so a seed always gives the same walk.
 */
public final class LocalSearch {
  private static final long DEFAULT_STEPS_PER_CUBED_ITEM = 200;
  private static final int MOST_SETS_COUNTED = 20_000;
  private static final double TEMPERATURE = 0.15;

  private final BitAdversary adversary;
  private final Bounds bounds;
  private final Limits limits;
  private final SplittableRandom random;
  private Order order;
  private int loss = -1;
  private int sets;
  private int counted;
  private long allowance;
  private long witness;
  private long sample;

  /** A walk from the order of the bounds, which it raises whenever it finds a better one. */
  public LocalSearch(BitGraph graph, Bounds bounds, Limits limits) {
    this.adversary = new BitAdversary(graph);
    this.bounds = bounds;
    this.limits = limits;
    this.random = new SplittableRandom(limits.seed());
    this.order = bounds.order();
  }

  /** A short walk, fit for a warm start. A graph too large for bit sets is left as it is. */
  public static void improve(Graph graph, Bounds bounds, Limits limits) {
    if (BitGraph.fits(graph)) {
      long items = graph.items();
      new LocalSearch(BitGraph.of(graph), bounds, limits)
          .walk(DEFAULT_STEPS_PER_CUBED_ITEM * items * items * items);
    }
  }

  /** Walks on for so many of the adversary's steps, less what earlier walks overran by. */
  public void walk(long steps) {
    allowance += steps;
    while (adversary.steps() < allowance && !bounds.settled() && !limits.reached()) {
      if (loss != order.size() - bounds.lower()) {
        adopt(bounds.order());
      } else {
        tryMove();
      }
    }
  }

  private void adopt(Order better) {
    long starved = adversary.starvedSet(better, better.size(), limits);
    if (!limits.reached()) {
      order = better;
      loss = Long.bitCount(starved);
      bounds.raiseLower(order, order.size() - loss);
      sets = loss == 0 ? 0 : count(order, MOST_SETS_COUNTED);
      witness = sample;
    }
  }

  private void tryMove() {
    Order moved = neighbour();
    double slack = Math.exp(-TEMPERATURE * Math.log(1 - random.nextDouble()));
    int most = (int) Math.min((sets + 1) * slack - 1, MOST_SETS_COUNTED);
    int found = count(moved, most + 1);
    if (found == 0) {
      adopt(moved);
    } else if (found <= most || (sets >= MOST_SETS_COUNTED && keepsLoss(moved))) {
      order = moved;
      sets = found;
      witness = sample;
    }
  }

  private boolean keepsLoss(Order moved) {
    return Long.bitCount(adversary.starvedSet(moved, loss + 1, limits)) <= loss;
  }

  /** Moves or swaps two places, one of them in the stretch that a starved set spans. */
  private Order neighbour() {
    int[] items = order.toArray();
    int earliest = items.length - 1;
    for (long rest = witness; rest != 0; rest &= rest - 1) {
      earliest = Math.min(earliest, order.rankOf(Long.numberOfTrailingZeros(rest)));
    }
    int late = random.nextInt(Math.max(0, earliest - 1), items.length);
    int any = random.nextInt(items.length);
    int from = random.nextBoolean() ? late : any;
    int to = late + any - from;
    int item = items[from];
    if (random.nextBoolean()) {
      items[from] = items[to];
    } else if (from < to) {
      System.arraycopy(items, from + 1, items, from, to - from);
    } else {
      System.arraycopy(items, to, items, to + 1, from - to);
    }
    items[to] = item;
    return Order.of(items);
  }

  /** Counts the starvable sets of the current loss up to a cap, and samples one of them. */
  private int count(Order candidate, int cap) {
    counted = 0;
    adversary.forEachStarvedSet(
        candidate,
        loss,
        limits,
        set -> {
          sample = random.nextInt(++counted) == 0 ? set : sample;
          return counted < cap;
        });
    return counted;
  }
}
