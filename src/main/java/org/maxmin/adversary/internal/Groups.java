package org.maxmin.adversary.internal;

import static org.maxmin.graph.Matching.NONE;

import java.util.Arrays;
import java.util.Collection;

/**
 * Nested groups of ranks, each with a cap on how many of its members starve together.
 *
 * <p>A group is named by its earliest rank, and consists of that rank and the groups joined under
 * it. As members are closed to starving, each group can give no more than its cap, and no more than
 * its parts can.
 */
final class Groups {
  private final int[] parent;
  private final int[] cap;

  /** What the rank itself and the groups under it can still give. */
  private final int[] open;

  /** A shortcut towards the outermost group of each rank. */
  private final int[] outer;

  /** The members of each outermost group form a ring. */
  private final int[] next;

  private final int[] size;

  Groups(int items) {
    parent = new int[items];
    cap = new int[items];
    open = new int[items];
    outer = new int[items];
    next = new int[items];
    size = new int[items];
  }

  /** Makes each rank a group of its own. */
  void clear() {
    Arrays.fill(parent, NONE);
    Arrays.fill(cap, 1);
    Arrays.fill(open, 1);
    Arrays.fill(size, 1);
    Arrays.setAll(outer, rank -> rank);
    Arrays.setAll(next, rank -> rank);
  }

  int outermost(int rank) {
    int group = rank;
    while (outer[group] != group) {
      outer[group] = outer[outer[group]];
      group = outer[group];
    }
    return group;
  }

  int cap(int group) {
    return cap[group];
  }

  int size(int group) {
    return size[group];
  }

  /** The ascending members of these outermost groups. */
  int[] members(Collection<Integer> groups) {
    int total = 0;
    for (int group : groups) {
      total += size[group];
    }
    int[] members = new int[total];
    for (int group : groups) {
      for (int left = size[group], rank = group; left > 0; left--, rank = next[rank]) {
        members[--total] = rank;
      }
    }
    Arrays.sort(members);
    return members;
  }

  /** Joins outermost groups that cannot all reach their caps under one of them, a single rank. */
  void join(int rank, Collection<Integer> groups) {
    for (int group : groups) {
      if (group != rank) {
        parent[group] = rank;
        outer[group] = rank;
        open[rank] += cap[group];
        size[rank] += size[group];
        int after = next[rank];
        next[rank] = next[group];
        next[group] = after;
      }
    }
    cap[rank] = open[rank] - 1;
  }

  /** Closes a rank to starving; says whether its outermost group can now give one less. */
  boolean close(int rank) {
    int group = rank;
    while (group != NONE && open[group]-- <= cap[group]) {
      group = parent[group];
    }
    return group == NONE;
  }

  /** Undoes {@link #close}; says whether the outermost group can now give one more. */
  boolean reopen(int rank) {
    int group = rank;
    while (group != NONE && ++open[group] <= cap[group]) {
      group = parent[group];
    }
    return group == NONE;
  }
}
