package org.maxmin.io.internal.graph6;

import org.maxmin.graph.Graph;
import org.maxmin.io.internal.Bipartition;
import org.maxmin.io.internal.Caps;
import org.maxmin.io.internal.Edges;
import org.maxmin.io.internal.Flag;
import org.maxmin.io.internal.Source;

/** Reads one line of graph6 or sparse6: six bits to a printable character, after a size field. */
public final class Graph6Reader {
  static final int BITS = 6;
  static final char FIRST = '?';
  private static final char LAST = '~';

  private final Source source;
  private final long line;
  private final String text;
  private final Edges edges;
  private int next;
  private int unread;

  private Graph6Reader(Source source, long line, String text) {
    this.source = source;
    this.line = line;
    this.text = text;
    this.edges = new Edges(source);
    int at = firstStranger(text);
    if (at >= 0) {
      throw source.fault(
          line, Source.quote(text.substring(at, at + 1)) + " cannot occur in graph6 or sparse6");
    }
  }

  public static Graph read(Source source, long line, String text) {
    String data = withoutHeader(text);
    if (data.startsWith("&") || data.startsWith(">>digraph6<<") || data.startsWith(";")) {
      String format = data.startsWith(";") ? "incremental sparse6" : "digraph6";
      throw source.fault(line, format + " is not read; write graph6 or sparse6");
    } else if (source.told(Flag.COLUMNS)) {
      throw source.fault(line, "graph6 has no columns for --sides columns; use --buyers N");
    }
    boolean sparse = data.startsWith(":");
    Graph6Reader bits = new Graph6Reader(source, line, sparse ? data.substring(1) : data);
    int vertices = Caps.vertices(source, line, bits.size(), "vertices");
    Edges edges = sparse ? bits.sparse(vertices) : bits.dense(vertices);
    Bipartition sides = new Bipartition(source, line, vertices, edges, Integer::toString);
    boolean halves =
        source.buyers() == null
            && (vertices % 2 == 0 || edges.size() == 0)
            && !source.told(Flag.ALTERNATE)
            && sides.splitsAfter(vertices / 2);
    return sides.split(halves ? Bipartition.first(vertices / 2) : sides.withoutSides());
  }

  static String withoutHeader(String text) {
    boolean header = text.startsWith(">>graph6<<") || text.startsWith(">>sparse6<<");
    return header ? text.substring(text.indexOf("<<") + 2) : text;
  }

  /** The place of the first character that is not of the packing, or -1. */
  static int firstStranger(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) < FIRST || text.charAt(at) > LAST) {
        return at;
      }
    }
    return -1;
  }

  /** The characters that graph6 has after its size. */
  static long lettersFor(int vertices) {
    return (vertices * (vertices - 1L) / 2 + BITS - 1) / BITS;
  }

  static int widthOfVertex(int vertices) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(vertices - 1, 0));
  }

  /** One or two characters of ones announce a size of 18 or 36 bits. */
  private long size() {
    next = text.startsWith("~~") ? 2 : text.startsWith("~") ? 1 : 0;
    return take(Math.max(BITS, 18 * next));
  }

  private Edges dense(int vertices) {
    if (text.length() - next != lettersFor(vertices)) {
      String graph = "graph6 of " + Source.count(vertices, "vertex", "vertices");
      String needs = " needs " + Source.count(lettersFor(vertices), "character", "characters");
      throw source.fault(line, graph + needs + " after the size, not " + (text.length() - next));
    }
    for (int later = 1; later < vertices; later++) {
      for (int earlier = 0; earlier < later; earlier++) {
        if (bit() == 1) {
          edges.add(line, earlier, later);
        }
      }
    }
    return edges;
  }

  private Edges sparse(int vertices) {
    int width = widthOfVertex(vertices);
    for (long current = 0; remaining() > width && current < vertices; ) {
      current += bit();
      long other = take(width);
      if (other <= current && current < vertices) {
        edges.add(line, (int) other, (int) current);
      }
      current = Math.max(current, other);
    }
    // Some writers pad with whole characters of ones, which say nothing.
    if (text.chars().skip(next).anyMatch(surplus -> surplus != LAST)) {
      throw source.fault(line, "the sparse6 line is cut short or goes on after its last vertex");
    }
    return edges;
  }

  private long remaining() {
    return (long) BITS * (text.length() - next) + unread;
  }

  private long take(int count) {
    if (remaining() < count) {
      throw source.fault(line, "the graph6 or sparse6 line is cut short");
    }
    long value = 0;
    for (int i = 0; i < count; i++) {
      value = value << 1 | bit();
    }
    return value;
  }

  private int bit() {
    if (unread == 0) {
      next++;
      unread = BITS;
    }
    return (text.charAt(next - 1) - FIRST) >> --unread & 1;
  }
}
