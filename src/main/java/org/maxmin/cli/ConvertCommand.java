package org.maxmin.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.maxmin.graph.Graph;
import org.maxmin.io.Format;
import org.maxmin.io.GraphWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a graph in another format. */
@Command(
    name = "convert",
    description = "Write a graph in another format.",
    footer = {
      "",
      "Examples:",
      "  maxmin convert instances/fano.mtx --to graph6",
      "  maxmin convert visits.csv --to tikz --output visits.tex"
    })
final class ConvertCommand extends Subcommand {
  @Parameters(paramLabel = "GRAPH", description = "A graph file, or - for standard input.")
  private String source;

  @Option(
      names = "--to",
      required = true,
      paramLabel = "FORMAT",
      description = "mtx, graph6, sparse6, edges, matrix, adjacency, json, dot or tikz.")
  private String target = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write here, gzipped if the name ends in .gz (default: standard output).")
  private @Nullable Path output;

  @Mixin private GraphInput input;

  @Override
  int run(Terminal terminal) {
    Format format = Format.named(target);
    Graph graph = input.one(source, terminal);
    if (output == null) {
      terminal.out().print(GraphWriter.text(graph, format));
    } else {
      GraphWriter.write(graph, format, output);
    }
    return Exit.DONE;
  }
}
