package org.maxmin.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.maxmin.graph.BadInputException;
import org.maxmin.io.internal.Cells;
import org.maxmin.io.internal.Lines;
import org.maxmin.io.internal.Source;
import org.maxmin.io.internal.table.Table.Origin;

/**
 * Parses a list of rows as Python, NumPy, Sage, Mathematica or MATLAB writes it. A title, an
 * assignment and a constructor may surround it, as in {@code A = matrix(ZZ, [[1, 0], [1, 1]])}.
 */
public final class BracketParser {
  private static final String OPENERS = "[{(";
  private static final String CLOSERS = "]})";

  private static final Pattern BEFORE =
      Pattern.compile(
          "(?:[^\\n\\[{(]*+\\n\\s*+(?=\\[\\[|\\{\\{|\\[\\d ))?"
              + "(?:sage: |>>> |Out\\[\\d+][:=]\\s*+)?(?:\\w++\\h*+:?=\\s*+)?"
              + "(?:(?:\\w++\\.)?(?i:array|matrix|tensor|matrixform|graph|bipartitegraph|edgeview)"
              + "[(\\[]\\s*+(?:[A-Z]\\w*+(?:\\(\\d++\\))?,\\s*+)?){0,3}(?=[\\[{(])");

  private static final Pattern AFTER =
      Pattern.compile("(?:dtype=[\\w.'\"]++)?[\\s)\\];]*+(?://\\h*+MatrixForm\\s*+)?");

  private final Source source;
  private final String text;
  private final List<Row> rows = new ArrayList<>();
  private int at;
  private int line;
  private boolean tuples;

  private BracketParser(Source source, String text) {
    this.source = source;
    this.text = text;
    this.at = literalStart(text);
    this.line = (int) Lines.numberAt(text, at);
  }

  /** The place of the bracket that opens the literal, or -1 if the text is none. */
  private static int literalStart(String text) {
    int start = Lines.preamble(text).length();
    while (start < text.length() && Cells.isBlank(text.charAt(start))) {
      start++;
    }
    Matcher before = BEFORE.matcher(text).region(start, text.length());
    // R prints a matrix under the headings [,1] [,2].
    return before.lookingAt() && !text.startsWith("[,1]", start) ? before.end() : -1;
  }

  /** Whether the text is a literal. In "(a),tea" a name follows the bracket, and it is none. */
  public static boolean recognises(String text) {
    String named = "[\\[({][^\\[({\\])}]*[\\])}](:|[,;\\s]+[\\w\"]).*";
    return literalStart(text) >= 0 && !Lines.sample(text, 1).get(0).matches(named);
  }

  static Table parse(Source source, String text) {
    return new BracketParser(source, text).table();
  }

  private Table table() {
    boolean flatWithCommas = list(1);
    // Sage prints a matrix as one flat list a line.
    for (int last = line; skipBlanks(true) && isOpener() && line > last; last = line) {
      flatWithCommas = list(1) && rows.size() == 1;
    }
    if (!AFTER.matcher(withoutComments(text.substring(at))).matches()) {
      throw unexpected();
    }
    if (rows.isEmpty() || (flatWithCommas && rows.size() == 1)) {
      throw source.fault(line, "expected a list of rows, as in [[1, 0], [1, 1]]");
    }
    boolean bits = rows.stream().allMatch(row -> row.cells().stream().allMatch(Entries::isBinary));
    return new Table(
        rows, tuples && !bits && rows.get(0).width() <= 3 ? Origin.PAIRS : Origin.LISTS);
  }

  private static String withoutComments(String rest) {
    return rest.replaceAll("[#%].*", "");
  }

  /** Reads a list of rows, or one row. Returns whether it was a row with commas. */
  private boolean list(int depth) {
    char opener = text.charAt(at++);
    char closer = CLOSERS.charAt(OPENERS.indexOf(opener));
    int opened = line;
    int start = at;
    skipBlanks(false);
    if (at < text.length() && isOpener()) {
      if (depth > 1) {
        throw source.fault(line, "the lists are nested too deeply for a matrix or an edge list");
      }
      while (skipBlanks(true) && isOpener()) {
        list(depth + 1);
      }
    } else {
      tuples |= opener == '(';
      cells(depth == 1);
    }
    if (at == text.length()) {
      throw source.fault(opened, "this '" + opener + "' is never closed");
    }
    if (text.charAt(at) != closer) {
      throw unexpected();
    }
    at++;
    return depth == 1 && rows.size() == 1 && isFlat(start);
  }

  private boolean isFlat(int start) {
    String inside = text.substring(start, at - 1).strip();
    return inside.isEmpty() || (inside.contains(",") && OPENERS.indexOf(inside.charAt(0)) < 0);
  }

  /** In a lone pair of brackets, as in MATLAB, a semicolon or a line end closes a row. */
  private void cells(boolean manyRows) {
    List<String> cells = new ArrayList<>();
    int rowLine = line;
    while (skipBlanks(true) && CLOSERS.indexOf(text.charAt(at)) < 0) {
      boolean semicolon = text.charAt(at) == ';';
      // A flat list with commas may be wrapped at any point, so its lines are not rows.
      boolean newLine =
          line > rowLine && !text.substring(Math.max(0, at - 80), at).strip().endsWith(",");
      if (manyRows && (semicolon || newLine) && !cells.isEmpty()) {
        rows.add(new Row(rowLine, cells));
        cells.clear();
      }
      rowLine = cells.isEmpty() || manyRows ? line : rowLine;
      if (semicolon && manyRows) {
        at++;
      } else {
        cells.add(cell(cells.size()));
      }
    }
    if (!cells.isEmpty() || !manyRows) {
      rows.add(new Row(rowLine, cells));
    }
  }

  private String cell(int column) {
    char first = text.charAt(at);
    if (first == '\'' || first == '"') {
      return unescaped(upTo(first));
    }
    if (first == '{' && column == 2) {
      return TableParser.weightIn(upTo('}'));
    }
    int start = at;
    while (at < text.length() && isWordLetter(text.charAt(at))) {
      at++;
    }
    if (at == start || text.startsWith("...", start)) {
      at = start;
      throw unexpected();
    }
    String word = text.substring(start, at);
    // Sage lists an edge without a label as (0, 1, None).
    return column == 2 && word.equals("None") ? "1" : word;
  }

  /** The text between the mark at the cursor and its closer, which must be on the same line. */
  private String upTo(char closer) {
    int end = at + 1;
    while (end < text.length() && text.charAt(end) != closer && text.charAt(end) != '\n') {
      end += text.charAt(end) == '\\' ? 2 : 1;
    }
    if (end >= text.length() || text.charAt(end) != closer) {
      throw unexpected();
    }
    String inside = text.substring(at + 1, end);
    at = end + 1;
    return inside;
  }

  private static boolean isWordLetter(char letter) {
    return Character.isLetterOrDigit(letter) || "_.+-".indexOf(letter) >= 0;
  }

  private String unescaped(String string) {
    try {
      return string.contains("\\") ? StringEscapeUtils.unescapeJava(string) : string;
    } catch (IllegalArgumentException brokenEscape) {
      throw source.fault(line, "cannot read the escapes in " + Source.quote(string));
    }
  }

  private boolean isOpener() {
    return OPENERS.indexOf(text.charAt(at)) >= 0;
  }

  /** Skips blanks and comments, and commas if asked. Returns whether any text is left. */
  private boolean skipBlanks(boolean commas) {
    boolean comment = false;
    for (; at < text.length(); at++) {
      char letter = text.charAt(at);
      comment = letter != '\n' && (comment || letter == '#' || letter == '%');
      if (letter == '\n') {
        line++;
      } else if (!comment && !Cells.isBlank(letter) && !(commas && letter == ',')) {
        return true;
      }
    }
    return false;
  }

  private BadInputException unexpected() {
    int end = text.indexOf('\n', at);
    String rest = text.substring(at, end < 0 ? text.length() : end);
    String cure = tuples && rest.startsWith("(") ? "; if nodes are tuples, write GraphML" : "";
    return source.fault(line, "cannot read " + Source.quote(rest) + " in a list of rows" + cure);
  }
}
