package org.maxmin.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;
import org.maxmin.heuristic.Heuristic;
import org.maxmin.heuristic.Heuristics;
import org.maxmin.io.AtomicFile;
import org.maxmin.regress.Baseline;
import org.maxmin.regress.Case;
import org.maxmin.regress.Regression;
import org.maxmin.regress.Summary;
import org.maxmin.regress.Verdict;
import org.maxmin.report.GapChart;
import org.maxmin.report.RegressCsv;
import org.maxmin.report.RegressJson;
import org.maxmin.report.RegressText;
import org.maxmin.report.RegressXml;
import org.maxmin.report.WitnessFile;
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
      "  maxmin regress graphs --command 'python3 my.py' --baseline my.jsonl --update",
      "  maxmin regress graphs --jar my.jar --baseline my.jsonl --junit report.xml"
    })
final class RegressCommand extends Subcommand {
  @Option(
      names = "--case-time-limit",
      paramLabel = "SECONDS",
      description =
          "Time for each solve, built-in order or worst case, after which the case is undecided,"
              + " and for each shrinking (default: 60).")
  private double stepSeconds = 60;

  @Option(
      names = "--witnesses",
      paramLabel = "FOLDER",
      description = "Where failures are saved (default: regress-failures).")
  private Path witnesses = Path.of("regress-failures");

  @Option(names = "--junit", paramLabel = "FILE", description = "Write the cases as JUnit XML.")
  private @Nullable Path junit;

  @Option(names = "--csv", paramLabel = "FILE", description = "Write the cases as CSV.")
  private @Nullable Path csv;

  @Option(names = "--html", paramLabel = "FILE", description = "Write a chart of the gaps.")
  private @Nullable Path html;

  @Option(names = "--quiet", description = "Do not print the cases that pass.")
  private boolean quiet;

  @Option(names = "--json", description = "Print a line of JSON for each case, then a summary.")
  private boolean json;

  @Mixin private SuiteOptions suite;
  @Mixin private HeuristicOptions heuristics;
  @Mixin private BaselineOptions baseline;
  @Mixin private LimitOptions limitOptions;

  private final List<Case> cases = new ArrayList<>();
  private final AtomicLong done = new AtomicLong();
  private boolean headerPrinted;

  @Override
  int run(Terminal terminal) {
    Duration stepTime = HeuristicOptions.positive("--case-time-limit", stepSeconds);
    List<Path> ownFiles = ownFiles();
    Limits limits = limitOptions.start(terminal);
    Baseline before = baseline.open(limits.seed());
    try (HeuristicOptions options = heuristics) {
      List<Heuristic> chosen = options.chosen(Heuristics.all());
      Regression regression = new Regression(chosen, before, limits, stepTime);
      RegressText table = new RegressText(chosen.stream().map(Heuristic::name).toList());
      boolean stopped =
          StatusLine.during(
              terminal,
              () -> done + " graphs checked",
              () ->
                  suite.stoppedIn(
                      terminal,
                      limits,
                      ownFiles,
                      g -> print(regression.check(g), table, terminal)));
      if (cases.isEmpty() && !stopped) {
        throw new BadInputException("the suite holds no graph with an edge");
      }
      writeReports(stopped);
      int exit = exit(stopped);
      baseline.finish(cases, exit, terminal);
      List<WitnessFile> saved =
          StatusLine.during(terminal, () -> "shrinking failures", () -> saveFailures(regression));
      printEnd(exit, stopped, saved, table, terminal);
      return exit;
    }
  }

  /** Refuses now, before a long run, what could not be written after it. */
  private List<Path> ownFiles() {
    List<Path> files = new ArrayList<>();
    Stream.of(junit, csv, html).filter(Objects::nonNull).forEach(files::add);
    files.forEach(AtomicFile::requireWritable);
    baseline.file().ifPresent(files::add);
    files.add(witnesses);
    if (files.stream().map(file -> file.toAbsolutePath().normalize()).distinct().count()
        < files.size()) {
      throw new BadInputException(
          "the baseline, the reports and the witnesses need different names");
    }
    if (Files.exists(witnesses) && !Files.isDirectory(witnesses)) {
      throw new BadInputException(witnesses + ": cannot save failures there: it is no folder");
    }
    return files;
  }

  private void print(List<Case> ofOneGraph, RegressText table, Terminal terminal) {
    cases.addAll(ofOneGraph);
    done.incrementAndGet();
    for (Case each : ofOneGraph) {
      if (!quiet || each.verdict() != Verdict.PASS) {
        // On a terminal the row would otherwise follow the status line.
        terminal.err().print(terminal.interactive() ? "\r\033[K" : "");
        terminal.err().flush();
        if (!json && !headerPrinted) {
          terminal.out().println(table.header());
          headerPrinted = true;
        }
        terminal.out().println(json ? RegressJson.of(each) : table.row(each));
      }
    }
  }

  private int exit(boolean stopped) {
    if (cases.stream().anyMatch(each -> each.verdict().failed())) {
      return Exit.CHECK_FAILED;
    }
    boolean passed = cases.stream().allMatch(each -> each.verdict() == Verdict.PASS);
    return passed && !stopped ? Exit.DONE : Exit.STOPPED;
  }

  private void writeReports(boolean stopped) {
    if (junit != null) {
      AtomicFile.write(junit, out -> RegressXml.write(cases, stopped, out));
    }
    if (csv != null) {
      AtomicFile.write(csv, out -> RegressCsv.write(cases, out));
    }
    if (html != null) {
      AtomicFile.write(html, out -> GapChart.write(cases, stopped, out));
    }
  }

  private List<WitnessFile> saveFailures(Regression regression) {
    List<WitnessFile> saved = new ArrayList<>();
    for (Case failure : Regression.smallestFailures(cases)) {
      saved.add(WitnessFile.save(failure, witnesses, false));
      regression
          .shrink(failure)
          .ifPresent(small -> saved.add(WitnessFile.save(small, witnesses, true)));
    }
    return saved;
  }

  private void printEnd(
      int exit, boolean stopped, List<WitnessFile> saved, RegressText table, Terminal terminal) {
    String status = exit == Exit.DONE ? "passed" : exit == Exit.STOPPED ? "undecided" : "failed";
    List<Summary> summaries = Summary.of(cases);
    if (json) {
      terminal.out().println(RegressJson.last(status, summaries, saved).put("stopped", stopped));
      return;
    }
    List<String> lines = new ArrayList<>(headerPrinted ? List.of("") : List.of());
    lines.addAll(table.summary(summaries));
    lines.add("");
    saved.forEach(witness -> lines.addAll(witness.text()));
    lines.add(status + (stopped ? ", and stopped before the end of the suite" : ""));
    lines.forEach(terminal.out()::println);
  }
}
