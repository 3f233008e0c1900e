package org.maxmin.io.internal.sparse;

import java.util.List;
import java.util.Locale;
import org.maxmin.io.internal.Cells;
import org.maxmin.io.internal.Source;

/**
 * The first line of a Matrix Market file.
 *
 * @param array whether every entry is listed, without its indices
 * @param values how many numbers make up one value: none in a pattern, two if complex
 * @param mirrored whether an entry also stands for its mirror image
 * @param skew whether an array leaves out the diagonal
 */
record MatrixMarketBanner(boolean array, int values, boolean mirrored, boolean skew) {
  static final MatrixMarketBanner MISSING = new MatrixMarketBanner(false, -1, false, false);

  private static final String MARK = "matrixmarket";

  /** A damaged banner still counts: taken for a comment, it would leave a matrix unmirrored. */
  static boolean isBanner(String line) {
    String lower = line.strip().toLowerCase(Locale.ROOT);
    boolean layout = lower.contains("matrix coordinate") || lower.contains("matrix array");
    return lower.startsWith("%" + MARK)
        || lower.startsWith("%%" + MARK)
        || (layout && (lower.startsWith("%%") || lower.contains(MARK)));
  }

  static MatrixMarketBanner parse(Source source, long line, String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    int start =
        lower.contains(MARK) ? lower.indexOf(MARK) + MARK.length() : lower.lastIndexOf("matrix ");
    List<String> words = Cells.split(lower.substring(start), Cells.BLANKS);
    boolean array = false;
    int values = -1;
    boolean mirrored = false;
    for (String word : words) {
      switch (word) {
        case "matrix", "coordinate", "general" -> {}
        case "array" -> array = true;
        case "pattern" -> values = 0;
        case "real", "double", "integer", "unsigned-integer" -> values = 1;
        case "complex" -> values = 2;
        case "symmetric", "skew-symmetric", "hermitian" -> mirrored = true;
        default ->
            throw source.fault(
                line, "cannot read a Matrix Market file of the kind " + Source.quote(word));
      }
    }
    if (array) {
      values = Math.max(values, 1);
    }
    return new MatrixMarketBanner(array, values, mirrored, words.contains("skew-symmetric"));
  }
}
