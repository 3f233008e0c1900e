package org.maxmin.adversary.internal;

import java.io.IOException;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;

/** Writes the lower bound of certificate format 2, which docs/certificates.md defines. */
public final class Hints {
  private Hints() {}

  /**
   * Writes lines which prove that the order sells so many items, and returns that number. It is the
   * goal, or less if the limits were reached, the hints grew too long or the goal is not true.
   */
  public static int write(Graph graph, Order order, int goal, Limits limits, Appendable out)
      throws IOException {
    var text = new HintText();
    var search = new GroupSearch(graph);
    search.explainTo(text);
    int tooMany = graph.items() - goal + 1;
    search.search(order.toArray(), tooMany, Integer.MAX_VALUE, limits.withStop(text::overflowed));
    int sold = graph.items() - search.mostLoss();
    Matching matching = sold < goal ? Matching.maximum(graph) : null;
    if (matching == null || 2 * sold >= matching.size()) {
      out.append(text.best());
    } else {
      sold = (matching.size() + 1) / 2;
      writeMatching(graph, matching, out);
    }
    sold = Math.min(sold, goal);
    out.append("sells " + sold + "\n");
    return sold;
  }

  private static void writeMatching(Graph graph, Matching matching, Appendable out)
      throws IOException {
    out.append("matching");
    for (int buyer = 0; buyer < graph.buyers(); buyer++) {
      if (matching.itemOf(buyer) != Matching.NONE) {
        out.append(" " + buyer + " " + matching.itemOf(buyer));
      }
    }
    out.append('\n');
  }
}
