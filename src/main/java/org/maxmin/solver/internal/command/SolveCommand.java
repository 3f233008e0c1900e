package org.maxmin.solver.internal.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Graph;
import org.maxmin.internal.command.Exit;
import org.maxmin.internal.command.GraphInput;
import org.maxmin.internal.command.LimitOptions;
import org.maxmin.internal.command.StatusLine;
import org.maxmin.internal.command.Subcommand;
import org.maxmin.internal.command.TableOption;
import org.maxmin.internal.command.Terminal;
import org.maxmin.internal.text.Table;
import org.maxmin.picture.internal.command.PictureOptions;
import org.maxmin.solver.Engine;
import org.maxmin.solver.Progress;
import org.maxmin.solver.Solution;
import org.maxmin.solver.Solver;
import org.maxmin.solver.UnsavedCertificateException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The solve command. */
@Command(
    name = "solve",
    sortOptions = false,
    description = "Find ρ[G] exactly, with a best order and the worst arrivals against it.",
    footer = {
      "",
      "Examples:",
      "  maxmin solve instances/fano.mtx",
      "  maxmin solve instances/plane-5.mtx --certificate plane-5.cert.gz",
      "  maxmin solve big.mtx --time-limit 60 --json",
      "  maxmin solve hard.mtx --checkpoint hard.work --time-limit 8h",
      "  printf 'ann: tea cake\\nbob: tea\\n' | maxmin solve - --html game.html"
    })
public final class SolveCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "GRAPH",
      description = "Graph files, or - for standard input. One time limit covers them all.")
  private List<String> sources;

  @Option(
      names = "--engine",
      paramLabel = "ENGINE",
      description = "auto (the default: search, with its order confirmed), search, cpsat or sat4j.")
  private Engine engine = Engine.AUTO;

  @Option(names = "--cross-check", description = "Run all three engines and compare them.")
  private boolean crossCheck;

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description = "Write a proof for 'maxmin verify', gzipped if the name ends in .gz.")
  private @Nullable Path certificate;

  @Option(
      names = "--certificate-format",
      paramLabel = "1|2",
      description =
          "Format 2 takes any size, and is smaller and quicker. The default is 1 where it fits.")
  private @Nullable Integer format;

  @Option(
      names = "--checkpoint",
      paramLabel = "DIR",
      description = "Save the work in this folder as it goes, and go on from what is there.")
  private @Nullable Path checkpoint;

  @Option(
      names = "--lemma-memory",
      paramLabel = "MB",
      description = "Cap the search's lemmas (default: half the heap). Less is only slower.")
  private @Nullable Integer lemmaMegabytes;

  @Option(names = "--stats", description = "Show the search's counters, memory and time by phase.")
  private boolean stats;

  @Option(names = "--without", paramLabel = "RULE", split = ",", hidden = true)
  private List<String> without = List.of();

  @Option(names = "--json", description = "Print one JSON object a graph.")
  private boolean json;

  @Mixin private TableOption table;
  @Mixin private LimitOptions limits;
  @Mixin private PictureOptions pictures;
  @Mixin private GraphInput input;

  private final Table rows = new Table(SolutionReport.COLUMNS);
  private int solved;
  private boolean stopped;

  @Override
  public int run(Terminal terminal) {
    table.requireNoJson(json);
    pictures.requireWritable();
    try {
      solveAll(terminal);
    } finally {
      // A bad file further on does not cost the rows before it.
      if (!rows.isEmpty()) {
        table.print(
            stopped ? rows.note("a..b: bounds, where a limit stopped the run.") : rows, terminal);
      }
    }
    return stopped ? Exit.STOPPED : Exit.DONE;
  }

  private void solveAll(Terminal terminal) {
    Solver solver = solver().withLimits(limits.start(terminal));
    if (certificate == null && checkpoint == null && !pictures.wanted()) {
      for (String source : sources) {
        if (solved == 0 || !terminal.interrupted().getAsBoolean()) {
          input.each(source, terminal, graph -> solve(solver, graph, terminal));
        }
      }
    } else if (sources.size() == 1) {
      solve(solver, input.one(sources.get(0), terminal), terminal);
    } else {
      throw new BadInputException(
          "a certificate, a checkpoint or a picture takes one graph at a time");
    }
  }

  private Solver solver() {
    Solver solver = Solver.using(engine).withoutRules(Set.copyOf(without));
    solver = crossCheck ? solver.withCrossCheck() : solver;
    solver = certificate == null ? solver : solver.withCertificate(certificate);
    solver = checkpoint == null ? solver : solver.withCheckpoint(checkpoint);
    solver = stats ? solver.withStats() : solver;
    if (format != null && certificate == null && checkpoint == null) {
      throw new BadInputException("--certificate-format needs --certificate");
    }
    solver = format == null ? solver : solver.withCertificateFormat(format);
    if (lemmaMegabytes == null) {
      return solver;
    }
    long most = (Runtime.getRuntime().maxMemory() >> 20) * 2 / 3;
    if (lemmaMegabytes < 1 || lemmaMegabytes > most) {
      throw new BadInputException(
          "--lemma-memory must be from 1 to " + most + " MB; JAVA_OPTS=-Xmx... allows more");
    }
    return solver.withLemmaMemory((long) lemmaMegabytes << 20);
  }

  private void solve(Solver solver, Graph graph, Terminal terminal) {
    Progress progress = new Progress(notice -> StatusLine.note(terminal, "maxmin: " + notice));
    Solver watched = solver.withProgress(progress);
    try {
      Solution solution =
          StatusLine.during(terminal, progress::toString, () -> watched.solve(graph));
      show(solution, certificate, terminal);
    } catch (UnsavedCertificateException unsaved) {
      show(unsaved.solution(), null, terminal);
      throw unsaved;
    }
  }

  private void show(Solution solution, @Nullable Path saved, Terminal terminal) {
    stopped |= !solution.optimal();
    if (solution.ranOutOfMemory()) {
      terminal.err().println(Exit.OUT_OF_MEMORY);
    }
    StatsReport.lines("", solution.stats()).forEach(terminal.err()::println);
    SolutionReport report = new SolutionReport(solution, saved);
    if (table.wanted()) {
      rows.row(report.cells());
    } else {
      terminal.out().print(solved > 0 && !json ? System.lineSeparator() : "");
      terminal.out().println(json ? report.json() : report.text());
    }
    solved++;
    if (pictures.wanted()) {
      pictures.write(solution.play(), report.caption());
    }
  }
}
