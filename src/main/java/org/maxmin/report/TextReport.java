package org.maxmin.report;

import java.util.List;

/**
 * Forwards to the code that prints this.
 *
 * @deprecated run the command, with {@code --json} where a program reads it
 */
@Deprecated
public final class TextReport {
  private final org.maxmin.internal.text.TextReport moved;

  TextReport(org.maxmin.internal.text.TextReport moved) {
    this.moved = moved;
  }

  public static String labels(List<String> labels) {
    return org.maxmin.internal.text.TextReport.labels(labels);
  }

  public static String printable(String text) {
    return org.maxmin.internal.text.TextReport.printable(text);
  }

  @Override
  public String toString() {
    return moved.toString();
  }
}
