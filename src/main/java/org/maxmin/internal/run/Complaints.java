package org.maxmin.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Drains a program's standard error, and keeps its first line and its last few. */
final class Complaints {
  private static final int LONGEST_LINE = 400;
  private static final int MOST_LINES = 40;
  private static final long DRAIN_MILLIS = 1_000;

  private final Thread reader;
  private final Deque<String> last = new ArrayDeque<>();
  private String first = "";

  Complaints(InputStream errors) {
    reader = Threads.detach(() -> drain(errors));
  }

  String first() throws InterruptedException {
    reader.join(DRAIN_MILLIS);
    synchronized (this) {
      return first;
    }
  }

  List<String> last() throws InterruptedException {
    reader.join(DRAIN_MILLIS);
    synchronized (this) {
      return List.copyOf(last);
    }
  }

  private void drain(InputStream errors) {
    StringBuilder line = new StringBuilder();
    try (Reader in = new BufferedReader(new InputStreamReader(errors, UTF_8))) {
      for (int c = in.read(); c >= 0; c = in.read()) {
        if (c == '\n') {
          keep(line.toString());
          line.setLength(0);
        } else if (line.length() < LONGEST_LINE) {
          line.append(Character.isISOControl(c) ? ' ' : (char) c);
        }
      }
      keep(line.toString());
    } catch (IOException closed) {
      keep(line.toString());
    }
  }

  private synchronized void keep(String line) {
    // Every JVM says so where JAVA_TOOL_OPTIONS or the like is set.
    if (line.isBlank() || line.matches("(NOTE: )?Picked up \\w*JAVA\\w*OPTIONS: .*")) {
      return;
    }
    first = first.isEmpty() ? line.strip() : first;
    last.add(line.stripTrailing());
    if (last.size() > MOST_LINES) {
      last.remove();
    }
  }
}
