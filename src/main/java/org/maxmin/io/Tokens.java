package org.maxmin.io;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgrapht.nio.ImportException;
import org.maxmin.graph.BadInputException;

/**
 * The words, strings and marks of DOT or GML, with their lines.
 *
 * <p>JGraphT parses both languages, but overflows the stack on deep nesting, ignores whatever
 * follows a graph, mangles backslashes and reports no lines. So the text is checked here first, and
 * JGraphT is shown each name only as the number of its token.
 */
final class Tokens {
  /** A token; {@code name} is true for a word or string, and false for punctuation. */
  record Token(String text, int line, boolean name, boolean quoted) {
    boolean is(String word) {
      return !quoted && text.equalsIgnoreCase(word);
    }
  }

  private static final Pattern ERROR_LINE = Pattern.compile("line (\\d+):");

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

  static List<Token> ofDot(Source source, String text) {
    return new Tokens(source, text, true).all();
  }

  static List<Token> ofGml(Source source, String text) {
    return new Tokens(source, text, false).all();
  }

  /** The tokens' stand-ins as one text, each on its token's line. */
  static String join(List<Token> tokens, List<String> standIns) {
    StringBuilder masked = new StringBuilder();
    int line = 1;
    for (int i = 0; i < tokens.size(); i++) {
      masked.append("\n".repeat(tokens.get(i).line() - line)).append(standIns.get(i)).append(' ');
      line = tokens.get(i).line();
    }
    return masked.toString();
  }

  /** The library's complaint in terms of the user's text. */
  static BadInputException refusal(
      Source source, String text, String language, ImportException fault) {
    if (fault.getCause() instanceof BadInputException own) {
      return own;
    }
    Matcher place = ERROR_LINE.matcher(String.valueOf(fault.getMessage()));
    long line = place.find() ? Numbers.natural(place.group(1)) : Source.NO_LINE;
    String found = text.lines().skip(Math.max(0, line - 1)).findFirst().orElse("");
    return source.fault(line, "not valid " + language + ": " + Source.quote(found.strip()));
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
