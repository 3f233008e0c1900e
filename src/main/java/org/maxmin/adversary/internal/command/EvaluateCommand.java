package org.maxmin.adversary.internal.command;

import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.maxmin.adversary.Adversary;
import org.maxmin.adversary.RandomOrders;
import org.maxmin.game.Arrivals;
import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.game.Play;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Graph;
import org.maxmin.heuristic.Heuristic;
import org.maxmin.heuristic.Proposal;
import org.maxmin.heuristic.internal.command.Evaluation;
import org.maxmin.heuristic.internal.command.HeuristicOptions;
import org.maxmin.internal.command.Exit;
import org.maxmin.internal.command.Flags;
import org.maxmin.internal.command.GraphInput;
import org.maxmin.internal.command.LabelList;
import org.maxmin.internal.command.LimitOptions;
import org.maxmin.internal.command.StatusLine;
import org.maxmin.internal.command.Subcommand;
import org.maxmin.internal.command.Terminal;
import org.maxmin.picture.internal.command.PictureOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Judges one order, one game, or random orders. */
@Command(
    name = "evaluate",
    description =
        "Find the worst arrivals against an order, replay one game, or average over random orders.",
    footer = {
      "",
      "Examples:",
      "  maxmin evaluate instances/hexagon.mtx --order v3,v1,v2",
      "  maxmin evaluate instances/hexagon.mtx --order v3,v1,v2 --arrivals u1,u2,u3",
      "  maxmin evaluate instances/plane-4.mtx --heuristic paper --html game.html",
      "  maxmin evaluate instances/fano.mtx --random"
    })
public final class EvaluateCommand extends Subcommand {
  private static final int DEFAULT_SAMPLES = 1000;

  @Parameters(paramLabel = "GRAPH", description = "A graph file, or - for standard input.")
  private String source;

  @Option(
      names = "--order",
      parameterConsumer = LabelList.Verbatim.class,
      paramLabel = "ITEMS",
      description = "Every item once, the most preferred first, as in v3,v1,v2.")
  private @Nullable String order;

  @Option(
      names = "--order-file",
      paramLabel = "FILE",
      description =
          "The order from a file, or - for standard input: CSV, one item a line, or the JSON of"
              + " order, solve or evaluate.")
  private @Nullable String orderFile;

  @Option(
      names = "--arrivals",
      parameterConsumer = LabelList.Verbatim.class,
      paramLabel = "BUYERS",
      description = "Replay the game in which the buyers come in this sequence.")
  private @Nullable String arrivals;

  @Option(
      names = "--arrivals-file",
      paramLabel = "FILE",
      description = "The arrivals from a file, in the same forms.")
  private @Nullable String arrivalsFile;

  @Option(
      names = "--random",
      description =
          "The mean worst case of a uniformly random order: exact if no component has more than 9"
              + " items, else from 1000 samples.")
  private boolean random;

  @Option(names = "--samples", paramLabel = "N", description = "With --random, sample N orders.")
  private @Nullable Integer samples;

  @Option(names = "--json", description = "Print one line of JSON.")
  private boolean json;

  @Mixin private HeuristicOptions heuristics;
  @Mixin private PictureOptions pictures;
  @Mixin private GraphInput input;
  @Mixin private LimitOptions limitOptions;
  @Spec private CommandSpec spec;

  @Override
  public int run(Terminal terminal) {
    var orderList = new GivenList("order", order, orderFile);
    var arrivalsList = new GivenList("arrivals", arrivals, arrivalsFile);
    requireOneJob(orderList.given(), arrivalsList.given());
    if (Stream.of(source, orderFile, arrivalsFile).filter("-"::equals).count() > 1) {
      throw new BadInputException("only one of the graph, the order and the arrivals can be -");
    }
    pictures.requireWritable();
    Limits limits = limitOptions.start(terminal);
    Graph graph = input.one(source, terminal);
    if (random) {
      return average(graph, limits, terminal);
    }
    Arrivals given =
        arrivalsList.parse(
            graph.buyerLabels(), "buyer", labels -> Arrivals.parse(graph, labels), terminal);
    Order typed =
        orderList.parse(graph.itemLabels(), "item", labels -> Order.parse(graph, labels), terminal);
    if (typed != null) {
      return print(judge(graph, typed, given, limits, terminal), terminal);
    }
    try (HeuristicOptions chosen = heuristics) {
      Heuristic heuristic = chosen.one();
      Optional<Proposal> proposal =
          StatusLine.during(
              terminal, () -> "ordering", () -> HeuristicOptions.ask(heuristic, graph, limits));
      if (proposal.isEmpty()) {
        terminal.err().println("maxmin: stopped before the heuristic answered");
        return Exit.STOPPED;
      }
      boolean cutShort = limits.reached();
      Evaluation evaluation = judge(graph, proposal.get().order(), given, limits, terminal);
      int code = print(evaluation.by(heuristic.name(), proposal.get().guarantee()), terminal);
      return cutShort ? Exit.STOPPED : code;
    }
  }

  private void requireOneJob(boolean hasOrder, boolean hasArrivals) {
    if (Stream.of(hasOrder, heuristics.given(), random).filter(job -> job).count() != 1) {
      throw new BadInputException(
          "give one of --order, --order-file, --random, or a heuristic (--heuristic, --jar, --command)");
    }
    if (random && (hasArrivals || pictures.wanted())) {
      throw new BadInputException("--random has no one game for --arrivals or a picture");
    }
    if (hasOrder && hasArrivals) {
      Flags.refuse(spec, "has no effect on a replay", "--time-limit", "--threads", "--seed");
    }
    if (!random && samples != null) {
      throw new BadInputException("--samples is for --random");
    }
  }

  private static Evaluation judge(
      Graph graph, Order order, @Nullable Arrivals given, Limits limits, Terminal terminal) {
    if (given != null) {
      return Evaluation.replay(Play.greedy(graph, order, given));
    }
    return Evaluation.worst(
        StatusLine.during(
            terminal,
            () -> "looking for the worst arrivals",
            () -> Adversary.worstCase(graph, order, limits)));
  }

  private int print(Evaluation evaluation, Terminal terminal) {
    terminal.out().println(json ? evaluation.json() : evaluation.text());
    pictures.write(evaluation.play(), evaluation.caption());
    if (evaluation.breaksGuarantee()) {
      throw new CheckFailedException("these arrivals break the heuristic's guarantee");
    }
    return evaluation.stopped() ? Exit.STOPPED : Exit.DONE;
  }

  private int average(Graph graph, Limits limits, Terminal terminal) {
    RandomOrders.Mean mean =
        StatusLine.during(
            terminal,
            () -> "judging random orders",
            () ->
                samples == null
                    ? RandomOrders.mean(graph, DEFAULT_SAMPLES, limits)
                    : RandomOrders.sampled(graph, samples, limits));
    terminal.out().println(json ? MeanReport.json(graph, mean) : MeanReport.text(graph, mean));
    return mean.stopped() ? Exit.STOPPED : Exit.DONE;
  }
}
