package org.maxmin.explore.hunt.internal.proof;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Path;
import org.maxmin.game.CheckFailedException;

/** Takes a rebuilt formula, and fails at the first line in which the stored one differs. */
final class SameText extends Writer {
  private final Reader stored;
  private final Path file;
  private final char[] buffer = new char[1 << 13];
  private int next;
  private int filled;
  private long line = 1;

  SameText(Reader stored, Path file) {
    this.stored = stored;
    this.file = file;
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    for (int i = offset; i < offset + length; i++) {
      require(text[i]);
      line += text[i] == '\n' ? 1 : 0;
    }
  }

  void requireEnd() throws IOException {
    require(-1);
  }

  private void require(int expected) throws IOException {
    if (read() != expected) {
      throw new CheckFailedException(
          file + ":" + line + ": not the formula that the claim and the listed orders give");
    }
  }

  private int read() throws IOException {
    if (next >= filled) {
      filled = stored.read(buffer);
      next = 0;
    }
    return filled < 0 ? -1 : buffer[next++];
  }

  @Override
  public void flush() {
    // Nothing is held back.
  }

  @Override
  public void close() {
    // The reader is the caller's.
  }
}
