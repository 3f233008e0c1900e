package org.maxmin.regress.internal.command;

import java.util.List;
import java.util.Optional;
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
                    .put("buyers", graph.buyers())
                    .put("items", graph.items())
                    .put("edges", graph.edges())
                    .put("maxMatching", graph.maxMatching()))
            .put("heuristic", each.heuristic())
            .put("guarantee", OrderReport.orNull(each.guarantee()))
            .put("achieved", each.achieved().map(RegressJson::exact).orElse(null))
            .put("optimum", exact(graph.optimum()))
            .put("gap", OrderReport.orNull(each.gap()))
            .put("verdict", each.verdict());
    if (!each.reason().isEmpty()) {
      json.put("reason", RegressText.reason(each));
    }
    if (!RegressText.details(each).isEmpty()) {
      json.put("details", RegressText.details(each));
    }
    for (Share.Of whole : Share.Of.values()) {
      putShare(whole.word, whole.in(each), json);
    }
    each.gapBounds().ifPresent(range -> putBounds("gapBounds", range, json));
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

  private static void putShare(String name, Optional<Share> share, JsonLine json) {
    json.put(name, share.filter(Share::exact).map(Share::lower).orElse(null));
    share
        .filter(known -> !known.exact())
        .ifPresent(known -> json.put(name + "Bounds", List.of(known.lower(), known.upper())));
  }

  /** The line that ends the output. */
  static JsonLine last(String status, List<Case> cases, List<WitnessFile> witnesses) {
    return JsonLine.versioned()
        .put("status", status)
        .put("summary", Summary.of(cases).stream().map(each -> summary(each, cases)).toList())
        .put("witnesses", witnesses.stream().map(WitnessFile::json).toList());
  }

  private static JsonLine summary(Summary summary, List<Case> cases) {
    JsonLine json =
        new JsonLine()
            .put("heuristic", summary.heuristic())
            .put("graphs", summary.graphs())
            .put("short", summary.withGapFrom(1))
            .put("gaps", summary.gaps())
            .put("meanGap", summary.gaps().isEmpty() ? null : summary.meanGap());
    putShare("worstShare", Share.Of.OPTIMUM.worst(cases, summary.heuristic()), json);
    putShare("worstRatio", Share.Of.MATCHING.worst(cases, summary.heuristic()), json);
    // Unlike its bounds, the field itself is about the cases that are known exactly.
    return json.put("worstShare", summary.worstShare().orElse(null))
        .put("failed", summary.failed())
        .put("undecided", summary.undecided());
  }
}
