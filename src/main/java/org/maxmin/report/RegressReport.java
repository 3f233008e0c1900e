package org.maxmin.report;

import java.nio.file.Path;
import java.util.List;
import org.maxmin.regress.Case;

/**
 * Forwards to the code that prints this.
 *
 * @deprecated run the command, with {@code --json} where a program reads it
 */
@Deprecated
public final class RegressReport {
  private final org.maxmin.regress.internal.command.RegressReport moved;

  RegressReport(org.maxmin.regress.internal.command.RegressReport moved) {
    this.moved = moved;
  }

  public RegressReport(List<String> heuristics, boolean json) {
    this(new org.maxmin.regress.internal.command.RegressReport(heuristics, json));
  }

  public List<String> lines(Case each) {
    return moved.lines(each);
  }

  public void saveWitness(Case failure, Path folder, boolean shrunk) {
    moved.saveWitness(failure, folder, shrunk);
  }

  public List<String> ending(List<Case> cases, String status, boolean stopped) {
    return moved.ending(cases, status, stopped);
  }

  public static void writeJunit(List<Case> cases, boolean stopped, Path file) {
    org.maxmin.regress.internal.command.RegressReport.writeJunit(cases, stopped, file);
  }

  public static void writeCsv(List<Case> cases, Path file) {
    org.maxmin.regress.internal.command.RegressReport.writeCsv(cases, file);
  }

  public static void writeChart(List<Case> cases, boolean stopped, Path file) {
    org.maxmin.regress.internal.command.RegressReport.writeChart(cases, stopped, file);
  }
}
