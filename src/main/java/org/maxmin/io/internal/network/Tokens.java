package org.maxmin.io.internal.network;

import java.util.ArrayList;
import java.util.List;
import org.maxmin.io.internal.Caps;
import org.maxmin.io.internal.Cells;
import org.maxmin.io.internal.Source;

/** The words, strings and marks of DOT or GML, with their lines and within the cap on nesting. */
final class Tokens {
  /** A token; {@code name} is true for a word or string, and false for punctuation. */
  record Token(String text, int line, boolean name, boolean quoted) {
    boolean is(String word) {
      return !quoted && text.equalsIgnoreCase(word);
    }
  }

  private final Source source;
  private final String text;
  private final boolean dot;
  private final List<Token> tokens = new ArrayList<>();
  private int at;
  private int line = 1;
  private int depth;

  private Tokens(Source source, String text, boolean dot) {
    this.source = source;
    this.text = text;
    this.dot = dot;
  }

  static List<Token> of(Source source, String text, boolean dot) {
    return new Tokens(source, text, dot).all();
  }

  private List<Token> all() {
    while (at < text.length()) {
      char letter = text.charAt(at);
      if (Character.isWhitespace(letter) || Cells.isBlank(letter)) {
        moveTo(at + 1);
      } else if (letter == '#' || text.startsWith("//", at)) {
        int end = text.indexOf('\n', at);
        moveTo(end < 0 ? text.length() : end);
      } else if (text.startsWith("/*", at)) {
        moveTo(closed(text.indexOf("*/", at + 2), "comment") + 2);
      } else if (letter == '"' || (dot && letter == '<')) {
        int end = closed(letter == '"' ? endOfString() : endOfHtml(), "string");
        tokens.add(new Token(text.substring(at + 1, end), line, true, true));
        moveTo(end + 1);
      } else {
        bare(letter);
      }
    }
    if (depth > 0) {
      throw source.fault(line, "the file ends before a bracket is closed");
    }
    return tokens;
  }

  private void bare(char first) {
    int end = at;
    while (end < text.length() && isWordLetter(end)) {
      end++;
    }
    boolean word = end > at;
    end = word ? end : at + (isEdgeMark(at) ? 2 : 1);
    tokens.add(new Token(text.substring(at, end), line, word, false));
    at = end;
    if (first == '[' || first == '{') {
      Caps.nesting(source, line, ++depth);
    } else if ((first == ']' || first == '}') && --depth < 0) {
      throw source.fault(line, "this '" + first + "' closes nothing");
    }
  }

  private boolean isWordLetter(int place) {
    char letter = text.charAt(place);
    boolean sign =
        dot ? letter == '-' && place == at && !isEdgeMark(place) : "+-".indexOf(letter) >= 0;
    return Character.isLetterOrDigit(letter)
        || letter == '_'
        || letter == '.'
        || sign
        || (letter > '~' && !Cells.isBlank(letter));
  }

  private boolean isEdgeMark(int place) {
    return text.startsWith("--", place) || text.startsWith("->", place);
  }

  /** GML has no backslash escapes. */
  private int endOfString() {
    int end = at + 1;
    while (end < text.length() && text.charAt(end) != '"') {
      end += dot && text.charAt(end) == '\\' ? 2 : 1;
    }
    return end < text.length() ? end : -1;
  }

  private int endOfHtml() {
    int open = 0;
    for (int end = at; end < text.length(); end++) {
      if (text.charAt(end) == '<') {
        open++;
      } else if (text.charAt(end) == '>' && --open == 0) {
        return end;
      }
    }
    return -1;
  }

  private int closed(int end, String what) {
    if (end < 0) {
      throw source.fault(line, "this " + what + " is never closed");
    }
    return end;
  }

  private void moveTo(int end) {
    for (; at < end; at++) {
      line += text.charAt(at) == '\n' ? 1 : 0;
    }
  }
}
