package org.maxmin.solver.internal.search.proof;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;

/** Builds certificate lines without making a string for each of their millions of words. */
public final class Line {
  private final Writer out;
  private char[] text = new char[1 << 10];
  private int length;

  public Line(Writer out) {
    this.out = out;
  }

  public Line start(String keyword) {
    keyword.getChars(0, keyword.length(), text, 0);
    length = keyword.length();
    return this;
  }

  public Line set(char before, long[] set) {
    makeRoom(1 + 16 * set.length);
    text[length++] = before;
    int top = set.length - 1;
    while (top > 0 && set[top] == 0) {
      top--;
    }
    for (int bit = 64 * top + ((63 - Long.numberOfLeadingZeros(set[top] | 1)) & ~3);
        bit >= 0;
        bit -= 4) {
      text[length++] = "0123456789abcdef".charAt((int) (set[bit >> 6] >>> bit) & 15);
    }
    return this;
  }

  public Line number(char before, int value) {
    makeRoom(12);
    text[length++] = before;
    for (int rest = value; rest >= 10; rest /= 10) {
      length++;
    }
    int at = length++;
    int rest = value;
    do {
      text[at--] = (char) ('0' + rest % 10);
      rest /= 10;
    } while (rest > 0);
    return this;
  }

  public Line numbers(int[] values, int count) {
    for (int i = 0; i < count; i++) {
      number(' ', values[i]);
    }
    return this;
  }

  public void end() throws IOException {
    makeRoom(1);
    text[length++] = '\n';
    out.write(text, 0, length);
  }

  private void makeRoom(int chars) {
    if (length + chars > text.length) {
      text = Arrays.copyOf(text, 2 * (length + chars));
    }
  }
}
