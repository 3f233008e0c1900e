package org.maxmin.explore.hunt.internal.command;

import static org.maxmin.explore.census.internal.command.CensusReport.row;

import org.jspecify.annotations.Nullable;
import org.maxmin.explore.hunt.Outcome;
import org.maxmin.explore.hunt.Outcome.Status;
import org.maxmin.explore.hunt.internal.prover.Tally;
import org.maxmin.explore.internal.Shards;
import org.maxmin.internal.command.Terminal;
import org.maxmin.internal.text.JsonLine;

/** Prints each outcome of one hunt as it comes, and what the sizes add up to. */
final class HuntPrinter {
  private final HuntReport report;
  private final boolean json;
  private final Terminal terminal;
  private final long start = System.nanoTime();
  private Shards.@Nullable Task task;

  HuntPrinter(HuntReport report, boolean json, Terminal terminal) {
    this.report = report;
    this.json = json;
    this.terminal = terminal;
  }

  Terminal terminal() {
    return terminal;
  }

  /** From now on, the largest size stands for one of its cubes, and nothing adds up. */
  void onlyCube(Shards.Task only) {
    task = only;
  }

  void print(Outcome outcome) {
    print(outcome, null);
  }

  void print(Outcome outcome, @Nullable Tally tally) {
    Shards.Task only = isLargest(outcome) ? task : null;
    boolean part = only != null && outcome.status() == Status.NONE;
    Tally cubes = tally != null && tally.of() > 1 ? tally : null;
    if (json) {
      JsonLine line = report.json(outcome, (System.nanoTime() - start) / 1e9);
      if (only != null) {
        line.put("noneUpTo", null).put("cube", only.number());
      }
      if (part) {
        line.put("status", "part");
      }
      terminal.out().println(cubes == null ? line : line.put("cubes", json(cubes)));
    } else if (only != null && part) {
      terminal
          .out()
          .println(
              row(
                  "part",
                  outcome.goal()
                      + ": none in cube "
                      + only.number()
                      + "/"
                      + only.of()
                      + ", checked"));
    } else {
      printText(outcome, cubes);
    }
  }

  /** The smaller sizes come before a find, so that the find is last. */
  private void printText(Outcome outcome, @Nullable Tally cubes) {
    boolean concludes = task == null && report.concludes(outcome);
    if (concludes && outcome.status() == Status.FOUND) {
      terminal.out().println(report.conclusion(outcome));
    }
    terminal.out().println(report.text(outcome));
    if (cubes != null) {
      terminal.out().println(row("  cubes", cubes.toString()));
    }
    boolean last = outcome.status() == Status.UNKNOWN || isLargest(outcome);
    if (concludes && last && outcome.status() != Status.FOUND) {
      terminal.out().println(report.conclusion(outcome));
    }
  }

  private boolean isLargest(Outcome outcome) {
    return outcome.goal().size() == report.largest().size();
  }

  private static JsonLine json(Tally cubes) {
    return new JsonLine()
        .put("refuted", cubes.refuted())
        .put("givenUp", cubes.givenUp())
        .put("of", cubes.of())
        .seconds(cubes.seconds())
        .put("secondsLeft", cubes.secondsLeft());
  }
}
