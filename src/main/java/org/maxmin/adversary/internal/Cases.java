package org.maxmin.adversary.internal;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Goes through the starvable sets within some groups, from early ranks to late ones: each rank is
 * first starved and then closed. A case ends once the groups can give too few.
 *
 * <p>The stack is explicit, because a set can be as large as the graph.
 */
final class Cases {
  /** A buyer's shares are whole numbers that add up to no more than this. */
  private static final int WHOLE = 720_720;

  private final Ranked graph;
  private final Groups groups;
  private final StarvedSet set;
  private final boolean[] closed;

  /** The ranks closed so far, in sequence. */
  private final int[] trail;

  /** For each starved member, its place among the members and the trail's length before it. */
  private final int[] chosen;

  private final int[] marks;
  private final int[] open;
  private final int[] openWanted;
  private int[] members = {};
  private @Nullable StringBuilder log;
  private int closures;
  private int depth;
  private int cursor;
  private int need;
  private int spare;

  Cases(Ranked graph, Groups groups) {
    this.graph = graph;
    this.groups = groups;
    set = new StarvedSet(graph);
    closed = new boolean[graph.itemAt.length];
    trail = new int[closed.length];
    chosen = new int[closed.length];
    marks = new int[closed.length];
    open = new int[closed.length];
    openWanted = new int[graph.wanted.length];
  }

  /**
   * Starts to look for {@code size} among these ascending ranks, which are at risk and make up
   * whole groups whose caps add up to {@code caps}. The log takes the cases in the form of hints.
   */
  void start(int[] ranks, int caps, int size, @Nullable StringBuilder hints) {
    members = ranks;
    need = size;
    spare = caps - size;
    cursor = 0;
    log = hints;
  }

  /** Goes on to the next set of at least the size. No set is found along with a subset of it. */
  Starver.Answer next(BooleanSupplier stop) {
    while (!stop.getAsBoolean()) {
      if (spare >= 0 && cursor <= members.length) {
        while (cursor < members.length && !worthACase(members[cursor])) {
          cursor++;
        }
        if (cursor++ == members.length) {
          return Starver.Answer.FOUND;
        }
        starve(cursor - 1);
      } else if (!endCase()) {
        return Starver.Answer.NONE;
      }
    }
    return Starver.Answer.STOPPED;
  }

  /** The set just found. */
  int[] found() {
    return IntStream.of(members).filter(rank -> !closed[rank]).toArray();
  }

  /** Leaves the groups as they were before the start. */
  void finish() {
    while (depth > 0) {
      set.remove(members[chosen[--depth]]);
    }
    reopenDownTo(0);
  }

  /** A rank whose buyers are all served starves at no cost, so it simply stays open. */
  private boolean worthACase(int rank) {
    return !closed[rank] && set.newBuyers(rank) > 0;
  }

  private void starve(int place) {
    chosen[depth] = place;
    marks[depth++] = closures;
    boolean added = set.add(members[place]);
    assert added : "an open rank can join the set";
    if (log != null) {
      log.append(' ').append(graph.itemAt[members[place]]);
    }
    closeCrowded();
    if (spare >= 0 && depth < need) {
      closeCostly();
    }
    for (int later = place + 1; later < members.length && spare >= 0; later++) {
      if (!closed[members[later]] && !set.couldAdd(members[later])) {
        close(members[later]);
      }
    }
  }

  /** Each buyer takes an item outside the set, so there is room for only so many more of them. */
  private int room() {
    return graph.items - need - set.served();
  }

  private void closeCrowded() {
    for (int place = 0; place < members.length && spare >= 0; place++) {
      int rank = members[place];
      if (!closed[rank] && !set.has(rank) && set.newBuyers(rank) > room()) {
        close(rank);
      }
    }
  }

  /** The bound of {@link BitShares}, over the open members that are not starved yet. */
  private void closeCostly() {
    int count = 0;
    int newBuyers = 0;
    for (int rank : members) {
      if (!closed[rank] && !set.has(rank)) {
        open[count++] = rank;
        for (int buyer : graph.buyersAt[rank]) {
          newBuyers += !set.serves(buyer) && openWanted[buyer]++ == 0 ? 1 : 0;
        }
        graph.looks += 2L * graph.buyersAt[rank].length;
      }
    }
    if (newBuyers > room()) {
      closeCostly(count, need - depth);
    }
    for (int i = 0; i < count; i++) {
      for (int buyer : graph.buyersAt[open[i]]) {
        openWanted[buyer] = 0;
      }
    }
  }

  private void closeCostly(int count, int more) {
    long[] charges = new long[count];
    for (int i = 0; i < count; i++) {
      for (int buyer : graph.buyersAt[open[i]]) {
        charges[i] += openWanted[buyer] == 0 ? 0 : WHOLE / Math.min(openWanted[buyer], more);
      }
    }
    long[] ascending = charges.clone();
    Arrays.sort(ascending);
    long left = (long) WHOLE * room();
    for (int i = 0; i < more - 1; i++) {
      left -= ascending[i];
    }
    for (int i = 0; i < count; i++) {
      if (charges[i] > left) {
        close(open[i]);
      }
    }
  }

  private boolean endCase() {
    if (log != null) {
      log.append(" .");
    }
    if (depth == 0) {
      return false;
    }
    int place = chosen[--depth];
    reopenDownTo(marks[depth]);
    set.remove(members[place]);
    close(members[place]);
    cursor = place + 1;
    return true;
  }

  private void close(int rank) {
    closed[rank] = true;
    trail[closures++] = rank;
    spare -= groups.close(rank) ? 1 : 0;
  }

  private void reopenDownTo(int mark) {
    while (closures > mark) {
      int rank = trail[--closures];
      closed[rank] = false;
      spare += groups.reopen(rank) ? 1 : 0;
    }
  }
}
