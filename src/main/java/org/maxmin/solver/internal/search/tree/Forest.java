package org.maxmin.solver.internal.search.tree;

import java.util.Arrays;
import org.maxmin.solver.internal.search.sets.SetGraph;
import org.maxmin.solver.internal.search.sets.Sets;

/**
 * Shows for most items at a glance that they can be starved on top of a matching.
 *
 * <p>Each free item is the root of a tree, in which every holder can move one step towards the
 * root. So each tree can free any one of its items, whatever the others do. The item's own tree
 * frees the item, and each buyer who still needs something takes it from another tree.
 */
final class Forest {
  private final SetGraph graph;

  /** For each item its tree as a bit, or 0; for each buyer the trees in which she wants an item. */
  private final long[] treeOf;

  private final long[] reach;

  /** The buyers who hold an item of the pool, and that item. */
  private final long[] settled;

  private final int[] queue;

  Forest(SetGraph graph) {
    this.graph = graph;
    treeOf = new long[graph.itemRoom()];
    reach = new long[graph.buyerRoom()];
    settled = graph.newBuyerSet();
    queue = new int[graph.itemRoom() + 1];
  }

  /** Grows the trees within the pool. They stay true of these buyers if the matching changes. */
  void grow(long[] served, int[] itemOf, long[] free, long[] pool) {
    Arrays.fill(treeOf, 0, graph.items(), 0);
    Arrays.fill(reach, 0, graph.buyers(), 0);
    int count = 0;
    for (int w = 0; w < free.length; w++) {
      for (long rest = free[w] & pool[w]; rest != 0; rest &= rest - 1) {
        // Trees that share a bit count as one.
        treeOf[Sets.vertex(w, rest)] = 1L << count;
        queue[count++] = Sets.vertex(w, rest);
      }
    }
    for (int w = 0; w < served.length; w++) {
      long inPool = 0;
      for (long rest = served[w]; rest != 0; rest &= rest - 1) {
        inPool |= Sets.has(pool, itemOf[Sets.vertex(w, rest)]) ? rest & -rest : 0;
      }
      settled[w] = inPool;
    }
    for (int done = 0; done < count; done++) {
      long tree = treeOf[queue[done]];
      long[] wanting = graph.buyersOf(queue[done]);
      for (int w = 0; w < wanting.length; w++) {
        for (long rest = wanting[w]; rest != 0; rest &= rest - 1) {
          int buyer = Sets.vertex(w, rest);
          // Without a branch, which would be mispredicted: 1 if her item joins the tree now.
          long joins = (settled[w] >>> buyer) & (reach[buyer] == 0 ? 1 : 0);
          reach[buyer] |= tree;
          treeOf[itemOf[buyer]] |= tree & -joins;
          queue[count] = itemOf[buyer];
          count += (int) joins;
        }
      }
    }
  }

  /** True only if the item can be starved when it comes last of the pool. */
  boolean starves(int item) {
    long left = ~treeOf[item];
    long[] wanting = graph.buyersOf(item);
    int needed = 1 + Sets.sizeOutside(wanting, settled);
    for (int w = 0; w < wanting.length; w++) {
      for (long rest = wanting[w] & ~settled[w]; rest != 0; rest &= rest - 1) {
        long choices = reach[Sets.vertex(w, rest)] & left;
        left ^= choices & -choices;
      }
    }
    return Long.bitCount(~left) == needed;
  }
}
