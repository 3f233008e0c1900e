package org.maxmin.certificate.internal.hints;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.maxmin.certificate.internal.Words;
import org.maxmin.game.Order;
import org.maxmin.graph.Graph;

/**
 * Checks a {@code try} line. A case stands for the sets that exceed a group's cap by one, hold all
 * the items being tried and hold no closed item; the line shows that none of them starves.
 */
final class Cases {
  private static final int WHOLE = 720_720;

  private final Order order;
  private final Words words;
  private final Starved tried;

  /** The group of one that each rank at risk began as. */
  private final Group[] singles;

  private final List<Integer> closed = new ArrayList<>();
  private final int[] openWanted;

  Cases(Graph graph, Order order, Words words, Starved tried, Group[] singles) {
    this.order = order;
    this.words = words;
    this.tried = tried;
    this.singles = singles;
    openWanted = new int[graph.buyers()];
  }

  void check(Group group) throws IOException {
    // For each item being tried, how many were closed before it.
    List<Integer> marks = new ArrayList<>();
    while (true) {
      if (!words.hasMore()) {
        throw words.wrong("the line ends while a case is open");
      }
      if (!words.skip('.')) {
        marks.add(closed.size());
        tryItem(words.number(), group);
      } else if (group.exceedsCap()) {
        throw words.wrong("a case ends while " + (group.cap + 1) + " items might still starve");
      } else if (marks.isEmpty()) {
        reopenAllBut(0);
        return;
      } else {
        reopenAllBut(marks.remove(marks.size() - 1));
        close(tried.removeLast());
      }
    }
  }

  private void tryItem(int item, Group group) {
    int rank = item < order.size() ? order.rankOf(item) : -1;
    if (!group.exceedsCap()
        || Arrays.binarySearch(group.ranks, rank) < 0
        || !singles[rank].isOpen()
        || !tried.add(rank)) {
      throw words.wrong("item " + item + " cannot be tried here");
    }
    int need = group.cap + 1;
    int room = order.size() - need - tried.served();
    List<Integer> candidates = new ArrayList<>();
    List<int[]> newBuyers = new ArrayList<>();
    for (int member : group.ranks) {
      if (singles[member].isOpen() && !tried.has(member)) {
        int[] buyers = tried.newBuyers(member);
        if (buyers.length > room) {
          close(member);
        } else {
          candidates.add(member);
          newBuyers.add(buyers);
        }
      }
    }
    // Once the cap is met the case must end, whatever else would be closed.
    if (group.exceedsCap() && tried.size() < need) {
      closeByShares(candidates, newBuyers, need - tried.size(), room);
    }
    for (int member : candidates) {
      if (member > rank
          && group.exceedsCap()
          && singles[member].isOpen()
          && !tried.couldAdd(member)) {
        close(member);
      }
    }
  }

  /** The shares of one buyer in any {@code more} candidates add up to no more than a whole. */
  private void closeByShares(List<Integer> candidates, List<int[]> newBuyers, int more, int room) {
    count(newBuyers, 1);
    long[] charges = new long[candidates.size()];
    for (int i = 0; i < charges.length; i++) {
      for (int buyer : newBuyers.get(i)) {
        charges[i] += WHOLE / Math.min(openWanted[buyer], more);
      }
    }
    count(newBuyers, -1);
    long[] ascending = charges.clone();
    Arrays.sort(ascending);
    long others = 0;
    for (int i = 0; i < more - 1; i++) {
      others += ascending[i];
    }
    for (int i = 0; i < charges.length; i++) {
      if (others + charges[i] > (long) WHOLE * room) {
        close(candidates.get(i));
      }
    }
  }

  private void count(List<int[]> newBuyers, int change) {
    for (int[] buyers : newBuyers) {
      for (int buyer : buyers) {
        openWanted[buyer] += change;
      }
    }
  }

  private void close(int rank) {
    closed.add(rank);
    singles[rank].change(-1);
  }

  private void reopenAllBut(int kept) {
    while (closed.size() > kept) {
      singles[closed.remove(closed.size() - 1)].change(1);
    }
  }
}
