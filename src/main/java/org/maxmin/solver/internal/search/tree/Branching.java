package org.maxmin.solver.internal.search.tree;

import static org.maxmin.solver.internal.search.sets.Sets.NONE;

import org.maxmin.solver.internal.search.sets.SetGraph;
import org.maxmin.solver.internal.search.sets.Sets;

/**
 * Ranks the items that the seller would best place next: those that the strongest threats cannot
 * starve. That finds free moves, and good orders, early. Two tastes choose among such items, and
 * neither wins on all graphs, so the search alternates.
 *
 * @param spreads prefers items whose buyers the suffix has barely touched, so that starving several
 *     keeps too many buyers waiting; otherwise items whose buyers are about to run out of choices
 * @param firstTried the item from which ties are broken upwards
 */
public record Branching(boolean spreads, int firstTried) {
  public static final Branching PLAIN = new Branching(false, 0);
  private static final int FULL_WEIGHT = 1 << 10;
  private static final int THREATS_ASKED = 16;
  private static final int TASTE_SHIFT = 16;
  private static final int SAFETY_SHIFT = 44;

  /** Fills in the node's priorities for these items; the highest goes first. */
  void rank(Node node, long[] items, SetGraph graph) {
    Layer strongest = node.layer(Math.min(node.loss, Math.max(2, node.leastNeed())));
    for (int item = Sets.first(items); item != NONE; item = Sets.next(items, item)) {
      long safety = 0;
      for (int t = 0; t < Math.min(strongest.size, THREATS_ASKED); t++) {
        safety = 2 * safety + (Sets.has(strongest.threats[t].candidates, item) ? 0 : 1);
      }
      int nearness = item >= firstTried ? graph.items() - item + firstTried : firstTried - item;
      node.priority[item] =
          safety << SAFETY_SHIFT | taste(item, node.unplaced, graph) << TASTE_SHIFT | nearness;
    }
  }

  private long taste(int item, long[] unplaced, SetGraph graph) {
    long score = 0;
    long[] wanting = graph.buyersOf(item);
    for (int buyer = Sets.first(wanting); buyer != NONE; buyer = Sets.next(wanting, buyer)) {
      long[] wanted = graph.itemsOf(buyer);
      score +=
          spreads
              ? FULL_WEIGHT >> Math.min(Integer.SIZE - 1, Sets.sizeOutside(wanted, unplaced))
              : FULL_WEIGHT / Sets.sizeOfCommon(wanted, unplaced);
    }
    return score;
  }
}
