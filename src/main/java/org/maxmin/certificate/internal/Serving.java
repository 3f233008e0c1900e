package org.maxmin.certificate.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.maxmin.graph.Graph;

/** Matches a few buyers of a large graph by augmenting paths. One instance serves one thread. */
public final class Serving {
  private static final int NONE = -1;

  private final int[][] itemsOf;
  private final int[] holder;
  private final int[] held;

  /** For each buyer met in the search for a path, the one who would take her item. */
  private final int[] displacedBy;

  private final int[] queue;

  public Serving(Graph graph) {
    itemsOf = new int[graph.buyers()][];
    Arrays.setAll(itemsOf, graph::itemsOf);
    holder = nones(graph.items());
    held = nones(graph.buyers());
    displacedBy = nones(graph.buyers());
    queue = new int[graph.buyers()];
  }

  /** Whether these buyers, none listed twice, can be given distinct allowed items they want. */
  public boolean possible(int[] buyers, IntPredicate allowed) {
    int served = 0;
    while (served < buyers.length && augment(buyers[served], allowed)) {
      served++;
    }
    for (int i = 0; i < served; i++) {
      holder[held[buyers[i]]] = NONE;
      held[buyers[i]] = NONE;
    }
    return served == buyers.length;
  }

  private boolean augment(int newcomer, IntPredicate allowed) {
    queue[0] = newcomer;
    int met = 1;
    for (int head = 0; head < met && held[newcomer] == NONE; head++) {
      for (int item : itemsOf[queue[head]]) {
        if (!allowed.test(item)) {
          continue;
        }
        if (holder[item] == NONE) {
          shift(queue[head], item);
          break;
        }
        if (displacedBy[holder[item]] == NONE) {
          displacedBy[holder[item]] = queue[head];
          queue[met++] = holder[item];
        }
      }
    }
    for (int i = 0; i < met; i++) {
      displacedBy[queue[i]] = NONE;
    }
    return held[newcomer] != NONE;
  }

  /** Gives the buyer a free item, and hands her own on, back to the newcomer. */
  private void shift(int last, int free) {
    int item = free;
    for (int buyer = last; buyer != NONE; buyer = displacedBy[buyer]) {
      int released = held[buyer];
      held[buyer] = item;
      holder[item] = buyer;
      item = released;
    }
  }

  private static int[] nones(int length) {
    int[] array = new int[length];
    Arrays.fill(array, NONE);
    return array;
  }
}
