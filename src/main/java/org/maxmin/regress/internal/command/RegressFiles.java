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

  @Option(names = "--junit", paramLabel = "FILE", description = "Write the cases as JUnit XML.")
  private @Nullable Path junit;

  @Option(names = "--csv", paramLabel = "FILE", description = "Write the cases as CSV.")
  private @Nullable Path csv;

  @Option(names = "--html", paramLabel = "FILE", description = "Write a chart of the gaps.")
  private @Nullable Path html;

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
    if (Files.exists(witnesses) && !Files.isDirectory(witnesses)) {
      throw new BadInputException(witnesses + ": cannot save failures there: it is no folder");
    }
    return files;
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
