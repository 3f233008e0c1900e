package org.maxmin.paper.internal.command;

import java.util.List;
import java.util.function.Function;
import org.maxmin.internal.text.JsonLine;
import org.maxmin.paper.Finding;
import org.maxmin.paper.PaperClaim;

/**
 * Claims beside their findings. The findings come last, so a row can print as soon as it is known.
 */
public final class PaperClaimTable {
  private final String layout;

  public PaperClaimTable(List<PaperClaim> claims) {
    layout =
        column(claims, "claim", PaperClaim::id)
            + column(claims, "where", PaperClaim::source)
            + column(claims, "claimed", PaperClaim::statement)
            + column(claims, "basis", claim -> claim.basis().toString())
            + "%-9s  %s";
  }

  private static String column(
      List<PaperClaim> claims, String heading, Function<PaperClaim, String> cell) {
    int widest = claims.stream().map(cell).mapToInt(String::length).max().orElse(0);
    return "%-" + Math.max(widest, heading.length()) + "s  ";
  }

  public String heading() {
    return String.format(layout, "claim", "where", "claimed", "basis", "verdict", "computed");
  }

  public String row(PaperClaim claim, Finding finding) {
    return String.format(
        layout,
        claim.id(),
        claim.source(),
        claim.statement(),
        claim.basis(),
        finding.verdict(),
        finding.computed());
  }

  public static JsonLine json(PaperClaim claim, Finding finding) {
    return JsonLine.versioned()
        .put("claim", claim.id())
        .put("where", claim.source())
        .put("claimed", claim.statement())
        .put("basis", claim.basis())
        .put("verdict", finding.verdict())
        .put("computed", finding.computed());
  }
}
