package org.maxmin.heuristic.internal.command;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Graph;
import org.maxmin.heuristic.ExternalHeuristic;
import org.maxmin.heuristic.Heuristic;
import org.maxmin.heuristic.HeuristicFailedException;
import org.maxmin.heuristic.Heuristics;
import org.maxmin.heuristic.Proposal;
import org.maxmin.internal.command.Flags;
import org.maxmin.internal.command.Seconds;
import org.maxmin.internal.text.TextReport;
import picocli.CommandLine.Option;

/** The flags that choose heuristics. Closing ends the processes of those from outside. */
public final class HeuristicOptions implements AutoCloseable {
  private static final double DEFAULT_SECONDS = 10;

  @Option(
      names = "--heuristic",
      paramLabel = "NAME",
      split = ",",
      description =
          "paper, lemma-2.1, lemma-2.2, lemma-2.4, lemma-2.5, lowest-degree, blocks, random,"
              + " upgrade, local-search, peel, best, or one from a --jar.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--jar",
      paramLabel = "FILE",
      description = "A jar with heuristics for ServiceLoader; all of them, unless some are named.")
  private List<Path> jars = new ArrayList<>();

  @Option(
      names = "--command",
      paramLabel = "COMMAND",
      description = "A shell command that reads graphs and writes orders as JSON lines.")
  private List<String> commands = new ArrayList<>();

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "What to call each --command (default: command, command-2, ...).")
  private List<String> commandNames = new ArrayList<>();

  @Option(
      names = "--answer-time",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description = "How long a --jar or --command may take for a graph (default: 10).")
  private @Nullable Double seconds;

  private final List<ExternalHeuristic> external = new ArrayList<>();

  /** Whether any of these flags was given. */
  public boolean given() {
    return names.size() + jars.size() + commands.size() + commandNames.size() > 0
        || seconds != null;
  }

  /** The chosen heuristics, or the fallback if no flag chooses any. */
  public List<Heuristic> chosen(List<Heuristic> fallback) {
    Duration patience = patience();
    List<ExternalHeuristic> inJars = new ArrayList<>();
    List<Heuristic> chosen = new ArrayList<>();
    List<Heuristic> unnamed = new ArrayList<>();
    for (Path jar : jars) {
      List<ExternalHeuristic> found = ExternalHeuristic.inJar(jar, patience);
      inJars.addAll(found);
      if (found.stream().noneMatch(heuristic -> names.contains(heuristic.name()))) {
        unnamed.addAll(found);
      }
    }
    external.addAll(inJars);
    names.forEach(name -> chosen.add(named(name, inJars)));
    chosen.addAll(unnamed);
    for (int i = 0; i < commands.size(); i++) {
      String numbered = i == 0 ? "command" : "command-" + (i + 1);
      String name = i < commandNames.size() ? commandNames.get(i) : numbered;
      ExternalHeuristic program = ExternalHeuristic.command(name, commands.get(i), patience);
      external.add(program);
      chosen.add(program);
    }
    Set<String> seen = new HashSet<>();
    for (Heuristic heuristic : chosen) {
      if (!seen.add(heuristic.name())) {
        throw new BadInputException("two heuristics are called '" + heuristic.name() + "'");
      }
    }
    return chosen.isEmpty() ? fallback : chosen;
  }

  /** The only heuristic chosen, by default the paper's. */
  public Heuristic one() {
    List<Heuristic> chosen = chosen(List.of(Heuristics.paper()));
    if (chosen.size() > 1) {
      List<String> all = chosen.stream().map(Heuristic::name).toList();
      throw new BadInputException("choose one heuristic, not " + String.join(", ", all));
    }
    return chosen.get(0);
  }

  /** The only heuristic, under a name from another flag, which names a command if there is one. */
  public Heuristic one(String name) {
    (commands.isEmpty() ? names : commandNames).add(name);
    return one();
  }

  /** The heuristic's answer, or nothing if a limit was reached before it gave one. */
  public static Optional<Proposal> ask(Heuristic heuristic, Graph graph, Limits limits) {
    try {
      return Optional.of(heuristic.propose(graph, limits));
    } catch (HeuristicFailedException failure) {
      if (limits.reached()) {
        return Optional.empty();
      }
      String said = TextReport.printable(heuristic.name()) + ": " + failure.getMessage();
      throw failure.notStarted() ? new BadInputException(said) : new CheckFailedException(said);
    }
  }

  private static Heuristic named(String name, List<ExternalHeuristic> inJars) {
    List<String> offered = inJars.stream().map(Heuristic::name).toList();
    if (offered.contains(name)) {
      return inJars.get(offered.indexOf(name));
    }
    try {
      return Heuristics.named(name);
    } catch (BadInputException unknown) {
      throw offered.isEmpty()
          ? unknown
          : new BadInputException(unknown.getMessage() + ", " + String.join(", ", offered));
    }
  }

  private Duration patience() {
    if (commandNames.size() > commands.size()) {
      throw new BadInputException("each --name needs a --command");
    }
    if (seconds != null && jars.isEmpty() && commands.isEmpty()) {
      throw new BadInputException("--answer-time is for --jar and --command");
    }
    return Flags.positiveSeconds("--answer-time", seconds == null ? DEFAULT_SECONDS : seconds);
  }

  @Override
  public void close() {
    external.forEach(ExternalHeuristic::close);
  }
}
