package org.maxmin.paper;

import static org.maxmin.graph.Matching.NONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.maxmin.game.Arrivals;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.game.Play;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;
import org.maxmin.internal.run.Stopped;

/** What uniformly random orders sell, in the mean of a seeded sample. */
final class RandomOrderClaims {
  private static final int SAMPLES = 40;

  private RandomOrderClaims() {}

  /**
   * The share is 1/2 plus the deepest dip of a random walk, about 0.63/√n. The margin of 1/√n is
   * more than seven standard errors away, so no seed should fail by chance.
   */
  static Finding sellAboutHalf(IntFunction<Graph> trapOfSize, Limits limits) {
    List<String> means = new ArrayList<>();
    boolean near = true;
    for (int size : new int[] {16, 64, 256, 1024}) {
      Graph trap = trapOfSize.apply(size);
      double mean = meanShare(size, order -> spring(trap, order), limits);
      near &= mean <= 0.5 + 1 / Math.sqrt(size);
      means.add(rounded(mean));
    }
    return Finding.of(near, String.join(", ", means) + " for n = 16 to 1024");
  }

  /** The arrivals of Proposition 4.1: a buyer takes a shared item that precedes her private one. */
  static Play spring(Graph trap, Order order) {
    int[] itemOf = new int[trap.buyers()];
    Arrays.fill(itemOf, NONE);
    Queue<Integer> shared = new ArrayDeque<>();
    for (int item : order.toArray()) {
      if (item >= trap.items() / 2) {
        shared.add(item);
      } else if (!shared.isEmpty()) {
        itemOf[item] = shared.remove();
      }
    }
    return Play.greedy(trap, order, Arrivals.serving(trap, order, Matching.of(trap, itemOf)));
  }

  static Finding sellMoreThan(double share, List<Graph> graphs, Limits limits) {
    double least = 1;
    for (Graph graph : graphs) {
      double mean =
          meanShare(graph.items(), order -> Exact.worstGame(graph, order, limits), limits);
      least = Math.min(least, mean);
    }
    return Finding.of(least > share, graphs.size() + " graphs, least mean " + rounded(least));
  }

  private static double meanShare(int items, Function<Order, Play> adversary, Limits limits) {
    var random = new SplittableRandom(limits.seed());
    double sold = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      Stopped.ifReached(limits);
      sold += adversary.apply(Order.random(items, random)).sold();
    }
    return sold / SAMPLES / items;
  }

  private static String rounded(double share) {
    return String.format(Locale.ROOT, "%.3f", share);
  }
}
