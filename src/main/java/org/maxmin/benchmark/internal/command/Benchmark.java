package org.maxmin.benchmark.internal.command;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Limits;
import org.maxmin.graph.Graph;
import org.maxmin.internal.command.Exit;
import org.maxmin.internal.run.Program;
import org.maxmin.io.AtomicFile;
import org.maxmin.io.Format;
import org.maxmin.io.GraphWriter;
import org.maxmin.solver.refine.GameFormula;

/**
 * Measures methods on one graph, each in a process of its own, so that none inherits another's
 * compiled code or memory. All that finish must give the same value.
 */
final class Benchmark {
  static final List<String> METHODS =
      List.of("search", "auto", "cpsat", "sat4j", "one-cut", "depqbf");
  private static final int QBF_TRUE = 10;
  private static final int QBF_FALSE = 20;

  private final Graph graph;
  private final Path folder;
  private final Path file;
  private final Limits limits;
  private final double seconds;
  private @Nullable Integer value;

  /** Each method gets so many seconds, and the threads and the seed of the limits. */
  Benchmark(Graph graph, Path folder, Limits limits, double seconds) {
    this.graph = graph;
    this.folder = folder;
    this.limits = limits;
    this.seconds = seconds;
    file = folder.resolve("graph.mtx");
    GraphWriter.write(graph, Format.named("mtx"), file);
  }

  Measurement measure(String method, boolean certify) throws IOException {
    return method.equals("depqbf") ? depQbf() : engine(method, certify && method.equals("search"));
  }

  private Measurement engine(String method, boolean certify) throws IOException {
    Path certificate = folder.resolve("proof");
    List<Object> words =
        new ArrayList<>(
            method.equals("one-cut")
                ? List.of("benchmark", "--be-one-cut")
                : List.of("solve", "--json", "--engine", method));
    words.addAll(List.of(file, "--threads", limits.threads(), "--seed", limits.seed()));
    words.addAll(List.of("--time-limit", seconds));
    words.addAll(certify ? List.of("--certificate", certificate) : List.of());
    WatchedProcess run = maxmin(words);
    if (limits.reached() || run.out().isEmpty()) {
      String why = limits.reached() ? "stopped" : "refused";
      return new Measurement(graph, method, false, why, run.seconds(), null, null, null);
    }
    JsonNode result = new ObjectMapper().readTree(run.out());
    int lower = result.path("lower").asInt();
    int upper = result.path("upper").asInt();
    boolean optimal = run.exit() == Exit.DONE;
    if (value != null && (value < lower || value > upper)) {
      throw disagreement(method);
    }
    value = optimal ? Integer.valueOf(lower) : value;
    return new Measurement(
        graph,
        method,
        optimal,
        optimal ? String.valueOf(lower) : lower + ".." + upper,
        result.path("seconds").asDouble(),
        result.path("nodes").asLong(),
        run.peakBytes(),
        certify ? check(certificate) : null);
  }

  private Measurement.@Nullable Proof check(Path certificate) throws IOException {
    WatchedProcess run = maxmin(List.of("verify", "--json", certificate));
    long bytes = Files.size(certificate);
    Files.delete(certificate);
    if (run.exit() != Exit.DONE) {
      return null;
    }
    return new Measurement.Proof(
        bytes, new ObjectMapper().readTree(run.out()).path("seconds").asDouble());
  }

  /** DepQBF is told the loss, and only has to show that it can be forced and one more cannot. */
  private Measurement depQbf() throws IOException {
    Integer known = value;
    if (known == null || Program.onPath("depqbf").isEmpty()) {
      String why = known == null ? "no value" : "absent";
      return new Measurement(graph, "depqbf", false, why, 0, null, null, null);
    }
    double spent = 0;
    Long peak = null;
    int loss = graph.items() - known;
    Path formula = folder.resolve("game.qdimacs");
    for (int asked = Math.max(1, loss); asked <= loss + 1; asked++) {
      int forced = asked;
      AtomicFile.write(formula, out -> GameFormula.write(graph, forced, out));
      Limits left = limits.withTimeLimit(Duration.ofMillis((long) ((seconds - spent) * 1000)));
      WatchedProcess run = WatchedProcess.run(List.of("depqbf", formula.toString()), left);
      spent += run.seconds();
      Long seen = run.peakBytes();
      peak = peak == null || (seen != null && seen > peak) ? seen : peak;
      if (run.exit() != QBF_TRUE && run.exit() != QBF_FALSE) {
        return new Measurement(graph, "depqbf", false, "unknown", spent, null, peak, null);
      }
      if ((run.exit() == QBF_TRUE) != (asked == loss)) {
        throw disagreement("depqbf");
      }
    }
    return new Measurement(graph, "depqbf", true, known.toString(), spent, null, peak, null);
  }

  private CheckFailedException disagreement(String method) {
    return new CheckFailedException(method + " denies the value " + value + " of " + graph.name());
  }

  /** This program again, with the same heap and other options. */
  private WatchedProcess maxmin(List<Object> words) {
    List<String> options = ManagementFactory.getRuntimeMXBean().getInputArguments();
    List<String> command = Program.java(options, "org.maxmin.cli.Main");
    words.forEach(word -> command.add(word.toString()));
    WatchedProcess run = WatchedProcess.run(command, limits);
    if (run.exit() == Exit.CHECK_FAILED || run.exit() == Exit.INTERNAL_ERROR) {
      throw new CheckFailedException("on " + graph.name() + ": " + run.err().strip());
    }
    return run;
  }
}
