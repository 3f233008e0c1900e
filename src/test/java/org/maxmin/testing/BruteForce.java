package org.maxmin.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.maxmin.game.Order;
import org.maxmin.graph.Graph;

/** The game by its definition, with no theory behind it: the oracle for everything else. */
public final class BruteForce {
  private BruteForce() {}

  /** The maximum over all orders of the minimum over all arrivals. Up to about 7 a side. */
  public static int value(Graph graph) {
    int best = 0;
    for (int[] order : permutations(graph.items())) {
      best = Math.max(best, worstCase(graph, Order.of(order)));
    }
    return best;
  }

  /** The fewest items sold over all arrivals. Up to about 12 a side. */
  public static int worstCase(Graph graph, Order order) {
    return outcomes(graph, order).stream().mapToInt(Integer::bitCount).min().orElseThrow();
  }

  /** Every set of items, as bits, that some arrivals leave sold at the end. */
  public static Set<Integer> outcomes(Graph graph, Order order) {
    int[] wantedRanks = new int[graph.buyers()];
    for (int buyer = 0; buyer < wantedRanks.length; buyer++) {
      for (int item : graph.itemsOf(buyer)) {
        wantedRanks[buyer] |= 1 << order.rankOf(item);
      }
    }
    Set<Integer> soldRanks = new HashSet<>();
    int states = graph.buyers() + graph.items();
    arrive(wantedRanks, 0, 0, new BitSet(1 << states), soldRanks);
    Set<Integer> outcomes = new HashSet<>();
    for (int ranks : soldRanks) {
      int items = 0;
      for (int rank = 0; rank < order.size(); rank++) {
        items |= (ranks >> rank & 1) << order.itemAt(rank);
      }
      outcomes.add(items);
    }
    return outcomes;
  }

  /** Arrivals that agree on who has come and what is sold go on alike, so one of them is enough. */
  private static void arrive(int[] wanted, int come, int sold, BitSet seen, Set<Integer> ends) {
    int state = sold << wanted.length | come;
    if (seen.get(state)) {
      return;
    }
    seen.set(state);
    if (Integer.bitCount(come) == wanted.length) {
      ends.add(sold);
    }
    for (int buyer = 0; buyer < wanted.length; buyer++) {
      if ((come >> buyer & 1) == 0) {
        int taken = Integer.lowestOneBit(wanted[buyer] & ~sold);
        arrive(wanted, come | 1 << buyer, sold | taken, seen, ends);
      }
    }
  }

  public static List<int[]> permutations(int size) {
    if (size == 0) {
      return List.of(new int[0]);
    }
    List<int[]> all = new ArrayList<>();
    for (int[] shorter : permutations(size - 1)) {
      for (int place = 0; place < size; place++) {
        int[] longer = new int[size];
        System.arraycopy(shorter, 0, longer, 0, place);
        longer[place] = size - 1;
        System.arraycopy(shorter, place, longer, place + 1, size - 1 - place);
        all.add(longer);
      }
    }
    return all;
  }

  /** The renamings of the items under which the buyers have the same wishes among them. */
  public static List<int[]> itemSymmetries(Graph graph) {
    List<Integer> wishes = wishes(graph, IntStream.range(0, graph.items()).toArray());
    return permutations(graph.items()).stream()
        .filter(renaming -> wishes(graph, renaming).equals(wishes))
        .toList();
  }

  private static List<Integer> wishes(Graph graph, int[] renaming) {
    return IntStream.range(0, graph.buyers())
        .mapToObj(u -> Arrays.stream(graph.itemsOf(u)).map(v -> 1 << renaming[v]).sum())
        .sorted()
        .toList();
  }
}
