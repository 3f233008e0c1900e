package org.maxmin.explore.hunt.internal.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.maxmin.explore.hunt.Goal;
import org.maxmin.explore.hunt.Hunt;
import org.maxmin.explore.hunt.Outcome;
import org.maxmin.explore.hunt.Shape;
import org.maxmin.explore.hunt.internal.command.AgainstOptions.Until;
import org.maxmin.explore.hunt.internal.proof.HuntClaim;
import org.maxmin.explore.hunt.internal.prover.Cluster;
import org.maxmin.explore.internal.command.ClassOptions;
import org.maxmin.game.Fraction;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;
import org.maxmin.internal.command.Exit;
import org.maxmin.internal.command.Flags;
import org.maxmin.internal.command.LimitOptions;
import org.maxmin.internal.command.StatusLine;
import org.maxmin.internal.command.Subcommand;
import org.maxmin.internal.command.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Looks for a graph on which every order does badly. */
@Command(
    name = "hunt",
    description = "Construct a graph that forces a loss, or prove that there is none.",
    footer = {
      "",
      "Examples:",
      "  maxmin hunt --size 7 --loss 2 --regular 3 --out finds",
      "  maxmin hunt --size 9 --below 2/3",
      "  maxmin hunt --size 13 --below 2/3 --sat-solver cadical --proof proof13",
      "  maxmin hunt --method anneal --size 18 --loss 4 --regular 5 --time-limit 60",
      "  maxmin hunt --method structured --size 30 --below 10/13 --regular 5",
      "  maxmin hunt --against paper --size 9 --below 4/7 --out finds"
    })
public final class HuntCommand extends Subcommand {
  /** How to search. */
  enum Method {
    SAT,
    ANNEAL,
    STRUCTURED
  }

  @Option(
      names = "--size",
      required = true,
      paramLabel = "N",
      description = "Vertices a side; with --below, the most.")
  private int size;

  @Option(
      names = "--loss",
      paramLabel = "K",
      description = "Items that must stay unsold under every order.")
  private @Nullable Integer loss;

  @Option(
      names = "--below",
      paramLabel = "P/Q",
      description = "In place of --loss: any size up to N, and ρ below P/Q.")
  private @Nullable String below;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description =
          "sat (the default) decides. anneal, and structured with its groups and copies, reach"
              + " further, but can only find.")
  private Method method = Method.SAT;

  @Option(
      names = "--symmetry",
      paramLabel = "M",
      description =
          "For anneal: only graphs with a rotation of order M that moves every vertex; 1 allows"
              + " all graphs (default: each walk draws a divisor of the size).")
  private @Nullable Integer symmetry;

  @Option(
      names = "--twins",
      paramLabel = "T",
      description =
          "For anneal: only graphs whose items come in groups of T with the same buyers; 1 allows"
              + " all graphs (default: each walk draws a divisor of the size and the degree).")
  private @Nullable Integer twins;

  @Option(
      names = "--keep-going",
      description = "Except for sat: after each find look for a lower ρ, until stopped.")
  private boolean keepGoing;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Save each graph found with its certificate, and each formula refuted.")
  private @Nullable Path out;

  @Option(names = "--json", description = "Print each outcome as one JSON object.")
  private boolean json;

  @Mixin private final SatOptions sat;
  @Mixin private AgainstOptions against;
  @Mixin private ClassOptions among;
  @Mixin private LimitOptions limitOptions;
  @Spec private CommandSpec spec;

  public HuntCommand() {
    this(Cluster.LOCAL);
  }

  /** The command with another place for its cubes than this machine. */
  public HuntCommand(Cluster cluster) {
    sat = new SatOptions(cluster);
  }

  @Override
  public int run(Terminal terminal) {
    refuseIdleFlags();
    Fraction ratio = below == null ? null : Fraction.parse(below);
    List<Goal> goals = goals(ratio);
    Limits limits = limitOptions.start(terminal);
    if (against.given()) {
      return against.run(goals, until(), limits, new AgainstReport(json, ratio, out), terminal);
    }
    HuntReport report =
        new HuntReport(method.name().toLowerCase(Locale.ROOT), goals.get(goals.size() - 1), ratio);
    HuntPrinter printer = new HuntPrinter(report, json, terminal);
    Limits untilCtrlC =
        Limits.none().withThreads(limits.threads()).withStop(terminal.interrupted());
    Hunt hunt = new Hunt(limits, untilCtrlC, out, printer::print);
    Outcome last =
        decides()
            ? sat.run(new HuntClaim(size, loss, ratio, among.chosen()), hunt, limits, printer)
            : StatusLine.during(terminal, hunt::progress, () -> search(hunt, goals));
    return last.status() == Outcome.Status.UNKNOWN ? Exit.STOPPED : Exit.DONE;
  }

  private void refuseIdleFlags() {
    if (against.given()) {
      Flags.refuse(spec, "does not go with --against, which has its own", "--method");
    }
    if (decides()) {
      Flags.refuse(spec, "is for --method anneal or structured, and --against", "--keep-going");
    }
    if (method != Method.ANNEAL) {
      Flags.refuse(spec, "is for --method anneal", "--symmetry", "--twins");
    }
    sat.refuseIdleFlags(spec, decides());
  }

  private boolean decides() {
    return method == Method.SAT && !against.given();
  }

  /** With no goal, any loss will do at first, and each find sets the ratio to beat. */
  private Until until() {
    if (keepGoing || loss != null || below != null) {
      return keepGoing ? Until.STOPPED : Until.FOUND;
    }
    return limitOptions.seconds().isPresent() ? Until.STOPPED : Until.FRUITLESS;
  }

  private static int given(String flag, @Nullable Integer value) {
    if (value != null && value < 1) {
      throw new BadInputException(flag + " must be at least 1, not " + value);
    }
    return value == null ? Shape.ANY : value;
  }

  private List<Goal> goals(@Nullable Fraction ratio) {
    if (loss != null && ratio == null) {
      return List.of(new Goal(size, loss, among.chosen()));
    }
    if (loss == null && (ratio != null || against.given() || method == Method.STRUCTURED)) {
      return Goal.allBelow(ratio == null ? new Fraction(1, 1) : ratio, size, among.chosen());
    }
    throw new BadInputException("give either --loss K or --below P/Q");
  }

  private Outcome search(Hunt hunt, List<Goal> goals) {
    if (method == Method.STRUCTURED) {
      return hunt.structured(goals, until() != Until.FOUND);
    }
    return hunt.anneal(
        goals, new Shape(given("--symmetry", symmetry), given("--twins", twins)), keepGoing);
  }
}
