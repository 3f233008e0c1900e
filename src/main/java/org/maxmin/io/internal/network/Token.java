package org.maxmin.io.internal.network;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.maxmin.io.internal.Caps;
import org.maxmin.io.internal.Lines;
import org.maxmin.io.internal.Source;

/** A word or string of DOT or GML, which is a {@code name}, or else a mark. */
record Token(String text, int line, boolean name, boolean quoted) {
  private static final String START = "(?<skip>[\\s\\h]++|(?:#|//).*+|/\\*(?s:.*?)\\*/)|";
  private static final String LETTER = "[\\w.[[^\\x00-~]&&[^\\h]]]";
  private static final Pattern DOT =
      Pattern.compile(
          START
              + "\"(?<string>(?:[^\"\\\\]++|\\\\(?s:.))*+)\"|(?<word>-?"
              + LETTER
              + "++)|--|->|(?s:.)");

  /** GML has signs within words, and no backslash escapes. */
  private static final Pattern GML =
      Pattern.compile(START + "\"(?<string>[^\"]*+)\"|(?<word>[-+" + LETTER + "]++)|(?s:.)");

  boolean is(String word) {
    return !quoted && text.equalsIgnoreCase(word);
  }

  /** The tokens of a text whose brackets balance, within the cap on nesting. */
  static List<Token> all(Source source, String text, boolean dot) {
    List<Token> tokens = new ArrayList<>();
    Matcher next = (dot ? DOT : GML).matcher(text);
    int line = 1;
    int depth = 0;
    for (int at = 0, end; next.find(at); at = end) {
      String found = next.group();
      end = dot && found.equals("<") ? endOfHtml(text, at) : next.end();
      if (end < 0 || found.equals("\"") || (found.equals("/") && text.startsWith("/*", at))) {
        throw source.fault(line, "this string or comment is never closed");
      } else if (next.start("string") >= 0 || end > next.end()) {
        tokens.add(new Token(text.substring(at + 1, end - 1), line, true, true));
      } else if (next.start("skip") < 0) {
        tokens.add(new Token(found, line, next.start("word") >= 0, false));
        depth += "[{".contains(found) ? 1 : "]}".contains(found) ? -1 : 0;
        Caps.nesting(source, line, depth);
      }
      if (depth < 0) {
        throw source.fault(line, "this '" + found + "' closes nothing");
      }
      line += Lines.breaks(text, at, end);
    }
    if (depth > 0) {
      throw source.fault(line, "the file ends before a bracket is closed");
    }
    return tokens;
  }

  private static int endOfHtml(String text, int at) {
    for (int end = at, open = 0; end < text.length(); end++) {
      open += text.charAt(end) == '<' ? 1 : text.charAt(end) == '>' ? -1 : 0;
      if (open == 0) {
        return end + 1;
      }
    }
    return -1;
  }
}
