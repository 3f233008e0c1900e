package org.maxmin.solver.refine;

import static java.lang.Long.numberOfTrailingZeros;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.maxmin.game.Order;
import org.maxmin.graph.Graph;

/**
 * Finds many cuts against one order with bit sets, in microseconds each.
 *
 * <p>A cut is worth most when it survives changes to the order, that is, when the starved items
 * stand late and the items that serve their buyers stand early. So sets are tried from the end of
 * the order, and each is served by the earliest items that can do it. Items go by their ranks here.
 */
final class Harvest {
  private static final int NOBODY = -1;

  /** After so many sets the search gives up, and leaves the order to an exact adversary. */
  private static final int MOST_STEPS = 20_000;

  private final Graph graph;
  private final Order order;
  private final int size;
  private final int most;
  private final long[] wantedBy;
  private final long[] buyersAt;
  private final List<Cut> cuts = new ArrayList<>();

  /**
   * By the number of items starved so far: the ranks that each buyer may take, and who has each.
   */
  private final long[][] allowed;

  private final int[][] holder;
  private final int[] starved;
  private long visited;
  private int steps;

  private Harvest(Graph graph, Order order, int size, int most) {
    this.graph = graph;
    this.order = order;
    this.size = size;
    this.most = most;
    wantedBy = new long[graph.buyers()];
    buyersAt = new long[graph.items()];
    for (int rank = 0; rank < buyersAt.length; rank++) {
      for (int buyer : graph.buyersOf(order.itemAt(rank))) {
        wantedBy[buyer] |= 1L << rank;
        buyersAt[rank] |= 1L << buyer;
      }
    }
    allowed = new long[size + 1][graph.buyers()];
    holder = new int[size + 1][graph.items()];
    starved = new int[size];
    Arrays.fill(holder[0], NOBODY);
  }

  /** Up to so many cuts of this size that apply to the order. None does not prove there is none. */
  static List<Cut> cuts(Graph graph, Order order, int size, int most) {
    var harvest = new Harvest(graph, order, size, most);
    harvest.grow(0, graph.items(), 0);
    return harvest.cuts;
  }

  /** The cut that starves the last so many items of the order, if they can all starve. */
  static Optional<Cut> ofEnding(Graph graph, Order order, int size) {
    var harvest = new Harvest(graph, order, size, 1);
    harvest.steps = MOST_STEPS - size;
    harvest.grow(0, graph.items(), 0);
    return harvest.cuts.stream().findFirst();
  }

  private void grow(int count, int below, long served) {
    if (count == size) {
      int[] rankOf = earliestService(served);
      cuts.add(new Cut(graph, starved, buyer -> order.itemAt(rankOf[buyer])));
      return;
    }
    for (int rank = below - 1; cuts.size() < most && steps < MOST_STEPS; rank--) {
      if (rank < size - count - 1) {
        return;
      }
      steps++;
      if (starve(count, rank, served)) {
        starved[count] = order.itemAt(rank);
        grow(count + 1, rank, served | buyersAt[rank]);
      }
    }
  }

  /** Whether the item at this rank can starve too; it stands before all that starve so far. */
  private boolean starve(int count, int rank, long served) {
    long[] may = allowed[count + 1];
    int[] holders = holder[count + 1];
    System.arraycopy(allowed[count], 0, may, 0, may.length);
    System.arraycopy(holder[count], 0, holders, 0, holders.length);
    long waiting = buyersAt[rank] & ~served;
    for (int later = rank; later < holders.length; later++) {
      if (holders[later] != NOBODY && (buyersAt[rank] >>> holders[later] & 1) != 0) {
        waiting |= 1L << holders[later];
        holders[later] = NOBODY;
      }
    }
    for (long rest = buyersAt[rank]; rest != 0; rest &= rest - 1) {
      int buyer = numberOfTrailingZeros(rest);
      may[buyer] = wantedBy[buyer] & (1L << rank) - 1;
    }
    for (; waiting != 0; waiting &= waiting - 1) {
      visited = 0;
      if (!serve(numberOfTrailingZeros(waiting), may, holders)) {
        return false;
      }
    }
    return true;
  }

  private boolean serve(int buyer, long[] may, int[] holders) {
    for (long open = may[buyer] & ~visited; open != 0; open &= ~visited) {
      int rank = numberOfTrailingZeros(open);
      visited |= 1L << rank;
      if (holders[rank] == NOBODY || serve(holders[rank], may, holders)) {
        holders[rank] = buyer;
        return true;
      }
    }
    return false;
  }

  /** The item sets that can be sold form a matroid, so taking items greedily gives the earliest. */
  private int[] earliestService(long served) {
    int[] rankOf = new int[graph.buyers()];
    Arrays.fill(rankOf, NOBODY);
    for (int rank = 0, left = Long.bitCount(served); left > 0; rank++) {
      visited = ~served;
      if (sell(rank, rankOf)) {
        left--;
      }
    }
    return rankOf;
  }

  private boolean sell(int rank, int[] rankOf) {
    for (long open = buyersAt[rank] & ~visited; open != 0; open &= open - 1 & ~visited) {
      int buyer = numberOfTrailingZeros(open);
      if ((allowed[size][buyer] >>> rank & 1) != 0) {
        visited |= 1L << buyer;
        if (rankOf[buyer] == NOBODY || sell(rankOf[buyer], rankOf)) {
          rankOf[buyer] = rank;
          return true;
        }
      }
    }
    return false;
  }
}
