package org.maxmin.io.internal.sparse;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.maxmin.graph.Graph;
import org.maxmin.io.internal.Caps;
import org.maxmin.io.internal.Cells;
import org.maxmin.io.internal.Edges;
import org.maxmin.io.internal.Lines;
import org.maxmin.io.internal.Names;
import org.maxmin.io.internal.Numbers;
import org.maxmin.io.internal.Source;

/** Reads PACE's two-layer graphs: "p ocr BUYERS ITEMS EDGES", then pairs in one numbering. */
public final class PaceReader {
  private static final Pattern PROBLEM =
      Pattern.compile("(?m)^\\h*p\\h+ocr\\h+(\\d+)\\h+(\\d+)\\h+(\\d+)(\\h+\\d+)?\\h*$");

  private PaceReader() {}

  public static boolean recognises(String text) {
    return text.contains("ocr") && PROBLEM.matcher(text).find();
  }

  public static Graph read(Source source, String text) {
    Matcher problem = PROBLEM.matcher(text);
    if (!problem.find()) {
      throw source.fault("expected the line 'p ocr BUYERS ITEMS EDGES'");
    }
    long top = Lines.numberAt(text, problem.start());
    int buyers = Caps.vertices(source, top, Numbers.natural(problem.group(1)), "buyers");
    int all = buyers + Caps.vertices(source, top, Numbers.natural(problem.group(2)), "items");
    Edges edges = new Edges(source);
    for (Lines lines = new Lines(text); lines.nextContent(); ) {
      List<String> ends = Cells.words(lines.line());
      int line = lines.number();
      // A fourth number in the problem line announces an order of the vertices, one a line.
      if (line <= top
          || ends.get(0).startsWith("c")
          || (ends.size() == 1 && problem.start(4) > 0)) {
        continue;
      }
      int one = source.index(line, "vertex", ends.get(0), all);
      int other = ends.size() == 2 ? source.index(line, "vertex", ends.get(1), all) : one;
      if ((one < buyers) == (other < buyers)) {
        throw source.fault(line, "expected a buyer and an item, found " + lines.shown());
      }
      edges.add(line, Math.min(one, other), Math.max(one, other) - buyers);
    }
    if (edges.size() != Numbers.natural(problem.group(3))) {
      String declared = Source.quote(problem.group(3));
      throw source.fault(
          top, declared + " edges are declared, but " + edges.size() + " are listed");
    }
    List<String> names = Names.upTo(all);
    return edges
        .toGraph(buyers, all - buyers)
        .withLabels(names.subList(0, buyers), names.subList(buyers, all));
  }
}
