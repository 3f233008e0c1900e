package org.maxmin.regress.internal.command;

import static org.maxmin.internal.text.Markup.fill;
import static org.maxmin.internal.text.Markup.text;

import java.io.IOException;
import java.io.Writer;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.maxmin.regress.Case;
import org.maxmin.regress.Summary;
import org.maxmin.regress.Verdict;

/** A page without scripts or other files: a bar of gaps for each heuristic, and the worst cases. */
final class GapChart {
  private static final List<String> BANDS =
      List.of("optimal", "1 item short", "2 short", "3 or more short", "not known");
  private static final int MOST_ROWS = 25;
  private static final double NARROWEST_LABELLED = 4;
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en"><meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>Gaps to the optimum</title>
      <style>
      body { font: 15px/1.45 system-ui, sans-serif; color: #1c2430; background: #fff;
        max-width: 58rem; margin: 2rem auto; padding: 0 1rem; }
      h2 { font-size: 1.1rem; margin: 2rem 0 .5rem; }
      .chart { display: grid; grid-template-columns: fit-content(35%) 1fr; gap: .35rem .8rem;
        align-items: center; overflow-wrap: anywhere; }
      .bar { display: flex; height: 1.7rem; line-height: 1.7rem; font-size: .8rem; }
      .bar, .legend { print-color-adjust: exact; }
      .bar span { min-width: 2px; overflow: hidden; text-align: center; white-space: nowrap; }
      .legend { display: flex; flex-wrap: wrap; gap: .4rem; font-size: .85rem; margin: 1rem 0; }
      .legend span { padding: .1rem .6rem; }
      .band0 { background: #cfe3f2; } .band1 { background: #fdc172; }
      .band2 { background: #c8500f; color: #fff; } .band3 { background: #6b1a08; color: #fff; }
      .band4 { background: repeating-linear-gradient(45deg, #ccc 0 4px, #f4f4f4 4px 8px); }
      .scroll { overflow-x: auto; }
      table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums; }
      th, td { padding: .25rem .6rem; text-align: right; border-bottom: 1px solid #dde2e8; }
      tr > :first-child, .cases tr > :nth-child(2), .cases tr > :last-child { text-align: left; }
      th, .cases td:not(:last-child) { white-space: nowrap; }
      </style>
      <h1>Gaps to the optimum</h1>
      """;

  private GapChart() {}

  static void write(List<Case> cases, boolean stopped, Writer out) throws IOException {
    List<Summary> summaries = Summary.of(cases);
    out.write(HEAD);
    out.write(
        fill(
            "<p>How far each heuristic's order falls short of the best order, each against"
                + " its worst arrivals. Each bar counts %s graphs.%s</p>\n",
            summaries.isEmpty() ? 0 : summaries.get(0).graphs(),
            stopped ? " <strong>The run was stopped before the end of the suite.</strong>" : ""));
    out.write("<div class=\"legend\">");
    for (int band = 0; band < BANDS.size(); band++) {
      out.write(fill("<span class=\"band%s\">%s</span>", band, BANDS.get(band)));
    }
    out.write("</div>\n<div class=\"chart\">\n");
    for (Summary summary : summaries) {
      out.write(
          fill(
              "<bdi>%s</bdi><div class=\"bar\">%s</div>\n",
              text(summary.heuristic()), bar(summary)));
    }
    out.write("</div>\n<h2>Summary</h2>\n");
    table(
        "summary",
        RegressText.SUMMARY_COLUMNS,
        summaries.stream().map(summary -> RegressText.cells(summary, cases)).toList(),
        out);
    list("Failed", cases.stream().filter(each -> each.verdict().failed()).toList(), out);
    list(
        "Undecided",
        cases.stream().filter(each -> each.verdict() == Verdict.UNDECIDED).toList(),
        out);
    Comparator<Case> widest = Comparator.comparingInt(each -> -each.gap().orElse(0));
    list(
        "Short of the optimum, furthest first",
        cases.stream().filter(each -> each.gap().orElse(0) > 0).sorted(widest).toList(),
        out);
    out.write("</html>\n");
  }

  private static String bar(Summary summary) {
    int[] counts = {
      summary.withGapFrom(0) - summary.withGapFrom(1),
      summary.withGapFrom(1) - summary.withGapFrom(2),
      summary.withGapFrom(2) - summary.withGapFrom(3),
      summary.withGapFrom(3),
      summary.graphs() - summary.withGapFrom(0)
    };
    StringBuilder bar = new StringBuilder();
    for (int band = 0; band < counts.length; band++) {
      double percent = 100.0 * counts[band] / summary.graphs();
      if (counts[band] > 0) {
        bar.append(
            fill(
                "<span class=\"band%s\" style=\"width:%s%%\" title=\"%s: %s of %s\">%s</span>",
                band,
                percent,
                BANDS.get(band),
                counts[band],
                summary.graphs(),
                percent < NARROWEST_LABELLED ? "" : Integer.toString(counts[band])));
      }
    }
    return bar.toString();
  }

  private static void list(String title, List<Case> cases, Writer out) throws IOException {
    if (!cases.isEmpty()) {
      String shown = cases.size() > MOST_ROWS ? MOST_ROWS + " of " : "";
      out.write(fill("<h2>%s (%s%s)</h2>\n", title, shown, cases.size()));
      table(
          "cases",
          RegressText.CASE_COLUMNS,
          cases.stream().limit(MOST_ROWS).map(RegressText::cells).toList(),
          out);
    }
  }

  private static void table(String kind, List<String> columns, List<List<String>> rows, Writer out)
      throws IOException {
    out.write(fill("<div class=\"scroll\"><table class=\"%s\">\n%s", kind, row("th", columns)));
    for (List<String> cells : rows) {
      out.write(row("td", cells));
    }
    out.write("</table></div>\n");
  }

  private static String row(String tag, List<String> cells) {
    return cells.stream()
        .map(cell -> fill("<%1$s>%2$s</%1$s>", tag, text(cell)))
        .collect(Collectors.joining("", "<tr>", "</tr>\n"));
  }
}
