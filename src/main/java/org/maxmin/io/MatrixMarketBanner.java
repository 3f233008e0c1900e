package org.maxmin.io;

import java.util.List;
import java.util.Locale;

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

  static boolean isBanner(String line) {
    String start = line.stripLeading();
    int at = 0;
    while (at < start.length() && start.charAt(at) == '%') {
      at++;
    }
    // After "% " the word may as well open a plain comment.
    String rest = start.substring(at).stripLeading().toLowerCase(Locale.ROOT);
    boolean spaced = start.startsWith(" ", at);
    return at > 0
        && rest.startsWith(MARK)
        && (!spaced || rest.contains(" coordinate") || rest.contains(" array"));
  }

  static MatrixMarketBanner parse(Source source, long line, String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    List<String> words =
        Cells.split(lower.substring(lower.indexOf(MARK) + MARK.length()), Cells.BLANKS);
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
