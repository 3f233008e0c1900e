package org.maxmin.regress.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.maxmin.io.AtomicFile;
import org.maxmin.regress.Case;

/** A regression run as it goes on, for people or as JSON, and the files that it leaves. */
public final class RegressReport {
  private final RegressText table;
  private final boolean json;
  private final List<WitnessFile> witnesses = new ArrayList<>();
  private final List<WitnessFile> worst = new ArrayList<>();
  private boolean tableBegun;

  public RegressReport(List<String> heuristics, boolean json) {
    this.table = new RegressText(heuristics);
    this.json = json;
  }

  /** The lines for one more case; the first of a table brings the header. */
  public List<String> lines(Case each) {
    if (json) {
      return List.of(RegressJson.of(each).toString());
    }
    boolean first = !tableBegun;
    tableBegun = true;
    return first ? List.of(table.header(), table.row(each)) : List.of(table.row(each));
  }

  /** Saves a failed case in the folder, to be named in the {@link #ending}. */
  public void saveWitness(Case failure, Path folder, boolean shrunk) {
    witnesses.add(WitnessFile.ofFailure(failure, folder, shrunk));
  }

  void saveWorst(WorstCases cases, Path folder) {
    worst.addAll(cases.save(folder));
  }

  public List<String> ending(List<Case> cases, String status, boolean stopped) {
    if (json) {
      return List.of(
          RegressJson.last(status, cases, witnesses)
              .put("stopped", stopped)
              .put("worst", worst.stream().map(WitnessFile::json).toList())
              .toString());
    }
    List<String> lines = new ArrayList<>(tableBegun ? List.of("") : List.of());
    lines.addAll(table.summary(cases));
    lines.add("");
    worst.forEach(saved -> lines.addAll(saved.text()));
    witnesses.forEach(witness -> lines.addAll(witness.text()));
    lines.add(status + (stopped ? ", and stopped before the end of the suite" : ""));
    return lines;
  }

  public static void writeJunit(List<Case> cases, boolean stopped, Path file) {
    AtomicFile.write(file, out -> RegressXml.write(cases, stopped, out));
  }

  public static void writeCsv(List<Case> cases, Path file) {
    AtomicFile.write(file, out -> RegressCsv.write(cases, out));
  }

  public static void writeChart(List<Case> cases, boolean stopped, Path file) {
    AtomicFile.write(file, out -> GapChart.write(cases, stopped, out));
  }
}
