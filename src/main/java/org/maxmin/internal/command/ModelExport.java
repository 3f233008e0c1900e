package org.maxmin.internal.command;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.maxmin.adversary.CpSatAdversary;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Graph;
import org.maxmin.heuristic.Heuristics;
import org.maxmin.io.AtomicFile;
import org.maxmin.solver.refine.GameFormula;
import org.maxmin.solver.refine.UpperBoundFormula;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The part of {@code convert} that writes models for outside solvers, and its flags. */
public final class ModelExport {
  private static final String CNF = "cnf";
  private static final String QDIMACS = "qdimacs";
  private static final String CP_SAT = "cpsat";

  public static final List<String> FORMATS = List.of(CNF, QDIMACS, CP_SAT);

  @Option(
      names = "--loss",
      paramLabel = "K",
      description = "For qdimacs: ask whether every order can be made to leave K items unsold.")
  private int loss;

  @Option(
      names = "--order",
      parameterConsumer = LabelList.Verbatim.class,
      paramLabel = "ITEMS",
      description = "For cpsat: the order to play against, as v3,v1,v2 (default: the paper's).")
  private @Nullable String order;

  @Mixin private LimitOptions limitOptions;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  /** Whether the format is a solver's model. Refuses any flag of these that it would ignore. */
  public boolean handles(String target) {
    String format = target.toLowerCase(Locale.ROOT);
    onlyFor(QDIMACS, format, "--loss");
    onlyFor(CP_SAT, format, "--order");
    onlyFor(CNF, format, "--time-limit", "--threads", "--seed");
    if (format.equals(QDIMACS) && !Flags.given(command, "--loss")) {
      throw new BadInputException("--to qdimacs needs --loss K, the number of unsold items");
    }
    return FORMATS.contains(format);
  }

  private void onlyFor(String model, String format, String... flags) {
    if (!format.equals(model)) {
      Flags.refuse(command, "is only for --to " + model, flags);
    }
  }

  /** Hands the text of a format that this {@link #handles} to a sink; returns the exit code. */
  public int write(
      String target, Graph graph, Terminal terminal, Consumer<AtomicFile.Content> sink) {
    switch (target.toLowerCase(Locale.ROOT)) {
      case QDIMACS -> sink.accept(out -> GameFormula.write(graph, loss, out));
      case CP_SAT -> sink.accept(out -> CpSatAdversary.writeModel(graph, order(graph), out));
      default -> {
        return writeUpperBound(graph, terminal, sink);
      }
    }
    return Exit.DONE;
  }

  private int writeUpperBound(Graph graph, Terminal terminal, Consumer<AtomicFile.Content> sink) {
    Limits limits = limitOptions.start(terminal);
    UpperBoundFormula formula =
        StatusLine.during(terminal, () -> "refining", () -> UpperBoundFormula.of(graph, limits));
    sink.accept(formula::write);
    boolean stopped = formula.lower() < formula.upper();
    if (stopped) {
      terminal.warn(
          "stopped with the value between "
              + formula.lower()
              + " and "
              + formula.upper()
              + "; the formula is for the upper bound");
    }
    if (formula.trivial()) {
      terminal.warn(
          "the bound "
              + formula.upper()
              + " is the size of a maximum matching, so the formula is a bare contradiction");
    }
    return stopped ? Exit.STOPPED : Exit.DONE;
  }

  private Order order(Graph graph) {
    return order == null
        ? Heuristics.paper().propose(graph, Limits.none()).order()
        : Order.parse(graph, LabelList.parse("--order", order, graph.itemLabels(), "item"));
  }
}
