package org.maxmin.solver.internal.engine;

import org.maxmin.adversary.Adversary;
import org.maxmin.adversary.WorstCase;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.Graph;
import org.maxmin.solver.internal.parts.Part;
import org.maxmin.solver.refine.Refinement;

/** Refinement as an engine. It never makes way, since it would lose its cuts. */
public record RefinementProver(String name, Refinement refinement) implements Prover {
  @Override
  public int mostItems() {
    return 20_000;
  }

  @Override
  public boolean keepsProofs() {
    return false;
  }

  @Override
  public void tighten(Part part, long effort, Run run) {
    if (part.graph().items() <= mostItems()) {
      run.activity().enter(Phase.REFINEMENT, () -> name);
      run.countNodes(refinement.run(part.graph(), part.bounds(), run.limits()));
    }
  }

  @Override
  public WorstCase worstCase(Graph graph, Order order, Limits limits) {
    return Adversary.worstCase(graph, order, limits);
  }
}
