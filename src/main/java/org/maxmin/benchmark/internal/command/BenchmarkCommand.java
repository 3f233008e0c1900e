package org.maxmin.benchmark.internal.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.maxmin.game.Bounds;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;
import org.maxmin.internal.command.Exit;
import org.maxmin.internal.command.GraphInput;
import org.maxmin.internal.command.LimitOptions;
import org.maxmin.internal.command.Subcommand;
import org.maxmin.internal.command.Terminal;
import org.maxmin.internal.text.JsonLine;
import org.maxmin.io.AtomicFile;
import org.maxmin.solver.refine.Refinement;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The benchmark command. */
@Command(
    name = "benchmark",
    sortOptions = false,
    description = "Measure time, nodes, memory and proof size of each method on each graph.",
    footer = {
      "",
      "Here --time-limit is for each measurement (default: 60), and reaching it is no failure.",
      "",
      "Examples:",
      "  maxmin benchmark instances/fano.mtx instances/plane-3.mtx",
      "  maxmin benchmark instances/cubic-*.mtx --methods search --svg cubic.svg"
    })
public final class BenchmarkCommand extends Subcommand {
  private static final double DEFAULT_SECONDS = 60;

  @Parameters(arity = "1..*", paramLabel = "GRAPH", description = "Graph files, or -.")
  private List<String> sources;

  @Option(
      names = "--methods",
      split = ",",
      paramLabel = "METHOD",
      description =
          "Of search, auto, cpsat, sat4j, one-cut (the plain CP-SAT loop) and depqbf, which needs"
              + " the value from an earlier one. Default: all but auto.")
  private List<String> methods = List.of("search", "cpsat", "sat4j", "one-cut", "depqbf");

  @Option(names = "--no-certificate", description = "Let the search keep no proof.")
  private boolean uncertified;

  @Option(names = "--svg", paramLabel = "FILE", description = "Plot time against size.")
  private @Nullable Path svg;

  @Option(names = "--json", description = "Print one JSON object a measurement.")
  private boolean json;

  /** The baseline is no engine of 'solve', so the benchmark starts itself to measure it. */
  @Option(names = "--be-one-cut", hidden = true)
  private boolean beOneCut;

  @Mixin private LimitOptions limits;
  @Mixin private GraphInput input;

  @Override
  public int run(Terminal terminal) {
    if (beOneCut) {
      return oneCut(input.one(sources.get(0), terminal), terminal);
    }
    if (!Benchmark.METHODS.containsAll(methods)) {
      throw new BadInputException("--methods takes " + String.join(", ", Benchmark.METHODS));
    }
    if (svg != null) {
      AtomicFile.requireWritable(svg);
    }
    List<Graph> graphs = new ArrayList<>();
    sources.forEach(source -> input.each(source, terminal, graphs::add));
    List<Measurement> rows = new ArrayList<>();
    try {
      Path folder = Files.createTempDirectory("maxmin-benchmark");
      try {
        measure(graphs, folder, terminal, rows);
      } finally {
        delete(folder);
      }
    } catch (IOException failure) {
      throw BadInputException.cannot("write", System.getProperty("java.io.tmpdir"), failure);
    }
    if (svg != null) {
      AtomicFile.write(svg, out -> BenchmarkPlot.write(rows, out));
    }
    return Exit.DONE;
  }

  private void measure(List<Graph> graphs, Path folder, Terminal terminal, List<Measurement> rows)
      throws IOException {
    Limits untimed = limits.untimed(terminal);
    double seconds = limits.seconds().orElse(DEFAULT_SECONDS);
    if (!json) {
      terminal.out().println(Measurement.header());
    }
    for (Graph graph : graphs) {
      Benchmark benchmark = new Benchmark(graph, folder, untimed, seconds);
      for (String method : methods) {
        Measurement row = benchmark.measure(method, !uncertified);
        if (untimed.reached()) {
          return;
        }
        rows.add(row);
        terminal.out().println(json ? row.json() : row.row());
      }
    }
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }

  private int oneCut(Graph graph, Terminal terminal) {
    long start = System.nanoTime();
    Order asListed = Order.of(IntStream.range(0, graph.items()).toArray());
    Bounds bounds = new Bounds(asListed, 0, Matching.maximum(graph).size());
    long rounds = Refinement.cpSat().naive().run(graph, bounds, limits.start(terminal));
    JsonLine line =
        new JsonLine()
            .put("lower", bounds.lower())
            .put("upper", bounds.upper())
            .put("nodes", rounds)
            .put("seconds", Math.round((System.nanoTime() - start) / 1e6) / 1000.0);
    terminal.out().println(line);
    return bounds.settled() ? Exit.DONE : Exit.STOPPED;
  }
}
