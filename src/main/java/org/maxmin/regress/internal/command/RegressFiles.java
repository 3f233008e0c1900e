package org.maxmin.regress.internal.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.maxmin.graph.BadInputException;
import org.maxmin.io.AtomicFile;
import org.maxmin.regress.Case;
import org.maxmin.regress.Regression;
import picocli.CommandLine.Option;

/** The flags that name what a regression run writes. */
final class RegressFiles {
  @Option(
      names = "--witnesses",
      paramLabel = "FOLDER",
      description = "Where failures are saved (default: regress-failures).")
  private Path witnesses = Path.of("regress-failures");

  @Option(
      names = "--save-worst",
      paramLabel = "FOLDER",
      description = "Save each heuristic's worst graphs, by share of the optimum and of ν.")
  private @Nullable Path worstFolder;

  @Option(names = "--junit", paramLabel = "FILE", description = "Write the cases as JUnit XML.")
  private @Nullable Path junit;

  @Option(names = "--csv", paramLabel = "FILE", description = "Write the cases as CSV.")
  private @Nullable Path csv;

  @Option(names = "--html", paramLabel = "FILE", description = "Write a chart of the gaps.")
  private @Nullable Path html;

  private final WorstCases worst = new WorstCases();

  /** Refuses now, before a long run, what could not be written after it. Returns all the paths. */
  List<Path> requireWritable(Optional<Path> baseline) {
    List<Path> files = new ArrayList<>();
    Stream.of(junit, csv, html).filter(Objects::nonNull).forEach(files::add);
    files.forEach(AtomicFile::requireWritable);
    baseline.ifPresent(files::add);
    files.add(witnesses);
    if (files.stream().map(file -> file.toAbsolutePath().normalize()).distinct().count()
        < files.size()) {
      throw new BadInputException(
          "the baseline, the reports and the witnesses need different names");
    }
    requireFolder(witnesses);
    if (worstFolder != null) {
      requireFolder(worstFolder);
      files.add(worstFolder);
    }
    return files;
  }

  /** It is made only when there is something to save, so its nearest ancestor must allow that. */
  private static void requireFolder(Path folder) {
    Path there = folder.toAbsolutePath();
    while (!Files.exists(there) && there.getParent() != null) {
      there = there.getParent();
    }
    if (!Files.isDirectory(there)) {
      throw new BadInputException(folder + ": cannot save graphs there: it is no folder");
    }
  }

  /** Looks at a case while it still has its witness. */
  void offer(Case each) {
    if (worstFolder != null) {
      worst.offer(each);
    }
  }

  void saveWorst(RegressReport report) {
    if (worstFolder != null) {
      report.saveWorst(worst, worstFolder);
    }
  }

  void writeReports(List<Case> cases, boolean stopped) {
    if (junit != null) {
      RegressReport.writeJunit(cases, stopped, junit);
    }
    if (csv != null) {
      RegressReport.writeCsv(cases, csv);
    }
    if (html != null) {
      RegressReport.writeChart(cases, stopped, html);
    }
  }

  /** Saves each kind of failure, and then a shrunk one, so that an interrupt keeps the first. */
  RegressReport saveFailures(List<Case> cases, Regression regression, RegressReport report) {
    for (Case failure : Regression.smallestFailures(cases)) {
      report.saveWitness(failure, witnesses, false);
      regression.shrink(failure).ifPresent(small -> report.saveWitness(small, witnesses, true));
    }
    return report;
  }
}
