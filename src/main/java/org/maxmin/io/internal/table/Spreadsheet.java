package org.maxmin.io.internal.table;

import org.maxmin.io.internal.Cells;

/** Keeps a label such as {@code =1+1} from running as a formula, by an apostrophe before it. */
final class Spreadsheet {
  private Spreadsheet() {}

  /** The label as a CSV cell. */
  static String cell(String label) {
    return Cells.quote(looksLikeFormula(label) ? "'" + label : label);
  }

  /** The label in a cell that has been unquoted. */
  static String label(String cell) {
    return cell.startsWith("'") && looksLikeFormula(cell) ? cell.substring(1) : cell;
  }

  /** Looks past apostrophes, so that a label which has its own gets them back. */
  private static boolean looksLikeFormula(String text) {
    int at = 0;
    while (text.startsWith("'", at)) {
      at++;
    }
    return at < text.length() && "=+-@\t".indexOf(text.charAt(at)) >= 0;
  }
}
