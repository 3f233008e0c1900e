package org.maxmin.solver.internal.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntFunction;
import org.maxmin.graph.Graph;

/**
 * Grows tightly knit sets of items. The next item is the one that brings the fewest new buyers for
 * its degree, since a buyer who wants just one item of a set keeps it from ever starving there.
 */
final class Regions {
  /** Whoever wants more than so many times a region's size says nothing about what is near. */
  private static final int WIDEST_BUYER = 8;

  private static final int SCALE = 1 << 10;

  private final Graph graph;

  /** The number of the last region that has met each buyer, and each item. */
  private final int[] buyerMet;

  private final int[] itemMet;

  /** How many of an item's buyers the region has, or -1 once the item has had its turn. */
  private final int[] shared;

  private int region;

  Regions(Graph graph) {
    this.graph = graph;
    buyerMet = new int[graph.buyers()];
    itemMet = new int[graph.items()];
    shared = new int[graph.items()];
  }

  /**
   * At most so many items around the seed, in the sequence in which they joined.
   *
   * @param unit the items that must join together with an item, itself too; none if it may not
   */
  int[] around(int seed, int size, IntFunction<int[]> unit) {
    region++;
    int[] members = new int[Math.min(size, graph.items())];
    int count = 0;
    List<Integer> offered = new ArrayList<>(List.of(seed));
    PriorityQueue<Long> nearest = new PriorityQueue<>(List.of(0L));
    while (count < members.length && !nearest.isEmpty()) {
      int next = offered.get(nearest.remove().intValue());
      if (itemMet[next] == region && shared[next] < 0) {
        continue;
      }
      close(next);
      int[] joining = unit.apply(next);
      if (count + joining.length <= members.length) {
        Arrays.stream(joining).forEach(this::close);
        for (int item : joining) {
          members[count++] = item;
          offerRivals(item, size, offered, nearest);
        }
      }
    }
    return Arrays.copyOf(members, count);
  }

  private void close(int item) {
    itemMet[item] = region;
    shared[item] = -1;
  }

  /** A key is the share of new buyers, and then the place in the list of offers. */
  private void offerRivals(int item, int size, List<Integer> offered, PriorityQueue<Long> nearest) {
    for (int buyer : graph.buyersOf(item)) {
      if (buyerMet[buyer] == region || graph.buyerDegree(buyer) > WIDEST_BUYER * size) {
        continue;
      }
      buyerMet[buyer] = region;
      for (int rival : graph.itemsOf(buyer)) {
        if (itemMet[rival] != region) {
          itemMet[rival] = region;
          shared[rival] = 0;
        }
        if (shared[rival] >= 0) {
          long strangers = SCALE - (long) SCALE * ++shared[rival] / graph.itemDegree(rival);
          nearest.add(strangers << Integer.SIZE | offered.size());
          offered.add(rival);
        }
      }
    }
  }
}
