package org.maxmin.heuristic;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.maxmin.adversary.internal.Starver;
import org.maxmin.game.Limits;
import org.maxmin.graph.Graph;

/** Chooses among orders by what the adversary can prove of each with linear effort. */
final class BestOrder {
  /** Enough for the exact worst case of nearly any order of 30 items. */
  private static final long STEPS = 1_000_000;

  private static final long STEPS_PER_EDGE = 3;

  private BestOrder() {}

  /** An order that is proven to sell the most; it promises no less than any of them did. */
  static Proposal among(List<Proposal> proposals, Graph graph, Limits limits) {
    Proposal best = Collections.max(proposals, Comparator.comparingInt(BestOrder::promise));
    var adversary = new Starver(graph);
    long effort = STEPS + STEPS_PER_EDGE * graph.edges();
    for (int i = 0; i < proposals.size() && !limits.reached(); i++) {
      int[] order = proposals.get(i).order().toArray();
      Limits turn = adversary.within(effort, limits);
      if (adversary.find(order, graph.items() - promise(best), turn) == Starver.Answer.NONE) {
        int mostLoss = adversary.mostLoss();
        adversary.loss(order, adversary.within(effort, limits));
        int sold = graph.items() - Math.min(mostLoss, adversary.mostLoss());
        best = sold > promise(best) ? Proposal.of(proposals.get(i).order(), sold) : best;
      }
    }
    return best;
  }

  private static int promise(Proposal proposal) {
    return proposal.guarantee().orElse(0);
  }
}
