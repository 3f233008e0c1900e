package org.maxmin.internal.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Graph;
import org.maxmin.io.Format;
import org.maxmin.io.Graph6Line;
import org.maxmin.io.GraphReader;
import org.maxmin.io.ReadOptions;
import org.maxmin.io.Sides;
import picocli.CommandLine.Option;

/** The flags of every command that reads graphs. A source is a path, or - for standard input. */
public final class GraphInput {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "Read the graph as mtx, graph6, sparse6, edges, matrix, adjacency, json, graphml, gml,"
              + " dot, pajek, alist or pace (default: tell from the content).")
  private @Nullable String format;

  @Option(
      names = "--buyers",
      paramLabel = "N",
      description = "In a graph without sides, as in graph6, the first N vertices are the buyers.")
  private @Nullable Integer buyers;

  @Option(
      names = "--sides",
      paramLabel = "HOW",
      description =
          "columns: each edge is a buyer, then an item. alternate: all vertices share one set of"
              + " names, and the first of each component is a buyer.")
  private @Nullable Sides sides;

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether a table's first row names its columns (default: tell from it).")
  private @Nullable Boolean header;

  @Option(
      names = "--row-names",
      negatable = true,
      description =
          "Whether a table's first column numbers its edges or labels its rows (default: tell from"
              + " it).")
  private @Nullable Boolean rowNames;

  @Option(names = "--swap-sides", description = "Exchange the buyers and the items.")
  private boolean swapSides;

  @Option(
      names = "--line-by-line",
      description = "Read each line of standard input as a file of its own, as soon as it ends.")
  private boolean lineByLine;

  /** The source's only graph, which has an edge. */
  public Graph one(String source, Terminal terminal) {
    List<Graph> graphs = new ArrayList<>();
    eachWhile(source, terminal, graph -> graphs.add(graph) && graphs.size() < 2);
    if (graphs.isEmpty()) {
      throw noGraph(source);
    }
    if (graphs.size() > 1) {
      throw new BadInputException(
          name(source)
              + ": holds several graphs where one is needed; pick a line, as in: sed -n 1p FILE |"
              + " maxmin COMMAND -");
    }
    return withEdges(source, graphs.get(0));
  }

  /** Hands over the graphs as they are read, until Ctrl-C. There is one, and each has an edge. */
  public void each(String source, Terminal terminal, Consumer<Graph> action) {
    AtomicBoolean found = new AtomicBoolean();
    eachWhile(
        source,
        terminal,
        graph -> {
          found.set(true);
          action.accept(withEdges(source, graph));
          return !terminal.interrupted().getAsBoolean();
        });
    if (!found.get()) {
      throw noGraph(source);
    }
  }

  /** Hands over the graphs, those without edges too, until the action returns false. */
  public void eachWhile(String source, Terminal terminal, Predicate<Graph> action) {
    eachWhile(source, terminal, action, line -> action.test(line.decode()));
  }

  /** The same, but lines of graph6 and sparse6 go undecoded to an action of their own. */
  public void eachWhile(
      String source, Terminal terminal, Predicate<Graph> graphs, Predicate<Graph6Line> lines) {
    if (lineByLine) {
      eachLine(source, terminal, graphs);
    } else if (source.equals("-")) {
      GraphReader.forEach(terminal.in(), name(source), options(terminal), graphs, lines);
    } else {
      GraphReader.forEach(path(source), options(terminal), graphs, lines);
    }
  }

  /** For a program that waits for each answer before it sends the next graph. */
  private void eachLine(String source, Terminal terminal, Predicate<Graph> action) {
    if (!source.equals("-")) {
      throw new BadInputException("--line-by-line is for standard input, not " + source);
    }
    // This charset hands the bytes on as they are.
    var in = new BufferedReader(new InputStreamReader(terminal.in(), ISO_8859_1));
    AtomicBoolean more = new AtomicBoolean(true);
    Predicate<Graph> next = graph -> more.compareAndSet(true, action.test(graph)) && more.get();
    try {
      String line;
      for (long number = 1; more.get() && (line = in.readLine()) != null; number++) {
        if (!line.isBlank()) {
          var file = new ByteArrayInputStream(line.getBytes(ISO_8859_1));
          String name = "stdin line " + number;
          GraphReader.forEach(file, name, options(terminal), next, g -> next.test(g.decode()));
        }
      }
    } catch (IOException failure) {
      throw BadInputException.cannot("read", name(source), failure);
    }
  }

  public @Nullable Integer buyers() {
    return buyers;
  }

  /** Whether the sides are left as the file has them. */
  public boolean plainSides() {
    return sides == null && !swapSides;
  }

  public boolean anyGiven() {
    return lineByLine
        || format != null
        || buyers != null
        || header != null
        || rowNames != null
        || !plainSides();
  }

  private ReadOptions options(Terminal terminal) {
    ReadOptions options = ReadOptions.defaults().withWarnings(terminal::warn);
    options = format == null ? options : options.withFormat(Format.named(format));
    options = buyers == null ? options : options.withBuyers(buyers);
    options = sides == null ? options : options.withSides(sides);
    options = swapSides ? options.withSwappedSides() : options;
    options = rowNames == null ? options : options.withRowNames(rowNames);
    return header == null ? options : options.withHeader(header);
  }

  private static Path path(String source) {
    try {
      return Path.of(source);
    } catch (InvalidPathException unspellable) {
      throw new BadInputException(
          source + ": cannot read: this locale cannot spell the name; try LC_ALL=C.UTF-8");
    }
  }

  private static Graph withEdges(String source, Graph graph) {
    if (graph.edges() == 0) {
      throw new BadInputException(name(source) + ": the graph " + graph.name() + " has no edges");
    }
    return graph;
  }

  private static BadInputException noGraph(String source) {
    return new BadInputException(name(source) + ": holds no graph");
  }

  private static String name(String source) {
    return source.equals("-") ? "stdin" : source;
  }
}
