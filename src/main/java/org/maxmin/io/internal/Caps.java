package org.maxmin.io.internal;

import java.util.Locale;

/** The largest input that is read. Each cap is tested before the memory for it is taken. */
public final class Caps {
  public static final int VERTICES_A_SIDE = 1_000_000;
  static final int EDGES = 10_000_000;
  public static final int NESTING = 100;

  /** A gzip may expand to this many bytes, plus {@link #GZIP_RATIO} times its own size. */
  static final long GZIP_ALLOWANCE = 8L << 20;

  static final int GZIP_RATIO = 200;

  private static final int MOST_TEXT_BYTES = 1 << 30;

  /** Text is held as bytes and then as characters, beside the graph made from it. */
  private static final int HEAP_PER_TEXT_BYTE = 6;

  private Caps() {}

  /** A count of "buyers", of "items", or of the "vertices" of both sides. */
  public static int vertices(Source source, long line, long count, String side) {
    return within(source, line, count, (side.equals("vertices") ? 2 : 1) * VERTICES_A_SIDE, side);
  }

  public static int edges(Source source, long line, long count) {
    return within(source, line, count, EDGES, "edges");
  }

  public static void nesting(Source source, long line, int depth) {
    within(source, line, depth, NESTING, "levels of nesting");
  }

  /** The most bytes of one graph's text. */
  public static int textBytes() {
    return (int) Math.min(MOST_TEXT_BYTES, Runtime.getRuntime().maxMemory() / HEAP_PER_TEXT_BYTE);
  }

  public static String tooMuchText() {
    String cure = textBytes() < MOST_TEXT_BYTES ? " for this heap; JAVA_OPTS=-Xmx8g raises it" : "";
    return "too large: the limit is " + (textBytes() >> 20) + " MB of text a graph" + cure;
  }

  private static int within(Source source, long line, long count, int most, String what) {
    if (count > most) {
      throw source.fault(
          line, String.format(Locale.ROOT, "too large: the limit is %,d %s", most, what));
    }
    return (int) count;
  }
}
