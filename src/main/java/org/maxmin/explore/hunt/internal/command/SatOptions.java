package org.maxmin.explore.hunt.internal.command;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.maxmin.explore.hunt.Goal;
import org.maxmin.explore.hunt.Hunt;
import org.maxmin.explore.hunt.Outcome;
import org.maxmin.explore.hunt.OutsideSolver;
import org.maxmin.explore.hunt.internal.proof.HuntClaim;
import org.maxmin.explore.hunt.internal.prover.Cluster;
import org.maxmin.explore.hunt.internal.prover.Prover;
import org.maxmin.explore.hunt.internal.prover.ProvingHunt;
import org.maxmin.explore.internal.Shards;
import org.maxmin.game.Fraction;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;
import org.maxmin.internal.command.Flags;
import org.maxmin.internal.command.StatusLine;
import org.maxmin.solver.sat.SatSolver;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The flags of {@code hunt --method sat}, and the run that they ask for. */
@SuppressWarnings("deprecation")
final class SatOptions {
  /** A piece of a word: in either kind of quotes, an escaped blank or quote, or one character. */
  private static final Pattern PIECE =
      Pattern.compile("'([^']*)'|\"([^\"]*)\"|\\\\([\\s'\"])|(\\S)");

  /** The built-in solvers of formulas. */
  enum Master {
    SAT4J,
    CPSAT
  }

  @Option(
      names = "--engine",
      paramLabel = "ENGINE",
      description = "For sat: sat4j (the default, on one thread) or cpsat.")
  private Master engine = Master.SAT4J;

  @Option(
      names = "--sat-solver",
      paramLabel = "COMMAND",
      description = "For sat: an outside solver of DIMACS files, such as cadical or kissat.")
  private @Nullable String outsideSolver;

  @Option(
      names = "--proof",
      paramLabel = "DIR",
      description = "For sat: write a proof of none for 'maxmin verify DIR', or go on with one.")
  private @Nullable Path proof;

  @Option(
      names = "--shards",
      paramLabel = "M",
      description = "With --proof: split the largest size into M cubes, and store each when done.")
  private @Nullable Integer shards;

  @Option(
      names = "--shard",
      paramLabel = "I/M",
      description = "With --proof: only cube I of M, from 0 to M-1, as one task of a job array.")
  private @Nullable String shard;

  private final Cluster cluster;

  SatOptions(Cluster cluster) {
    this.cluster = cluster;
  }

  void refuseIdleFlags(CommandSpec spec, boolean chosen) {
    if (!chosen) {
      Flags.refuse(spec, "is for --method sat", "--engine", "--sat-solver", "--proof");
    }
    if (outsideSolver != null) {
      Flags.refuse(spec, "does not go with --sat-solver", "--engine");
    }
    if (proof == null) {
      Flags.refuse(spec, "needs --proof DIR, where the cubes are stored", "--shards", "--shard");
    } else if (engine == Master.CPSAT) {
      throw new BadInputException("--engine cpsat writes no proof; use sat4j or --sat-solver");
    }
    if (shard != null) {
      Flags.refuse(spec, "does not go with --shard I/M, which has the number", "--shards");
    }
    if (shards != null) {
      Shards.requireCount(shards);
    } else if (!cluster.equals(Cluster.LOCAL)) {
      throw new BadInputException("a hunt on Spark needs --proof DIR and --shards M");
    }
  }

  /** Returns the last outcome. The hunt must announce to the printer. */
  Outcome run(HuntClaim claim, Hunt hunt, Limits limits, HuntPrinter printer) {
    if (proof == null) {
      List<Goal> goals = claim.goals();
      Fraction ratio = claim.below();
      Supplier<Outcome> run =
          () ->
              ratio == null
                  ? hunt.decide(goals.get(0), solvers())
                  : hunt.decideBelow(ratio, goals, solvers());
      return StatusLine.during(printer.terminal(), hunt::progress, run);
    }
    Shards.Task task = shard == null ? null : Shards.Task.parse(shard);
    Path folder = cluster.equals(Cluster.LOCAL) ? proof : proof.toAbsolutePath();
    Prover prover = new Prover(folder.toString(), command(), limits.seed());
    ProvingHunt proving = new ProvingHunt(claim, prover, limits, cluster);
    if (task != null) {
      proving.split(task.of());
      printer.onlyCube(task);
    } else if (shards != null) {
      proving.split(shards);
    }
    return StatusLine.during(
        printer.terminal(),
        proving::progress,
        () -> proving.run(hunt, task == null ? null : task.number(), printer::print));
  }

  private Supplier<SatSolver> solvers() {
    if (outsideSolver == null) {
      return engine == Master.CPSAT ? SatSolver::cpSat : SatSolver::sat4j;
    }
    List<String> command = command();
    return () -> new OutsideSolver(command);
  }

  private List<String> command() {
    return outsideSolver == null ? List.of() : words(outsideSolver);
  }

  /** Splits at blanks outside quotes, unless the whole text names a program. */
  private static List<String> words(String text) {
    if (text.isBlank()) {
      throw new BadInputException("--sat-solver needs a program, such as cadical");
    }
    if (new File(text).isFile()) {
      return List.of(text);
    }
    List<String> words = new ArrayList<>();
    int end = -1;
    for (Matcher piece = PIECE.matcher(text); piece.find(); end = piece.end()) {
      if (piece.group().matches("['\"]")) {
        throw new BadInputException("--sat-solver has a quote that is not closed");
      }
      String before = piece.start() == end ? words.remove(words.size() - 1) : "";
      words.add(before + PIECE.matcher(piece.group()).replaceFirst("$1$2$3$4"));
    }
    return words;
  }
}
