package org.maxmin.io;

import java.util.ArrayList;
import java.util.List;

/** A cursor over the lines of a text whose line ends are {@code \n}. */
final class Lines {
  private final String text;
  private int position;
  private int number;
  private String line = "";

  Lines(String text) {
    this.text = text;
  }

  /** Moves to the next line, if there is one. */
  boolean next() {
    if (position >= text.length()) {
      return false;
    }
    int newline = text.indexOf('\n', position);
    int end = newline < 0 ? text.length() : newline;
    line = text.substring(position, end);
    position = end + 1;
    number++;
    return true;
  }

  /** Moves to the next line that is neither blank nor a comment. */
  boolean nextContent() {
    while (next()) {
      if (!isBlank(line) && !isComment(line)) {
        return true;
      }
    }
    return false;
  }

  String line() {
    return line;
  }

  /** The number of the current line, counted from 1. */
  int number() {
    return number;
  }

  /** A spreadsheet saves a blank row as its separators alone. */
  static boolean isBlank(String line) {
    for (int i = 0; i < line.length(); i++) {
      char letter = line.charAt(i);
      if (!Cells.isBlank(letter)
          && !Character.isWhitespace(letter)
          && letter != ','
          && letter != ';') {
        return false;
      }
    }
    return true;
  }

  static boolean isComment(String line) {
    String start = line.stripLeading();
    return start.startsWith("#") || start.startsWith("%") || start.startsWith("//");
  }

  /** The first so many lines of content, stripped. */
  static List<String> sample(String text, int most) {
    List<String> sample = new ArrayList<>();
    Lines lines = new Lines(text);
    while (sample.size() < most && lines.nextContent()) {
      sample.add(lines.line().strip());
    }
    return sample;
  }

  /** The blank lines and comments above the first content. */
  static String preamble(String text) {
    Lines lines = new Lines(text);
    return lines.nextContent() ? text.substring(0, lines.position - lines.line.length() - 1) : text;
  }

  /**
   * Whether the first line of content is a caption such as "Table 1: orders", which would pass for
   * a buyer's list or a row. It is not if the next line starts likewise.
   */
  static boolean startsWithCaption(String text) {
    List<String> lines = sample(text, 2);
    return lines.size() == 2 && isCaption(lines.get(0)) && !isCaption(lines.get(1));
  }

  private static boolean isCaption(String line) {
    return line.matches(
        "(?i)((table|figure|fig\\.|example|instance) ?\\w{0,3}|title|source|note|data ?set|graph|name"
            + "|date|exported|generated|report): +\\S.*");
  }

  static long numberAt(String text, int offset) {
    return 1 + text.chars().limit(offset).filter(letter -> letter == '\n').count();
  }
}
