package org.maxmin.certificate.internal.hints;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.maxmin.certificate.internal.Words;
import org.maxmin.game.Order;
import org.maxmin.graph.Graph;

/**
 * Checks how many items an order sells, as "Hints" in docs/certificates.md defines it. Only items
 * at risk can starve, and each join shows that one fewer of them can.
 */
public final class LowerHints {
  private final Graph graph;
  private final Order order;
  private final Words words;
  private final Starved starved;

  /** The groups not yet joined, by their earliest rank. */
  private final Map<Integer, Group> groups = new HashMap<>();

  /** The group of one that each rank at risk began as. */
  private final Group[] singles;

  private LowerHints(Graph graph, Order order, Words words) {
    this.graph = graph;
    this.order = order;
    this.words = words;
    starved = new Starved(graph, order);
    singles = new Group[graph.items()];
    for (int rank = 0; rank < singles.length; rank++) {
      if (starved.couldAdd(rank, 0)) {
        singles[rank] = new Group(rank);
        groups.put(rank, singles[rank]);
      }
    }
  }

  /** Reads the lines up to and including {@code sells}, and returns the number that they prove. */
  public static int check(Graph graph, Order order, Words words) throws IOException {
    return new LowerHints(graph, order, words).read();
  }

  private int read() throws IOException {
    int proven = graph.items() - groups.size();
    String keyword = words.nextLine();
    for (; keyword.equals("join"); keyword = words.nextLine()) {
      join();
      proven++;
    }
    if (keyword.equals("matching")) {
      proven = Math.max(proven, (matching() + 1) / 2);
      keyword = words.nextLine();
    }
    if (!keyword.equals("sells")) {
      throw words.malformed("expected a line that begins with 'sells'");
    }
    int claimed = words.number();
    if (claimed > proven) {
      throw words.wrong("the hints prove " + proven + " sold, not " + claimed);
    }
    return claimed;
  }

  private int matching() throws IOException {
    boolean[] served = new boolean[graph.buyers()];
    boolean[] sold = new boolean[graph.items()];
    int size = 0;
    for (; words.hasMore(); size++) {
      int buyer = words.number();
      int item = words.number();
      if (buyer >= served.length || !graph.wants(buyer, item) || served[buyer] || sold[item]) {
        throw words.wrong("buyer " + buyer + " cannot have item " + item + " in the matching");
      }
      served[buyer] = true;
      sold[item] = true;
    }
    return size;
  }

  private void join() throws IOException {
    List<Group> parts = new ArrayList<>();
    do {
      int item = words.number();
      Group part = groups.remove(rankOf(item));
      if (part == null) {
        throw words.wrong("item " + item + " is not the earliest of a group that is left");
      }
      parts.add(part);
    } while (words.hasMore());
    Group joined = new Group(parts);
    words.expectLine("try");
    cases(joined);
    groups.put(joined.ranks[0], joined);
  }

  /** Reads the cases which show that no more members starve together than the group's cap. */
  private void cases(Group joined) throws IOException {
    List<Integer> closed = new ArrayList<>();
    // For each item being tried, how many were closed before it.
    List<Integer> marks = new ArrayList<>();
    while (true) {
      if (!words.hasMore()) {
        throw words.wrong("the line ends while a case is open");
      }
      if (!words.skip('.')) {
        marks.add(closed.size());
        starve(rankOf(words.number()), joined, closed);
      } else if (joined.exceedsCap()) {
        throw words.wrong("a case ends while " + (joined.cap + 1) + " items might still starve");
      } else if (marks.isEmpty()) {
        reopen(closed, 0);
        return;
      } else {
        reopen(closed, marks.remove(marks.size() - 1));
        close(starved.removeLast(), closed);
      }
    }
  }

  private void starve(int rank, Group joined, List<Integer> closed) {
    int place = Arrays.binarySearch(joined.ranks, rank);
    if (!joined.exceedsCap() || place < 0 || !singles[rank].isOpen() || !starved.add(rank)) {
      throw words.wrong("item " + order.itemAt(rank) + " cannot be tried here");
    }
    // Once the cap is met the case must end, whatever else would be closed.
    for (int i = place + 1; i < joined.ranks.length && joined.exceedsCap(); i++) {
      int later = joined.ranks[i];
      if (singles[later].isOpen() && !starved.couldAdd(later, joined.cap + 1)) {
        close(later, closed);
      }
    }
  }

  private void close(int rank, List<Integer> closed) {
    closed.add(rank);
    singles[rank].change(-1);
  }

  private void reopen(List<Integer> closed, int kept) {
    while (closed.size() > kept) {
      singles[closed.remove(closed.size() - 1)].change(1);
    }
  }

  private int rankOf(int item) {
    if (item >= graph.items()) {
      throw words.wrong("the part has no item " + item);
    }
    return order.rankOf(item);
  }
}
