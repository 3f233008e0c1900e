package org.maxmin.report;

import org.maxmin.adversary.RandomOrders.Mean;
import org.maxmin.graph.Graph;

/**
 * Forwards to the code that prints this.
 *
 * @deprecated run the command, with {@code --json} where a program reads it
 */
@Deprecated
public final class MeanReport {
  private MeanReport() {}

  public static String text(Graph graph, Mean mean) {
    return org.maxmin.adversary.internal.command.MeanReport.text(graph, mean);
  }

  public static String json(Graph graph, Mean mean) {
    return org.maxmin.adversary.internal.command.MeanReport.json(graph, mean);
  }
}
