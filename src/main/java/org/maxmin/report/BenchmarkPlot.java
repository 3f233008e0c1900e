package org.maxmin.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;

/**
 * Forwards to the code that prints this.
 *
 * @deprecated run the command, with {@code --json} where a program reads it
 */
@Deprecated
public final class BenchmarkPlot {
  private BenchmarkPlot() {}

  public static void write(List<Measurement> rows, Writer out) throws IOException {
    org.maxmin.benchmark.internal.command.BenchmarkPlot.write(
        rows.stream().map(Measurement::moved).toList(), out);
  }
}
