package org.maxmin.explore.census.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.maxmin.explore.census.Example;
import org.maxmin.explore.census.Question;
import org.maxmin.explore.census.ShardedCensus;
import org.maxmin.explore.census.Totals;
import org.maxmin.game.Fraction;
import org.maxmin.internal.text.JsonLine;
import org.maxmin.internal.text.Table;
import org.maxmin.internal.text.TextReport;

/** A census, for people or as JSON. The certificates belong to the first extremal graphs. */
public final class CensusReport {
  private final Question question;
  private final Totals totals;
  private final boolean complete;
  private final long badLines;
  private final @Nullable ShardedCensus shards;

  private CensusReport(
      Question question,
      Totals totals,
      boolean complete,
      long badLines,
      @Nullable ShardedCensus shards) {
    this.question = question;
    this.totals = totals;
    this.complete = complete;
    this.badLines = badLines;
    this.shards = shards;
  }

  public static CensusReport of(ShardedCensus census) {
    return new CensusReport(
        census.job().question(), census.totals(), census.missing().isEmpty(), 0, census);
  }

  public static CensusReport ofStream(
      Question question, Totals totals, boolean complete, long badLines) {
    return new CensusReport(question, totals, complete, badLines, null);
  }

  public Totals totals() {
    return totals;
  }

  public boolean complete() {
    return complete;
  }

  public long badLines() {
    return badLines;
  }

  public String text(List<Path> certificates) {
    List<String> lines = new ArrayList<>();
    counts(lines);
    if (totals.solved() > 0) {
      lines.add("");
      lines.add("size  value  rho            count");
    }
    for (Totals.Cell cell : totals.histogram()) {
      lines.add(
          start(cell.size(), cell.value()) + String.format(Locale.ROOT, "%13d", cell.count()));
    }
    if (!totals.extremal().isEmpty()) {
      lines.add("");
      lines.add("size  value  rho    extremal graph");
    }
    for (int i = 0; i < totals.extremal().size(); i++) {
      Example example = totals.extremal().get(i);
      String line = start(example.size(), example.value()) + example.graph6();
      boolean balanced = example.buyers() == example.graph().items();
      line += balanced ? "" : "  (" + example.buyers() + " buyers)";
      line += example.name() == null ? "" : "  " + example.name();
      lines.add(
          TextReport.printable(i < certificates.size() ? line + "  " + certificates.get(i) : line));
    }
    return String.join(System.lineSeparator(), lines);
  }

  /** The histogram, with the counts that say what it covers as a note. */
  public Table table() {
    Table table = new Table(List.of("size", "value", "ρ", "graphs"));
    for (Totals.Cell cell : totals.histogram()) {
      Fraction rho = new Fraction(cell.value(), cell.size());
      table.row(List.of(cell.size(), cell.value(), rho, cell.count()));
    }
    List<String> counts = new ArrayList<>();
    counts(counts);
    return table.note(String.join("; ", counts).replaceAll(" +", " "));
  }

  private void counts(List<String> lines) {
    if (shards != null) {
      String finished = shards.finished() + " of " + shards.job().shards() + " shards";
      lines.add(row("genbg", shards.job().genbg() + ", " + finished));
    }
    lines.add(row("graphs", totals.graphs() + (complete ? "" : " before the run was stopped")));
    if (badLines > 0) {
      lines.add(row("bad input", badLines + " (lines or files), left out of these counts"));
    }
    String lacking = question.imperfect() ? "an edge" : "a perfect matching";
    lines.add(row("skipped", totals.skipped() + " without " + lacking));
    List<String> conditions = question.among().conditions();
    if (!conditions.isEmpty()) {
      lines.add(row("filtered", totals.filtered() + " not " + String.join(" and ", conditions)));
    }
    if (question.below() != null) {
      lines.add(row("not below", totals.notBelow() + " with rho at least " + question.below()));
    }
    lines.add(row("solved", Long.toString(totals.solved())));
    if (question.checkPaper()) {
      Totals.PaperTotals paper = totals.paper();
      lines.add(row("paper", paper.checked() + " checked, " + paper.failed() + " failed"));
      paper.witnesses().forEach(witness -> lines.add(row("", TextReport.printable(witness))));
    }
  }

  public static String row(String name, String value) {
    return String.format(Locale.ROOT, "%-12s%s", name, value);
  }

  private static String start(int size, int value) {
    return String.format(Locale.ROOT, "%4d  %5d  %-7s", size, value, new Fraction(value, size));
  }

  public String json(List<Path> certificates, double seconds) {
    List<JsonLine> extremal = new ArrayList<>();
    for (Example example : totals.extremal()) {
      int index = extremal.size();
      extremal.add(
          cell(example.size(), example.value())
              .put("rho", new Fraction(example.value(), example.size()))
              .put("graph6", example.graph6())
              .put("buyers", example.buyers())
              .put("name", example.name())
              .put("certificate", index < certificates.size() ? certificates.get(index) : null));
    }
    List<JsonLine> histogram =
        totals.histogram().stream()
            .map(cell -> cell(cell.size(), cell.value()).put("count", cell.count()))
            .toList();
    return JsonLine.versioned()
        .put("status", complete ? "complete" : "stopped")
        .put("graphs", totals.graphs())
        .put("skipped", totals.skipped())
        .put("filtered", totals.filtered())
        .put("notBelow", totals.notBelow())
        .put("solved", totals.solved())
        .put("badLines", badLines)
        .put("histogram", histogram)
        .put("extremal", extremal)
        .put("paper", question.checkPaper() ? paperJson() : null)
        .put("shards", shards == null ? null : shardsJson(shards))
        .put("seconds", Math.round(seconds * 1000) / 1000.0)
        .toString();
  }

  private static JsonLine cell(int size, int value) {
    return new JsonLine().put("size", size).put("value", value);
  }

  private JsonLine paperJson() {
    return new JsonLine()
        .put("checked", totals.paper().checked())
        .put("failed", totals.paper().failed())
        .put("witnesses", totals.paper().witnesses());
  }

  private static JsonLine shardsJson(ShardedCensus census) {
    return new JsonLine()
        .put("genbg", census.job().genbg())
        .put("finished", census.finished())
        .put("of", census.job().shards());
  }
}
