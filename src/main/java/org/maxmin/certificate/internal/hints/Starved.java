package org.maxmin.certificate.internal.hints;

import java.util.Arrays;
import org.maxmin.game.Order;
import org.maxmin.graph.Graph;

/**
 * A starvable set that grows by ever later ranks, with the matching of fact 2. A later member does
 * not change what the buyers of earlier ones may hold, so only its new buyers need serving.
 */
final class Starved {
  private static final int NONE = -1;

  private final int[][] buyersAt;
  private final int[][] ranksOf;
  private final int[] holder;
  private final int[] held;

  /** For each buyer the first member that she wants, or NONE. */
  private final int[] firstWanted;

  /** For each buyer met in the search for a path, the one who would take her item. */
  private final int[] displacedBy;

  private final int[] queue;
  private final int[] members;
  private int size;
  private int served;

  Starved(Graph graph, Order order) {
    buyersAt = new int[graph.items()][];
    Arrays.setAll(buyersAt, rank -> graph.buyersOf(order.itemAt(rank)));
    ranksOf = new int[graph.buyers()][];
    Arrays.setAll(
        ranksOf, u -> Arrays.stream(graph.itemsOf(u)).map(order::rankOf).sorted().toArray());
    holder = nones(graph.items());
    held = nones(graph.buyers());
    firstWanted = nones(graph.buyers());
    displacedBy = nones(graph.buyers());
    queue = new int[graph.buyers()];
    members = new int[graph.items()];
  }

  /** Adds a rank, if it is after all members and starves together with them. */
  boolean add(int rank) {
    if (size > 0 && rank <= members[size - 1]) {
      return false;
    }
    members[size++] = rank;
    for (int buyer : buyersAt[rank]) {
      if (firstWanted[buyer] == NONE && !serve(buyer, rank)) {
        removeLast();
        return false;
      }
    }
    return true;
  }

  boolean couldAdd(int rank) {
    boolean added = add(rank);
    if (added) {
      removeLast();
    }
    return added;
  }

  int size() {
    return size;
  }

  boolean has(int rank) {
    return Arrays.binarySearch(members, 0, size, rank) >= 0;
  }

  /** How many buyers want a member. */
  int served() {
    return served;
  }

  /** The buyers of the rank who want no member. */
  int[] newBuyers(int rank) {
    int[] buyers = new int[buyersAt[rank].length];
    int count = 0;
    for (int buyer : buyersAt[rank]) {
      if (firstWanted[buyer] == NONE) {
        buyers[count++] = buyer;
      }
    }
    return Arrays.copyOf(buyers, count);
  }

  int removeLast() {
    int rank = members[--size];
    for (int buyer : buyersAt[rank]) {
      if (firstWanted[buyer] == rank) {
        holder[held[buyer]] = NONE;
        held[buyer] = NONE;
        firstWanted[buyer] = NONE;
        served--;
      }
    }
    return rank;
  }

  private boolean serve(int newcomer, int rank) {
    firstWanted[newcomer] = rank;
    queue[0] = newcomer;
    int met = 1;
    for (int head = 0; head < met && held[newcomer] == NONE; head++) {
      int buyer = queue[head];
      for (int i = 0; ranksOf[buyer][i] < firstWanted[buyer]; i++) {
        int other = holder[ranksOf[buyer][i]];
        if (other == NONE) {
          shift(buyer, ranksOf[buyer][i]);
          break;
        }
        if (displacedBy[other] == NONE) {
          displacedBy[other] = buyer;
          queue[met++] = other;
        }
      }
    }
    for (int i = 0; i < met; i++) {
      displacedBy[queue[i]] = NONE;
    }
    if (held[newcomer] == NONE) {
      firstWanted[newcomer] = NONE;
      return false;
    }
    served++;
    return true;
  }

  /** Gives the buyer a free item, and hands her own on, back to the newcomer. */
  private void shift(int last, int free) {
    int rank = free;
    for (int buyer = last; buyer != NONE; buyer = displacedBy[buyer]) {
      int released = held[buyer];
      held[buyer] = rank;
      holder[rank] = buyer;
      rank = released;
    }
  }

  private static int[] nones(int length) {
    int[] array = new int[length];
    Arrays.fill(array, NONE);
    return array;
  }
}
