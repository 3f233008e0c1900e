package org.maxmin.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Component;
import org.maxmin.graph.Graph;
import org.maxmin.io.AtomicFile;
import org.maxmin.io.Format;
import org.maxmin.io.GraphWriter;
import org.maxmin.report.TextReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a graph in another format, and says on standard error what it read. */
@Command(
    name = "convert",
    description = "Write a graph in another format, or as a model for another solver.",
    footer = {
      "",
      "Examples:",
      "  maxmin convert instances/fano.mtx --to graph6",
      "  maxmin convert visits.csv --to tikz --output visits.tex",
      "  maxmin convert instances/fano.mtx --to qdimacs --loss 2",
      "  nauty-genbg -c 4 4 | maxmin convert - --to json"
    })
final class ConvertCommand extends Subcommand {
  @Parameters(paramLabel = "GRAPH", description = "A graph file, or - for standard input.")
  private String source;

  @Option(
      names = "--to",
      required = true,
      paramLabel = "FORMAT",
      description =
          "mtx, edges, matrix, adjacency, dot or tikz; or graph6, sparse6 or json, which hold any"
              + " number of graphs; or a solver's model: cnf, qdimacs or cpsat.")
  private String target = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write here, gzipped if the name ends in .gz (default: standard output).")
  private @Nullable Path output;

  @Mixin private GraphInput input;
  @Mixin private ModelExport models;

  private long graphs;
  private long buyers;
  private long items;
  private long edges;
  private boolean warnedOfSides;

  @Override
  int run(Terminal terminal) {
    if (output != null) {
      AtomicFile.requireWritable(output);
    }
    if (models.handles(target)) {
      Graph graph = input.one(source, terminal);
      count(graph);
      reportSize(terminal);
      return models.write(target, graph, terminal, content -> emit(terminal, content));
    }
    Format format = format();
    emit(terminal, out -> convert(format, out, terminal));
    reportSize(terminal);
    return Exit.DONE;
  }

  private Format format() {
    try {
      return GraphWriter.formatNamed(target);
    } catch (BadInputException unknown) {
      throw new BadInputException(unknown.getMessage() + ", and the models cnf, qdimacs, cpsat");
    }
  }

  private void reportSize(Terminal terminal) {
    String total = buyers + " buyers, " + items + " items, " + edges + " edges";
    terminal.err().println("read " + (graphs == 1 ? total : graphs + " graphs with " + total));
  }

  private void emit(Terminal terminal, AtomicFile.Content content) {
    if (output != null) {
      AtomicFile.write(output, content);
      return;
    }
    try {
      content.writeTo(terminal.out());
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private void convert(Format format, Writer out, Terminal terminal) {
    Consumer<Graph> write =
        graph -> {
          count(graph);
          warnOfLostSides(graph, format, terminal);
          try {
            GraphWriter.write(graph, format, out);
          } catch (IOException failure) {
            throw new UncheckedIOException(failure);
          }
        };
    if (!format.holdsManyGraphs()) {
      write.accept(input.one(source, terminal));
      return;
    }
    input.each(source, terminal, write);
    if (output != null && terminal.interrupted().getAsBoolean()) {
      throw new BadInputException(output + ": interrupted, and left as it was");
    }
  }

  private void count(Graph graph) {
    graphs++;
    buyers += graph.buyers();
    items += graph.items();
    edges += graph.edges();
  }

  /** Only a connected graph shows its sides by its edges. */
  private void warnOfLostSides(Graph graph, Format format, Terminal terminal) {
    boolean sideless = format == Format.GRAPH6 || format == Format.SPARSE6;
    if (sideless && !warnedOfSides && graph.buyers() != graph.items() && !isConnected(graph)) {
      warnedOfSides = true;
      terminal.warn(
          format
              + " does not record sides; read "
              + TextReport.printable(graph.name())
              + " back with --buyers "
              + graph.buyers());
    }
  }

  private static boolean isConnected(Graph graph) {
    Graph first = Component.split(graph).get(0).graph();
    return first.buyers() == graph.buyers() && first.items() == graph.items();
  }
}
