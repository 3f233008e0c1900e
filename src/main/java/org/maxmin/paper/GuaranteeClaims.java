package org.maxmin.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Fraction;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;
import org.maxmin.heuristic.Heuristic;
import org.maxmin.heuristic.Proposal;
import org.maxmin.internal.run.Stopped;
import org.maxmin.io.Graph6;

/** Lower bounds on what an order sells, held against the exact adversary on seeded graphs. */
final class GuaranteeClaims {
  private static final int RANDOM_GRAPHS = 500;
  private static final int LARGEST = 20;

  private GuaranteeClaims() {}

  /** The heuristic must promise the share on every graph, and keep whatever it promises. */
  static Finding sells(Heuristic heuristic, Fraction share, Limits limits) {
    Tally tally = new Tally();
    for (Graph graph : withPerfectMatchings(limits.seed())) {
      Proposal proposal = heuristic.propose(graph, limits);
      Stopped.ifReached(limits);
      int promised = proposal.guarantee().orElse(0);
      if (promised < share.ceilTimes(graph.items())) {
        throw new CheckFailedException(
            "promises only "
                + promised
                + " of "
                + graph.items()
                + ": graph6 "
                + Graph6.encode(graph));
      }
      tally.requireSold(Exact.worstGame(graph, proposal.order(), limits), promised);
    }
    return tally.finding();
  }

  /** Random graphs, and the families on which careless orders sell just half. */
  private static List<Graph> withPerfectMatchings(long seed) {
    List<Graph> graphs = new ArrayList<>();
    for (int k = 1; k <= 5; k++) {
      graphs.addAll(List.of(Families.trap(4 * k), Families.doubling(k)));
      graphs.addAll(List.of(Families.tight(k + 1), Families.threeBlock(k)));
    }
    var random = new SplittableRandom(seed);
    for (int i = 0; i < RANDOM_GRAPHS; i++) {
      int size = random.nextInt(4, LARGEST + 1);
      graphs.add(Families.planted(size, random.nextInt(size, 4 * size), random.nextLong()));
    }
    return graphs;
  }

  /** Random orders of random regular graphs must sell the share that goes with their degree. */
  static Finding anyOrderSells(IntFunction<Fraction> shareAtDegree, Limits limits) {
    Tally tally = new Tally();
    var random = new SplittableRandom(limits.seed());
    for (int i = 0; i < RANDOM_GRAPHS; i++) {
      int degree = random.nextInt(2, 7);
      int size = random.nextInt(degree + 1, LARGEST + 1);
      Graph graph = Families.randomRegular(size, degree, random.nextLong());
      long bound = shareAtDegree.apply(degree).ceilTimes(size);
      tally.requireSold(Exact.worstGame(graph, Order.random(size, random), limits), bound);
    }
    return tally.finding();
  }
}
