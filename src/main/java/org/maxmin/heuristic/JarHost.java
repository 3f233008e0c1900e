package org.maxmin.heuristic;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.maxmin.game.Limits;
import org.maxmin.graph.Graph;

/** The process in which a heuristic from a jar runs. It speaks as any other program would. */
final class JarHost {
  /** Starts each answer, since the JVM writes notices of its own to the same stream. */
  static final String MARK = "maxmin-answer ";

  private JarHost() {}

  /** Given a jar, lists its heuristics; given a name as well, answers graphs with that one. */
  public static void main(String[] args) throws IOException {
    var in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    var out = new PrintStream(System.out, true, UTF_8);
    // Whatever the heuristic prints must not pass for an answer.
    System.setOut(System.err);
    System.setIn(InputStream.nullInputStream());
    var loader = new URLClassLoader(new URL[] {Path.of(args[0]).toUri().toURL()});
    Thread.currentThread().setContextClassLoader(loader);
    try {
      List<Heuristic> found =
          ServiceLoader.load(Heuristic.class, loader).stream()
              .map(ServiceLoader.Provider::get)
              .toList();
      List<String> names = found.stream().map(Heuristic::name).toList();
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        out.println(
            MARK
                + (args.length == 1
                    ? Protocol.JSON.writeValueAsString(Map.of("names", names))
                    : answer(found.get(names.indexOf(args[1])), Protocol.object(line))));
      }
    } catch (ServiceConfigurationError | LinkageError | RuntimeException broken) {
      Throwable cause = broken.getCause();
      out.println(MARK + Protocol.error(broken + (cause == null ? "" : ", caused by " + cause)));
    }
    System.exit(0);
  }

  private static String answer(Heuristic heuristic, JsonNode question) {
    Graph graph = graph(question);
    // Half the time allowed, so that one that heeds its limits still answers in time.
    Duration time = Duration.ofMillis((long) (question.path("seconds").asDouble() * 500));
    Limits limits = Limits.none().withSeed(question.path("seed").asLong()).withTimeLimit(time);
    try {
      return Protocol.answer(graph, Heuristics.ask(heuristic, graph, limits));
    } catch (HeuristicFailedException failure) {
      return Protocol.error(String.valueOf(failure.getMessage()));
    }
  }

  private static Graph graph(JsonNode question) {
    List<String> buyers = Protocol.texts(question.path("buyers"));
    List<String> items = Protocol.texts(question.path("items"));
    Map<String, Integer> numbers = new HashMap<>();
    items.forEach(label -> numbers.put(label, numbers.size()));
    Map<String, List<Integer>> wanted = new HashMap<>();
    for (JsonNode edge : question.path("edges")) {
      wanted
          .computeIfAbsent(edge.path(0).asText(), buyer -> new ArrayList<>())
          .add(Objects.requireNonNull(numbers.get(edge.path(1).asText())));
    }
    int[][] itemsOf =
        buyers.stream()
            .map(buyer -> wanted.getOrDefault(buyer, List.of()))
            .map(list -> list.stream().mapToInt(Integer::intValue).toArray())
            .toArray(int[][]::new);
    return Graph.of(question.path("name").asText(), items.size(), itemsOf)
        .withLabels(buyers, items);
  }
}
