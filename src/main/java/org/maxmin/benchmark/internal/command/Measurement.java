package org.maxmin.benchmark.internal.command;

import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.maxmin.graph.Graph;
import org.maxmin.internal.text.JsonLine;
import org.maxmin.internal.text.TextReport;

/**
 * One row of the benchmark. What a method does not have, or the system does not tell, is null.
 *
 * @param result the value, bounds on it, or why there is neither
 */
public record Measurement(
    Graph graph,
    String method,
    boolean optimal,
    String result,
    double seconds,
    @Nullable Long nodes,
    @Nullable Long peakBytes,
    @Nullable Proof proof) {

  /** A certificate's size, and how long it took to check. */
  public record Proof(long bytes, double checkSeconds) {}

  private static final String COLUMNS = "%-18s %-8s %-9s %9s %11s %8s %12s %8s";

  public static String header() {
    return String.format(
        COLUMNS,
        "graph",
        "method",
        "value",
        "seconds",
        "nodes",
        "peak MB",
        "proof bytes",
        "check s");
  }

  public String row() {
    return String.format(
        COLUMNS,
        TextReport.printable(graph.name()),
        method,
        result,
        (optimal ? "" : ">") + fixed(seconds),
        orDash(nodes, String::valueOf),
        orDash(peakBytes, bytes -> String.valueOf(bytes >> 20)),
        orDash(proof, known -> String.valueOf(known.bytes())),
        orDash(proof, known -> fixed(known.checkSeconds())));
  }

  public JsonLine json() {
    return JsonLine.about(graph)
        .put("method", method)
        .put("status", optimal ? "optimal" : "bounds")
        .put("result", result)
        .put("seconds", seconds)
        .put("nodes", nodes)
        .put("peakBytes", peakBytes)
        .put("certificateBytes", proof == null ? null : proof.bytes())
        .put("checkSeconds", proof == null ? null : proof.checkSeconds());
  }

  private static String fixed(double seconds) {
    return String.format(Locale.ROOT, "%.2f", seconds);
  }

  private static <T> String orDash(@Nullable T value, Function<T, String> text) {
    return value == null ? "-" : text.apply(value);
  }
}
