package org.maxmin.heuristic.internal.command;

import java.util.Optional;
import java.util.Set;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Graph;
import org.maxmin.heuristic.ExternalHeuristic;
import org.maxmin.heuristic.Heuristic;
import org.maxmin.heuristic.Upgrade;
import org.maxmin.heuristic.pathcover.PaperAlgorithm;
import org.maxmin.internal.command.Exit;
import org.maxmin.internal.command.GraphInput;
import org.maxmin.internal.command.LimitOptions;
import org.maxmin.internal.command.StatusLine;
import org.maxmin.internal.command.Subcommand;
import org.maxmin.internal.command.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints a heuristic's order with its guarantee. */
@Command(
    name = "order",
    description =
        "Order the items by a heuristic (default: the paper's algorithm), and say how many it is"
            + " proven to sell.",
    footer = {
      "",
      "Examples:",
      "  maxmin order instances/fano.mtx --prices",
      "  maxmin generate planted 100000 500000 | maxmin order - --heuristic best --json",
      "  maxmin generate doubling 3 | maxmin order - --heuristic upgrade --trace"
    })
public final class OrderCommand extends Subcommand {
  /** The other heuristics run to their end whatever the limits. */
  private static final Set<String> HEED_LIMITS = Set.of("upgrade", "local-search", "peel", "best");

  @Parameters(paramLabel = "GRAPH", description = "A graph file, or - for standard input.")
  private String source;

  @Option(names = "--prices", description = "Add prices between 0 and 1 that induce the order.")
  private boolean prices;

  @Option(names = "--trace", description = "With --heuristic upgrade, add every round.")
  private boolean trace;

  @Option(names = "--json", description = "Print one line of JSON.")
  private boolean json;

  @Mixin private HeuristicOptions heuristics;
  @Mixin private GraphInput input;
  @Mixin private LimitOptions limitOptions;

  @Override
  public int run(Terminal terminal) {
    Limits limits = limitOptions.start(terminal);
    try (HeuristicOptions chosen = heuristics) {
      Heuristic heuristic = chosen.one();
      String builtIn = heuristic instanceof ExternalHeuristic ? "" : heuristic.name();
      if (trace && !builtIn.equals("upgrade")) {
        throw new BadInputException("--trace is for --heuristic upgrade");
      }
      Graph graph = input.one(source, terminal);
      Optional<OrderReport> found =
          StatusLine.during(
              terminal,
              () -> "ordering " + graph.items() + " items",
              () -> order(graph, heuristic, builtIn, limits));
      if (found.isEmpty()) {
        terminal.err().println("maxmin: stopped before the heuristic answered");
        return Exit.STOPPED;
      }
      boolean stopped = HEED_LIMITS.contains(builtIn) && limits.reached();
      OrderReport report = found.get();
      terminal.out().println(json ? report.json(prices, stopped) : report.text(prices, stopped));
      return stopped ? Exit.STOPPED : Exit.DONE;
    }
  }

  private Optional<OrderReport> order(
      Graph graph, Heuristic heuristic, String builtIn, Limits limits) {
    if (builtIn.equals("paper")) {
      return Optional.of(OrderReport.ofPaper(graph, PaperAlgorithm.of(graph)));
    }
    if (trace) {
      return Optional.of(OrderReport.ofUpgrade(graph, Upgrade.trace(graph, limits)));
    }
    return HeuristicOptions.ask(heuristic, graph, limits)
        .map(proposal -> OrderReport.of(graph, heuristic.name(), proposal));
  }
}
