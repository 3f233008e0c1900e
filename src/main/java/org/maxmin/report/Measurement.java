package org.maxmin.report;

import org.jspecify.annotations.Nullable;
import org.maxmin.graph.Graph;

/**
 * Forwards to the code that prints this.
 *
 * @deprecated run the command, with {@code --json} where a program reads it
 */
@Deprecated
public record Measurement(
    Graph graph,
    String method,
    boolean optimal,
    String result,
    double seconds,
    @Nullable Long nodes,
    @Nullable Long peakBytes,
    @Nullable Proof proof) {
  /** The size of a certificate, and the time to check it. */
  public record Proof(long bytes, double checkSeconds) {}

  public static String header() {
    return org.maxmin.benchmark.internal.command.Measurement.header();
  }

  public String row() {
    return moved().row();
  }

  public JsonLine json() {
    return new JsonLine(moved().json());
  }

  org.maxmin.benchmark.internal.command.Measurement moved() {
    return new org.maxmin.benchmark.internal.command.Measurement(
        graph,
        method,
        optimal,
        result,
        seconds,
        nodes,
        peakBytes,
        proof == null
            ? null
            : new org.maxmin.benchmark.internal.command.Measurement.Proof(
                proof.bytes(), proof.checkSeconds()));
  }
}
