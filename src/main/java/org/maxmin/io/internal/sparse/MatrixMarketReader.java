package org.maxmin.io.internal.sparse;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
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

  /** A damaged banner still counts: taken for a comment, it would leave a matrix unmirrored. */
  private static final Pattern BANNER =
      Pattern.compile(
          "(?i)\\s*(%%?matrixmarket|.*matrixmarket(?=.*matrix [ca])|%%.*(?=matrix (coordinate|array)))");

  private final Source source;
  private final Lines lines;
  private final LabelledEdges market;
  private boolean array;
  private boolean mirrored;
  private boolean skew;
  private boolean pattern;
  private int rows;
  private int columns;

  /** How many numbers make up one value. Without a banner, the first entry shows it. */
  private int values = -1;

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
      if (BANNER.matcher(lines.line()).lookingAt()) {
        return lines.number();
      }
      content += lines.isContent() ? 1 : 0;
    }
    return 0;
  }

  private Graph readBelow(int banner) {
    while (lines.number() < banner) {
      lines.next();
    }
    Cells.words(BANNER.matcher(lines.line()).replaceFirst("")).forEach(this::declare);
    List<String> size = readComments();
    if (banner == 0 && 2 * size.stream().filter(Numbers::isNumber).count() <= size.size()) {
      source.warn(lines.number(), "skipped " + lines.shown() + " as a title");
      size = readComments();
    }
    long entries = readSize(size);
    // An array lists its columns in turn, and of a symmetric matrix only the lower triangle.
    int row = skew ? 1 : 0;
    int column = 0;
    for (long entry = 0; entry < entries; entry++) {
      if (!lines.nextContent()) {
        throw fault(
            "the file ends after " + entry + " of the " + entries + " entries that it declares");
      }
      readEntry(fields(), row, column);
      if (++row == rows) {
        column++;
        row = mirrored ? column + (skew ? 1 : 0) : 0;
      }
    }
    if (lines.nextContent()) {
      throw fault("more entries than the " + entries + " declared");
    }
    if (market.buyers.size() + market.items.size() == 0) {
      return market.edges.toGraph(rows, columns);
    } else if (market.buyers.size() != rows || market.items.size() != columns) {
      throw source.fault("the '% maxmin' comments do not give one label for each row and column");
    }
    return market.inOrderGiven();
  }

  private void declare(String word) {
    skew |= word.equalsIgnoreCase("skew-symmetric");
    switch (word.toLowerCase(Locale.ROOT)) {
      case "matrix", "coordinate", "general" -> {}
      case "array" -> array = true;
      case "pattern" -> pattern = true;
      case "real", "double", "integer", "unsigned-integer" -> values = 1;
      case "complex" -> values = 2;
      case "symmetric", "skew-symmetric", "hermitian" -> mirrored = true;
      default -> throw fault("cannot read a Matrix Market file of the kind " + Source.quote(word));
    }
  }

  /** Takes labels from the comments, and returns the fields of the line below them. */
  private List<String> readComments() {
    while (lines.next() && !lines.isContent()) {
      String line = lines.line().strip();
      if (line.startsWith(BUYER_COMMENT)) {
        market.buyers.declare(lines.number(), label(line.substring(BUYER_COMMENT.length())));
      } else if (line.startsWith(ITEM_COMMENT)) {
        market.items.declare(lines.number(), label(line.substring(ITEM_COMMENT.length())));
      }
    }
    return fields();
  }

  private static String label(String cell) {
    return Cells.split(cell, '\t').get(0).replace("\\n", "\n").replace("\\/", "\\");
  }

  private long readSize(List<String> fields) {
    long[] size = fields.stream().mapToLong(Numbers::natural).toArray();
    if (size.length != (array ? 2 : 3) || Arrays.stream(size).anyMatch(field -> field < 0)) {
      throw expected("the size as 'rows columns" + (array ? "'" : " entries'"));
    }
    rows = Caps.vertices(source, lines.number(), size[0], "buyers");
    columns = Caps.vertices(source, lines.number(), size[1], "items");
    if (mirrored && rows != columns) {
      throw fault("a symmetric matrix must be square, not " + rows + " by " + columns);
    }
    long cells = mirrored ? (long) rows * (skew ? rows - 1 : rows + 1) / 2 : (long) rows * columns;
    return array ? cells : Caps.edges(source, lines.number(), size[2]);
  }

  private void readEntry(List<String> fields, int arrayRow, int arrayColumn) {
    int first = array ? 0 : 2;
    int found = fields.size() - first;
    if (values < 0) {
      values = array ? 1 : pattern ? 0 : Math.max(0, Math.min(found, 2));
    }
    // Some collections call a matrix a pattern and list weights all the same.
    if (found != values && !(pattern && found == 1)) {
      String entry = (array ? "" : "row column") + " value".repeat(values);
      throw expected("an entry as '" + entry.strip() + "'");
    }
    int row = array ? arrayRow : index(fields.get(0), rows, "row");
    int column = array ? arrayColumn : index(fields.get(1), columns, "column");
    boolean nonzero = found == 0;
    for (String value : fields.subList(first, fields.size())) {
      if (!Numbers.isNumber(value)) {
        throw fault(Source.quote(value) + " is not a number");
      }
      nonzero |= !Numbers.isZero(value);
    }
    if (nonzero || !array) {
      market.edges.addIf(nonzero, lines.number(), row, column);
    }
    if (nonzero && mirrored && row != column) {
      market.edges.add(lines.number(), column, row);
    }
  }

  private int index(String field, int size, String what) {
    if (Numbers.natural(field) == 0) {
      throw fault(what + " index 0: Matrix Market counts from 1, and this file is zero-based");
    }
    return source.index(lines.number(), what, field, size);
  }

  private List<String> fields() {
    return Cells.words(lines.line()).stream().takeWhile(word -> !Lines.isComment(word)).toList();
  }

  private BadInputException expected(String what) {
    return fault("expected " + what + ", found " + lines.shown());
  }

  private BadInputException fault(String cause) {
    return source.fault(lines.number(), cause);
  }
}
