package org.maxmin.solver.refine;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.maxmin.graph.Graph;
import org.maxmin.solver.sat.Cnf;

/** Names vertices in a formula's comments by their numbers, since labels may hold any text. */
@SuppressWarnings("deprecation")
final class Legend {
  private Legend() {}

  static String buyer(int buyer) {
    return "u" + (buyer + 1);
  }

  static String item(int item) {
    return "v" + (item + 1);
  }

  /** Lists the whole graph, and the labels that differ from the numbered names. */
  static void describe(Graph graph, Cnf cnf) {
    cnf.comment(
        "graph: " + graph.buyers() + " buyers, " + graph.items() + " items, " + graph.name());
    for (int buyer = 0; buyer < graph.buyers(); buyer++) {
      String wanted =
          Arrays.stream(graph.itemsOf(buyer))
              .mapToObj(Legend::item)
              .collect(Collectors.joining(" "));
      cnf.comment(buyer(buyer) + " wants " + wanted);
    }
    describeLabels(graph.buyerLabels(), Legend::buyer, cnf);
    describeLabels(graph.itemLabels(), Legend::item, cnf);
  }

  private static void describeLabels(List<String> labels, IntFunction<String> name, Cnf cnf) {
    for (int vertex = 0; vertex < labels.size(); vertex++) {
      if (!labels.get(vertex).equals(name.apply(vertex))) {
        cnf.comment(name.apply(vertex) + " is labelled " + labels.get(vertex));
      }
    }
  }
}
