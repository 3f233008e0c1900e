package org.maxmin.certificate.internal.command;

import org.maxmin.certificate.Claim;
import org.maxmin.game.Fraction;
import org.maxmin.graph.Matching;
import org.maxmin.internal.text.JsonLine;
import org.maxmin.internal.text.TextReport;
import org.maxmin.solver.internal.command.SolutionReport;

/** What a checked certificate proves, as text and as JSON. */
public final class ClaimReport {
  private ClaimReport() {}

  public static TextReport text(Claim claim) {
    String proven =
        SolutionReport.bounds(claim.lower(), claim.upper(), maxMatching(claim), claim.optimal());
    return TextReport.about(claim.graph())
        .row("verified", proven)
        .row("order", TextReport.labels(claim.order().labels(claim.graph())))
        .row("steps", String.valueOf(claim.steps()));
  }

  public static JsonLine json(Claim claim, double seconds) {
    return JsonLine.about(claim.graph())
        .put("valid", true)
        .put("status", claim.optimal() ? "optimal" : "bounds")
        .put("lower", claim.lower())
        .put("upper", claim.upper())
        .put("rho", claim.optimal() ? new Fraction(claim.lower(), maxMatching(claim)) : null)
        .put("order", claim.order().labels(claim.graph()))
        .put("steps", claim.steps())
        .seconds(seconds);
  }

  private static int maxMatching(Claim claim) {
    return Matching.maximum(claim.graph()).size();
  }
}
