package org.maxmin.graph.internal.command;

import java.io.Writer;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Graph;
import org.maxmin.internal.command.Exit;
import org.maxmin.internal.command.GraphInput;
import org.maxmin.internal.command.GraphOutput;
import org.maxmin.internal.command.ModelExport;
import org.maxmin.internal.command.Subcommand;
import org.maxmin.internal.command.Terminal;
import org.maxmin.io.AtomicFile;
import org.maxmin.io.Format;
import org.maxmin.io.GraphWriter;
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
      "  maxmin convert visits.csv --output visits.tex",
      "  maxmin convert instances/fano.mtx --to qdimacs --loss 2",
      "  nauty-genbg -c 4 4 | maxmin convert - --to json"
    })
public final class ConvertCommand extends Subcommand {
  @Parameters(paramLabel = "GRAPH", description = "A graph file, or - for standard input.")
  private String source;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description =
          "mtx, edges, matrix, adjacency, dot or tikz; or graph6, sparse6 or json, which hold any"
              + " number of graphs; or a solver's model: cnf, qdimacs or cpsat. Default: by the"
              + " extension of --output.")
  private @Nullable String to;

  @Mixin private GraphOutput output;

  @Mixin private GraphInput input;
  @Mixin private ModelExport models;

  private Optional<String> readAs = Optional.empty();
  private long graphs;
  private long buyers;
  private long items;
  private long edges;

  @Override
  public int run(Terminal terminal) {
    String target =
        output
            .target(to)
            .orElseThrow(
                () -> new BadInputException("give --to FORMAT, or an --output named like g.mtx"));
    output.file().ifPresent(AtomicFile::requireWritable);
    if (models.handles(target)) {
      Graph graph = input.one(source, terminal);
      count(graph);
      reportSize(terminal);
      return models.write(target, graph, terminal, content -> output.emit(terminal, content));
    }
    Format format = format(target);
    output.emit(terminal, out -> convert(format, out, terminal));
    reportSize(terminal);
    return Exit.DONE;
  }

  private static Format format(String target) {
    try {
      return GraphWriter.formatNamed(target);
    } catch (BadInputException unknown) {
      throw new BadInputException(unknown.getMessage() + ", and the models cnf, qdimacs, cpsat");
    }
  }

  private void reportSize(Terminal terminal) {
    String total = buyers + " buyers, " + items + " items, " + edges + " edges";
    terminal.err().println("read " + (graphs == 1 ? total : graphs + " graphs with " + total));
    readAs.ifPresent(how -> terminal.err().println("read as " + how));
  }

  private void convert(Format format, Writer out, Terminal terminal) {
    Consumer<Graph> write =
        graph -> {
          count(graph);
          output.write(graph, format, out, terminal);
        };
    if (!format.holdsManyGraphs()) {
      write.accept(input.one(source, terminal));
      return;
    }
    input.each(source, terminal, write);
    if (output.file().isPresent() && terminal.interrupted().getAsBoolean()) {
      throw new BadInputException(output.file().get() + ": interrupted, and left as it was");
    }
  }

  private void count(Graph graph) {
    graphs++;
    readAs = graph.readAs();
    buyers += graph.buyers();
    items += graph.items();
    edges += graph.edges();
  }
}
