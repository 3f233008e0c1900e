package org.maxmin.io.internal.graph6;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.maxmin.io.internal.Caps;
import org.maxmin.io.internal.Encoding;
import org.maxmin.io.internal.Lines;
import org.maxmin.io.internal.Source;

/** Reads graph6 and sparse6 a line at a time, so that a stream may be of any length. */
public final class Graph6Stream {
  private static final int LINES_SAMPLED = 4;

  /** Takes a line, which may be the file's only one, and says whether more are wanted. */
  public interface Action {
    boolean test(long number, String text, boolean alone);
  }

  private final Source source;
  private final Reader in;
  private final int longestLine = Caps.textBytes();
  private final char[] buffer = new char[1 << 13];
  private final StringBuilder line = new StringBuilder();
  private int position;
  private int filled;
  private char previous;
  private long number;

  public Graph6Stream(Source source, Reader in) {
    this.source = source;
    this.in = in;
  }

  /** Whether a text that starts so is of this family. Other formats soon use another character. */
  public static boolean recognises(String head, boolean hinted) {
    List<String> lines =
        Lines.sample(head, LINES_SAMPLED).stream().filter(line -> !isChatter(line)).toList();
    if (lines.isEmpty() || lines.get(0).matches(">>.*6<<.*")) {
      return hinted || !lines.isEmpty() || isChatter(head);
    }
    List<String> packed = lines.stream().filter(Graph6Stream::isPacked).toList();
    boolean telltale =
        2 * packed.size() == lines.size() && packed.stream().anyMatch(line -> line.contains("?"));
    boolean oneWord = lines.stream().allMatch(line -> Graph6Reader.firstStranger(line) < 0);
    return 2 * packed.size() > lines.size()
        || ((hinted || telltale || oneWord) && !packed.isEmpty());
  }

  /** A bracket or a plain word may open another format, unless its length is that of graph6. */
  private static boolean isPacked(String line) {
    String data = ":;&".indexOf(line.charAt(0)) >= 0 ? line.substring(1) : line;
    if (Graph6Reader.firstStranger(data) >= 0 || data.matches("[\\[\\]{}]*")) {
      return false;
    }
    return !line.matches("[A-Za-z_|]+")
        || line.length() == 1 + Graph6Reader.lettersFor(line.charAt(0) - Graph6Reader.FIRST);
  }

  /** What nauty's programs print on standard error, which often lands in the same file. */
  private static boolean isChatter(String line) {
    return line.startsWith(">A ") || line.startsWith(">Z ");
  }

  /** Hands over each line until the action returns false. */
  public void forEach(Action action) throws IOException {
    source.buyers();
    source.requireFlagsUsed();
    String first = nextGraph();
    long firstNumber = number;
    String next = nextGraph();
    boolean wanted = first != null && action.test(firstNumber, first, next == null);
    while (wanted && next != null && action.test(number, next, false)) {
      next = nextGraph();
    }
  }

  private @Nullable String nextGraph() throws IOException {
    while (nextLine()) {
      String raw = line.toString();
      if (!raw.isEmpty() && Graph6Reader.firstStranger(raw) < 0 && !raw.startsWith("```")) {
        return raw;
      }
      String text = Graph6Reader.withoutHeader(Encoding.tidy(raw).strip());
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
