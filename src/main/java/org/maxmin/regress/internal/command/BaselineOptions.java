package org.maxmin.regress.internal.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.maxmin.graph.BadInputException;
import org.maxmin.internal.command.Exit;
import org.maxmin.internal.command.Terminal;
import org.maxmin.io.AtomicFile;
import org.maxmin.regress.Baseline;
import org.maxmin.regress.Case;
import org.maxmin.regress.Verdict;
import picocli.CommandLine.Option;

/** The flags that compare a regression run with a stored one, or store it. */
final class BaselineOptions {
  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "Compare with this stored run; any drop fails.")
  private @Nullable Path file;

  @Option(
      names = "--update",
      description = "Store this run in the --baseline file instead, if every case passes.")
  private boolean update;

  private Baseline stored = Baseline.empty(0);

  Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /**
   * What to compare with. It also reads a file it will update, lest it overwrite something else.
   */
  Baseline open(long seed) {
    stored = Baseline.empty(seed);
    if (file == null) {
      if (update) {
        throw new BadInputException("--update needs --baseline FILE");
      }
      return stored;
    }
    if (update) {
      AtomicFile.requireWritable(file);
    }
    if (Files.exists(file)) {
      stored = Baseline.read(file);
    } else if (!update) {
      throw new BadInputException(file + ": no such baseline; add --update to write it");
    }
    if (stored.seed() != seed) {
      throw new BadInputException(
          file + ": was made with --seed " + stored.seed() + "; give that, or use another file");
    }
    return update ? Baseline.empty(seed) : stored;
  }

  /** Stores the run if that was asked for, else says what could not be compared. */
  void finish(List<Case> cases, int exit, Terminal terminal) {
    if (file == null) {
      return;
    }
    if (update && exit == Exit.DONE) {
      stored.updatedWith(cases).write(file);
      terminal
          .err()
          .println("maxmin: stored " + cases.size() + " cases in " + file + accepted(cases));
    } else if (update) {
      terminal.warn(file + " was not updated, since not every case passed");
    } else {
      warnOfGaps(cases, exit, terminal);
    }
  }

  /** What would have failed against the run that was stored before. */
  private String accepted(List<Case> cases) {
    Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
    cases.forEach(each -> counts.merge(stored.judge(each).verdict(), 1, Integer::sum));
    counts.remove(Verdict.PASS);
    List<String> kinds = new ArrayList<>();
    counts.forEach(
        (verdict, count) ->
            kinds.add(
                WitnessFile.count(
                    count,
                    verdict == Verdict.OPTIMUM_CHANGED ? "changed optimum" : verdict.toString())));
    return kinds.isEmpty() ? "" : ", accepting " + String.join(" and ", kinds);
  }

  private void warnOfGaps(List<Case> cases, int exit, Terminal terminal) {
    long fresh = cases.stream().filter(each -> !stored.covers(each)).count();
    if (fresh == cases.size() && exit == Exit.DONE) {
      throw new BadInputException(
          file + ": has none of these heuristics on these graphs, so nothing was compared");
    }
    if (fresh > 0) {
      terminal.warn("cases that are not in the baseline, and so were not compared: " + fresh);
    }
    long unvisited = stored.unvisitedBy(cases);
    if (unvisited > 0) {
      terminal.warn("cases of the baseline that this run did not meet: " + unvisited);
    }
  }
}
