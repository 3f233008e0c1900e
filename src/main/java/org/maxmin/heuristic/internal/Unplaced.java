package org.maxmin.heuristic.internal;

import static org.maxmin.graph.Matching.NONE;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.maxmin.graph.Graph;

/**
 * An order that grows from its end, and the items that are still to go before it.
 *
 * <p>An item that is not at risk among those left is placed at once. That never hurts: it cannot
 * starve there, and is out of the adversary's reach when he starves the others. So every item left
 * is at risk, and keeps a matching of its buyers into the others to show it. Placing an item mends
 * only the matchings that use it, and taking it back mends none.
 */
public final class Unplaced {
  /** The edges are numbered item by item, from here. */
  private final int[] firstEdge;

  private final int[] buyerAt;
  private final int[] itemAt;

  /** Each buyer's edges; the first so many {@link #left} lead to items that are left. */
  private final int[][] edgesOf;

  private final int[] left;
  private final int[] slotOf;

  /** The item that serves an edge's buyer in the matching of the edge's item. */
  private final int[] serving;

  /** The edges that an item serves form a ring, whose head is numbered after all edges. */
  private final int[] next;

  private final int[] previous;
  private final int[] lastFirst;
  private final boolean[] gone;

  // The matching being mended, by the items that it uses.
  private final int[] holder;
  private final long[] heldIn;
  private final long[] seenIn;
  private final int[] displacedBy;
  private final int[] queue;
  private long loads;
  private long searches;

  private int placed;
  private long looks;

  public Unplaced(Graph graph) {
    int items = graph.items();
    int edges = graph.edges();
    firstEdge = new int[items + 1];
    buyerAt = new int[edges];
    itemAt = new int[edges];
    edgesOf = new int[graph.buyers()][];
    left = new int[graph.buyers()];
    slotOf = new int[edges];
    Arrays.setAll(edgesOf, buyer -> new int[graph.buyerDegree(buyer)]);
    for (int item = 0, edge = 0; item < items; firstEdge[++item] = edge) {
      for (int buyer : graph.buyersOf(item)) {
        buyerAt[edge] = buyer;
        itemAt[edge] = item;
        slotOf[edge] = left[buyer];
        edgesOf[buyer][left[buyer]++] = edge++;
      }
    }
    serving = new int[edges];
    Arrays.fill(serving, NONE);
    next = new int[edges + items];
    Arrays.setAll(next, edge -> edge);
    previous = next.clone();
    lastFirst = new int[items];
    gone = new boolean[items];
    holder = new int[items];
    heldIn = new long[items];
    seenIn = new long[items];
    displacedBy = new int[items];
    queue = new int[items + 1];
    for (int item = 0; item < items; item++) {
      matchOrPlace(item);
    }
    mendFrom(0);
  }

  int items() {
    return gone.length;
  }

  /** How many items have been placed. */
  public int placed() {
    return placed;
  }

  /** The item placed after so many others, and so that far from the end. */
  public int placedAt(int turn) {
    return lastFirst[turn];
  }

  public boolean isLeft(int item) {
    return !gone[item];
  }

  /** How many of the items left the buyer wants. */
  int wishes(int buyer) {
    return left[buyer];
  }

  int wish(int buyer, int index) {
    return itemAt[edgesOf[buyer][index]];
  }

  /** One of the items that the buyer wants, whether left or placed. */
  int anyWish(int buyer, SplittableRandom random) {
    return wish(buyer, random.nextInt(edgesOf[buyer].length));
  }

  int degree(int item) {
    return firstEdge[item + 1] - firstEdge[item];
  }

  int buyer(int item, int index) {
    return buyerAt[firstEdge[item] + index];
  }

  /** How many edges have been looked at: a measure of work that does not depend on the machine. */
  long looks() {
    return looks;
  }

  /** Places an item that is left, and all that this frees from risk in turn. */
  public void place(int item) {
    remove(item);
    mendFrom(placed - 1);
  }

  /** Takes items back until so many are placed, as there were before some call of place. */
  public void takeBackTo(int count) {
    while (placed > count) {
      int item = lastFirst[--placed];
      gone[item] = false;
      for (int edge = firstEdge[item]; edge < firstEdge[item + 1]; edge++) {
        left[buyerAt[edge]]++;
      }
    }
  }

  /** The items left, as the graph lists them, and then those placed. */
  int[] order() {
    int[] order = new int[gone.length];
    for (int item = 0, rank = 0; item < gone.length; item++) {
      if (!gone[item]) {
        order[rank++] = item;
      }
    }
    for (int turn = 0; turn < placed; turn++) {
      order[order.length - 1 - turn] = lastFirst[turn];
    }
    return order;
  }

  private void matchOrPlace(int item) {
    loads++;
    boolean atRisk = degree(item) < gone.length - placed;
    for (int edge = firstEdge[item]; atRisk && edge < firstEdge[item + 1]; edge++) {
      atRisk = serve(edge);
    }
    if (!atRisk) {
      remove(item);
    }
  }

  private void remove(int item) {
    gone[item] = true;
    lastFirst[placed++] = item;
    for (int edge = firstEdge[item]; edge < firstEdge[item + 1]; edge++) {
      int[] edges = edgesOf[buyerAt[edge]];
      int last = --left[buyerAt[edge]];
      edges[slotOf[edge]] = edges[last];
      slotOf[edges[last]] = slotOf[edge];
      edges[last] = edge;
      slotOf[edge] = last;
    }
    looks += 1 + degree(item);
  }

  private void mendFrom(int first) {
    for (int turn = first; turn < placed; turn++) {
      int head = serving.length + lastFirst[turn];
      for (int edge = next[head], after; edge != head; edge = after) {
        after = next[edge];
        looks++;
        if (!gone[itemAt[edge]] && !mend(edge)) {
          remove(itemAt[edge]);
        }
      }
    }
  }

  /** A matching that cannot be mended stays as it was, for when the items are taken back. */
  private boolean mend(int broken) {
    int item = itemAt[broken];
    loads++;
    for (int edge = firstEdge[item]; edge < firstEdge[item + 1]; edge++) {
      holder[serving[edge]] = edge;
      heldIn[serving[edge]] = loads;
    }
    looks += degree(item);
    return serve(broken);
  }

  private boolean serve(int start) {
    seenIn[itemAt[start]] = ++searches;
    queue[0] = start;
    for (int head = 0, queued = 1; head < queued; head++) {
      int edge = queue[head];
      int[] edges = edgesOf[buyerAt[edge]];
      int count = left[buyerAt[edge]];
      // Each edge starts beside itself, so that no item serves all the matchings of one buyer.
      for (int tried = 0, slot = slotOf[edge]; tried < count; tried++) {
        slot = slot + 1 == count ? 0 : slot + 1;
        int item = itemAt[edges[slot]];
        looks++;
        if (seenIn[item] != searches) {
          seenIn[item] = searches;
          displacedBy[item] = edge;
          if (heldIn[item] != loads) {
            shift(item, start);
            return true;
          }
          queue[queued++] = holder[item];
        }
      }
    }
    return false;
  }

  private void shift(int free, int start) {
    for (int item = free, edge = NONE; edge != start; ) {
      edge = displacedBy[item];
      int released = serving[edge];
      serving[edge] = item;
      holder[item] = edge;
      heldIn[item] = loads;
      link(previous[edge], next[edge]);
      link(edge, next[serving.length + item]);
      link(serving.length + item, edge);
      item = released;
    }
  }

  private void link(int edge, int after) {
    next[edge] = after;
    previous[after] = edge;
  }
}
