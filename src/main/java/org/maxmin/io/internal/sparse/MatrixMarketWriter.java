package org.maxmin.io.internal.sparse;

import java.io.IOException;
import java.io.Writer;
import org.maxmin.graph.Graph;
import org.maxmin.io.internal.Cells;
import org.maxmin.io.internal.Names;

/** Writes Matrix Market, with any labels in comments. */
public final class MatrixMarketWriter {
  private MatrixMarketWriter() {}

  public static void write(Graph graph, Writer out) throws IOException {
    out.write("%%MatrixMarket matrix coordinate pattern general\n");
    if (!Names.areDefault(graph)) {
      for (String buyer : graph.buyerLabels()) {
        out.write(MatrixMarketReader.BUYER_COMMENT + labelCell(buyer) + "\n");
      }
      for (String item : graph.itemLabels()) {
        out.write(MatrixMarketReader.ITEM_COMMENT + labelCell(item) + "\n");
      }
    }
    out.write(graph.buyers() + " " + graph.items() + " " + graph.edges() + "\n");
    for (int buyer = 0; buyer < graph.buyers(); buyer++) {
      for (int item : graph.itemsOf(buyer)) {
        out.write((buyer + 1) + " " + (item + 1) + "\n");
      }
    }
  }

  /** A comment cannot run over a line end. */
  private static String labelCell(String label) {
    return Cells.quote(label.replace("\\", "\\/").replace("\n", "\\n"));
  }
}
