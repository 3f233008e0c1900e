package org.maxmin.io.internal.network;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import org.maxmin.graph.Graph;
import org.maxmin.internal.text.Tex;

/** Writes DOT and TikZ, with the buyers on the left. Labels never serve as identifiers. */
public final class DrawingWriters {
  private static final double ROW_CENTIMETRES = 0.7;

  /** TeX cannot place anything beyond 575 cm. */
  private static final double TALLEST_CENTIMETRES = 500;

  private DrawingWriters() {}

  public static void dot(Graph graph, Writer out) throws IOException {
    out.write("graph " + dotString(graph.name()) + " {\n  rankdir=LR;\n");
    dotNodes(graph.buyerLabels(), "u", "bipartite=0", out);
    dotNodes(graph.itemLabels(), "v", "bipartite=1, shape=box", out);
    for (int buyer = 0; buyer < graph.buyers(); buyer++) {
      for (int item : graph.itemsOf(buyer)) {
        out.write("  u" + (buyer + 1) + " -- v" + (item + 1) + ";\n");
      }
    }
    out.write("}\n");
  }

  private static void dotNodes(List<String> labels, String prefix, String side, Writer out)
      throws IOException {
    for (int i = 0; i < labels.size(); i++) {
      out.write(
          "  " + prefix + (i + 1) + " [label=" + dotString(labels.get(i)) + ", " + side + "];\n");
    }
  }

  /** Graphviz expands entities in a label, and they spare us parsers' quarrels over backslashes. */
  private static String dotString(String text) {
    String escaped =
        text.replace("&", "&amp;")
            .replace("\\", "&#92;&#92;")
            .replace("\"", "&quot;")
            .replace("<", "&lt;")
            .replace("\n", "&#10;");
    return '"' + escaped + '"';
  }

  public static void tikz(Graph graph, Writer out) throws IOException {
    int rows = Math.max(graph.buyers(), graph.items());
    double step = Math.min(ROW_CENTIMETRES, TALLEST_CENTIMETRES / rows);
    out.write(String.format(Locale.ROOT, "\\begin{tikzpicture}[x=4cm, y=-%.5fcm,\n", step));
    out.write("    buyer/.style={circle, fill, inner sep=1.6pt},\n");
    out.write("    item/.style={rectangle, draw, inner sep=2.2pt}]\n");
    tikzNodes(graph.buyerLabels(), true, out);
    tikzNodes(graph.itemLabels(), false, out);
    for (int buyer = 0; buyer < graph.buyers(); buyer++) {
      for (int item : graph.itemsOf(buyer)) {
        out.write("  \\draw (u" + (buyer + 1) + ") -- (v" + (item + 1) + ");\n");
      }
    }
    out.write("\\end{tikzpicture}\n");
  }

  private static void tikzNodes(List<String> labels, boolean buyers, Writer out)
      throws IOException {
    for (int i = 0; i < labels.size(); i++) {
      String node = (buyers ? "(u" : "(v") + (i + 1) + ")";
      String place = (buyers ? "(0," : "(1,") + i + ")";
      out.write("  \\node[" + (buyers ? "buyer" : "item") + "] " + node + " at " + place + " {};");
      out.write(" \\node[" + (buyers ? "left" : "right") + "=3pt] at " + node);
      out.write(" {" + Tex.label(labels.get(i)) + "};\n");
    }
  }
}
