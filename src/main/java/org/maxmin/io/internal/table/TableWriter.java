package org.maxmin.io.internal.table;

import java.io.IOException;
import java.io.Writer;
import java.util.stream.IntStream;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Graph;
import org.maxmin.io.internal.Cells;
import org.maxmin.io.internal.Names;

/** Writes the formats that are plain lists and tables. */
public final class TableWriter {
  private static final long MOST_CELLS = 100_000_000;

  private TableWriter() {}

  /** CSV whose header declares the sides. A vertex without edges has a row to itself. */
  public static void edges(Graph graph, Writer out) throws IOException {
    out.write("buyer,item\n");
    for (int buyer = 0; buyer < graph.buyers(); buyer++) {
      String start = Spreadsheet.cell(graph.buyerLabels().get(buyer)) + ",";
      if (graph.buyerDegree(buyer) == 0) {
        out.write(start + "\n");
      }
      for (int item : graph.itemsOf(buyer)) {
        out.write(start + Spreadsheet.cell(graph.itemLabels().get(item)) + "\n");
      }
    }
    for (int item = 0; item < graph.items(); item++) {
      if (graph.itemDegree(item) == 0) {
        out.write("," + Spreadsheet.cell(graph.itemLabels().get(item)) + "\n");
      }
    }
  }

  public static void matrix(Graph graph, Writer out) throws IOException {
    if ((long) graph.buyers() * graph.items() > MOST_CELLS) {
      throw new BadInputException(graph.name() + ": too large for a full matrix; use mtx");
    }
    for (String item : graph.itemLabels()) {
      out.write("," + Spreadsheet.cell(item));
    }
    out.write("\n");
    for (int buyer = 0; buyer < graph.buyers(); buyer++) {
      StringBuilder row = new StringBuilder(Spreadsheet.cell(graph.buyerLabels().get(buyer)));
      for (int item = 0; item < graph.items(); item++) {
        row.append(graph.wants(buyer, item) ? ",1" : ",0");
      }
      out.write(row + "\n");
    }
  }

  /** The first line lists the items, which keeps their order and those that nobody wants. */
  public static void adjacency(Graph graph, Writer out) throws IOException {
    boolean implied =
        Names.areDefault(graph)
            && IntStream.range(0, graph.items()).allMatch(item -> graph.itemDegree(item) > 0);
    if (!implied) {
      list("", IntStream.range(0, graph.items()).toArray(), graph, out);
    }
    for (int buyer = 0; buyer < graph.buyers(); buyer++) {
      list(Cells.quote(graph.buyerLabels().get(buyer)), graph.itemsOf(buyer), graph, out);
    }
  }

  private static void list(String head, int[] items, Graph graph, Writer out) throws IOException {
    out.write(head + ":");
    for (int item : items) {
      out.write(" " + Cells.quote(graph.itemLabels().get(item)));
    }
    out.write("\n");
  }
}
