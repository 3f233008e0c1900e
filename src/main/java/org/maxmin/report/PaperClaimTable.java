package org.maxmin.report;

import java.util.List;
import org.maxmin.paper.Finding;
import org.maxmin.paper.PaperClaim;

/**
 * Forwards to the code that prints this.
 *
 * @deprecated run the command, with {@code --json} where a program reads it
 */
@Deprecated
public final class PaperClaimTable {
  private final org.maxmin.paper.internal.command.PaperClaimTable moved;

  PaperClaimTable(org.maxmin.paper.internal.command.PaperClaimTable moved) {
    this.moved = moved;
  }

  public PaperClaimTable(List<PaperClaim> claims) {
    this(new org.maxmin.paper.internal.command.PaperClaimTable(claims));
  }

  public String heading() {
    return moved.heading();
  }

  public String row(PaperClaim claim, Finding finding) {
    return moved.row(claim, finding);
  }

  public static JsonLine json(PaperClaim claim, Finding finding) {
    return new JsonLine(org.maxmin.paper.internal.command.PaperClaimTable.json(claim, finding));
  }
}
