package org.maxmin.certificate.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.util.Arrays;
import org.maxmin.game.CheckFailedException;
import org.maxmin.graph.BadInputException;

/** The words of a certificate, read as a stream, and the place of any fault in them. */
public final class Words {
  private static final int LONGEST_WORD = 1 << 20;

  private final InputStream in;
  private final String file;
  private final byte[] buffer = new byte[1 << 16];
  private final ByteArrayOutputStream word = new ByteArrayOutputStream();
  private int position;
  private int end;
  private long line = 1;

  public Words(InputStream in, String file) {
    this.in = in;
    this.file = file;
  }

  /** The file cannot be understood. */
  public BadInputException malformed(String cause) {
    return new BadInputException(file, line, cause);
  }

  /** The file is understood, and what the current line says does not hold. */
  public CheckFailedException wrong(String cause) {
    return wrongAt(line, cause);
  }

  CheckFailedException wrongAt(long faultyLine, String cause) {
    return new CheckFailedException(file + ":" + faultyLine + ": " + cause);
  }

  long line() {
    return line;
  }

  /** Whether the file opens with this word, after any byte-order mark and blank lines. */
  public boolean opensWith(String opening) throws IOException {
    refill();
    position = new String(buffer, 0, Math.min(end, 3), UTF_8).equals("\uFEFF") ? 3 : 0;
    while ((position < end || refill()) && " \t\r\n".indexOf(buffer[position]) >= 0) {
      line += buffer[position++] == '\n' ? 1 : 0;
    }
    for (int i = 0; i < opening.length(); i++) {
      if (!(position < end || refill()) || !skip(opening.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** The first word of the next line that has one; the current line must have no more. */
  public String nextLine() throws IOException {
    if (hasMore()) {
      throw malformed("more on the line than belongs there");
    }
    while (!hasMore()) {
      position++;
      line++;
    }
    return word();
  }

  public void expectLine(String keyword) throws IOException {
    if (!nextLine().equals(keyword)) {
      throw malformed("expected a line that begins with '" + keyword + "'");
    }
  }

  public boolean hasMore() throws IOException {
    while (peek() == ' ' || peek() == '\r' || peek() == '\t') {
      position++;
    }
    return peek() != '\n';
  }

  /** Passes over this character if it comes next. */
  public boolean skip(char separator) throws IOException {
    boolean there = peek() == separator;
    position += there ? 1 : 0;
    return there;
  }

  public int number() throws IOException {
    return (int) digits(10, 9);
  }

  /** The numbers up to the end of the line. */
  public int[] numbers() throws IOException {
    int[] numbers = new int[hasMore() ? 64 : 0];
    int count = 0;
    while (hasMore()) {
      numbers = count < numbers.length ? numbers : Arrays.copyOf(numbers, 2 * count);
      numbers[count++] = number();
    }
    return Arrays.copyOf(numbers, count);
  }

  /** A set of at most 64 vertices, in hexadecimal. */
  public long set() throws IOException {
    return digits(16, 16);
  }

  /** A set of any of so many vertices, as {@code vertices / 64 + 1} words. */
  public long[] set(int vertices) throws IOException {
    hasMore();
    long[] set = new long[vertices / Long.SIZE + 1];
    int top = set.length - 1;
    if (Character.digit(peek(), 16) < 0) {
      throw malformed("expected a set, in hexadecimal");
    }
    for (int digit; (digit = Character.digit(peek(), 16)) >= 0; position++) {
      long overflow = set[top] >>> (Long.SIZE - 4);
      for (int w = top; w > 0; w--) {
        set[w] = set[w] << 4 | set[w - 1] >>> (Long.SIZE - 4);
      }
      set[0] = set[0] << 4 | digit;
      if ((overflow | set[top] >>> vertices) != 0) {
        throw wrong("a set has a member beyond the " + vertices + " that exist");
      }
    }
    return set;
  }

  public String label() throws IOException {
    String quoted = hasMore() ? word() : "";
    if (quoted.length() < 2 || !quoted.startsWith("\"") || !quoted.endsWith("\"")) {
      throw malformed("expected a label in double quotes");
    }
    try {
      return URLDecoder.decode(quoted.substring(1, quoted.length() - 1), UTF_8);
    } catch (IllegalArgumentException broken) {
      throw malformed("a label has a broken % escape");
    }
  }

  /** Requires that nothing but white space is left. A gzip stream checks its sum only now. */
  public void expectEnd() throws IOException {
    while (position < end || refill()) {
      if (!Character.isWhitespace(buffer[position++])) {
        throw malformed("text after the end of the certificate");
      }
    }
  }

  private long digits(int radix, int most) throws IOException {
    hasMore();
    long value = 0;
    int count = 0;
    for (int digit; (digit = Character.digit(peek(), radix)) >= 0; position++, count++) {
      value = value * radix + digit;
    }
    if (count == 0 || count > most) {
      throw malformed("expected a number of 1 to " + most + " digits in base " + radix);
    }
    return value;
  }

  /** The bytes from here to the next white space. */
  public String word() throws IOException {
    word.reset();
    for (; (position < end || refill()) && (peek() & 0xFF) > ' '; position++) {
      if (word.size() == LONGEST_WORD) {
        throw malformed("a word of more than " + LONGEST_WORD + " bytes");
      }
      word.write(peek());
    }
    return word.toString(UTF_8);
  }

  /** Only the last line may meet the end of the file, so a cut never passes for a wrong step. */
  private int peek() throws IOException {
    if (position == end && !refill()) {
      throw malformed("the certificate is cut short");
    }
    return buffer[position];
  }

  private boolean refill() throws IOException {
    position = 0;
    end = in.readNBytes(buffer, 0, buffer.length);
    return end > 0;
  }
}
