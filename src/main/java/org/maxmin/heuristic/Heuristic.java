package org.maxmin.heuristic;

import org.maxmin.game.Limits;
import org.maxmin.graph.Graph;

/** A way to order the items of a graph. Implement it to have an idea of your own checked. */
public interface Heuristic {
  /** The name under which reports and baselines list it. */
  String name();

  /**
   * An order of all items. Random choices should follow the seed of the limits, and long work
   * should return its best so far once they are reached.
   */
  Proposal propose(Graph graph, Limits limits);
}
