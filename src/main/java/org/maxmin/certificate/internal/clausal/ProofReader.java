package org.maxmin.certificate.internal.clausal;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;
import org.maxmin.internal.run.Stopped;

/** The steps of a clausal proof, as text or in the binary form that DRAT and LRAT share. */
final class ProofReader {
  private static final int END = -1;
  private static final int MOST_DIGITS = 18;
  private static final int MOST_BITS = 56;

  private final InputStream in;
  private final String name;
  private final Limits limits;
  private final byte[] buffer = new byte[1 << 16];
  private final boolean binary;
  private int next;
  private int filled;
  private long step;
  private int[] literals = new int[64];

  ProofReader(InputStream in, String name, Limits limits) throws IOException {
    this.in = in;
    this.name = name;
    this.limits = limits;
    fill();
    // A zero byte ends each binary step, and no text holds one.
    boolean zero = false;
    for (int i = 0; i < filled; i++) {
      zero |= buffer[i] == 0;
    }
    binary = zero;
  }

  private void fill() throws IOException {
    Stopped.ifReached(limits);
    filled = in.readNBytes(buffer, 0, buffer.length);
    next = 0;
  }

  private int peek() throws IOException {
    if (next == filled) {
      fill();
    }
    return next == filled ? END : buffer[next] & 0xff;
  }

  private int take() throws IOException {
    int symbol = peek();
    if (symbol == END) {
      throw malformed("the proof is cut short: it has not reached the empty clause");
    }
    next++;
    return symbol;
  }

  /** Skips blanks and comment lines. */
  private int peekWord() throws IOException {
    while (isBlank(peek()) || peek() == 'c') {
      boolean comment = take() == 'c';
      while (comment) {
        comment = take() != '\n';
      }
    }
    return peek();
  }

  private static boolean isBlank(int symbol) {
    return symbol == ' ' || symbol == '\n' || symbol == '\r' || symbol == '\t';
  }

  boolean binary() {
    return binary;
  }

  void beginStep() {
    step++;
  }

  /** Reads the mark, if any, that says whether the step deletes or adds. */
  boolean deletes() throws IOException {
    if (!binary) {
      return peekWord() == 'd' && take() == 'd';
    }
    int mark = take();
    if (mark != 'a' && mark != 'd') {
      throw malformed("this is no step of a proof");
    }
    return mark == 'd';
  }

  long number() throws IOException {
    return binary ? binaryNumber() : textNumber();
  }

  private long binaryNumber() throws IOException {
    long bits = 0;
    for (int shift = 0; shift < MOST_BITS; shift += 7) {
      int group = take();
      bits |= (long) (group & 0x7f) << shift;
      if (group < 0x80) {
        return (bits & 1) == 0 ? bits >> 1 : -(bits >> 1);
      }
    }
    throw malformed("a number is too long");
  }

  private long textNumber() throws IOException {
    boolean negative = peekWord() == '-' && take() == '-';
    long value = 0;
    int digits = 0;
    do {
      int digit = take() - '0';
      if (digit < 0 || digit > 9 || ++digits > MOST_DIGITS) {
        throw malformed("expected a number");
      }
      value = 10 * value + digit;
    } while (peek() != END && !isBlank(peek()));
    return negative ? -value : value;
  }

  /** The literals up to the next 0. */
  int[] clause(int variables) throws IOException {
    int count = 0;
    for (long literal = number(); literal != 0; literal = number()) {
      if (Math.abs(literal) > variables) {
        throw wrong("the formula has no variable " + Math.abs(literal));
      }
      if (count == literals.length) {
        literals = Arrays.copyOf(literals, 2 * count);
      }
      literals[count++] = (int) literal;
    }
    return Arrays.copyOf(literals, count);
  }

  long steps() {
    return step;
  }

  CheckFailedException wrong(String cause) {
    return new CheckFailedException(name + ": step " + step + ": " + cause);
  }

  BadInputException malformed(String cause) {
    return new BadInputException(name + ": step " + step + ": " + cause);
  }
}
