package org.maxmin.report;

import java.util.List;
import org.maxmin.adversary.WorstCase;
import org.maxmin.graph.Graph;
import org.maxmin.heuristic.Proposal;
import org.maxmin.heuristic.pathcover.PaperAlgorithm;

/**
 * Forwards to the code that prints this.
 *
 * @deprecated run the command, with {@code --json} where a program reads it
 */
@Deprecated
public final class OrderReport {
  private final org.maxmin.heuristic.internal.command.OrderReport moved;

  OrderReport(org.maxmin.heuristic.internal.command.OrderReport moved) {
    this.moved = moved;
  }

  public static OrderReport of(Graph graph, String heuristic, Proposal proposal) {
    return new OrderReport(
        org.maxmin.heuristic.internal.command.OrderReport.of(graph, heuristic, proposal));
  }

  public static OrderReport ofPaper(Graph graph, PaperAlgorithm paper) {
    return new OrderReport(org.maxmin.heuristic.internal.command.OrderReport.ofPaper(graph, paper));
  }

  public static OrderReport ofUpgrade(Graph graph, List<WorstCase> rounds) {
    return new OrderReport(
        org.maxmin.heuristic.internal.command.OrderReport.ofUpgrade(graph, rounds));
  }

  public String text(boolean withPrices, boolean stopped) {
    return moved.text(withPrices, stopped);
  }

  public String json(boolean withPrices, boolean stopped) {
    return moved.json(withPrices, stopped);
  }
}
