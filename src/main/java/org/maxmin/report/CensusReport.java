package org.maxmin.report;

import java.nio.file.Path;
import java.util.List;
import org.maxmin.explore.census.Question;
import org.maxmin.explore.census.ShardedCensus;
import org.maxmin.explore.census.Totals;

/**
 * Forwards to the code that prints this.
 *
 * @deprecated run the command, with {@code --json} where a program reads it
 */
@Deprecated
public final class CensusReport {
  private final org.maxmin.explore.census.internal.command.CensusReport moved;

  CensusReport(org.maxmin.explore.census.internal.command.CensusReport moved) {
    this.moved = moved;
  }

  public static CensusReport of(ShardedCensus census) {
    return new CensusReport(org.maxmin.explore.census.internal.command.CensusReport.of(census));
  }

  public static CensusReport ofStream(
      Question question, Totals totals, boolean complete, long badLines) {
    return new CensusReport(
        org.maxmin.explore.census.internal.command.CensusReport.ofStream(
            question, totals, complete, badLines));
  }

  public Totals totals() {
    return moved.totals();
  }

  public boolean complete() {
    return moved.complete();
  }

  public long badLines() {
    return moved.badLines();
  }

  public String text(List<Path> certificates) {
    return moved.text(certificates);
  }

  public String json(List<Path> certificates, double seconds) {
    return moved.json(certificates, seconds);
  }
}
