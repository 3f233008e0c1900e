package org.maxmin.io.internal.graph6;

import org.maxmin.io.internal.Source;

/** The packing of graph6 and sparse6: six bits to a printable character, after a size field. */
final class SixBits {
  private static final int WIDTH = 6;
  private static final char FIRST = '?';
  private static final char LAST = '~';

  /** In a size field, announces a longer one. */
  private static final int LONGER = LAST - FIRST;

  private static final int MEDIUM_SIZE_BITS = 18;
  private static final int LARGEST_MEDIUM_SIZE = 258_047;
  private static final int LONG_SIZE_BITS = 36;

  private SixBits() {}

  static long lettersFor(long bits) {
    return (bits + WIDTH - 1) / WIDTH;
  }

  /** Whether a line with a short size field is as long as graph6 of that size. */
  static boolean hasLengthOfGraph6(String line) {
    int size = line.charAt(0) - FIRST;
    return line.length() == 1 + lettersFor(size * (size - 1L) / 2);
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

  /** Takes bits from a line. */
  static final class Reader {
    private final Source source;
    private final long line;
    private final String text;
    private int next;
    private int letter;
    private int unread;

    Reader(Source source, long line, String text) {
      this.source = source;
      this.line = line;
      this.text = text;
      int stranger = firstStranger(text);
      if (stranger >= 0) {
        String shown = Source.quote(text.substring(stranger, stranger + 1));
        throw source.fault(line, shown + " cannot occur in graph6 or sparse6");
      }
    }

    long remaining() {
      return (long) WIDTH * (text.length() - next) + unread;
    }

    long readSize() {
      long size = read(WIDTH);
      if (size < LONGER) {
        return size;
      }
      size = read(WIDTH);
      int rest = MEDIUM_SIZE_BITS - WIDTH;
      return size < LONGER ? size << rest | read(rest) : read(LONG_SIZE_BITS);
    }

    long read(int count) {
      if (remaining() < count) {
        throw source.fault(line, "the graph6 or sparse6 line is cut short");
      }
      long value = 0;
      for (int i = 0; i < count; i++) {
        value = value << 1 | (readBit() ? 1 : 0);
      }
      return value;
    }

    boolean readBit() {
      if (unread == 0) {
        letter = text.charAt(next++) - FIRST;
        unread = WIDTH;
      }
      return (letter >> --unread & 1) != 0;
    }

    /** Some writers pad with whole characters of ones, which say nothing. */
    void requireOnlyPadding() {
      if (text.chars().skip(next).anyMatch(surplus -> surplus != LAST)) {
        throw source.fault(line, "the sparse6 line is cut short or goes on after its last vertex");
      }
    }
  }

  /** Builds a line, starting with the size field. */
  static final class Writer {
    private final StringBuilder text = new StringBuilder();
    private int letter;
    private int filled;

    Writer(int size) {
      if (size < LONGER) {
        write(size, WIDTH);
      } else if (size <= LARGEST_MEDIUM_SIZE) {
        write(LONGER, WIDTH);
        write(size, MEDIUM_SIZE_BITS);
      } else {
        write(-1, 2 * WIDTH);
        write(size, LONG_SIZE_BITS);
      }
    }

    /** Appends the lowest so many bits of the value. */
    void write(long value, int count) {
      for (int bit = count - 1; bit >= 0; bit--) {
        letter = letter << 1 | (int) (value >> bit & 1);
        if (++filled == WIDTH) {
          text.append((char) (FIRST + letter));
          letter = 0;
          filled = 0;
        }
      }
    }

    /** The bits that would complete the last character. */
    int missing() {
      return (WIDTH - filled) % WIDTH;
    }

    @Override
    public String toString() {
      return text.toString();
    }
  }
}
