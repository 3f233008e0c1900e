package org.maxmin.explore.hunt.internal.command;

import static org.maxmin.explore.census.internal.command.CensusReport.row;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.maxmin.explore.hunt.Find;
import org.maxmin.explore.hunt.Goal;
import org.maxmin.explore.hunt.Outcome;
import org.maxmin.explore.hunt.internal.proof.HuntClaim;
import org.maxmin.explore.internal.CanonicalForm;
import org.maxmin.game.Fraction;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Graph;
import org.maxmin.internal.text.JsonLine;
import org.maxmin.internal.text.TextReport;
import org.maxmin.io.Graph6;

/**
 * The outcomes of one hunt, for people or as JSON.
 *
 * @param largest the goal of the largest size, as the user gave it
 * @param below the ratio, if the hunt covers all sizes up to the largest
 */
public record HuntReport(String method, Goal largest, @Nullable Fraction below) {
  private boolean decides() {
    return method.equals("sat");
  }

  private String unitOfEffort() {
    return decides() ? "round" : method.equals("anneal") ? "walk" : "graph";
  }

  public String text(Outcome outcome) {
    Goal goal = outcome.goal();
    boolean anySize = !decides() && below != null && outcome.find() == null;
    String what = anySize ? "below " + below + " up to size " + goal.size() : goal.toString();
    List<String> lines = new ArrayList<>();
    lines.add(row(status(outcome), what + ", " + effort(outcome)));
    lines.add(row("  assumed", String.join(", ", goal.assumptions())));
    Find find = outcome.find();
    if (find != null) {
      String value =
          find.lower() == find.upper()
              ? find.upper() + ", rho " + find.rhoAtMost()
              : find.lower() + " to " + find.upper() + ", rho at most " + find.rhoAtMost();
      lines.add(row("  value", value));
      lines.add(row("  graph6", Graph6.encode(find.graph())));
      lines.addAll(symmetry(find.graph()));
      addFile(lines, "  graph", find.file());
      addFile(lines, "  proof", find.certificate());
    }
    addFile(lines, "  formula", outcome.formula());
    return String.join(System.lineSeparator(), lines);
  }

  private String effort(Outcome outcome) {
    long count = outcome.effort();
    if (count == 0 && decides()) {
      return outcome.find() == null ? "before the first answer" : "by the opening walks";
    }
    return "after " + count + " " + unitOfEffort() + (count == 1 ? "" : "s");
  }

  /** The rows by which two finds are seen to be one graph. */
  static List<String> symmetry(Graph graph) {
    CanonicalForm form = new CanonicalForm(BitGraph.of(graph));
    return List.of(
        row("  canonical", graph6(form)), row("  group", "of order " + form.groupOrder()));
  }

  static JsonLine withSymmetry(JsonLine line, Graph graph) {
    CanonicalForm form = new CanonicalForm(BitGraph.of(graph));
    return line.put("canonical", graph6(form)).put("groupOrder", form.groupOrder());
  }

  private static String graph6(CanonicalForm form) {
    return Graph6.encode(form.graph().toGraph(""));
  }

  private static void addFile(List<String> lines, String name, @Nullable Path file) {
    if (file != null) {
      lines.add(row(name, TextReport.printable(file.toString())));
    }
  }

  /** Whether this outcome, with those before it, rules out any size. */
  boolean concludes(Outcome last) {
    return decides() && below != null && noneUpTo(last) > 0;
  }

  /** What follows from having decided every size before that of the last outcome. */
  public String conclusion(Outcome last) {
    return HuntClaim.noneBelow(below, noneUpTo(last), largest.among());
  }

  private static int noneUpTo(Outcome outcome) {
    return outcome.goal().size() - (outcome.status() == Outcome.Status.NONE ? 0 : 1);
  }

  public JsonLine json(Outcome outcome, double seconds) {
    JsonLine line =
        JsonLine.versioned()
            .put("status", status(outcome))
            .put("method", method)
            .put("size", outcome.goal().size())
            .put("loss", outcome.goal().loss())
            .put("assumptions", outcome.goal().assumptions())
            .put("below", below)
            .put("noneUpTo", !decides() || below == null ? null : noneUpTo(outcome))
            .put(unitOfEffort() + "s", outcome.effort());
    Find find = outcome.find();
    if (find == null) {
      line.put("cnf", outcome.formula());
    } else {
      withSymmetry(line, find.graph())
          .put("graph6", Graph6.encode(find.graph()))
          .put("lower", find.lower())
          .put("upper", find.upper())
          .put("rho", find.lower() == find.upper() ? find.rhoAtMost() : null)
          .put("file", find.file())
          .put("certificate", find.certificate());
    }
    return line.seconds(seconds);
  }

  private static String status(Outcome outcome) {
    return outcome.status().name().toLowerCase(Locale.ROOT);
  }
}
