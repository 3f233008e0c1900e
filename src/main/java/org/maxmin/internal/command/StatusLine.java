package org.maxmin.internal.command;

import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.maxmin.internal.run.Threads;
import org.maxmin.internal.text.TextReport;

/** Live progress on standard error: one redrawn line on a terminal, else occasional plain lines. */
public final class StatusLine {
  private static final long REDRAW_MILLIS = 500;
  private static final long FIRST_PLAIN_MILLIS = 5_000;
  private static final long LONGEST_PLAIN_MILLIS = 60_000;
  private static final String ERASE = "\r\033[K";

  private final Terminal terminal;
  private final Supplier<String> status;
  private boolean finished;
  private boolean drawn;

  private StatusLine(Terminal terminal, Supplier<String> status) {
    this.terminal = terminal;
    this.status = status;
  }

  /** Does the work while another thread shows the status. Quick work shows nothing. */
  public static <T> T during(Terminal terminal, Supplier<String> status, Supplier<T> work) {
    StatusLine line = new StatusLine(terminal, status);
    Thread painter = Threads.detach(line::paint);
    try {
      return work.get();
    } finally {
      line.finish();
      painter.interrupt();
    }
  }

  /** Prints a line that stays, in place of any live one. */
  public static void note(Terminal terminal, String text) {
    terminal.err().println((terminal.interactive() ? ERASE : "") + TextReport.printable(text));
    terminal.err().flush();
  }

  private void paint() {
    long start = System.nanoTime();
    long pause = terminal.interactive() ? REDRAW_MILLIS : FIRST_PLAIN_MILLIS;
    try {
      while (true) {
        Thread.sleep(pause);
        show(TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start) + " s: " + status.get());
        pause = terminal.interactive() ? pause : Math.min(2 * pause, LONGEST_PLAIN_MILLIS);
      }
    } catch (InterruptedException workDone) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void show(String text) {
    if (!finished) {
      drawn = terminal.interactive();
      terminal.err().print(drawn ? ERASE + text : text + System.lineSeparator());
      terminal.err().flush();
    }
  }

  private synchronized void finish() {
    finished = true;
    if (drawn) {
      terminal.err().print(ERASE);
      terminal.err().flush();
    }
  }
}
