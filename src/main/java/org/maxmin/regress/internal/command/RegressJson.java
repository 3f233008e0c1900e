package org.maxmin.regress.internal.command;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.maxmin.heuristic.internal.command.OrderReport;
import org.maxmin.internal.text.JsonLine;
import org.maxmin.regress.Case;
import org.maxmin.regress.Range;
import org.maxmin.regress.Summary;

/** The JSON lines of a regression run. */
final class RegressJson {
  private RegressJson() {}

  static JsonLine of(Case each) {
    Case.Subject graph = each.subject();
    JsonLine json =
        JsonLine.versioned()
            .put(
                "graph",
                new JsonLine()
                    .put("name", graph.name())
                    .put("id", graph.id())
                    .put("items", graph.items()))
            .put("heuristic", each.heuristic())
            .put("guarantee", OrderReport.orNull(each.guarantee()))
            .put("achieved", each.achieved().map(RegressJson::exact).orElse(null))
            .put("optimum", exact(graph.optimum()))
            .put("gap", OrderReport.orNull(each.gap()))
            .put("verdict", each.verdict());
    if (!each.reason().isEmpty()) {
      json.put("reason", each.reason());
    }
    each.achieved().ifPresent(range -> putBounds("achievedBounds", range, json));
    putBounds("optimumBounds", graph.optimum(), json);
    each.witness()
        .flatMap(Case.Witness::play)
        .ifPresent(play -> json.put("sold", play.sold()).play(play));
    return json;
  }

  static @Nullable Integer exact(Range range) {
    return range.exact() ? range.lower() : null;
  }

  private static void putBounds(String name, Range range, JsonLine json) {
    if (!range.exact()) {
      json.put(name, List.of(range.lower(), range.upper()));
    }
  }

  /** The line that ends the output. */
  static JsonLine last(String status, List<Summary> summaries, List<WitnessFile> witnesses) {
    return JsonLine.versioned()
        .put("status", status)
        .put("summary", summaries.stream().map(RegressJson::summary).toList())
        .put("witnesses", witnesses.stream().map(WitnessFile::json).toList());
  }

  private static JsonLine summary(Summary summary) {
    return new JsonLine()
        .put("heuristic", summary.heuristic())
        .put("graphs", summary.graphs())
        .put("short", summary.withGapFrom(1))
        .put("gaps", summary.gaps())
        .put("meanGap", summary.gaps().isEmpty() ? null : summary.meanGap())
        .put("worstShare", summary.worstShare().orElse(null))
        .put("failed", summary.failed())
        .put("undecided", summary.undecided());
  }
}
