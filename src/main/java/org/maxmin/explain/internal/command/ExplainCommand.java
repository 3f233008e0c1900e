package org.maxmin.explain.internal.command;

import java.time.Duration;
import org.maxmin.explain.internal.Explainer;
import org.maxmin.explain.internal.Explanation;
import org.maxmin.game.Limits;
import org.maxmin.graph.Graph;
import org.maxmin.internal.command.Exit;
import org.maxmin.internal.command.GraphInput;
import org.maxmin.internal.command.LimitOptions;
import org.maxmin.internal.command.StatusLine;
import org.maxmin.internal.command.Subcommand;
import org.maxmin.internal.command.Terminal;
import org.maxmin.solver.Engine;
import org.maxmin.solver.Progress;
import org.maxmin.solver.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The explain command. */
@Command(
    name = "explain",
    sortOptions = false,
    description = "Say why the value holds: the shortest argument found for both bounds.",
    footer = {
      "",
      "Examples:",
      "  maxmin explain instances/fano.mtx",
      "  maxmin explain instances/records/quartic-10.mtx --to latex > proof.tex",
      "  maxmin explain big.mtx --time-limit 60"
    })
public final class ExplainCommand extends Subcommand {
  /** The solver's share of a time limit. The rest is for the arguments. */
  private static final double SOLVING = 0.7;

  /** The forms of an explanation. */
  enum Form {
    TEXT,
    LATEX
  }

  @Parameters(paramLabel = "GRAPH", description = "A graph file, or - for standard input.")
  private String source;

  @Option(
      names = "--to",
      paramLabel = "text|latex",
      description = "Plain text (the default), or a LaTeX document.")
  private Form form = Form.TEXT;

  @Option(names = "--full", description = "Show every case, list and component, however long.")
  private boolean full;

  @Mixin private LimitOptions limitOptions;
  @Mixin private GraphInput input;

  @Override
  public int run(Terminal terminal) {
    Limits limits = limitOptions.start(terminal);
    Limits solving =
        limitOptions
            .seconds()
            .map(all -> limits.withTimeLimit(Duration.ofNanos((long) (SOLVING * all * 1e9))))
            .orElse(limits);
    Graph graph = input.one(source, terminal);
    Progress progress = new Progress(notice -> StatusLine.note(terminal, "maxmin: " + notice));
    Solver solver = Solver.using(Engine.AUTO).withLimits(solving).withProgress(progress);
    Explanation explanation =
        StatusLine.during(
            terminal, progress::toString, () -> Explainer.explain(graph, full, solver, limits));
    (form == Form.TEXT ? explanation.text() : explanation.latex()).forEach(terminal.out()::println);
    return explanation.optimal() ? Exit.DONE : Exit.STOPPED;
  }
}
