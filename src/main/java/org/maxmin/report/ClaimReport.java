package org.maxmin.report;

import org.maxmin.certificate.Claim;

/**
 * Forwards to the code that prints this.
 *
 * @deprecated run the command, with {@code --json} where a program reads it
 */
@Deprecated
public final class ClaimReport {
  private ClaimReport() {}

  public static TextReport text(Claim claim) {
    return new TextReport(org.maxmin.certificate.internal.command.ClaimReport.text(claim));
  }

  public static JsonLine json(Claim claim, double seconds) {
    return new JsonLine(org.maxmin.certificate.internal.command.ClaimReport.json(claim, seconds));
  }
}
