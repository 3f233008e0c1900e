package org.maxmin.heuristic;

import java.util.ArrayList;
import java.util.List;
import org.maxmin.internal.text.TextReport;

/**
 * A heuristic gave no usable order. The message is short and fit to print: its first line is the
 * reason, and any others are what the heuristic said, such as a traceback.
 */
public final class HeuristicFailedException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_LINE = 500;
  private static final int MOST_DETAILS = 40;

  /** Where the failure lies, as far as callers treat it differently. */
  enum Kind {
    FAULTY,
    LATE,
    NOT_STARTED
  }

  private final Kind kind;

  HeuristicFailedException(String reason) {
    this(reason, Kind.FAULTY);
  }

  HeuristicFailedException(String reason, Kind kind) {
    super(abridged(reason));
    this.kind = kind;
  }

  /** Whether it was still at work when its time ran out. */
  public boolean unanswered() {
    return kind == Kind.LATE;
  }

  /** Whether its program could not be found or run, so that no other graph will fare better. */
  public boolean notStarted() {
    return kind == Kind.NOT_STARTED;
  }

  private static String abridged(String text) {
    List<String> lines = text.strip().lines().toList();
    List<String> kept = new ArrayList<>(lines);
    if (lines.size() > MOST_DETAILS + 1) {
      kept = new ArrayList<>(List.of(lines.get(0), "..."));
      kept.addAll(lines.subList(lines.size() - MOST_DETAILS, lines.size()));
    }
    kept.replaceAll(
        line ->
            line.codePointCount(0, line.length()) > LONGEST_LINE
                ? line.substring(0, line.offsetByCodePoints(0, LONGEST_LINE)) + "..."
                : line);
    kept.replaceAll(line -> TextReport.printable(line.replace("\t", "  ")));
    return String.join("\n", kept);
  }
}
