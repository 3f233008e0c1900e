package org.maxmin.io.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A cursor over the lines of a text whose line ends are {@code \n}. */
public final class Lines {
  private final String text;
  private int position;
  private int number;
  private String line = "";

  public Lines(String text) {
    this.text = text;
  }

  /** Moves to the next line, if there is one. */
  public boolean next() {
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
  public boolean nextContent() {
    while (next()) {
      if (isContent()) {
        return true;
      }
    }
    return false;
  }

  public boolean isContent() {
    return !isBlank(line) && !isComment(line);
  }

  public String line() {
    return line;
  }

  /** The number of the current line, counted from 1. */
  public int number() {
    return number;
  }

  /** The current line in quotes, for a message. */
  public String shown() {
    return Source.quote(line.strip());
  }

  /** A spreadsheet saves a blank row as its separators alone. */
  public static boolean isBlank(String line) {
    return line.chars()
        .allMatch(
            c -> Cells.isBlank((char) c) || Character.isWhitespace(c) || c == ',' || c == ';');
  }

  public static boolean isComment(String line) {
    String start = line.stripLeading();
    return start.startsWith("#") || start.startsWith("%") || start.startsWith("//");
  }

  /** The first so many lines of content, stripped. */
  public static List<String> sample(String text, int most) {
    List<String> sample = new ArrayList<>();
    Lines lines = new Lines(text);
    while (sample.size() < most && lines.nextContent()) {
      sample.add(lines.line().strip());
    }
    return sample;
  }

  /** The blank lines and comments above the first content. */
  public static String preamble(String text) {
    Lines lines = new Lines(text);
    return lines.nextContent() ? text.substring(0, lines.position - lines.line.length() - 1) : text;
  }

  public static long numberAt(String text, int offset) {
    return 1L + breaks(text, 0, offset);
  }

  /** The number of line ends in this part of the text. */
  public static int breaks(String text, int from, int to) {
    return (int) IntStream.range(from, to).filter(at -> text.charAt(at) == '\n').count();
  }
}
