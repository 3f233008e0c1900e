package org.maxmin.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.maxmin.graph.BadInputException;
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
          "\\h*+(?:[^\\n\\[{(]*+\\n\\s*+(?=\\[\\[|\\{\\{|\\[\\d ))?"
              + "(?:sage: |>>> |Out\\[\\d+][:=]\\s*+)?(?:\\w++\\h*+:?=\\s*+)?"
              + "(?:(?:\\w++\\.)?(?i:array|matrix|tensor|matrixform|graph|bipartitegraph|edgeview)"
              + "[(\\[]\\s*+(?:[A-Z]\\w*+(?:\\(\\d++\\))?,\\s*+)?){0,3}(?=[\\[{(])");

  private static final Pattern AFTER =
      Pattern.compile("(?:dtype=[\\w.'\"]++)?[\\s)\\];]*+(?://\\h*+MatrixForm\\s*+)?");

  private static final Pattern GAP = Pattern.compile("(?:[\\h\\n\\f,]++|[#%].*+)*+");
  private static final Pattern CELL =
      Pattern.compile(
          "(?!\\.{3})[\\p{L}\\p{N}_.+-]++|(['\"])(?:(?!\\1)[^\\\\\\n]|\\\\.)*+\\1|\\{[^}\\n]*+}");

  private final Source source;
  private final String text;
  private final List<Row> rows = new ArrayList<>();
  private int at;
  private int line;
  private boolean tuples;

  /** Whether a comma was among the blanks last skipped. */
  private boolean comma;

  /** Whether the outermost list has cells with commas, and so is no list of rows. */
  private boolean flat;

  private BracketParser(Source source, String text) {
    this.source = source;
    this.text = text;
    this.at = literalStart(text);
    this.line = (int) Lines.numberAt(text, at);
  }

  /** The place of the bracket that opens the literal, or -1. R prints [,1] above a matrix. */
  private static int literalStart(String text) {
    Matcher before = BEFORE.matcher(text).region(Lines.preamble(text).length(), text.length());
    return before.lookingAt() && !text.startsWith("[,1]", before.end()) ? before.end() : -1;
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
    // Sage prints a matrix as one flat list a line.
    for (int last = 0; skipBlanks() && isOpener() && line > last; ) {
      list(1);
      last = line;
    }
    if (!AFTER.matcher(text.substring(at).replaceAll("[#%].*", "")).matches()) {
      throw unexpected();
    }
    if (rows.isEmpty() || (flat && rows.size() == 1)) {
      throw source.fault(line, "expected a list of rows, as in [[1, 0], [1, 1]]");
    }
    boolean bits = rows.stream().allMatch(row -> row.cells().stream().allMatch(Entries::isBinary));
    boolean pairs = tuples && !bits && rows.get(0).width() <= 3;
    return new Table(rows, pairs ? Origin.PAIRS : Origin.LISTS);
  }

  /** Reads a list of rows, or one row. */
  private void list(int depth) {
    char opener = text.charAt(at++);
    int opened = line;
    if (!skipBlanks() || !isOpener()) {
      tuples |= opener == '(';
      cells(depth == 1);
    } else if (depth > 1) {
      throw source.fault(line, "the lists are nested too deeply for a matrix or an edge list");
    }
    while (skipBlanks() && isOpener()) {
      list(depth + 1);
    }
    if (at == text.length()) {
      throw source.fault(opened, "this '" + opener + "' is never closed");
    } else if (text.charAt(at) != CLOSERS.charAt(OPENERS.indexOf(opener))) {
      throw unexpected();
    }
    at++;
  }

  /** In a lone pair of brackets, as in MATLAB, a semicolon or a line end closes a row. */
  private void cells(boolean manyRows) {
    List<String> cells = new ArrayList<>();
    int rowLine = line;
    while (skipBlanks() && CLOSERS.indexOf(text.charAt(at)) < 0) {
      boolean semicolon = manyRows && text.charAt(at) == ';';
      flat |= manyRows && comma;
      // A flat list with commas may be wrapped at any point, so its lines are not rows.
      if (!cells.isEmpty() && (semicolon || (manyRows && line > rowLine && !comma))) {
        rows.add(new Row(rowLine, cells));
        cells.clear();
      }
      rowLine = cells.isEmpty() || manyRows ? line : rowLine;
      if (semicolon) {
        at++;
      } else {
        cells.add(cell(cells.size() == 2));
      }
    }
    if (!cells.isEmpty() || !manyRows) {
      rows.add(new Row(rowLine, cells));
    }
  }

  /** NetworkX puts a dictionary in place of a weight, and Sage puts None. */
  private String cell(boolean weight) {
    Matcher cell = CELL.matcher(text).region(at, text.length());
    if (!cell.lookingAt() || (text.charAt(at) == '{' && !weight)) {
      throw unexpected();
    }
    at = cell.end();
    String word = cell.group();
    if (cell.group(1) == null) {
      return weight && (word.startsWith("{") || word.equals("None"))
          ? TableParser.weightIn(word)
          : word;
    }
    try {
      String inside = word.substring(1, word.length() - 1);
      return inside.contains("\\") ? StringEscapeUtils.unescapeJava(inside) : inside;
    } catch (IllegalArgumentException brokenEscape) {
      throw source.fault(line, "cannot read the escapes in " + Source.quote(word));
    }
  }

  private boolean isOpener() {
    return OPENERS.indexOf(text.charAt(at)) >= 0;
  }

  /** Skips blanks, commas and comments. Returns whether any text is left. */
  private boolean skipBlanks() {
    Matcher gap = GAP.matcher(text).region(at, text.length());
    comma = gap.lookingAt() && gap.group().stripLeading().startsWith(",");
    line += Lines.breaks(text, at, gap.end());
    at = gap.end();
    return at < text.length();
  }

  private BadInputException unexpected() {
    String rest = text.substring(at).lines().findFirst().orElse("");
    String cure = tuples && rest.startsWith("(") ? "; if nodes are tuples, write GraphML" : "";
    return source.fault(line, "cannot read " + Source.quote(rest) + " in a list of rows" + cure);
  }
}
