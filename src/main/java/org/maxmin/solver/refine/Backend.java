package org.maxmin.solver.refine;

import org.maxmin.adversary.Adversary;
import org.maxmin.adversary.CpSatAdversary;
import org.maxmin.adversary.WorstCase;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.Graph;
import org.maxmin.solver.sat.SatSolver;

/** What the two engines do differently. */
@SuppressWarnings("deprecation")
enum Backend {
  CP_SAT,
  SAT4J;

  private static final int FEW_ENDINGS = 25_000;

  SatSolver newSolver() {
    return this == CP_SAT ? SatSolver.cpSat() : SatSolver.sat4j();
  }

  WorstCase worstCase(Graph graph, Order order, Limits limits) {
    return this == CP_SAT
        ? CpSatAdversary.worstCase(graph, order, limits)
        : Adversary.worstCase(graph, order, limits);
  }

  /**
   * How many differently served cuts each of so many endings gets. CP-SAT starts every round
   * afresh, so it gains from more cuts and fewer rounds, as long as the model stays quick to load.
   */
  int cutsPerEnding(int endings) {
    return this == CP_SAT && endings <= FEW_ENDINGS ? 4 : 1;
  }
}
