package org.maxmin.io.internal.sparse;

import java.util.List;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Graph;
import org.maxmin.io.internal.Caps;
import org.maxmin.io.internal.Cells;
import org.maxmin.io.internal.LabelledEdges;
import org.maxmin.io.internal.Lines;
import org.maxmin.io.internal.NameSpaces;
import org.maxmin.io.internal.Numbers;
import org.maxmin.io.internal.Source;

/** Reads Matrix Market: rows are buyers, columns are items, and each nonzero entry is an edge. */
public final class MatrixMarketReader {
  /** Comments in which labels are kept: one for each row or column, in order. */
  static final String BUYER_COMMENT = "% maxmin buyer ";

  static final String ITEM_COMMENT = "% maxmin item ";

  private static final int LINES_ABOVE_BANNER = 5;

  private final Source source;
  private final Lines lines;
  private final LabelledEdges market;
  private MatrixMarketBanner banner = MatrixMarketBanner.MISSING;
  private int rows;
  private int columns;
  private int arrayRow;
  private int arrayColumn;

  /** Without a banner, the first entry shows how many values each has. */
  private int wanted = -1;

  private MatrixMarketReader(Source source, String text) {
    this.source = source;
    this.lines = new Lines(text);
    this.market = new LabelledEdges(source);
  }

  public static Graph read(Source source, String text) {
    Graph graph = new MatrixMarketReader(source, text).readBelow(bannerLine(text));
    return NameSpaces.ofMatrix(source, graph);
  }

  /** The number of the banner's line, or 0. Comments and a short title may stand above it. */
  public static int bannerLine(String text) {
    Lines lines = new Lines(text);
    for (int content = 0; content <= LINES_ABOVE_BANNER && lines.next(); ) {
      if (MatrixMarketBanner.isBanner(lines.line())) {
        return lines.number();
      }
      if (!Lines.isBlank(lines.line()) && !Lines.isComment(lines.line())) {
        content++;
      }
    }
    return 0;
  }

  private Graph readBelow(int line) {
    while (lines.number() < line) {
      lines.next();
    }
    if (line > 0) {
      banner = MatrixMarketBanner.parse(source, line, lines.line());
    }
    List<String> size = readComments();
    if (line == 0 && 2 * size.stream().filter(Numbers::isNumber).count() <= size.size()) {
      source.warn(lines.number(), "skipped " + lines.shown() + " as a title");
      size = readComments();
    }
    long entries = readSize(size);
    for (long entry = 0; entry < entries; entry++) {
      if (!lines.nextContent()) {
        throw source.fault(
            lines.number(),
            "the file ends after " + entry + " of the " + entries + " entries that it declares");
      }
      if (banner.array()) {
        readArrayEntry();
      } else {
        readCoordinateEntry();
      }
    }
    if (lines.nextContent()) {
      throw source.fault(lines.number(), "more entries than the " + entries + " declared");
    }
    return labelled(market.edges.toGraph(rows, columns));
  }

  /** Takes labels from the comments, and returns the fields of the size line below them. */
  private List<String> readComments() {
    while (lines.next()) {
      String line = lines.line().strip();
      if (line.startsWith(BUYER_COMMENT)) {
        market.buyers.declare(lines.number(), label(line.substring(BUYER_COMMENT.length())));
      } else if (line.startsWith(ITEM_COMMENT)) {
        market.items.declare(lines.number(), label(line.substring(ITEM_COMMENT.length())));
      } else if (!Lines.isBlank(line) && !Lines.isComment(line)) {
        return fields();
      }
    }
    throw source.fault(lines.number(), "the Matrix Market file ends before its size line");
  }

  private static String label(String cell) {
    return Cells.split(cell, '\t').get(0).replace("\\n", "\n").replace("\\/", "\\");
  }

  private long readSize(List<String> size) {
    if (size.size() != (banner.array() ? 2 : 3)
        || size.stream().anyMatch(field -> Numbers.natural(field) < 0)) {
      throw expected("the size as 'rows columns" + (banner.array() ? "'" : " entries'"));
    }
    rows = Caps.vertices(source, lines.number(), Numbers.natural(size.get(0)), "buyers");
    columns = Caps.vertices(source, lines.number(), Numbers.natural(size.get(1)), "items");
    if (banner.mirrored() && rows != columns) {
      throw source.fault(
          lines.number(), "a symmetric matrix must be square, not " + rows + " by " + columns);
    }
    if (!banner.array()) {
      return Caps.edges(source, lines.number(), Numbers.natural(size.get(2)));
    }
    arrayRow = firstStoredRow(0);
    long triangle = (long) rows * (banner.skew() ? rows - 1 : rows + 1) / 2;
    return banner.mirrored() ? triangle : (long) rows * columns;
  }

  private void readCoordinateEntry() {
    List<String> fields = fields();
    int values = fields.size() - 2;
    if (wanted < 0) {
      wanted = banner.values() < 0 ? values : banner.values();
    }
    // Some collections call a matrix a pattern and list weights all the same.
    boolean weightedPattern = banner.values() == 0 && values == 1;
    if (values < 0 || values > 2 || (values != wanted && !weightedPattern)) {
      throw expected(
          "an entry as 'row column" + " value".repeat(Math.max(0, Math.min(wanted, 2))) + "'");
    }
    int row = index(fields.get(0), rows, "row");
    int column = index(fields.get(1), columns, "column");
    add(values == 0 || isNonzero(fields, 2), row, column);
  }

  /** An array lists its columns in turn, and of a symmetric matrix only the lower triangle. */
  private void readArrayEntry() {
    List<String> fields = fields();
    if (fields.size() != banner.values()) {
      throw expected(Source.count(banner.values(), "number", "numbers") + " a line in an array");
    }
    if (isNonzero(fields, 0)) {
      add(true, arrayRow, arrayColumn);
    }
    if (++arrayRow == rows) {
      arrayRow = firstStoredRow(++arrayColumn);
    }
  }

  private int firstStoredRow(int column) {
    return banner.mirrored() ? column + (banner.skew() ? 1 : 0) : 0;
  }

  private void add(boolean nonzero, int row, int column) {
    market.edges.addIf(nonzero, lines.number(), row, column);
    if (nonzero && banner.mirrored() && row != column) {
      market.edges.add(lines.number(), column, row);
    }
  }

  private int index(String field, int size, String what) {
    if (Numbers.natural(field) == 0) {
      throw source.fault(
          lines.number(),
          what + " index 0: Matrix Market counts from 1, and this file is zero-based");
    }
    return source.index(lines.number(), what, field, size);
  }

  private boolean isNonzero(List<String> fields, int from) {
    boolean nonzero = false;
    for (int i = from; i < fields.size(); i++) {
      if (!Numbers.isNumber(fields.get(i))) {
        throw source.fault(lines.number(), Source.quote(fields.get(i)) + " is not a number");
      }
      nonzero |= !Numbers.isZero(fields.get(i));
    }
    return nonzero;
  }

  private List<String> fields() {
    List<String> fields = Cells.words(lines.line());
    for (int i = 1; i < fields.size(); i++) {
      if (Lines.isComment(fields.get(i))) {
        return fields.subList(0, i);
      }
    }
    return fields;
  }

  private Graph labelled(Graph graph) {
    if (market.buyers.size() + market.items.size() == 0) {
      return graph;
    }
    if (market.buyers.size() != rows || market.items.size() != columns) {
      throw source.fault("the '% maxmin' comments do not give one label for each row and column");
    }
    return graph.withLabels(market.buyers.labels(), market.items.labels());
  }

  private BadInputException expected(String what) {
    return source.fault(lines.number(), "expected " + what + ", found " + lines.shown());
  }
}
