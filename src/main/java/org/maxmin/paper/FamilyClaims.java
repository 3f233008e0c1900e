package org.maxmin.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.maxmin.adversary.WorstCase;
import org.maxmin.game.Fraction;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.Graph;
import org.maxmin.heuristic.Upgrade;
import org.maxmin.internal.run.Stopped;
import org.maxmin.solver.Engine;

/** What the paper's hard families do, decided for their first members. */
final class FamilyClaims {
  private static final int MEMBERS = 6;

  private FamilyClaims() {}

  /** Member d must be d-regular, and its items in their own order must sell exactly the share. */
  static Finding meet(IntFunction<Graph> family, IntFunction<Fraction> share, Limits limits) {
    List<Fraction> shares = new ArrayList<>();
    boolean holds = true;
    for (int degree = 1; degree <= MEMBERS; degree++) {
      Graph graph = family.apply(degree);
      Fraction sold =
          Exact.shareSold(Exact.worstGame(graph, Order.asListed(graph.items()), limits));
      holds &= regular(graph, degree) && sold.equals(share.apply(degree));
      shares.add(sold);
    }
    return Finding.of(holds, listed(shares, "d"));
  }

  /** Member d must be 2d-regular, with ρ at most the bound. */
  static Finding stayWithin(IntFunction<Graph> family, Fraction bound, Limits limits) {
    List<Fraction> ratios = new ArrayList<>();
    boolean holds = true;
    for (int d = 1; d <= MEMBERS; d++) {
      Graph graph = family.apply(d);
      Fraction rho = Exact.rho(graph, Engine.SEARCH, limits);
      holds &= regular(graph, 2 * d) && rho.compareTo(bound) <= 0;
      ratios.add(rho);
    }
    return Finding.of(holds, listed(ratios, "d"));
  }

  /** On member k, moving the unsold items to the front must take k rounds to get past a half. */
  static Finding delayTheUpgrade(IntFunction<Graph> family, Limits limits) {
    List<Long> delays = new ArrayList<>();
    boolean holds = true;
    for (int level = 1; level <= MEMBERS; level++) {
      Graph graph = family.apply(level);
      int half = graph.items() / 2;
      List<WorstCase> trace = Upgrade.trace(graph, Order.asListed(graph.items()), half + 1, limits);
      Stopped.ifReached(limits);
      long rounds = trace.stream().takeWhile(round -> Exact.game(round).sold() == half).count();
      holds &= graph.items() == 1 << level && rounds == level && trace.size() == level + 1;
      delays.add(rounds);
    }
    return Finding.of(holds, listed(delays, "log₂ n"));
  }

  private static boolean regular(Graph graph, int degree) {
    return IntStream.range(0, graph.buyers()).allMatch(buyer -> graph.buyerDegree(buyer) == degree)
        && IntStream.range(0, graph.items()).allMatch(item -> graph.itemDegree(item) == degree);
  }

  private static String listed(List<?> values, String parameter) {
    return values.stream().map(Object::toString).collect(Collectors.joining(", "))
        + (" for " + parameter + " = 1 to " + MEMBERS);
  }
}
