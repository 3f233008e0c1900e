package org.maxmin.certificate.internal.hints;

import java.io.IOException;
import java.util.ArrayList;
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
  private final Cases cases;

  /** The groups not yet joined, by their earliest rank. */
  private final Map<Integer, Group> groups = new HashMap<>();

  private LowerHints(Graph graph, Order order, Words words) {
    this.graph = graph;
    this.order = order;
    this.words = words;
    Starved starved = new Starved(graph, order);
    Group[] singles = new Group[graph.items()];
    for (int rank = 0; rank < singles.length; rank++) {
      if (starved.couldAdd(rank)) {
        singles[rank] = new Group(rank);
        groups.put(rank, singles[rank]);
      }
    }
    cases = new Cases(graph, order, words, starved, singles);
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
      Group part = item < graph.items() ? groups.remove(order.rankOf(item)) : null;
      if (part == null) {
        throw words.wrong("item " + item + " is not the earliest of a group that is left");
      }
      parts.add(part);
    } while (words.hasMore());
    Group joined = new Group(parts);
    words.expectLine("try");
    cases.check(joined);
    groups.put(joined.ranks[0], joined);
  }
}
