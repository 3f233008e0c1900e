package org.maxmin.regress.internal.command;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Graph;
import org.maxmin.internal.command.GraphInput;
import org.maxmin.internal.command.Terminal;
import org.maxmin.internal.text.TextReport;
import org.maxmin.regress.RandomSuite;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that say which graphs a regression run covers. */
final class SuiteOptions {
  private static final int DEFAULT_SIZE = 10;
  private static final Pattern GRAPH_FILE =
      Pattern.compile(
          "(?is).+\\.(mtx|mm|g6|graph6|s6|sparse6|edges|edgelist|el|adj|adjlist|txt|csv|json"
              + "|graphml|gml|dot|gv)(\\.gz)?");

  @Parameters(
      paramLabel = "SUITE",
      description = "A folder of graphs, a file with one or many, or - for standard input.")
  private List<String> sources = new ArrayList<>();

  @Option(names = "--random", paramLabel = "COUNT", description = "Add so many seeded graphs.")
  private @Nullable Integer count;

  @Option(
      names = "--size",
      paramLabel = "N",
      description = "The most vertices a side of a --random graph (default: 10).")
  private @Nullable Integer size;

  @Mixin private GraphInput input;

  private long edgeless;
  private boolean stopped;

  /**
   * Hands over every graph with an edge.
   *
   * @param ownFiles files of the run itself, which are no graphs even if they lie in a folder
   * @return whether a limit left graphs unread
   */
  boolean stoppedIn(Terminal terminal, Limits limits, List<Path> ownFiles, Consumer<Graph> action) {
    if (sources.isEmpty() && count == null) {
      throw new BadInputException("name a folder or file of graphs, or give --random COUNT");
    }
    if (sources.isEmpty() && input.anyGiven()) {
      throw new BadInputException("the flags for reading a graph need a file; --random reads none");
    }
    if (size != null && count == null) {
      throw new BadInputException("--size is for --random");
    }
    List<String> files = sources.stream().flatMap(each -> files(each, ownFiles, terminal)).toList();
    Stream<Graph> random =
        count == null
            ? Stream.empty()
            : RandomSuite.of(count, size == null ? DEFAULT_SIZE : size, limits.seed());
    Predicate<Graph> goOn = graph -> offer(graph, limits, action);
    for (int i = 0; i < files.size() && !stopped; i++) {
      input.eachWhile(files.get(i), terminal, goOn);
    }
    boolean whole = !stopped && random.allMatch(goOn);
    if (edgeless > 0) {
      terminal.warn("graphs left out for having no edges: " + edgeless);
    }
    return !whole;
  }

  private boolean offer(Graph graph, Limits limits, Consumer<Graph> action) {
    stopped = limits.reached();
    if (graph.edges() == 0) {
      edgeless++;
    } else if (!stopped) {
      action.accept(graph);
    }
    return !stopped;
  }

  private static Stream<String> files(String source, List<Path> ownFiles, Terminal terminal) {
    if (!new File(source).isDirectory()) {
      return Stream.of(source);
    }
    List<Path> own = ownFiles.stream().map(file -> file.toAbsolutePath().normalize()).toList();
    List<String> graphs = new ArrayList<>();
    List<String> others = new ArrayList<>();
    try (Stream<Path> entries = Files.list(Path.of(source))) {
      for (Path entry : entries.sorted().toList()) {
        String name = entry.getFileName().toString();
        if (!name.startsWith(".") && !own.contains(entry.toAbsolutePath().normalize())) {
          boolean graph = GRAPH_FILE.matcher(name).matches() && !Files.isDirectory(entry);
          (graph ? graphs : others).add(entry.toString());
        }
      }
    } catch (IOException failure) {
      throw BadInputException.cannot("read", source, failure);
    }
    if (graphs.isEmpty()) {
      throw new BadInputException(source + ": holds no file named like a graph, such as g.mtx");
    }
    if (!others.isEmpty()) {
      String more = others.size() > 1 ? " and " + (others.size() - 1) + " more" : "";
      terminal.warn(
          TextReport.printable(
              "left out " + others.get(0) + more + ": not named like a graph file"));
    }
    return graphs.stream();
  }
}
