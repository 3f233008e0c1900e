package org.maxmin.io.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * Splits a line into cells, and quotes a label so that it comes back whole.
 *
 * <p>Quoting is that of CSV. A CSV library will not do, since runs of blanks separate cells too,
 * comments have three marks, and this is on the way to every first result.
 */
public final class Cells {
  /** As a separator, stands for any run of spaces and tabs. */
  public static final char BLANKS = ' ';

  private static final int OPEN = -2;
  private static final char NO_BREAK_SPACE = 0xA0;

  private Cells() {}

  public static boolean isBlank(char letter) {
    return letter == ' ' || letter == '\t' || letter == '\f' || letter == NO_BREAK_SPACE;
  }

  /** The current line, joined with those after it while a quoted cell is open. */
  public static String record(Source source, Lines lines, char separator) {
    int first = lines.number();
    StringBuilder joined = new StringBuilder(lines.line());
    for (int end = scan(lines.line(), 0, '\n', separator); end == OPEN; ) {
      if (!lines.next()) {
        throw source.fault(first, "a quotation mark is never closed");
      }
      joined.append('\n').append(lines.line());
      int close = closingQuote(lines.line(), 0);
      end = close < 0 ? OPEN : scan(lines.line(), close + 1, '\n', separator);
    }
    return joined.toString();
  }

  /** The first place of a letter outside quotes and remarks, or -1. */
  public static int find(String line, char wanted) {
    return Math.max(-1, scan(line, 0, wanted, wanted));
  }

  private static int scan(String line, int from, char wanted, char separator) {
    for (int at = from; at < line.length() && !startsRemark(line, at); at++) {
      if (line.charAt(at) == wanted) {
        return at;
      }
      at = opensQuote(line, at, separator) ? closingQuote(line, at + 1) : at;
      if (at < 0) {
        return OPEN;
      }
    }
    return -1;
  }

  private static boolean opensQuote(String line, int at, char separator) {
    char before = at == 0 ? separator : line.charAt(at - 1);
    return line.charAt(at) == '"'
        && (before == separator || isBlank(before) || ",;:[".indexOf(before) >= 0);
  }

  private static int closingQuote(String line, int from) {
    int at = line.indexOf('"', from);
    while (at >= 0 && at + 1 < line.length() && line.charAt(at + 1) == '"') {
      at = line.indexOf('"', at + 2);
    }
    return at;
  }

  /** A remark at the end of a line starts with a {@code #} that has a blank on both sides. */
  private static boolean startsRemark(String line, int at) {
    boolean inside = line.charAt(at) == '#' && at > 0 && at + 1 < line.length();
    return inside && isBlank(line.charAt(at - 1)) && isBlank(line.charAt(at + 1));
  }

  public static List<String> words(String line) {
    return split(line, BLANKS);
  }

  /** The cells, trimmed and unquoted. A cell with stray quotes is taken as it stands. */
  public static List<String> split(String line, char separator) {
    List<String> cells = new ArrayList<>();
    int at = 0;
    while (true) {
      while (at < line.length()
          && isBlank(line.charAt(at))
          && (separator == BLANKS || line.charAt(at) != separator)) {
        at++;
      }
      if (separator == BLANKS && (at == line.length() || startsRemark(line, at))) {
        return cells;
      }
      int close = line.startsWith("\"", at) ? closingQuote(line, at + 1) : -1;
      int end = Math.max(at, close);
      while (end < line.length() && !separates(line.charAt(end), separator)) {
        if (startsRemark(line, end) && line.indexOf(separator, end) < 0) {
          break;
        }
        end++;
      }
      int last = end;
      while (last > at && isBlank(line.charAt(last - 1))) {
        last--;
      }
      boolean quoted = close >= 0 && close == last - 1;
      cells.add(
          quoted ? line.substring(at + 1, close).replace("\"\"", "\"") : line.substring(at, last));
      if (end == line.length() || !separates(line.charAt(end), separator)) {
        return cells;
      }
      at = end + 1;
    }
  }

  private static boolean separates(char letter, char separator) {
    return separator == BLANKS ? isBlank(letter) : letter == separator;
  }

  /** The label as a cell: bare if it is a plain word, else in quotes. */
  public static String quote(String label) {
    boolean plain = label.matches("[\\p{javaLetterOrDigit}_.-]+");
    return plain ? label : '"' + label.replace("\"", "\"\"") + '"';
  }
}
