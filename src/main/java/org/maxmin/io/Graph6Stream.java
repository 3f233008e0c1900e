package org.maxmin.io;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.maxmin.graph.Graph;

/** Reads graph6 and sparse6 a line at a time, so that a stream may be of any length. */
final class Graph6Stream {
  private static final int LINES_SAMPLED = 4;

  private final Source source;
  private final Reader in;
  private final int longestLine = Caps.textBytes();
  private final char[] buffer = new char[1 << 13];
  private final StringBuilder line = new StringBuilder();
  private int position;
  private int filled;
  private char previous;
  private long number;

  Graph6Stream(Source source, Reader in) {
    this.source = source;
    this.in = in;
  }

  /** Whether a text that starts so is of this family. Other formats soon use another character. */
  static boolean recognises(Source source, String head) {
    List<String> lines =
        Lines.sample(head, LINES_SAMPLED).stream().filter(line -> !isChatter(line)).toList();
    if (lines.isEmpty()) {
      return head.startsWith(">>graph6<<") || head.startsWith(">>sparse6<<") || isChatter(head);
    }
    if (lines.get(0).startsWith(">>") && lines.get(0).contains("6<<")) {
      return true;
    }
    boolean hinted = source.hint() == Format.GRAPH6 || source.hint() == Format.SPARSE6;
    int packed = 0;
    while (packed < lines.size() && isPacked(lines.get(packed))) {
      packed++;
    }
    // A word such as "graph" or a bracket may open another format; a run of ? is no word.
    return packed == lines.size() || (packed > 0 && (hinted || lines.get(0).contains("??")));
  }

  private static boolean isPacked(String line) {
    boolean marked = ":;&".indexOf(line.charAt(0)) >= 0;
    return SixBits.firstStranger(marked ? line.substring(1) : line) < 0
        && !line.equals("{}")
        && !line.matches("\\[+]+");
  }

  /** What nauty's programs print on standard error, which often lands in the same file. */
  private static boolean isChatter(String line) {
    return line.startsWith(">A ") || line.startsWith(">Z ");
  }

  /** Hands over each graph until the action returns false. */
  void forEach(Predicate<Graph> action) throws IOException {
    String text = nextGraph();
    if (text == null) {
      return;
    }
    long firstNumber = number;
    Graph first = Graph6.decode(source, number, text);
    source.requireOptionsUsed();
    text = nextGraph();
    boolean wanted = action.test(text == null ? first : numbered(first, firstNumber));
    while (wanted && text != null) {
      wanted = action.test(numbered(Graph6.decode(source, number, text), number));
      text = wanted ? nextGraph() : null;
    }
  }

  private static Graph numbered(Graph graph, long line) {
    return graph.withName(graph.name() + ":" + line);
  }

  private @Nullable String nextGraph() throws IOException {
    while (nextLine()) {
      String text = Graph6.withoutHeader(Encoding.tidy(line.toString()).strip());
      if (!Lines.isBlank(text) && !Lines.isComment(text) && !isChatter(text)) {
        return text;
      }
    }
    return null;
  }

  private boolean nextLine() throws IOException {
    line.setLength(0);
    number++;
    while (position < filled || fill()) {
      char letter = buffer[position++];
      boolean secondHalfOfLineEnd = letter == '\n' && previous == '\r';
      previous = letter;
      if (letter != '\n' && letter != '\r') {
        line.append(letter);
      } else if (!secondHalfOfLineEnd) {
        return true;
      }
    }
    return !line.isEmpty();
  }

  private boolean fill() throws IOException {
    if (line.length() > longestLine) {
      throw source.fault(number, Caps.tooMuchText());
    }
    position = 0;
    filled = in.read(buffer);
    return filled > 0;
  }
}
