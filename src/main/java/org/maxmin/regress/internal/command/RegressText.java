package org.maxmin.regress.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import org.maxmin.internal.text.TextReport;
import org.maxmin.regress.Case;
import org.maxmin.regress.Summary;

/** The tables of a regression run, for people. */
final class RegressText {
  static final List<String> CASE_COLUMNS =
      List.of("graph", "heuristic", "guarantee", "worst case", "optimum", "gap", "verdict");
  static final List<String> SUMMARY_COLUMNS =
      List.of(
          "heuristic",
          "graphs",
          "short",
          "mean gap",
          "max gap",
          "worst share",
          "share of ν",
          "failed",
          "undecided");

  private static final String NOTHING = "-";

  private final String caseRow;
  private final String summaryRow;

  /** Tables wide enough for these heuristics. */
  RegressText(List<String> heuristics) {
    int width =
        heuristics.stream().mapToInt(String::length).reduce("heuristic".length(), Math::max);
    caseRow = "%-18s %-" + width + "s %9s %10s %7s %4s  %s";
    summaryRow = "%-" + width + "s %7s %6s %9s %8s %12s %11s %7s %10s";
  }

  String header() {
    return caseRow.formatted(CASE_COLUMNS.toArray());
  }

  String row(Case each) {
    return TextReport.printable(caseRow.formatted(cells(each).toArray()));
  }

  static String verdict(Case each) {
    return each.verdict() + (each.reason().isEmpty() ? "" : ": " + reason(each));
  }

  static String reason(Case each) {
    return each.reason().lines().findFirst().orElse("");
  }

  /** What a heuristic said as it failed, such as a traceback. */
  static List<String> details(Case each) {
    return each.reason().lines().skip(1).toList();
  }

  private static String cell(OptionalInt number) {
    return number.isEmpty() ? NOTHING : Integer.toString(number.getAsInt());
  }

  List<String> summary(List<Case> cases) {
    List<String> lines = new ArrayList<>(List.of(summaryRow.formatted(SUMMARY_COLUMNS.toArray())));
    for (Summary summary : Summary.of(cases)) {
      lines.add(TextReport.printable(summaryRow.formatted(cells(summary, cases).toArray())));
    }
    return lines;
  }

  static List<String> cells(Case each) {
    return List.of(
        each.subject().name(),
        each.heuristic(),
        cell(each.guarantee()),
        each.achieved().map(Objects::toString).orElse(NOTHING),
        each.subject().optimum().toString(),
        each.gapBounds().map(Objects::toString).orElse(NOTHING),
        verdict(each));
  }

  static List<String> cells(Summary summary, List<Case> cases) {
    boolean known = !summary.gaps().isEmpty();
    return List.of(
        summary.heuristic(),
        Integer.toString(summary.graphs()),
        known ? Integer.toString(summary.withGapFrom(1)) : NOTHING,
        known ? String.format(Locale.ROOT, "%.2f", summary.meanGap()) : NOTHING,
        known ? Integer.toString(summary.gaps().size() - 1) : NOTHING,
        Share.Of.OPTIMUM.worst(cases, summary.heuristic()).map(Objects::toString).orElse(NOTHING),
        Share.Of.MATCHING.worst(cases, summary.heuristic()).map(Objects::toString).orElse(NOTHING),
        Integer.toString(summary.failed()),
        Integer.toString(summary.undecided()));
  }
}
