package org.maxmin.io.internal.network;

import java.util.List;
import java.util.Locale;
import org.maxmin.graph.Graph;
import org.maxmin.io.internal.Caps;
import org.maxmin.io.internal.Cells;
import org.maxmin.io.internal.Lines;
import org.maxmin.io.internal.Names;
import org.maxmin.io.internal.Numbers;
import org.maxmin.io.internal.Source;

/** Reads Pajek. In a two-mode network, "*Vertices N BUYERS", the first vertices are the buyers. */
public final class PajekReader {
  private final Source source;
  private final Lines lines;
  private final Network network;
  private String section = "";
  private int vertices = -1;
  private int buyers;
  private int matrixRow;

  private PajekReader(Source source, String text) {
    this.source = source;
    this.lines = new Lines(text);
    this.network = new Network(source);
  }

  public static Graph read(Source source, String text) {
    PajekReader reader = new PajekReader(source, text);
    while (reader.lines.nextContent()) {
      reader.line(reader.lines.number(), Cells.words(reader.lines.line()));
    }
    reader.open("");
    return reader.network.toGraph();
  }

  private void line(int line, List<String> words) {
    if (words.get(0).startsWith("*")) {
      open(words.get(0).toLowerCase(Locale.ROOT));
      if (section.equals("*vertices")) {
        declare(line, words);
      }
      return;
    }
    boolean arrow = section.startsWith("*arcs");
    switch (section) {
      case "*vertices" -> {
        int node = source.index(line, "vertex", words.get(0), vertices);
        network.describe(node, "label", words.size() > 1 ? words.get(1) : "");
        // NetworkX adds its attributes as pairs of words.
        for (int i = 2; buyers == 0 && i + 1 < words.size(); i++) {
          network.describe(node, words.get(i), words.get(i + 1));
        }
      }
      case "*edges", "*arcs" -> {
        String weight = words.size() > 2 ? words.get(2) : "";
        network.connect(line, words.get(0), words.size() > 1 ? words.get(1) : "", weight, arrow);
      }
      case "*edgeslist", "*arcslist" ->
          words.stream().skip(1).forEach(to -> network.connect(line, words.get(0), to, "", arrow));
      case "*matrix" -> matrixRow(line, words);
      default -> throw source.fault(line, "cannot read " + lines.shown() + " in a Pajek network");
    }
  }

  private void open(String next) {
    if (section.equals("*matrix") && matrixRow != (buyers > 0 ? buyers : vertices)) {
      throw source.fault(lines.number(), "the matrix does not have a row for each buyer");
    }
    section = next;
    matrixRow = 0;
  }

  private void declare(int line, List<String> words) {
    if (vertices >= 0 || words.size() < 2 || Numbers.natural(words.get(1)) < 0) {
      throw source.fault(line, "expected one '*Vertices N BUYERS', without partitions or vectors");
    }
    vertices = Caps.vertices(source, line, Numbers.natural(words.get(1)), "vertices");
    buyers =
        words.size() > 2 ? source.index(line, "the mode's size", words.get(2), vertices) + 1 : 0;
    for (String id : Names.upTo(vertices)) {
      int node = network.declare(line, id);
      network.describe(node, "bipartite", buyers == 0 ? "" : node < buyers ? "0" : "1");
    }
  }

  /** A two-mode matrix has the buyers' rows and the items' columns alone. */
  private void matrixRow(int line, List<String> cells) {
    if (cells.size() != vertices - buyers || !cells.stream().allMatch(Numbers::isNumber)) {
      throw source.fault(line, "expected a row of " + (vertices - buyers) + " numbers");
    }
    matrixRow++;
    for (int column = 0; column < cells.size(); column++) {
      if (!Numbers.isZero(cells.get(column))) {
        network.connect(line, "" + matrixRow, "" + (buyers + column + 1), "", true);
      }
    }
  }
}
