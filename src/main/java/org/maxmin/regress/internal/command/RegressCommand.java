package org.maxmin.regress.internal.command;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;
import org.maxmin.heuristic.Heuristic;
import org.maxmin.heuristic.Heuristics;
import org.maxmin.heuristic.internal.command.HeuristicOptions;
import org.maxmin.internal.command.Exit;
import org.maxmin.internal.command.Flags;
import org.maxmin.internal.command.LimitOptions;
import org.maxmin.internal.command.Seconds;
import org.maxmin.internal.command.StatusLine;
import org.maxmin.internal.command.Subcommand;
import org.maxmin.internal.command.TableOption;
import org.maxmin.internal.command.Terminal;
import org.maxmin.internal.text.Table;
import org.maxmin.regress.Baseline;
import org.maxmin.regress.Case;
import org.maxmin.regress.Regression;
import org.maxmin.regress.Summary;
import org.maxmin.regress.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Checks heuristics over a suite of graphs. */
@Command(
    name = "regress",
    description =
        "Check heuristics (default: all built in) against their guarantees, the optimum and a"
            + " baseline.",
    footer = {
      "",
      "Exits 1 if a case fails, else 3 if one is undecided.",
      "",
      "Examples:",
      "  maxmin regress --random 200 --size 12 --quiet --html gaps.html",
      "  nauty-genbg -c 5 5 | maxmin regress - --heuristic paper,blocks --quiet",
      "  maxmin regress --random 500 --quiet --min-ratio 2/3 --save-worst worst",
      "  maxmin regress graphs --command 'python3 my.py' --baseline my.jsonl --update",
      "  maxmin regress graphs --jar my.jar --baseline my.jsonl --junit report.xml"
    })
public final class RegressCommand extends Subcommand {
  @Option(
      names = "--case-time-limit",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description =
          "Time for each solve, built-in order or worst case, after which the case is undecided,"
              + " and for each shrinking (default: 60).")
  private double stepSeconds = 60;

  @Option(names = "--quiet", description = "Do not print the cases that pass.")
  private boolean quiet;

  @Option(names = "--json", description = "Print a line of JSON for each case, then a summary.")
  private boolean json;

  @Mixin private TableOption table;
  @Mixin private RegressFiles files;
  @Mixin private SuiteOptions suite;
  @Mixin private HeuristicOptions heuristics;
  @Mixin private BaselineOptions baseline;
  @Mixin private StandardOptions standards;
  @Mixin private LimitOptions limitOptions;

  private final List<Case> cases = new ArrayList<>();
  private final AtomicLong done = new AtomicLong();

  @Override
  public int run(Terminal terminal) {
    table.requireNoJson(json);
    Duration stepTime = Flags.positiveSeconds("--case-time-limit", stepSeconds);
    List<Path> ownFiles = files.requireWritable(baseline.file());
    Limits limits = limitOptions.start(terminal);
    Baseline before = baseline.open(limits.seed());
    try (HeuristicOptions options = heuristics) {
      List<Heuristic> chosen = options.chosen(Heuristics.all());
      Regression regression = standards.applyTo(new Regression(chosen, before, limits, stepTime));
      var report = new RegressReport(chosen.stream().map(Heuristic::name).toList(), json);
      boolean stopped =
          StatusLine.during(
              terminal,
              () -> done + " graphs checked",
              () ->
                  suite.stoppedIn(
                      terminal,
                      limits,
                      ownFiles,
                      g -> print(regression.checkWithWitnesses(g), report, terminal)));
      if (cases.isEmpty() && !stopped) {
        throw new BadInputException("the suite holds no graph with an edge");
      }
      files.writeReports(cases, stopped);
      files.saveWorst(report);
      int exit = exit(stopped);
      if (exit == Exit.STOPPED && !limits.reached() && !standards.acceptsBounds()) {
        terminal.warn("bounds may settle the undecided cases; try --accept-bounds");
      }
      baseline.finish(cases, exit, terminal);
      StatusLine.during(
          terminal,
          () -> "shrinking failures",
          () -> files.saveFailures(cases, regression, report));
      String status = exit == Exit.DONE ? "passed" : exit == Exit.STOPPED ? "undecided" : "failed";
      if (table.wanted()) {
        printTables(stopped, terminal);
      }
      PrintWriter ending = table.wanted() ? terminal.err() : terminal.out();
      report.ending(cases, status, stopped).forEach(ending::println);
      return exit;
    }
  }

  private void print(List<Case> ofOneGraph, RegressReport report, Terminal terminal) {
    done.incrementAndGet();
    for (Case whole : ofOneGraph) {
      files.offer(whole);
      Case each = whole.brief();
      cases.add(each);
      if (shown(each) && !table.wanted()) {
        // On a terminal the row would otherwise follow the status line.
        terminal.err().print(terminal.interactive() ? "\r\033[K" : "");
        terminal.err().flush();
        report.lines(each).forEach(terminal.out()::println);
      }
    }
  }

  private boolean shown(Case each) {
    return !quiet || each.verdict() != Verdict.PASS;
  }

  private void printTables(boolean stopped, Terminal terminal) {
    Table rows = new Table(RegressText.CASE_COLUMNS);
    cases.stream().filter(this::shown).map(RegressText::cells).forEach(rows::row);
    if (!rows.isEmpty()) {
      table.print(rows, terminal);
      terminal.out().println();
    }
    Table summary = new Table(RegressText.SUMMARY_COLUMNS);
    Summary.of(cases).forEach(each -> summary.row(RegressText.cells(each, cases)));
    table.print(stopped ? summary.note("Stopped before the end of the suite.") : summary, terminal);
  }

  private int exit(boolean stopped) {
    if (cases.stream().anyMatch(each -> each.verdict().failed())) {
      return Exit.CHECK_FAILED;
    }
    boolean passed = cases.stream().allMatch(each -> each.verdict() == Verdict.PASS);
    return passed && !stopped ? Exit.DONE : Exit.STOPPED;
  }
}
