package org.maxmin.regress.internal.command;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.maxmin.heuristic.internal.command.OrderReport;
import org.maxmin.internal.text.TextReport;
import org.maxmin.regress.Case;

/** A row for each case. A number that is not known exactly is left empty. */
final class RegressCsv {
  private RegressCsv() {}

  static void write(List<Case> cases, Writer out) throws IOException {
    CSVFormat csv = CSVFormat.DEFAULT;
    csv.printRecord(
        out,
        "graph",
        "id",
        "items",
        "heuristic",
        "guarantee",
        "achieved",
        "optimum",
        "gap",
        "verdict",
        "reason",
        "max_matching");
    for (Case each : cases) {
      csv.printRecord(
          out,
          text(each.subject().name()),
          each.subject().id(),
          each.subject().items(),
          text(each.heuristic()),
          OrderReport.orNull(each.guarantee()),
          each.achieved().map(RegressJson::exact).orElse(null),
          RegressJson.exact(each.subject().optimum()),
          OrderReport.orNull(each.gap()),
          each.verdict(),
          text(RegressText.reason(each)),
          each.subject().maxMatching());
    }
  }

  /** A spreadsheet would run a cell that starts as a formula does, unless a quote comes first. */
  private static String text(String raw) {
    String shown = TextReport.printable(raw);
    return !shown.isEmpty() && "=+-@".indexOf(shown.charAt(0)) >= 0 ? "'" + shown : shown;
  }
}
