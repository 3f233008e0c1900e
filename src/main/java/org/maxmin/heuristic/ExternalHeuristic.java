package org.maxmin.heuristic;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Graph;
import org.maxmin.heuristic.HeuristicFailedException.Kind;
import org.maxmin.internal.run.Program;

/**
 * Someone else's heuristic, in a process of its own, where a crash or a hang costs one case and no
 * more. The process starts at the first graph, stays for the next, and is replaced after a fault.
 * One instance serves one thread.
 */
public final class ExternalHeuristic implements Heuristic, AutoCloseable {
  private static final Duration TIME_TO_LOAD = Duration.ofSeconds(30);

  /** How a shell exits if it cannot run a program, or find it; the last is that of Windows. */
  private static final Set<Integer> NO_PROGRAM = Set.of(126, 127, 9009);

  /** How interpreters say that they miss the script, module or class which they were to run. */
  private static final Pattern NO_SCRIPT =
      Pattern.compile(
          "(?i)no such file|(can.?t|cannot|could not|unable to) (open|find|access)|no module named"
              + "|is not recognized");

  private final String name;
  private final List<String> command;
  private final String mark;
  private final Duration patience;
  private @Nullable Conversation running;
  private boolean everAnswered;

  private ExternalHeuristic(String name, List<String> command, String mark, Duration patience) {
    this.name = name;
    this.command = command;
    this.mark = mark;
    this.patience = patience;
  }

  /** A shell command that answers each graph, a line of JSON, with a line within the given time. */
  public static ExternalHeuristic command(String name, String command, Duration patience) {
    boolean windows = File.separatorChar == '\\';
    return new ExternalHeuristic(
        name, windows ? List.of("cmd", "/c", command) : List.of("sh", "-c", command), "", patience);
  }

  /** The heuristics that a jar offers to {@link java.util.ServiceLoader}; none is bad input. */
  public static List<ExternalHeuristic> inJar(Path jar, Duration patience) {
    if (!Files.exists(jar)) {
      throw new BadInputException(jar + ": cannot read: no such file or folder");
    }
    List<String> names;
    try (var lister = new ExternalHeuristic("", host(jar), JarHost.MARK, TIME_TO_LOAD)) {
      JsonNode answer = lister.ask("{}", Limits.none());
      Protocol.requireNoError(answer);
      names = Protocol.texts(answer.path("names"));
    } catch (HeuristicFailedException failure) {
      throw new BadInputException(jar + ": cannot load: " + failure.getMessage());
    }
    if (names.isEmpty()) {
      throw new BadInputException(
          jar + ": is no jar that lists a class in META-INF/services/" + Heuristic.class.getName());
    }
    return names.stream()
        .map(name -> new ExternalHeuristic(name, host(jar, name), JarHost.MARK, patience))
        .toList();
  }

  private static List<String> host(Path jar, String... name) {
    List<String> words = Program.java(List.of(), JarHost.class.getName());
    words.add(jar.toString());
    words.addAll(List.of(name));
    return words;
  }

  @Override
  public String name() {
    return name;
  }

  /** The program's answer; a {@link HeuristicFailedException} says why if there is none. */
  @Override
  public Proposal propose(Graph graph, Limits limits) {
    return Protocol.proposal(graph, ask(Protocol.question(graph, limits.seed(), patience), limits));
  }

  private JsonNode ask(String question, Limits limits) {
    boolean inStep = false;
    try {
      JsonNode answer = Protocol.object(answerTo(question, limits));
      inStep = true;
      return answer;
    } catch (IOException failure) {
      throw new HeuristicFailedException(
          "could not be started: " + failure.getMessage(), Kind.NOT_STARTED);
    } catch (InterruptedException stop) {
      Thread.currentThread().interrupt();
      throw new HeuristicFailedException("was interrupted", Kind.LATE);
    } finally {
      if (!inStep) {
        end(false);
      }
    }
  }

  private String answerTo(String question, Limits limits) throws IOException, InterruptedException {
    boolean fresh = running == null;
    Conversation program = running == null ? new Conversation(command, mark) : running;
    running = program;
    Optional<String> answer = program.ask(question, limits, patience);
    if (answer.isPresent()) {
      everAnswered = true;
      return answer.get();
    }
    OptionalInt exit = program.exit();
    if (fresh || exit.orElse(0) != 0) {
      throw crash(exit, program.complaints());
    }
    // A program may answer one graph and exit. Its successor gets the whole time.
    end(false);
    return answerTo(question, limits);
  }

  private HeuristicFailedException crash(OptionalInt exit, List<String> said) {
    String last = said.isEmpty() ? "" : ": " + said.get(said.size() - 1).strip();
    Optional<String> missing = said.stream().filter(this::missesPartOfCommand).findFirst();
    if (!everAnswered && (NO_PROGRAM.contains(exit.orElse(0)) || missing.isPresent())) {
      String cause = missing.map(line -> ": " + line.strip()).orElse(last);
      return new HeuristicFailedException("could not be started" + cause, Kind.NOT_STARTED);
    }
    return new HeuristicFailedException(
        (exit.isPresent() ? "exited with code " + exit.getAsInt() : "closed its output")
            + " before it answered"
            + last
            + (said.size() > 1 ? "\n" + String.join("\n", said) : ""));
  }

  private boolean missesPartOfCommand(String complaint) {
    List<String> typed = List.of(command.get(command.size() - 1).split("[\\s'\"]+", -1));
    return mark.isEmpty()
        && NO_SCRIPT.matcher(complaint).find()
        && Stream.of(complaint.split("[\\s'\":]+", -1))
            .anyMatch(
                said ->
                    !said.isEmpty()
                        && typed.stream().anyMatch(word -> ("/" + said).endsWith("/" + word)));
  }

  private void end(boolean gently) {
    if (running != null) {
      running.end(gently);
      running = null;
    }
  }

  @Override
  public void close() {
    end(true);
  }
}
