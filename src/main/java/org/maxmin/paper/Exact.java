package org.maxmin.paper;

import org.maxmin.adversary.Adversary;
import org.maxmin.adversary.WorstCase;
import org.maxmin.game.Fraction;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.game.Play;
import org.maxmin.graph.Graph;
import org.maxmin.internal.run.Stopped;
import org.maxmin.solver.Engine;
import org.maxmin.solver.Solution;
import org.maxmin.solver.Solver;

/** Results that are exact or not given at all, so that no verdict rests on a mere bound. */
final class Exact {
  private Exact() {}

  /** ρ of a graph with a perfect matching. */
  static Fraction rho(Graph graph, Engine engine, Limits limits) {
    Solution solution = Solver.using(engine).withLimits(limits).solve(graph);
    if (!solution.optimal()) {
      throw new Stopped();
    }
    return new Fraction(solution.value(), graph.items());
  }

  static Play worstGame(Graph graph, Order order, Limits limits) {
    Stopped.ifReached(limits);
    return game(Adversary.worstCase(graph, order, limits));
  }

  static Play game(WorstCase worst) {
    if (!worst.exact()) {
      throw new Stopped();
    }
    return worst.play();
  }

  static Fraction shareSold(Play play) {
    return new Fraction(play.sold(), play.graph().items());
  }
}
