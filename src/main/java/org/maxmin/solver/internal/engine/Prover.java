package org.maxmin.solver.internal.engine;

import org.maxmin.adversary.WorstCase;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.Graph;
import org.maxmin.solver.internal.parts.Part;

/** What an engine is. It holds no state, and all that it finds goes into a part's bounds. */
public interface Prover {
  /** As an effort: go on until the bounds meet or a limit is reached. */
  long ANY_EFFORT = Long.MAX_VALUE;

  /** The most items of a part that it tries to settle. */
  int mostItems();

  /** Whether it can leave its proofs in the part, as certificates and checkpoints need. */
  boolean keepsProofs();

  /**
   * Tightens the part's bounds, only ever to what is proven.
   *
   * @param effort after so many looks at the limits it may make way for other parts
   */
  void tighten(Part part, long effort, Run run);

  /** The worst arrivals against an order, by the adversary that this engine relies on. */
  WorstCase worstCase(Graph graph, Order order, Limits limits);
}
