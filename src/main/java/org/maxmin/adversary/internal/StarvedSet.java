package org.maxmin.adversary.internal;

import static org.maxmin.adversary.internal.Ranked.NEVER;
import static org.maxmin.graph.Matching.NONE;

import java.util.Arrays;

/**
 * A set of ranks that can be starved, with the matching that shows it: each of its buyers holds an
 * item before her deadline, which is the first member that she wants. No such item is a member.
 */
final class StarvedSet {
  private final Ranked graph;
  private final boolean[] member;
  private final int[] holder;
  private final int[] held;
  private final int[] deadline;
  private final int[] membersWanted;
  private final int[] queue;
  private final int[] displacedBy;
  private final long[] seenIn;
  private final int[] blockers;
  private long searches;
  private int queued;
  private int blockerCount;
  private int size;
  private int served;

  StarvedSet(Ranked graph) {
    this.graph = graph;
    int buyers = graph.wanted.length;
    member = new boolean[graph.itemAt.length];
    holder = new int[member.length];
    held = new int[buyers];
    deadline = new int[buyers];
    membersWanted = new int[buyers];
    queue = new int[buyers];
    displacedBy = new int[buyers];
    seenIn = new long[buyers];
    blockers = new int[buyers];
    clear();
  }

  void clear() {
    Arrays.fill(member, false);
    Arrays.fill(holder, NONE);
    Arrays.fill(held, NONE);
    Arrays.fill(deadline, NEVER);
    Arrays.fill(membersWanted, 0);
    size = 0;
    served = 0;
  }

  int size() {
    return size;
  }

  boolean has(int rank) {
    return member[rank];
  }

  int[] ranks() {
    int[] ranks = new int[size];
    for (int rank = 0, count = 0; count < size; rank++) {
      if (member[rank]) {
        ranks[count++] = rank;
      }
    }
    return ranks;
  }

  /** How many buyers want a member. */
  int served() {
    return served;
  }

  boolean serves(int buyer) {
    return deadline[buyer] != NEVER;
  }

  /** How many buyers of this rank want no earlier member. With none, it starves at no cost. */
  int newBuyers(int rank) {
    int count = 0;
    for (int buyer : graph.buyersAt[rank]) {
      count += deadline[buyer] > rank ? 1 : 0;
    }
    graph.looks += 1 + graph.buyersAt[rank].length;
    return count;
  }

  boolean add(int rank) {
    return add(rank, NEVER);
  }

  /** Adds the rank if it can join, unless a path would pass more than so many buyers. */
  boolean add(int rank, int mostVisits) {
    int[] buyers = graph.buyersAt[rank];
    member[rank] = true;
    size++;
    for (int buyer : buyers) {
      served += membersWanted[buyer]++ == 0 ? 1 : 0;
      deadline[buyer] = Math.min(deadline[buyer], rank);
      if (held[buyer] >= rank) {
        release(buyer);
      }
    }
    graph.looks += 1 + buyers.length;
    for (int buyer : buyers) {
      if (held[buyer] == NONE && !serve(buyer, mostVisits)) {
        refuse(rank);
        return false;
      }
    }
    return true;
  }

  private void refuse(int rank) {
    blockerCount = queued;
    for (int i = 0; i < queued; i++) {
      blockers[i] = deadline[queue[i]];
    }
    remove(rank);
    for (int buyer : graph.buyersAt[rank]) {
      if (held[buyer] == NONE && deadline[buyer] != NEVER) {
        serve(buyer, NEVER);
      }
    }
  }

  /**
   * Ranks that cannot starve together, with repeats, among them the one that was last refused; none
   * if its search gave up. They set the deadlines of buyers who have too few items between them.
   */
  int[] blockers() {
    return Arrays.copyOf(blockers, blockerCount);
  }

  boolean couldAdd(int rank) {
    boolean added = add(rank);
    if (added) {
      remove(rank);
    }
    return added;
  }

  void remove(int rank) {
    member[rank] = false;
    size--;
    for (int buyer : graph.buyersAt[rank]) {
      if (--membersWanted[buyer] == 0) {
        served--;
        deadline[buyer] = NEVER;
        release(buyer);
      } else if (deadline[buyer] == rank) {
        int[] wanted = graph.wanted[buyer];
        int next = 0;
        while (!member[wanted[next]]) {
          next++;
        }
        deadline[buyer] = wanted[next];
        graph.looks += next;
      }
    }
  }

  /** For each buyer the item, not the rank, that she holds. */
  int[] serving() {
    int[] itemOf = new int[held.length];
    Arrays.setAll(itemOf, buyer -> held[buyer] == NONE ? NONE : graph.itemAt[held[buyer]]);
    return itemOf;
  }

  private void release(int buyer) {
    if (held[buyer] != NONE) {
      holder[held[buyer]] = NONE;
      held[buyer] = NONE;
    }
  }

  /** Breadth first, because a path can be as long as the graph. */
  private boolean serve(int start, int mostVisits) {
    long search = ++searches;
    queue[0] = start;
    queued = 1;
    for (int head = 0; head < queued; head++) {
      if (head == mostVisits) {
        queued = 0;
        break;
      }
      int buyer = queue[head];
      int[] wanted = graph.wanted[buyer];
      int end = deadline[buyer];
      int usable = 0;
      while (wanted[usable] < end && holder[wanted[usable]] != NONE) {
        usable++;
      }
      graph.looks += 1 + usable;
      if (wanted[usable] < end) {
        shift(buyer, wanted[usable]);
        return true;
      }
      for (int i = 0; i < usable; i++) {
        int other = holder[wanted[i]];
        if (seenIn[other] != search) {
          seenIn[other] = search;
          displacedBy[other] = buyer;
          queue[queued++] = other;
        }
      }
    }
    return false;
  }

  /** Gives the buyer a free item, hers to the one who displaced her, and so on. */
  private void shift(int last, int free) {
    for (int buyer = last, rank = free; rank != NONE; buyer = displacedBy[buyer]) {
      int left = held[buyer];
      held[buyer] = rank;
      holder[rank] = buyer;
      rank = left;
    }
  }
}
