package org.maxmin.io.internal.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.maxmin.graph.Graph;
import org.maxmin.io.internal.Caps;
import org.maxmin.io.internal.Cells;
import org.maxmin.io.internal.Edges;
import org.maxmin.io.internal.Lines;
import org.maxmin.io.internal.NameSpaces;
import org.maxmin.io.internal.Numbers;
import org.maxmin.io.internal.Source;

/**
 * Reads the alist form of an LDPC code's parity-check matrix. Its rows, the checks, are the buyers.
 *
 * <p>Four lines give the numbers of columns and rows, the largest degrees, and the degrees of the
 * columns and the rows. Then each column lists its rows and each row its columns, padded with
 * zeros.
 */
public final class AlistReader {
  private AlistReader() {}

  /** Whether the four lines of sizes agree with each other. */
  public static boolean recognises(String text) {
    List<long[]> top = Lines.sample(text, 6).stream().map(AlistReader::numbers).toList();
    if (top.size() < 5 || top.get(0).length != 2 || top.get(1).length != 2) {
      return false;
    }
    LongSummaryStatistics columns = Arrays.stream(top.get(2)).summaryStatistics();
    LongSummaryStatistics rows = Arrays.stream(top.get(3)).summaryStatistics();
    return Arrays.equals(top.get(0), new long[] {columns.getCount(), rows.getCount()})
        && top.get(1)[0] >= columns.getMax()
        && top.get(1)[1] >= rows.getMax()
        && columns.getSum() == rows.getSum();
  }

  private static long[] numbers(String line) {
    return Cells.words(line).stream().mapToLong(Numbers::natural).toArray();
  }

  public static Graph read(Source source, String text) {
    if (!recognises(text)) {
      throw source.fault("the sizes and degrees at the top of this alist file do not agree");
    }
    Lines lines = new Lines(text);
    List<long[]> top = new ArrayList<>();
    while (top.size() < 4 && lines.nextContent()) {
      top.add(numbers(lines.line()));
    }
    int items = Caps.vertices(source, 1, top.get(2).length, "items");
    int buyers = Caps.vertices(source, 1, top.get(3).length, "buyers");
    Graph byColumns = lists(source, lines, top.get(2), buyers).swapSides();
    Graph graph = lists(source, lines, top.get(3), items);
    if (!graph.equals(byColumns) || (lines.nextContent() && !lines.line().matches("[0\\s]*"))) {
      throw source.fault("the rows and the columns of this alist file list different entries");
    }
    return NameSpaces.ofMatrix(source, graph).withReadAs("alist, with the checks as buyers");
  }

  private static Graph lists(Source source, Lines lines, long[] degrees, int size) {
    Edges edges = new Edges(source);
    for (int list = 0; list < degrees.length; list++) {
      List<String> fields = List.of();
      while (degrees[list] > 0 && fields.isEmpty() && lines.nextContent()) {
        fields = Cells.words(lines.line()).stream().filter(field -> !field.equals("0")).toList();
      }
      if (fields.size() != degrees[list]) {
        throw source.fault(lines.number(), "the alist file lacks a list of " + degrees[list]);
      }
      for (String field : fields) {
        edges.add(lines.number(), list, source.index(lines.number(), "entry", field, size));
      }
    }
    return edges.toGraph(degrees.length, size);
  }
}
